// Cuts failures down to their smallest descriptions with the search of `locate`, and groups them by cause.
import fs from 'node:fs';
import path from 'node:path';
import { excerptFrom, locateIn, pathOf } from '../../scripts/source.js';
import { NO_RESULT } from './command.js';
import { digest } from './documents.js';
import { HOME } from './toolchains.js';
import { trial } from './trial.js';

const MAX_RUNS = 120;

const SCRATCH = path.join(HOME, 'copies', String(process.pid));

/** A test for the search, which puts each copy through a target. The runs are cached as any others. */
function testWith({ id, file: original, status: wanted }, write) {
  return async copy => {
    fs.mkdirSync(SCRATCH, { recursive: true });
    const [file] = write(copy, path.join(fs.mkdtempSync(SCRATCH + path.sep), `openapi${path.extname(original)}`));
    const [{ status, errors, output: folder }] = await trial([{ id, file }]);
    // Cutting a description can leave its client empty, which is no fault of the generator's.
    const failed = status !== 'passes' && status !== NO_RESULT && (status !== 'empty' || wanted === 'empty');
    const output = failed ? errors.join('\n') : '';
    return { failed, ending: status === NO_RESULT ? undefined : status, output, excerpt: excerptFrom(folder, output) };
  };
}

/** What a place is, less its names: `Schema.default`, or `Schema.properties.*`. */
function shapeOf({ kind, key, parent }) {
  if (parent === undefined) return kind;
  const isEntry = /Map$|List$|^Paths$|^Responses$/.test(parent.kind) || Array.isArray(parent.value);
  if (isEntry) return `${shapeOf(parent)}.*`;
  return `${parent.kind === 'Unknown' ? shapeOf(parent) : parent.kind}.${kind === 'Operation' ? '<method>' : key}`;
}

/** Searches one failure, `{ id, name, file, status }`, and writes its smallest description. */
async function reduced(failure) {
  const { search, write } = locateIn(failure.file);
  const result = await search(testWith(failure, write), { maxRuns: MAX_RUNS });
  fs.rmSync(SCRATCH, { recursive: true, force: true });
  if (result.status !== 'located') return { ...failure, ...result, cause: `not located: ${result.status}` };
  const name = `${failure.name.replace(/\.\w+$/, '').replace(/[^\w.-]+/g, '-')}-${digest(failure.name).slice(0, 4)}`;
  const [smallest] = write(result.copy, path.join(HOME, 'smallest', failure.id, name + path.extname(failure.file)));
  const shapes = [...new Set(result.places.map(shapeOf))].sort().join(' with ');
  const cause = result.interruption === undefined ? `${failure.status}: ${shapes}` : 'not located: too many runs';
  return { ...failure, ...result, cause, smallest };
}

/** Whether the search ended in a component or an operation in which a rule, on its own, has an error. */
function agrees({ verdict, places = [], candidates = [] }) {
  const inSameUnit = (a, b) => a.slice(0, 3).every((key, index) => key === b[index] || b[index] === undefined);
  return [...places, ...candidates].some(place => verdict.paths.some(keys => inSameUnit(keys, pathOf(place))));
}

function summaryOf(results) {
  const located = results.filter(({ status, interruption }) => status === 'located' && interruption === undefined);
  const predicted = results.filter(({ predictsFailure }) => predictsFailure);
  const runs = results.map(result => result.runs).sort((a, b) => a - b);
  return [
    `${located.length} of ${results.length} failures located, in ${runs[0]} to ${runs.at(-1)} runs`,
    `with a median of ${runs[runs.length >> 1]}`,
    ...(predicted.length > 0 ? [`${predicted.filter(agrees).length} of ${predicted.length} where a rule points`] : []),
  ].join(', ');
}

/** Prints the causes of some failures, the commonest first, each with its smallest descriptions and their errors. */
export async function printCauses(failures) {
  const groups = new Map();
  for (const failure of failures) {
    const result = await reduced(failure);
    groups.set(result.cause, [...(groups.get(result.cause) ?? []), result]);
  }
  for (const [cause, results] of [...groups].sort((a, b) => b[1].length - a[1].length)) {
    console.log(`\n${cause} (${results.length})`);
    for (const { id, name, smallest, runs, errors, failure } of results) {
      console.log(`  ${id}, ${runs} runs: ${smallest === undefined ? name : path.relative('.', smallest)}`);
      console.log(`    ${(failure?.error ?? errors[0]).slice(0, 200)}`);
    }
  }
  if (failures.length > 0) console.log(`\n${summaryOf([...groups.values()].flat())}`);
}
