import { ref, S, schema, schemas } from '../support/documents';
import { each, testRule } from '../support/rule';

const named = pair => schema('3.1', `{properties: {${pair.split(' ').map(name => `'${name}': {}`)}}}`);
const withBases = text =>
  schemas('3.1', `{A: ${text}, Snake: {properties: {user_id: {}}}, Camel: {properties: {userId: {}}}}`);

testRule('codegen-property-collision', {
  reports: {
    ...each(
      ['userId userID', 'user_id @user-id', 'line1 line_1', 'HTTPStatus http_status', 'größeMax größe_max', 'id _id'],
      pair => [named(pair), { [`${S}/A/properties/${pair.split(' ')[1]}`]: '' }],
    ),
    'each later spelling against the first': [
      named('user_id userId UserId'),
      {
        [`${S}/A/properties/userId`]:
          'Properties "user_id" and "userId" of schemas.A both become UserId in generated code.',
        [`${S}/A/properties/UserId`]: '"user_id" and "UserId"',
      },
    ],
    'a property that is a reference, at the property': [
      withBases(`{properties: {a_b: {}, aB: ${ref('Snake')}}}`),
      { [`${S}/A/properties/aB`]: '' },
    ],
    'an own property after the inherited ones': [
      withBases(`{properties: {userId: {}}, allOf: [${ref('Snake')}]}`),
      { [`${S}/A/properties/userId`]: '"user_id" of schemas.Snake and "userId" of schemas.A' },
    ],
    'an inline member': [
      withBases(`{allOf: [${ref('Snake')}, {properties: {userId: {}}}]}`),
      { [`${S}/A/allOf/1/properties/userId`]: '' },
    ],
    'two bases': [withBases(`{allOf: [${ref('Snake')}, ${ref('Camel')}]}`), { [`${S}/A/allOf/1`]: '' }],
    "a base's own collision once": [
      schemas(
        '3.0',
        `{A: {properties: {a_b: {}, aB: {}}}, B: {allOf: [${ref('A')}]}, C: {allOf: [${ref('B')}, ${ref('A')}]}}`,
      ),
      { [`${S}/A/properties/aB`]: '' },
    ],
    'the snake_case identifier': [
      named('aB a-b'),
      { [`${S}/A/properties/a-b`]: 'both become a_b' },
      { conventions: ['snake'] },
    ],
    'one override on both': [
      schema('3.0', `{properties: {a_b: {x-go-name: X}, aB: {x-go-name: X}}}`),
      { [`${S}/A/properties/aB`]: '' },
    ],
  },
  silent: {
    ...each(['username userName', '名前 住所', 'имя город', '* +', 'a_b a_c'], named),
    'digits under snake_case alone': [named('line1 line_1'), { conventions: ['snake'] }],
    'a refinement': withBases(`{allOf: [${ref('Snake')}], properties: {user_id: {}}}`),
    'members of a union': withBases(`{oneOf: [${ref('Snake')}, ${ref('Camel')}]}`),
    'different levels': schema('3.0', `{properties: {a_b: {properties: {aB: {}}}}}`),
    'a circular allOf': withBases(`{allOf: [${ref('A')}, ${ref('Snake')}]}`),
    ...each(['x-go-name', 'x-ms-client-name'], key => schema('3.0', `{properties: {a_b: {}, aB: {${key}: Other}}}`)),
  },
});
