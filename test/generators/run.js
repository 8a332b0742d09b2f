// npm run generators: runs real generators, and compiles or imports what they write.
import { parseArgs } from 'node:util';
import { TRAITS } from '../../scripts/source.js';
import { HALVES } from '../corpus/halves.js';
import { compareSetUps } from './alike.js';
import { compareCommandLines } from './command-lines.js';
import { GENERATORS } from './generators.js';
import { runCases } from './record.js';
import { score } from './score.js';
import { compareSpellings } from './spelling.js';
import { measureTables } from './tables.js';
import { HarnessError } from './toolchains.js';
import { stopDrivers } from './trial.js';
import { runFiles } from './verdicts.js';
import { findWords } from './words.js';

const HELP = `Usage: npm run generators -- [--generator ID]... WHAT

  (nothing)            Run the cases, and compare them with the committed outcomes.
  --write              Run the cases, and replace the committed outcomes.
    --changed            Just the cases that are new or have changed.
    --trait ID           With --changed, also the cases of this trait, as after a change to its fix or its cure.
  FILE...              Run these descriptions, and print our verdict beside each outcome.
  --half working|test  Run a sample of that half of the corpus, and score the verdicts on it.
    --from FOLDER        Take all descriptions in FOLDER/working or FOLDER/test, the smallest first.
    --seed N, --size N   Choose the sample.
    --fix                Also run what fix --unsafe makes of it.
    --cure               Also run each predicted failure without what its errors point at.
    --prepare            Also run the copy that prepare makes of it. On the working half, hold its wire against the original's.
    --locate             Cut every failure of the working half down to its cause, and not only the misses.
  --tables             Try every shape and every malformed field, and write their tables.
    --only TABLE         Just shapes, or just malformed.
    --changed            Just the traits with a cell that is new or has changed.
  --words              Find the names that each generator reserves, and write their table.
  --spelling           Hold each target's spelling of names against its generator's own functions.
    --write              Also write the generators' keywords, and the sample that the tests read.
  --alike              Run the other set-ups that a target serves beside it, and write how often they differ.
    --from FOLDER, --size N  Also on that many of the smallest descriptions in FOLDER/working.
  --command-lines      Hold the warm drivers against the real command lines.

Generators: ${Object.keys(GENERATORS).join(', ')}`;

const TABLES = ['malformed', 'shapes'];

const OPTIONS = {
  generator: { type: 'string', multiple: true },
  half: { type: 'string' },
  from: { type: 'string' },
  seed: { type: 'string', default: '1' },
  size: { type: 'string' },
  fix: { type: 'boolean' },
  cure: { type: 'boolean' },
  prepare: { type: 'boolean' },
  locate: { type: 'boolean' },
  write: { type: 'boolean' },
  changed: { type: 'boolean' },
  trait: { type: 'string', multiple: true },
  tables: { type: 'boolean' },
  only: { type: 'string' },
  alike: { type: 'boolean' },
  words: { type: 'boolean' },
  spelling: { type: 'boolean' },
  'command-lines': { type: 'boolean' },
  help: { type: 'boolean' },
};

function assertAmong(given, known) {
  const unknown = given.find(each => !known.includes(each));
  if (unknown !== undefined) throw new HarnessError(`There is no "${unknown}".\n\n${HELP}`);
}

/** Gives the exit code. */
async function main() {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help) {
    console.log(HELP);
    return 0;
  }
  const {
    generator: ids = Object.keys(GENERATORS),
    half,
    from,
    seed,
    size = Infinity,
    fix,
    cure,
    prepare,
    locate,
    write,
  } = values;
  assertAmong(ids, Object.keys(GENERATORS));
  assertAmong([half ?? []].flat(), HALVES);
  assertAmong([values.only ?? []].flat(), TABLES);
  assertAmong(values.trait ?? [], Object.keys(TRAITS));
  process.chdir(process.env.INIT_CWD ?? '.');
  if (positionals.length > 0) return runFiles(ids, positionals);
  if (half !== undefined) return score(ids, half, { from, seed, size: Number(size), fix, cure, prepare, locate });
  if (values.tables) return measureTables(ids, values.only === undefined ? TABLES : [values.only], values.changed);
  if (values.alike) return compareSetUps(ids, { from, size: Number(size) });
  if (values.words) return findWords(ids);
  if (values.spelling) return compareSpellings(ids, write);
  if (values['command-lines']) return compareCommandLines(ids);
  return runCases(ids, values);
}

try {
  process.exitCode = await main();
} catch (error) {
  if (!(error instanceof HarnessError) && !error.code?.startsWith('ERR_PARSE_ARGS')) throw error;
  console.error(error.message);
  process.exitCode = 2;
} finally {
  stopDrivers();
}
