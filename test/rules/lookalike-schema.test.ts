import { oas3 } from '@stoplight/spectral-formats';
import { Ruleset } from '@stoplight/spectral-core';
import { ref, S, schemas } from '../support/documents';
import { lint, run } from '../support/lint';
import { each, testRule } from '../support/rule';
import { rulesetOf } from '../support/ruleset';

const SMALL = '{properties: {name: {type: string}}}';
const OBJECT = '{properties: {name: {type: string}, size: {type: integer}}}';
const post = name => `{post: {requestBody: {content: {application/json: {schema: ${ref(name)}}}}}}`;

/** Documents with two twins, each with the name of the second. */
const APART = {
  'one property': [schemas('3.1', `{Knot: ${SMALL}, Flag: ${SMALL}}`), 'Flag'],
  'enums of numbers': [schemas('3.1', '{Deck: {enum: [1, 2, 3]}, Watch: {enum: [1, 2, 3]}}'), 'Watch'],
  'the types of two operations': [
    schemas(
      '3.1',
      `{AddMateRequest: ${OBJECT}, DropMateRequest: ${OBJECT}}`,
      `paths: {/a: ${post('AddMateRequest')}, /b: ${post('DropMateRequest')}}`,
    ),
    'DropMateRequest',
  ],
  'members of one union': [
    schemas('3.1', `{Cat: ${OBJECT}, Dog: ${OBJECT}, U: {anyOf: [${ref('Cat')}, ${ref('Dog')}]}}`),
    'Dog',
  ],
  'sibling properties': [
    schemas(
      '3.1',
      `{Barge: ${OBJECT}, Lighter: ${OBJECT}, Fleet: {properties: {a: ${ref('Barge')}, b: {items: ${ref('Lighter')}}}}}`,
    ),
    'Lighter',
  ],
  'a swapped word': [schemas('3.1', `{ContactPhone: ${OBJECT}, ContactEmail: ${OBJECT}}`), 'ContactEmail'],
  'two codecs': [schemas('3.1', `{H264: ${OBJECT}, H265: ${OBJECT}}`), 'H265'],
  'two statuses': [schemas('3.1', `{Error401: ${OBJECT}, Error403: ${OBJECT}}`), 'Error403'],
  'a beta family': [schemas('3.1', `{Chart: ${OBJECT}, BetaChart: ${OBJECT}}`), 'BetaChart'],
  'versions in a namespace': [schemas('3.1', `{v1.Chart: ${OBJECT}, v2.Chart: ${OBJECT}}`), 'v2.Chart'],
  'the groups of two resources': [
    schemas('3.1', `{CrewGroup: ${OBJECT}, CargoGroup: ${OBJECT}}`, 'paths: {/crews: {}, /cargo: {}}'),
    'CargoGroup',
  ],
};

testRule('codegen-lookalike-schema', {
  reports: {
    ...each(Object.keys(APART), name => [APART[name][0], { [`${S}/${APART[name][1]}`]: 'has the same structure as' }]),
    'a group once, at its second name': [
      schemas('3.1', `{Z: ${SMALL}, Y: ${SMALL}, X: ${SMALL}}`),
      { [`${S}/Y`]: 'as schemas.Z and schemas.X,' },
    ],
    'the next name once the second is silenced': [
      schemas(
        '3.1',
        `{Z: ${SMALL}, Y: ${SMALL.replace('{', '{x-lint-ignore: codegen-lookalike-schema, ')}, X: ${SMALL}}`,
      ),
      { [`${S}/X`]: 'as schemas.Z,' },
    ],
  },
  silent: {
    duplicates: schemas('3.1', `{A: ${OBJECT}, B: ${OBJECT}}`),
    'names that agree': schemas('3.1', `{Reply: ${SMALL}, Reply2: ${SMALL}}`),
    'a silenced duplicate': schemas(
      '3.1',
      `{A: ${SMALL}, B: ${SMALL.replace('{', '{x-lint-ignore: codegen-duplicate-schema, ')}}`,
    ),
    'one property, once minProperties is set': [schemas('3.1', `{A: ${SMALL}, B: ${SMALL}}`), { minProperties: 1 }],
  },
});

test.each(Object.keys(APART))('%s are no duplicates', async name => {
  expect(await lint(APART[name][0], { rules: ['codegen-duplicate-schema'] })).toEqual([]);
});

test('an override that silences a duplicate holds whichever name is kept, and for lookalikes', async () => {
  const document = schemas('3.1', `{AWidget: ${OBJECT}, Widget: ${OBJECT}, Flag: ${SMALL}, Knot: ${SMALL}}`);
  const files = ['Widget', 'Knot'].map(name => `openapi.yaml${S}/${name}`);
  const overrides = [{ files, rules: { 'codegen-duplicate-schema': 'off' } }];
  const { rules } = rulesetOf(['codegen-duplicate-schema', 'codegen-lookalike-schema']);
  const codes = async more =>
    (await run(document, new Ruleset({ formats: [oas3], rules, ...more }, { source: '/api/.spectral.yaml' }))).map(
      ({ code }) => code,
    );
  expect(await codes({})).toEqual(['codegen-duplicate-schema', 'codegen-lookalike-schema']);
  expect(await codes({ overrides })).toEqual([]);
});
