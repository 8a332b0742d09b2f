// Holds the presets' findings, through Spectral, against what the real generators did.
import { NULL_SPELLINGS } from '../../functions/generators/null-spellings';
import { REPLACED_RULES } from '../../functions/generators/replaced';
import { TARGETS } from '../../functions/generators/targets';
import { lint } from '../support/lint';
import { DEFAULT_RULES, GENERATOR_RULES, ROOT } from '../support/ruleset';
import { examplesIn } from './cases/examples.js';
import { CASES, fingerprint, NEAR_MISSES } from './cases/index.js';
import { failing, IDS, OUTCOMES, statusIn, targetsThat } from './evidence';

const KEPT = Object.keys(DEFAULT_RULES).filter(rule => !DEFAULT_RULES[rule].extensions?.generic);
const EXAMPLES = examplesIn(ROOT, Object.keys(DEFAULT_RULES));

/** What a message must say of each way to fail. */
const SAYS = {
  refused: 'refuses the description',
  crashed: 'crashes',
  broken: 'writes code that does not compile',
  incomplete: 'leaves out the schema or the endpoint',
};

/** The targets' own findings, who gets an error and who a warning, and whether a rule that they all keep speaks. */
async function findingsIn(text, files = {}) {
  const all = await lint(
    { 'openapi.yaml': text, ...files },
    { rules: [...KEPT, ...Object.keys(GENERATOR_RULES)], dereference: false },
  );
  const own = all.flatMap(({ rule, message }) => {
    const options = GENERATOR_RULES[rule]?.then.functionOptions;
    if (options === undefined) return [];
    return { id: options.id, isLoss: options.kind === 'loss', message, trait: /\[([a-z-]+)\]$/.exec(message)?.[1] };
  });
  const having = isLoss => IDS.filter(id => own.some(each => each.id === id && each.isLoss === isLoss));
  return { own, errors: having(false), warnings: having(true), isShared: own.length < all.length };
}

test('the outcomes are those of these cases, under the versions that the targets name', () => {
  const hashes = entries => Object.entries(entries).map(([name, { hash }]) => [name, hash]);
  const expected = cases => cases.map(each => [each.name, fingerprint(each)]);
  expect(hashes(OUTCOMES.cases)).toEqual(expected(CASES));
  expect(hashes(OUTCOMES.nearMisses)).toEqual(expected(NEAR_MISSES));
  expect(hashes(OUTCOMES.examples)).toEqual(expected(EXAMPLES));
  expect(OUTCOMES.versions).toEqual(Object.fromEntries(TARGETS.map(({ id, version }) => [id, version])));
});

test.each(IDS)('the check of the output of %s can fail, and can pass', id => {
  const broken = Object.values(OUTCOMES.cases).filter(({ bad }) => statusIn(bad, id) === 'broken');
  expect(broken.filter(({ good }) => statusIn(good, id) === 'passes')).not.toEqual([]);
});

test.each(NULL_SPELLINGS)('the targets that are said to read %s are those that kept its null', spelling => {
  const reading = TARGETS.filter(({ readsNull }) => readsNull?.includes(spelling)).map(({ id }) => id);
  expect(reading).toEqual(targetsThat(OUTCOMES.cases[spelling].bad, 'passes'));
});

test('every default rule that the presets leave out has its successors', () => {
  expect(Object.keys(REPLACED_RULES).sort()).toEqual(
    Object.keys(DEFAULT_RULES)
      .filter(rule => !KEPT.includes(rule))
      .sort(),
  );
});

describe.each(CASES)('$name', ({ name, trait, bad, good, files, stillFails }) => {
  const outcome = OUTCOMES.cases[name] ?? {};

  test('is an error where a generator fails, and a warning where it loses something', async () => {
    const { own, errors, warnings, isShared } = await findingsIn(bad, files);
    const harmed = [...targetsThat(outcome.bad, 'loses'), ...failing(outcome['bad with the option'])];
    expect(errors).toEqual(failing(outcome.bad));
    expect(warnings.filter(id => !harmed.includes(id) && !errors.includes(id))).toEqual([]);
    expect(isShared ? [] : harmed.filter(id => !warnings.includes(id))).toEqual([]);

    expect(own.filter(each => each.trait === undefined)).toEqual([]);
    if (trait !== undefined) expect(own.map(each => each.trait)).toContain(trait);
    for (const id of errors) {
      const messages = own.filter(each => each.id === id && !each.isLoss).map(({ message }) => message);
      expect(messages.join('\n')).toContain(SAYS[statusIn(outcome.bad, id)]);
    }
  });

  test('passes everywhere, and quietly, once the advice is followed, the fix is made or the option is set', async () => {
    const { own, errors } = await findingsIn(good, files);
    expect(own.filter(each => each.trait === trait || !stillFails.includes(each.id))).toEqual([]);
    expect([errors, failing(outcome.good)]).toEqual([stillFails, stillFails]);
    expect(failing(outcome.prepared)).toEqual([]);
    const others = ids => ids.filter(id => !stillFails.includes(id));
    for (const form of ['good', 'good with the option', 'fixed', 'lifted']) {
      expect({ form, passing: others(targetsThat(outcome[form], 'passes')) }).toEqual({ form, passing: others(IDS) });
    }
  });
});

test.each(NEAR_MISSES)('$name, a near miss of $trait, compiles and gets no finding', async ({ name, trait, bad }) => {
  const outcome = OUTCOMES.nearMisses[name]?.bad;
  const { own, errors } = await findingsIn(bad);
  // A table has a trait for many targets, of which one may fail here for another reason.
  expect(own.filter(each => each.trait === trait)).toEqual([]);
  const concerned = TARGETS.filter(({ traits }) => trait in traits).map(({ id }) => id);
  expect(concerned.filter(id => statusIn(outcome, id) !== 'passes')).toEqual([]);
  expect(own.filter(({ id }) => concerned.includes(id))).toEqual([]);
  expect(errors).toEqual(failing(outcome));
});

describe.each(EXAMPLES)('the examples of $name', ({ name, bad, good }) => {
  const outcome = OUTCOMES.examples[name] ?? {};

  test('get errors from the presets of the generators that fail on them', async () => {
    expect((await findingsIn(bad)).errors).toEqual(failing(outcome.bad));
    expect((await findingsIn(good)).errors).toEqual(failing(outcome.good));
  });

  test('show that the advice and the fix harm no generator', () => {
    // Most generators read no 3.2 document at all.
    const excused = good.includes('openapi: 3.2') ? failing(outcome.bad) : [];
    expect([...failing(outcome.good), ...failing(outcome.fixed)].filter(id => !excused.includes(id))).toEqual([]);
  });
});

test('a default error or warning harms some generator, but for three whose harm shows only in use', () => {
  const harmless = EXAMPLES.filter(({ name }) => OUTCOMES.examples[name].bad === undefined).map(({ name }) => name);
  const loud = harmless.filter(
    rule => /error|warn/.test(DEFAULT_RULES[rule].severity) && DEFAULT_RULES[rule].recommended !== false,
  );
  expect(loud.sort()).toEqual(['codegen-duplicate-schema', 'codegen-duplicate-union-member', 'codegen-path-collision']);
});
