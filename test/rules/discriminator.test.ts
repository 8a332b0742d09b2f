import { ref, S, schemas } from '../support/documents';
import { each, testRule } from '../support/rule';

const NAMED = `
Has: {properties: {kind: {}}}
Heir: {allOf: [${ref('Has')}]}
Lacks: {properties: {other: {}}}
Both: {oneOf: [${ref('Has')}, ${ref('Heir')}]}
Half: {oneOf: [${ref('Has')}, ${ref('Lacks')}]}`;

const union = (members, more = '', version = '3.1') =>
  schemas(version, `U: {anyOf: [${members}], discriminator: {propertyName: kind${more}}}${NAMED}`);

testRule('codegen-discriminator', {
  reports: {
    ...each(['Gone', `${S}/Gone`], value => [
      union(ref('Has'), `, mapping: {a/b: '${value}'}`),
      { [`${S}/U/discriminator/mapping/a~1b`]: `"${value}" names no schema` },
    ]),
    'a defaultMapping': [
      union(ref('Has'), ', defaultMapping: Gone', '3.2'),
      { [`${S}/U/discriminator/defaultMapping`]: 'Gone' },
    ],
    ...each(['Lacks', 'Half'], name => [
      union(`${ref('Has')}, ${ref(name)}`, `, mapping: {a: ${name}}`),
      { [`${S}/U/anyOf/1`]: `schemas.${name} lacks the property "kind"` },
    ]),
    'a variant that only the mapping names': [
      union(ref('Has'), ', mapping: {a: Lacks}'),
      { [`${S}/U/discriminator/mapping/a`]: 'lacks' },
    ],
    'an inline variant': [union('{properties: {kind: {}}}'), { [`${S}/U/anyOf/0`]: 'is inline' }],
  },
  silent: {
    ...each([ref('Has'), ref('Heir'), ref('Both'), ref('Gone'), `${ref('Has')}, {type: 'null'}`], members =>
      union(members),
    ),
    'a mapping by name and by $ref': union(ref('Has'), `, mapping: {a: Has, b: '${S}/Heir'}`),
    'a file that only the mapping names': union(ref('Has'), `, mapping: {a: other.yaml, b: 'other.yaml#/B'}`),
    'the default variant': union(ref('Lacks'), ', defaultMapping: Lacks', '3.2'),
    'a property beside the union': schemas(
      '3.0',
      `U: {properties: {kind: {}}, oneOf: [${ref('Lacks')}], discriminator: {propertyName: kind}}${NAMED}`,
    ),
    'a union without a discriminator': schemas('3.0', `U: {oneOf: [{}, ${ref('Lacks')}]}${NAMED}`),
  },
});
