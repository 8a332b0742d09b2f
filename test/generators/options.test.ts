// Holds what a declared option changes in the findings against the runs with that option and without it.
import { TARGETS } from '../../functions/generators/targets';
import { lint } from '../support/lint';
import { rulesOf } from '../support/ruleset';
import { complete } from './cases/complete.js';
import { CASES, fingerprint, SET_UPS } from './cases/index.js';
import { lampWith, named, saving, STRING, strings } from './cases/parts.js';
import { failing, OUTCOMES, statusIn } from './evidence';

const GO = 'openapi-generator-go';

const having = option => TARGETS.filter(({ options = {} }) => option in options).map(({ id }) => id);

const findings = (text, ids, entry?) =>
  lint(text, {
    rules: ids.flatMap(id => Object.keys(rulesOf(id))),
    entries: entry && Object.fromEntries(ids.map(id => [id, entry])),
    dereference: false,
  });

async function withErrors(text, ids, entry?) {
  const rules = (await findings(text, ids, entry)).map(({ rule }) => rule).filter(rule => !rule.endsWith('-loss'));
  return ids.filter(id => rules.some(rule => rule in rulesOf(id)));
}

test('the outcomes are those of these documents', () => {
  expect(Object.entries(OUTCOMES.setUps).map(([name, { hash }]) => [name, hash])).toEqual(
    SET_UPS.map(each => [each.name, fingerprint(each)]),
  );
});

test.each(SET_UPS)('$name has errors where it fails, with the option and without', async each => {
  const forms = OUTCOMES.setUps[each.name];
  const ids = having(each.option);
  expect({
    without: await withErrors(each.bad, ids),
    with: await withErrors(each.bad, ids, { 'x-options': each.options }),
  }).toEqual({ without: failing(forms.bad), with: failing(forms['bad with the option']) });
});

test.each([...new Set(TARGETS.flatMap(({ options = {} }) => Object.keys(options)))])(
  '%s was run by each target that has it, and has changed an outcome',
  option => {
    const setUps = SET_UPS.filter(each => each.option === option).map(({ name }) => OUTCOMES.setUps[name]);
    const changes = id => setUps.some(forms => statusIn(forms.bad, id) !== statusIn(forms['bad with the option'], id));
    const lifts = id => CASES.some(({ name }) => OUTCOMES.cases[name].lifted?.[id]?.includes(`{"${option}":`));
    expect(having(option).filter(id => setUps.length === 0 && !lifts(id))).toEqual([]);
    expect(having(option).some(id => changes(id) || lifts(id))).toBe(true);
  },
);

describe('an entry', () => {
  const TWINS = complete(lampWith({ bulb_size: STRING, bulbSize: STRING }));
  const CONSTANTS = complete(named({ Size: strings('none', 'big'), Tone: strings('none', 'warm') }));
  const TAGS = complete(saving({ tags: ['lamps', 'bulbs'] }));
  const messages = async (text, entry?) => (await findings(text, [GO], entry)).map(({ message }) => message);

  test.each([
    [{ 'name-mappings': { bulbSize: 'Other' } }, 0],
    [{ 'name-mappings': 'a=B,bulbSize=Other' }, 0],
    [{ 'name-mappings': ['a=B', 'bulbSize=Other'] }, 0],
    [{ nameMappings: { bulbSize: 'Other' } }, 0],
    [{ 'name-mappings': { a: 'B' } }, 1],
    [{ 'name-mappings': { bulbSize: 'BulbSize' } }, 1],
    [{ 'parameter-name-mappings': { bulbSize: 'Other' } }, 1],
  ])('with %j leaves %i findings', async (options, count) => {
    expect(await messages(TWINS, { 'x-options': options })).toHaveLength(count);
  });

  test('lifts nothing with a switch that is off', async () => {
    expect(await messages(CONSTANTS, { 'x-options': { enumClassPrefix: false } })).toEqual(await messages(CONSTANTS));
  });

  test.each([
    ['several-tags', 0],
    [['constant-collision', 'several-tags'], 0],
    [['constant-collision'], 1],
  ])('that silences %j leaves %i findings', async (ids, count) => {
    expect(await messages(TAGS, { 'x-lint-ignore': ids })).toHaveLength(count);
  });

  test('counts for its own target alone', async () => {
    const other = 'openapi-generator-typescript-fetch';
    const found = await lint(TWINS, {
      rules: [`codegen-${GO}-collision`, `codegen-${other}-collision`],
      entries: { [GO]: { 'x-options': { 'name-mappings': 'bulbSize=Other' } } },
    });
    expect(found.map(({ rule }) => rule)).toEqual([`codegen-${other}-collision`]);
  });

  test.each([
    [
      { 'x-options': { enumPrefix: true } },
      /"enumPrefix" is no option.* has enumClassPrefix, .* and skipValidateSpec\.$/,
    ],
    [{ 'x-options': { enumClassPrefix: 'yes' } }, /enumClassPrefix takes true or false/],
    [{ 'x-options': { 'name-mappings': 'bulbSize' } }, /name-mappings takes a map/],
    [{ 'x-options': ['enumClassPrefix'] }, /"x-options" must be a map/],
    [{ 'x-lint-ignore': ['several-tag'] }, /"several-tag" under "x-lint-ignore" is no trait/],
  ])('with the fault %j is one finding, at the version', async (entry, message) => {
    expect(await findings(TAGS, [GO], entry)).toMatchObject([
      { at: '#/openapi', message: expect.stringMatching(message) },
    ]);
  });

  test('is offered first where one line cures all, and else last', async () => {
    expect(await messages(CONSTANTS)).toEqual([
      expect.stringMatching(
        /compile\. Pass --additional-properties enumClassPrefix=true, and declare that .*\. Or add /,
      ),
    ]);
    expect(await messages(TWINS)).toEqual([expect.stringMatching(/compile\. Rename it.*\. Or pass --name-mappings /)]);
  });
});
