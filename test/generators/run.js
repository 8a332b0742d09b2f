// npm run generators: runs real generators, and compiles or imports what they write.
import fs from 'node:fs';
import { parseArgs } from 'node:util';
import { HALVES } from '../corpus/halves.js';
import { GENERATORS } from './generators.js';
import { runCases } from './record.js';
import { score } from './score.js';
import { HarnessError } from './toolchains.js';
import { stopDrivers, trial } from './trial.js';
import { findWords } from './words.js';

const HELP = `Usage: npm run generators -- [--generator ID]... WHAT

  (nothing)            Run the cases, and compare them with the committed outcomes.
  --write              Run the cases, and replace the committed outcomes.
  FILE...              Run these descriptions.
  --half working|test  Run a sample of that half of the corpus, and score the presets on it.
    --seed N, --size N   Choose the sample.
    --fix                Also run what fix --unsafe makes of it.
  --words              Find the names that each generator reserves, and write them for its profile.

Generators: ${Object.keys(GENERATORS).join(', ')}`;

const [text, flag] = [{ type: 'string' }, { type: 'boolean' }];
const options = {
  generator: { ...text, multiple: true },
  half: text,
  seed: text,
  size: text,
  fix: flag,
  write: flag,
  words: flag,
  help: flag,
};

const WORDS = { broken: 'does not compile' };

async function runFiles(ids, files) {
  const missing = files.find(file => !fs.statSync(file, { throwIfNoEntry: false })?.isFile());
  if (missing !== undefined) throw new HarnessError(`${missing}: no such file`);
  const results = await trial(files.flatMap(file => ids.map(id => ({ id, file }))));
  for (const { id, file, status, errors } of results)
    console.log([file, id, WORDS[status] ?? status, ...errors.slice(0, 1)].join(': '));
  return Number(results.some(({ status }) => status !== 'passes'));
}

async function main() {
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (values.help) return console.log(HELP);
  const ids = values.generator ?? Object.keys(GENERATORS);
  const unknown = [
    ...ids.filter(id => !Object.hasOwn(GENERATORS, id)),
    ...[values.half ?? 'test'].filter(half => !HALVES.includes(half)),
  ];
  if (unknown.length > 0) throw new HarnessError(`There is no "${unknown[0]}".\n\n${HELP}`);
  process.chdir(process.env.INIT_CWD ?? '.');
  if (positionals.length > 0) return runFiles(ids, positionals);
  if (values.words) return findWords(ids);
  if (values.half)
    return score(ids, values.half, { seed: values.seed ?? 1, size: Number(values.size ?? Infinity), fix: values.fix });
  const { total, changed } = await runCases(ids, values.write);
  for (const name of changed) console.log(`changed: ${name}`);
  console.log(`${total} cases, ${changed.length} with another outcome than the committed one`);
  return Number(changed.length > 0 && !values.write);
}

try {
  process.exitCode = (await main()) ?? 0;
} catch (error) {
  if (!(error instanceof HarnessError) && !error.code?.startsWith('ERR_PARSE_ARGS')) throw error;
  console.error(error.message);
  process.exitCode = 2;
} finally {
  stopDrivers();
}
