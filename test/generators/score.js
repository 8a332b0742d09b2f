// Holds the presets against a sample of one half of the corpus: what they predict, and what their fixes mend.
import { fixedText, lintFile, rulesOf } from '../../scripts/source.js';
import { sampleOf } from '../corpus/halves.js';
import { fileWith, localTexts } from './documents.js';
import { trial } from './trial.js';

const share = (part, whole) => `${part} of ${whole} (${whole === 0 ? '-' : `${((100 * part) / whole).toFixed(1)}%`})`;

/** The kinds of the first error in each failing document, the commonest first. */
function commonest(failed) {
  const counts = new Map();
  for (const { error } of failed) {
    const cause = error?.rule.split('-').at(-1) ?? 'not predicted';
    counts.set(cause, (counts.get(cause) ?? 0) + 1);
  }
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .map(([cause, count]) => `${cause} ${count}`)
    .join(', ');
}

/** How many failing documents pass once they are fixed, and how many passing ones then fail. */
async function mending(id, results) {
  const rules = rulesOf(id, (_rule, enabled) => enabled);
  const jobs = results.flatMap(({ file, name, status }) => {
    const text = fixedText(file, rules);
    return text === undefined
      ? []
      : { id, name, passed: status === 'passes', file: fileWith(text, {}, 'openapi.json') };
  });
  const after = await trial(jobs);
  const count = passed => after.filter(each => each.passed === passed && (each.status === 'passes') !== passed);
  return { mended: count(false), harmed: count(true) };
}

/** Prints a row for each generator. The test half gives counts alone, so that nothing can be learned from it. */
export async function score(ids, half, { seed, size, fix }) {
  const documents = sampleOf(half, { seed, size, accept: localTexts });
  const all = await trial(documents.flatMap(document => ids.map(id => ({ id, ...document }))));
  const rows = {};
  for (const id of ids) {
    const rules = rulesOf(id, rule => rule.startsWith(`codegen-${id}-`) && !rule.endsWith('-loss'));
    const results = all.filter(each => each.id === id).map(each => ({ ...each, error: lintFile(each.file, rules)[0] }));
    const [failed, passed] = [
      results.filter(({ status }) => status !== 'passes'),
      results.filter(({ status }) => status === 'passes'),
    ];
    const [missed, alarms] = [failed.filter(({ error }) => !error), passed.filter(({ error }) => error)];
    const { mended, harmed = [] } = fix ? await mending(id, results) : {};
    rows[id] = {
      'failures with an error': share(failed.length - missed.length, failed.length),
      'false alarms': share(alarms.length, passed.length),
      ...(fix && { mended: mended.length, harmed: harmed.length }),
      ...(half === 'working' && { 'first error': commonest(failed) }),
    };
    if (half !== 'working') continue;
    for (const { name, status, errors } of missed) console.log(`${id} missed ${name}: ${status}: ${errors[0]}`);
    for (const { name, error } of alarms) console.log(`${id} false alarm in ${name}: ${error.finding.message}`);
    for (const { name, errors } of harmed) console.log(`${id} fails once ${name} is fixed: ${errors[0]}`);
  }
  console.log(`${documents.length} documents of the ${half} half, seed ${seed}`);
  console.table(rows);
}
