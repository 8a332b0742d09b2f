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

const STRICT = `
Sure: {required: [kind], properties: {kind: {}}}
SureHeir: {allOf: [${ref('Has')}, {required: [kind]}]}`;
const in32 = text => schemas('3.2', `U: ${text}${NAMED}${STRICT}`);
const BY_KIND = 'discriminator: {propertyName: kind}';

testRule('codegen-discriminator', {
  reports: {
    ...each(
      [
        `{oneOf: [${ref('Sure')}, ${ref('Has')}], ${BY_KIND}}`,
        `{properties: {kind: {}}, oneOf: [${ref('Lacks')}], ${BY_KIND}}`,
        `{properties: {kind: {}}, ${BY_KIND}}`,
      ],
      text => [in32(text), { [`${S}/U/discriminator`]: 'is optional, so OpenAPI 3.2 asks for a "defaultMapping"' }],
    ),
    'a variant that lacks the property, once': [
      in32(`{oneOf: [${ref('Sure')}, ${ref('Lacks')}], ${BY_KIND}}`),
      { [`${S}/U/oneOf/1`]: 'lacks' },
    ],
  },
  silent: each(
    [
      `{oneOf: [${ref('Sure')}, ${ref('SureHeir')}, {type: 'null'}], ${BY_KIND}}`,
      `{required: [kind], oneOf: [${ref('Has')}], ${BY_KIND}}`,
      `{allOf: [${ref('Sure')}, {oneOf: [${ref('Has')}], ${BY_KIND}}]}`,
      `{oneOf: [${ref('Has')}], discriminator: {propertyName: kind, defaultMapping: Has}}`,
      `{oneOf: [${ref('Gone')}], ${BY_KIND}}`,
      `{properties: {kind: {}}, discriminator: {propertyName: kind, mapping: {a: SureHeir}}}`,
    ],
    in32,
  ),
});
