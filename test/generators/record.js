// Runs the cases, the near misses and the pages' examples through the generators, and keeps what each did.
import { readRuleset, ROOT, RULESET_FILES } from '../../scripts/rulesets.js';
import {
  fixedText,
  indexFile,
  offerFor,
  preparedFor,
  rulesOf,
  sightingsOf,
  TARGETS,
  weaknessesOf,
} from '../../scripts/source.js';
import { examplesIn } from './cases/examples.js';
import { CASES, fingerprint, NEAR_MISSES, SET_UPS } from './cases/index.js';
import { asOptions } from './cases/options.js';
import { fileWith } from './documents.js';
import { GENERATORS } from './generators.js';
import { outcomeOf } from './outcome.js';
import { FILES, readRecorded, writeRecorded } from './recorded.js';
import { HarnessError } from './toolchains.js';
import { completeTrial } from './trial.js';

/** The forms whose passes are recorded too, since not every target is run on them. */
const SELECTIVE = ['fixed', 'lifted', 'prepared'];

/** The runs that show the options in a target's row for the case's trait. */
function withOptions({ trait, bad, good, files, options: declared }, target) {
  if (declared !== undefined) return [{ form: 'bad with the option', text: bad, options: declared }];
  const weakness = weaknessesOf(target).find(each => each.id === trait);
  if (weakness === undefined || good === undefined) return [];
  const { row } = weakness;
  const sightings = sightingsOf(indexFile(fileWith(bad, files)), target, weakness);
  if (row.onlyWith !== undefined && sightings.length > 0) {
    const options = { [row.onlyWith]: true };
    return [
      { form: 'bad with the option', text: bad, options },
      { form: 'good with the option', text: good, options },
    ];
  }
  const options = asOptions(sightings.map(sighting => offerFor(target, row, sighting)));
  return options === undefined ? [] : [{ form: 'lifted', text: bad, options }];
}

/** Each form of a case that a generator is run on. `rulesFor` gives the rules whose fixes make the form `fixed`. */
function jobsOf(each, id, rulesFor) {
  const { bad, good, files, option } = each;
  const target = TARGETS.find(other => other.id === id);
  if (option !== undefined && target.options?.[option] === undefined) return [];
  const fixed = good && fixedText(fileWith(bad, files), rulesFor(id, each.name));
  const copy = good && each.trait && preparedFor(fileWith(bad, files), id);
  const prepared = copy?.changes?.length > 0 && copy.left.length === 0 ? copy.text : undefined;
  const plain = Object.entries({ bad, good, fixed, prepared }).map(([form, text]) => ({ form, text }));
  return [...plain.filter(({ text }) => text !== undefined), ...withOptions(each, target)].map(({ text, ...job }) => {
    return { ...job, id, each, file: fileWith(text, job.form === 'prepared' ? {} : files), inUse: true };
  });
}

const sorted = object => Object.fromEntries(Object.entries(object).sort(([a], [b]) => (a < b ? -1 : 1)));

/** What still holds of a case's entry: the outcomes of the targets that are not run now, unless the case has changed. */
function keptOf(each, ids, { hash, ...forms } = {}) {
  const others = Object.entries(hash === fingerprint(each) ? forms : {}).map(([form, byId]) => [
    form,
    Object.fromEntries(Object.entries(byId).filter(([id]) => !ids.includes(id))),
  ]);
  return Object.fromEntries(others);
}

/** For each case and form, the generators for which it does not simply pass. */
async function record(cases, ids, before = {}, rulesFor = undefined) {
  const results = await completeTrial(cases.flatMap(each => ids.flatMap(id => jobsOf(each, id, rulesFor))));
  const formsByCase = new Map(cases.map(each => [each, keptOf(each, ids, before[each.name])]));
  for (const result of results) {
    const { each, form, id, options } = result;
    const outcome = outcomeOf(result, each.keeps) + (options === undefined ? '' : ` with ${JSON.stringify(options)}`);
    if (result.status === 'passes' && outcome.startsWith('passes') && !SELECTIVE.includes(form)) continue;
    (formsByCase.get(each)[form] ??= {})[id] = outcome;
  }
  const entries = [...formsByCase].map(([each, forms]) => {
    const filled = Object.entries(forms).filter(([, byId]) => Object.keys(byId).length > 0);
    const tidy = Object.fromEntries(filled.map(([form, byId]) => [form, sorted(byId)]));
    return [each.name, { ...sorted(tidy), hash: fingerprint(each) }];
  });
  return Object.fromEntries(entries);
}

export const ruleExamples = () => examplesIn(ROOT, Object.keys(readRuleset(RULESET_FILES.index).rules));

/** The same, but that a case whose text is as it was recorded keeps its entry, unless it is of one of these traits. */
async function recordChanged(cases, ids, traits, before = {}, rulesFor = undefined) {
  const isStale = each => before[each.name]?.hash !== fingerprint(each) || traits.includes(each.trait);
  // A changed case loses all its outcomes, and would then pass for fresh.
  if (ids.length < TARGETS.length && cases.some(each => before[each.name]?.hash !== fingerprint(each)))
    throw new HarnessError('A case has changed, so --changed must run every target. Leave out --generator.');
  const fresh = await record(cases.filter(isStale), ids, before, rulesFor);
  return Object.fromEntries(cases.map(({ name }) => [name, fresh[name] ?? before[name]]));
}

/** Says which cases have other outcomes than the committed ones, and gives the exit code. It can replace those. */
export async function runCases(ids, { write: isWriting, changed: isPartial, trait: traits = [] }) {
  const before = readRecorded(FILES.outcomes);
  const run = (cases, ...rest) =>
    isPartial ? recordChanged(cases, ids, traits, ...rest) : record(cases, ids, ...rest);
  const ownRules = id => rulesOf(id, rule => rule.startsWith(`codegen-${id}-`));
  const parts = {
    cases: await run(CASES, before.cases, ownRules),
    nearMisses: await run(NEAR_MISSES, before.nearMisses),
    setUps: await run(SET_UPS, before.setUps),
    examples: await run(ruleExamples(), before.examples, (_id, name) => rulesOf('index', rule => rule === name)),
  };
  const versions = { ...before.versions, ...Object.fromEntries(ids.map(id => [id, GENERATORS[id].version])) };
  if (isWriting) writeRecorded(FILES.outcomes, { versions, ...parts });
  const all = Object.entries(parts).flatMap(([part, entries]) => Object.keys(entries).map(name => [part, name]));
  const changed = all.filter(
    ([part, name]) => JSON.stringify(parts[part][name]) !== JSON.stringify(before[part]?.[name]),
  );
  for (const [, name] of changed) console.log(`changed: ${name}`);
  console.log(`${all.length} cases, ${changed.length} with another outcome than the committed one`);
  return Number(changed.length > 0 && !isWriting);
}
