// Holds the rules against what the real generators did, as `npm run generators -- --write` recorded it.
import { TARGETS } from '../../functions/generators/targets';
import RESERVED from '../../functions/generators/reserved.json';
import { lint } from '../support/lint';
import { DEFAULT_RULES, GENERATOR_RULES, read, ROOT } from '../support/ruleset';
import { examplesIn } from './cases/examples.js';
import { CASES, fingerprint } from './cases/index.js';
import { documentWith, RICH } from './cases/words.js';

const OUTCOMES = JSON.parse(read('test/generators/outcomes.json'));
const IDS = TARGETS.map(({ id }) => id);
const KEPT = Object.keys(DEFAULT_RULES).filter(rule => !DEFAULT_RULES[rule].extensions?.generic);
const EXAMPLES = examplesIn(ROOT, Object.keys(DEFAULT_RULES));

const where = (outcomes = {}, pattern) => IDS.filter(id => pattern.test(outcomes[id] ?? 'passes'));
const failing = outcomes => where(outcomes, /^(?:refused|crashed|broken)/);

/** The generators that get an error and those that get a warning, and whether a rule that they all keep speaks. */
async function verdicts(text, files = {}) {
  const found = await lint(
    { 'openapi.yaml': text, ...files },
    { rules: [...KEPT, ...Object.keys(GENERATOR_RULES)], dereference: false },
  );
  const own = found.flatMap(({ rule }) => GENERATOR_RULES[rule]?.then.functionOptions ?? []);
  const having = isLoss => IDS.filter(id => own.some(each => each.id === id && (each.kind === 'loss') === isLoss));
  return { errors: having(false), warnings: having(true), isShared: own.length < found.length };
}

test('the outcomes are those of these cases, under the versions that the profiles name', () => {
  const hashes = entries => Object.fromEntries(Object.entries(entries).map(([name, { hash }]) => [name, hash]));
  const expected = cases => Object.fromEntries(cases.map(each => [each.name, fingerprint(each)]));
  expect(hashes(OUTCOMES.cases)).toEqual(expected(CASES));
  expect(hashes(OUTCOMES.examples)).toEqual(expected(EXAMPLES));
  expect(OUTCOMES.versions).toEqual(Object.fromEntries(TARGETS.map(({ id, version }) => [id, version])));
});

test.each(IDS)('the check of the output of %s can fail, and can pass', id => {
  const broken = Object.values(OUTCOMES.cases).filter(({ bad }) => where(bad, /^broken/).includes(id));
  expect(broken.filter(({ good }) => where(good, /^passes/).includes(id))).not.toEqual([]);
});

describe.each(CASES)('$name', ({ name, bad, good, files }) => {
  const outcome = OUTCOMES.cases[name] ?? {};

  test('is an error where a generator fails, and a warning where it loses something', async () => {
    const { errors, warnings, isShared } = await verdicts(bad, files);
    const harmed = [...where(outcome.bad, /^loses/), ...failing(outcome['bad with the option'])];
    expect(errors).toEqual(failing(outcome.bad));
    expect(warnings.filter(id => !harmed.includes(id) && !errors.includes(id))).toEqual([]);
    expect(isShared ? [] : harmed.filter(id => !warnings.includes(id))).toEqual([]);
  });

  test('passes everywhere, and quietly, once the advice is followed or the fix is made', async () => {
    expect(await verdicts(good, files)).toMatchObject({ errors: [], warnings: [] });
    for (const form of ['good', 'good with the option', 'fixed']) expect(where(outcome[form], /^passes/)).toEqual(IDS);
  });
});

describe.each(EXAMPLES)('the examples of $name', ({ name, bad, good }) => {
  const outcome = OUTCOMES.examples[name] ?? {};

  test('get errors from the presets of the generators that fail on them', async () => {
    expect((await verdicts(bad)).errors).toEqual(failing(outcome.bad));
    expect((await verdicts(good)).errors).toEqual(failing(outcome.good));
  });

  test('show that the advice and the fix harm no generator', () => {
    // Most generators read no 3.2 document at all.
    const excused = good.includes('openapi: 3.2') ? failing(outcome.bad) : [];
    expect([...failing(outcome.good), ...failing(outcome.fixed)].filter(id => !excused.includes(id))).toEqual([]);
  });
});

test('a default error or warning harms some generator, but for two whose harm shows only in use', () => {
  const harmless = EXAMPLES.filter(({ name }) => OUTCOMES.examples[name].bad === undefined).map(({ name }) => name);
  const loud = harmless.filter(
    rule => /error|warn/.test(DEFAULT_RULES[rule].severity) && DEFAULT_RULES[rule].recommended !== false,
  );
  expect(loud).toEqual(['codegen-duplicate-schema', 'codegen-duplicate-union-member']);
});

describe.each(IDS)('the reserved words of %s', id => {
  const rules = Object.keys(GENERATOR_RULES).filter(
    rule => rule.startsWith(`codegen-${id}-`) && !rule.endsWith('loss'),
  );
  const isReported = async text => (await lint(text, { rules, dereference: false })).length > 0;

  test('are each an error where they were tried, and other names are not', async () => {
    const missed = [];
    for (const [place, words] of Object.entries(RESERVED[id])) {
      expect(await isReported(documentWith(place, ['Lantern']))).toBe(false);
      for (const word of words.match(/\S+/g) ?? [])
        if (!(await isReported(documentWith(place, [word])))) missed.push(`${place} ${word}`);
    }
    expect(missed).toEqual([]);
    expect(await isReported(RICH)).toBe(false);
  });
});
