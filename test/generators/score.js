// Holds the verdicts against a sample of one half of the corpus: what they predict, and what the fixes mend.
import { fixedText, rulesOf } from '../../scripts/source.js';
import { halfIn, sampleOf } from '../corpus/halves.js';
import { printCauses } from './causes.js';
import { NO_RESULT } from './command.js';
import { curedText } from './cure.js';
import { fileWith, localTexts } from './documents.js';
import { preparedFigures, printLeft, withPrepare } from './prepared.js';
import { share } from './share.js';
import { trial } from './trial.js';
import { judged } from './verdicts.js';

const hasResult = ({ status }) => status !== NO_RESULT;

/** The causes of the first error in each failing document, the commonest first. */
function commonest(failures) {
  const counts = new Map();
  for (const { verdict } of failures) {
    const cause = verdict.causes[0] ?? 'not predicted';
    counts.set(cause, (counts.get(cause) ?? 0) + 1);
  }
  const ranked = [...counts].sort((a, b) => b[1] - a[1]);
  return ranked.map(([cause, count]) => `${cause} ${count}`).join(', ');
}

/** The failing documents that pass once they are fixed, and the passing ones that then fail. */
async function mending(id, results) {
  const rules = rulesOf(id, (_rule, enabled) => enabled);
  const jobs = results.flatMap(({ file, name, failed }) => {
    const text = fixedText(file, rules);
    return text === undefined ? [] : { id, name, failedBefore: failed, file: fileWith(text, {}, 'openapi.json') };
  });
  const after = (await trial(jobs)).filter(hasResult);
  return {
    mended: after.filter(({ failedBefore, status }) => failedBefore && status === 'passes'),
    harmed: after.filter(({ failedBefore, status }) => !failedBefore && status !== 'passes'),
  };
}

/** The predicted failures, run again without what their errors point at. One that still fails had another cause too. */
async function withoutErrors(results) {
  const jobs = results
    .filter(each => hasResult(each) && each.failed && each.predictsFailure)
    .flatMap(({ id, name, file }) => {
      const text = curedText(file, id);
      return text === undefined ? [] : { id, name, file: fileWith(text, {}, 'openapi.json') };
    });
  return (await judged(jobs)).filter(hasResult);
}

function figuresOf(results) {
  const scored = results.filter(hasResult);
  const failures = scored.filter(({ failed }) => failed);
  const passes = scored.filter(({ failed }) => !failed);
  const quiet = scored.filter(({ predictsFailure, verdict }) => !predictsFailure && verdict.isSure);
  const flagged = list => list.filter(({ predictsFailure }) => predictsFailure);
  return {
    'failures predicted': share(flagged(failures), failures),
    'flagged, yet compile': share(flagged(passes), passes),
    'expected to compile, and do': share(
      quiet.filter(({ failed }) => !failed),
      quiet,
    ),
    'no result': results.length - scored.length,
  };
}

function printDetails(id, results, harmed) {
  for (const { name, failed, predictsFailure, verdict } of results.filter(hasResult)) {
    if (!failed && predictsFailure) console.log(`${id} false alarm in ${name}: ${verdict.causes.join(', ')}`);
  }
  for (const { name, errors } of harmed) console.log(`${id} fails once ${name} is fixed: ${errors[0]}`);
  console.log(`${id} first errors: ${commonest(results.filter(each => hasResult(each) && each.failed))}`);
}

/** Prints a row for each generator. The test half gives counts alone, so that nothing can be learned from it. */
export async function score(ids, half, { from, seed, size, fix, cure, prepare, locate }) {
  const documents =
    from === undefined
      ? sampleOf(half, { seed, size, accept: localTexts })
      : halfIn(from, half, localTexts).slice(0, size);
  const all = await judged(documents.flatMap(document => ids.map(id => ({ id, ...document }))));
  const cured = cure ? await withoutErrors(all) : [];
  const prepared = prepare ? await withPrepare(all.filter(hasResult)) : [];
  const curedOf = results =>
    cure && {
      'compile once cured': share(
        results.filter(({ failed }) => !failed),
        results,
      ),
    };
  const rows = {};
  for (const id of ids) {
    const results = all.filter(each => each.id === id);
    const { mended, harmed = [] } = fix ? await mending(id, results.filter(hasResult)) : {};
    rows[id] = {
      ...figuresOf(results),
      ...(fix && { mended: mended.length, harmed: harmed.length }),
      ...curedOf(cured.filter(each => each.id === id)),
    };
    if (half === 'working') printDetails(id, results, harmed);
  }
  const isWanted = each => hasResult(each) && each.failed && (locate || !each.predictsFailure);
  if (half === 'working' && !prepare) await printCauses([...all, ...cured].filter(isWanted));
  console.log(`${documents.length} documents of the ${half} half${from === undefined ? `, seed ${seed}` : ''}`);
  console.table({ ...rows, all: { ...figuresOf(all), ...curedOf(cured) } });
  if (prepare && half === 'working') printLeft(prepared);
  if (prepare) console.table(preparedFigures(ids, prepared));
  return 0;
}
