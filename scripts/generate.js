// Writes the presets, their entries and the parts of the manual that are derived. With --check it only says which are out of date.
import fs from 'node:fs';
import path from 'node:path';
import { format, resolveConfig } from 'prettier';
import { generatorPage } from './generated/generator-pages.js';
import { withPresetEntries } from './generated/manifest.js';
import { between } from './generated/markdown.js';
import { generatorPreset, strictPreset } from './generated/presets.js';
import { outcomeTable, ruleTable, withMessages } from './generated/rule-pages.js';
import { FAMILIES, familyList, familyPage } from './generated/trait-pages.js';
import { GENERATOR_IDS, readRuleset, ROOT, RULESET_FILES } from './rulesets.js';

const FILES = [
  [RULESET_FILES.strict, strictPreset],
  ['package.json', withPresetEntries],
  ...GENERATOR_IDS.flatMap(id => [
    [RULESET_FILES[id], () => generatorPreset(id)],
    [`docs/generators/${id}.md`, () => generatorPage(id)],
  ]),
  ...FAMILIES.map(family => [`docs/traits/${family.name}.md`, () => familyPage(family)]),
  ['docs/traits/README.md', page => between(page, 'families', familyList())],
  ['docs/rules/README.md', page => between(page, 'table', ruleTable())],
  ...Object.keys(readRuleset(RULESET_FILES.protobuf).rules).map(id => [
    `docs/rules/${id}.md`,
    page => between(withMessages(page, id), 'outcomes', outcomeTable(id)),
  ]),
];

for (const [name, generate] of FILES) {
  const filepath = path.join(ROOT, name);
  const before = fs.existsSync(filepath) ? fs.readFileSync(filepath, 'utf8') : '';
  const after = await format(generate(before), { ...(await resolveConfig(filepath)), filepath });
  if (!process.argv.includes('--check')) fs.writeFileSync(filepath, after);
  else if (after !== before) {
    console.error(`${name} is out of date. Run: npm run generate`);
    process.exitCode = 1;
  }
}
