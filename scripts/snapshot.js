// npm run snapshot: records what the rules, `fix` and `prepare` make of many descriptions, to show that a refactoring changes none of it.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { CACHE } from '../test/corpus/data.js';
import { halfIn } from '../test/corpus/halves.js';
import { CASES, NEAR_MISSES } from '../test/generators/cases/index.js';
import { cellsOf, documentOf } from '../test/generators/cases/tables/index.js';
import { digest, fileWith, localTexts } from '../test/generators/documents.js';
import * as source from './source.js';

const HELP = `Usage: npm run snapshot -- [--write] [--from FOLDER] [--every N] [cases|cells|working]...

Compares with the snapshot in .cache/snapshot, or with --write replaces it.
  --from FOLDER  The folder whose working/ holds real descriptions. Without it, that part is left out.
  --every N      Take only one description in N, for a quick look.`;

const OPTIONS = {
  write: { type: 'boolean' },
  from: { type: 'string' },
  every: { type: 'string', default: '1' },
  help: { type: 'boolean' },
};

/** Each part gives its descriptions by name. A file is written only when it is asked for. */
const PARTS = {
  cases: () =>
    [...CASES, ...NEAR_MISSES].flatMap(({ name, bad, good, files }) =>
      Object.entries({ bad, ...(good && { good }) }).map(([form, text]) => [
        `${name}, ${form}`,
        () => fileWith(text, files),
      ]),
    ),
  cells: () =>
    ['malformed', 'shapes']
      .flatMap(table => cellsOf(table, source))
      .map(cell => [cell.key, () => fileWith(documentOf([cell])[1], cell.files, documentOf([cell])[0])]),
  working: from => halfIn(from, 'working', localTexts).map(({ name, file }) => [name, () => file]),
};

const DEFAULTS = source.rulesOf('index');
const OWN = new Map(
  source.TARGETS.map(({ id }) => [id, source.rulesOf(id, rule => rule.startsWith(`codegen-${id}-`))]),
);
const ALL = { rulesFor: () => [DEFAULTS, ...OWN.values()].flatMap(rules => rules.rulesFor()) };

/** A refusal is a result like any other. */
function orRefusal(run) {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof source.UserError)) throw error;
    return [`refused: ${error.message}`];
  }
}

function editsBy(id, file) {
  const { text, changes, left } = source.preparedFor(file, id);
  return [
    `${id} fix: ${digest(source.fixedText(file, OWN.get(id)) ?? '')}`,
    `${id} prepare: ${digest(text)}, ${left.length} left`,
    ...changes.map(({ note, loosens }) => `${id} ${loosens ? 'loosened' : 'changed'}: ${note}`),
  ];
}

/** One line for each finding and each change. A target without a finding has nothing to fix. */
function linesFor(file) {
  const findings = source.lintFile(file, ALL);
  const concerned = [...OWN].filter(([, rules]) =>
    rules.rulesFor().some(({ id }) => findings.some(({ rule }) => rule === id)),
  );
  return [
    ...findings.map(({ rule, path: keys, finding }) => `${rule} /${keys.join('/')}: ${finding.message}`),
    ...orRefusal(() => [`fix: ${digest(source.fixedText(file, DEFAULTS) ?? '')}`]),
    ...concerned.flatMap(([id]) => orRefusal(() => editsBy(id, file))),
  ];
}

function printChanges(name, before, after) {
  const [old, now] = [new Set(before), new Set(after)];
  const lines = [
    ...before.filter(line => !now.has(line)).map(line => `- ${line}`),
    ...after.filter(line => !old.has(line)).map(line => `+ ${line}`),
  ];
  if (lines.length > 0) console.log([name, ...lines].join('\n  '));
  return lines.length > 0;
}

/** Gives how many descriptions differ. Each has a file of its own, so that a run can be cut short. */
function runPart(part, { write, from, every }) {
  const folder = path.join(CACHE, 'snapshot', part);
  const descriptions = PARTS[part](from).filter((_each, index) => index % Number(every) === 0);
  fs.mkdirSync(folder, { recursive: true });
  const differing = descriptions.filter(([name, fileOf]) => {
    const [kept, lines] = [path.join(folder, `${digest(name)}.json`), orRefusal(() => linesFor(fileOf()))];
    if (write) fs.writeFileSync(kept, JSON.stringify(lines));
    return printChanges(name, fs.existsSync(kept) ? JSON.parse(fs.readFileSync(kept, 'utf8')) : [], lines);
  });
  console.log(
    `${part}: ${descriptions.length} descriptions, ${write ? 'written' : `${differing.length} with other results`}`,
  );
  return differing.length;
}

const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
const available = Object.keys(PARTS).filter(part => part !== 'working' || values.from !== undefined);
if (values.help || positionals.some(part => !available.includes(part)) || !/^[1-9]\d*$/.test(values.every)) {
  console.log(HELP);
  process.exitCode = values.help ? 0 : 2;
} else {
  const counts = (positionals.length > 0 ? positionals : available).map(part => runPart(part, values));
  process.exitCode = Number(counts.some(count => count > 0));
}
