// Runs the copies that `prepare` makes of real descriptions through the generators.
import { preparedFor } from '../../scripts/source.js';
import { breachesBetween } from '../prepare/wire.js';
import { NO_RESULT } from './command.js';
import { fileWith } from './documents.js';
import { share } from './share.js';
import { trial } from './trial.js';

/** Each result with its `copy`, and with what the generator does `after`. An unchanged description is not run again. */
export async function withPrepare(results) {
  const copies = results.map(result => {
    const { text, changes, left } = preparedFor(result.file, result.id);
    const file =
      changes.length === 0 ? result.file : fileWith(text, {}, text.startsWith('{') ? 'openapi.json' : 'openapi.yaml');
    const errors = left
      .filter(({ problem }) => !problem.rule.endsWith('-loss'))
      .map(({ problem }) => problem.finding.cause?.trait);
    return { ...result, copy: { file, changes, errors: [...new Set(errors)] } };
  });
  const runs = await trial(copies.map(({ id, copy }) => ({ id, file: copy.file })));
  return copies
    .map((each, index) => ({ ...each, after: runs[index] }))
    .filter(({ after }) => after.status !== NO_RESULT);
}

const passes = ({ after }) => after.status === 'passes';

const loosenings = ({ copy }) => copy.changes.filter(({ loosens }) => loosens).length;

function figuresOf(results) {
  const [failing, passing] = [results.filter(({ failed }) => failed), results.filter(({ failed }) => !failed)];
  const counts = failing
    .filter(passes)
    .map(loosenings)
    .sort((a, b) => a - b);
  return {
    'compile after prepare': share(failing.filter(passes), failing),
    'no type loosened': counts.filter(count => count === 0).length,
    'types loosened': counts.reduce((sum, count) => sum + count, 0),
    'at most': counts.at(-1) ?? 0,
    'quiet, yet fail': failing.filter(each => !passes(each) && each.copy.errors.length === 0).length,
    'passing, and changed': passing.filter(({ copy }) => copy.changes.length > 0).length,
    harmed: passing.filter(each => !passes(each)).length,
  };
}

export function preparedFigures(ids, results) {
  return {
    ...Object.fromEntries(ids.map(id => [id, figuresOf(results.filter(each => each.id === id))])),
    all: figuresOf(results),
  };
}

/** Says why each copy still fails, and where one has another wire than its original. */
export function printLeft(results) {
  for (const { id, name, failed, copy, after } of results.filter(each => !passes(each))) {
    const why = copy.errors.join(', ') || after.errors[0].slice(0, 200);
    console.log(`${id} ${failed ? 'still fails' : 'NOW FAILS'} on the copy of ${name}: ${why}`);
  }
  const changed = new Map(results.filter(({ file, copy }) => copy.file !== file).map(each => [each.copy.file, each]));
  const totals = { copies: changed.size, parts: 0, examples: 0, breaches: 0 };
  for (const { id, name, file, copy } of changed.values()) {
    const { parts, examples, breaches } = breachesBetween(file, copy.file);
    for (const breach of breaches.slice(0, 3)) console.log(`${id} changes the wire of ${name}: ${breach}`);
    Object.assign(totals, {
      parts: totals.parts + parts,
      examples: totals.examples + examples,
      breaches: totals.breaches + breaches.length,
    });
  }
  console.table([totals]);
}
