// Sets the verdict that `check` prints beside what the generators really did.
import fs from 'node:fs';
import { verdictsOn } from '../../scripts/source.js';
import { NO_RESULT } from './command.js';
import { HarnessError } from './toolchains.js';
import { trial } from './trial.js';

/** Runs the jobs, and adds to each our `verdict`, whether that `predictsFailure`, and whether the generator `failed`. */
export async function judged(jobs) {
  const results = await trial(jobs);
  const ids = [...new Set(jobs.map(({ id }) => id))];
  const verdicts = new Map([...new Set(jobs.map(({ file }) => file))].map(file => [file, verdictsOn(file, ids)]));
  return results.map(result => {
    const verdict = verdicts.get(result.file)[result.id];
    return { ...result, verdict, predictsFailure: verdict.causes.length > 0, failed: result.status !== 'passes' };
  });
}

const WORDS = { passes: 'compiles', broken: 'does not compile' };

function markOf({ status, failed, predictsFailure }) {
  if (status === NO_RESULT) return 'UNKNOWN';
  if (failed === predictsFailure) return 'agrees';
  return failed ? 'MISSED' : 'FALSE ALARM';
}

/** Prints both for each file and generator, and gives the exit code: 1 if they disagree anywhere. */
export async function runFiles(ids, files) {
  const missing = files.find(file => !fs.statSync(file, { throwIfNoEntry: false })?.isFile());
  if (missing !== undefined) throw new HarnessError(`${missing}: no such file`);
  const results = await judged(files.flatMap(file => ids.map(id => ({ id, file }))));
  for (const file of files) {
    console.log(file);
    for (const result of results.filter(each => each.file === file)) {
      const real = [WORDS[result.status] ?? result.status, ...result.errors.slice(0, 1)].join(': ');
      console.log(`  ${markOf(result).padEnd(11)}  ${result.verdict.line}. Really: ${real.slice(0, 200)}`);
    }
  }
  return Number(results.some(result => markOf(result) !== 'agrees'));
}
