// Writes the files that are derived from ruleset.yaml. With --check it only says which of them are out of date.
import fs from 'node:fs';
import path from 'node:path';
import { format, resolveConfig } from 'prettier';
import { readRuleset, ROOT, RULESET_FILES } from './rulesets.js';

const RAISED = { warn: 'error', info: 'warn' };
const FIXES = { safe: '`fix`', unsafe: '`fix --unsafe`' };

const defaults = readRuleset(RULESET_FILES.index).rules;

function strictSeverity({ severity, recommended }) {
  return recommended === false ? severity : (RAISED[severity] ?? severity);
}

function strictPreset() {
  const changed = Object.entries(defaults).filter(([, rule]) => rule.recommended === false || rule.severity in RAISED);
  return [
    '# Written by `npm run generate` from ruleset.yaml.',
    'description: Every default rule turned on, with warnings raised to errors and infos to warnings.',
    'extends: [../ruleset.yaml]',
    'rules:',
    ...changed.map(([id, rule]) => `  ${id}: ${strictSeverity(rule)}`),
  ].join('\n');
}

function ruleTable() {
  const rows = Object.entries(readRuleset(RULESET_FILES.protobuf).rules).map(([id, rule]) => {
    const own = rule.recommended === false ? 'off' : rule.severity;
    const severities = id in defaults ? [own, strictSeverity(rule)] : [`${own} in \`protobuf\``, ''];
    const description = rule.description.replace(/\{\+path\}|\/:id|\$ref|oneOf/g, '`$&`');
    return [`[${id}](${id}.md)`, description, ...severities, FIXES[rule.extensions?.fix] ?? ''];
  });
  const table = [['Rule', 'Finds', 'Default', '`strict`', 'Fixed by'], Array(5).fill('---'), ...rows];
  return table.map(cells => `| ${cells.join(' | ')} |`).join('\n');
}

const FILES = {
  [RULESET_FILES.strict]: strictPreset,
  'docs/rules/README.md': text =>
    text.replace(/(<!-- table start -->)[^]*(<!-- table end -->)/, (_all, start, end) =>
      [start, ruleTable(), end].join('\n\n'),
    ),
};

for (const [name, generate] of Object.entries(FILES)) {
  const filepath = path.join(ROOT, name);
  const before = fs.readFileSync(filepath, 'utf8');
  const after = await format(generate(before), { ...(await resolveConfig(filepath)), filepath });
  if (!process.argv.includes('--check')) fs.writeFileSync(filepath, after);
  else if (after !== before) {
    console.error(`${name} is out of date. Run: npm run generate`);
    process.exitCode = 1;
  }
}
