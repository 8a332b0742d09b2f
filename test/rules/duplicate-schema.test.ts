import { D, ref, S, schemas } from '../support/documents';
import { each, testRule } from '../support/rule';

const OBJECT = '{type: object, properties: {id: {type: string}, size: {type: integer}}}';
const SMALL = '{type: object, properties: {id: {type: string}}}';
const TWINS = schemas('3.1', `{A: ${OBJECT}, B: ${OBJECT}}`);
const onB = { [`${S}/B`]: 'has the same structure as schemas.A' };

/** Two objects whose first property is written in the two ways on either side of the bar. */
function differing(pair) {
  const [a, b] = pair.split(' | ');
  return schemas(
    '3.1',
    `{A: {properties: {p: ${a}, q: {}}}, B: {properties: {p: ${b}, q: {}}}, Id: {type: string}, Key: {type: string}}`,
  );
}

const EQUAL = [
  '{title: a, description: a, example: 1, examples: [1], deprecated: true, $comment: a, x-note: a} | {}',
  '{type: [string]} | {type: string}',
  `{type: [string, 'null']} | {type: ['null', string]}`,
  'true | {}',
  '{additionalProperties: true} | {additionalProperties: {}}',
  '{nullable: false, required: []} | {}',
  '{required: [a, b], enum: [1, 2]} | {enum: [2, 1], required: [b, a]}',
  '{oneOf: [{type: string}, {type: integer}]} | {oneOf: [{type: integer}, {type: string}]}',
  '{enum: [1, 2], x-enum-varnames: [A, B]} | {enum: [2, 1], x-enum-varnames: [B, A]}',
  '{default: {a: 1, b: 2}} | {default: {b: 2, a: 1}}',
  `{$ref: '${S}/Id', description: a} | ${ref('Id')}`,
  `{items: ${ref('A')}} | {items: ${ref('B')}}`,
  `{items: ${ref('B')}} | {items: ${ref('A')}}`,
];

const DIFFERENT = [
  '{format: date} | {}',
  '{maximum: 9007199254740993001} | {maximum: 9007199254740993002}',
  '{enum: [1, 9007199254740993001]} | {enum: [1, 9007199254740993002]}',
  '{additionalProperties: true} | {}',
  '{additionalProperties: {}} | {}',
  '{default: 1} | {default: 2}',
  `{enum: [1]} | {enum: ['1']}`,
  '{readOnly: true} | {}',
  '{xml: {name: a}} | {xml: {name: b}}',
  '{x-go-type: a} | {x-go-type: b}',
  '{x-go-package: a} | {x-go-package: b}',
  '{enum: [1, 2], x-enum-varnames: [A, B]} | {enum: [2, 1], x-enum-varnames: [A, B]}',
  '{prefixItems: [{type: string}, {}]} | {prefixItems: [{}, {type: string}]}',
  '{oneOf: [{type: string}]} | {anyOf: [{type: string}]}',
  '{oneOf: [{type: string}, {type: string}]} | {oneOf: [{type: string}]}',
  '{additionalProperties: false} | {}',
  '{properties: {description: {}}} | {properties: {title: {}}}',
  '{default: {description: a}} | {default: {description: b}}',
  `${ref('Id')} | ${ref('Key')}`,
  `{$ref: '${S}/Id', readOnly: true} | ${ref('Id')}`,
  `${ref('Gone')} | ${ref('Lost')}`,
];

const sized = schemas(
  '3.0',
  `
  A: {properties: {p: {type: string}, q: {}}}
  B: {properties: {p: {type: integer}, q: {}}}`,
);

testRule('codegen-duplicate-schema', {
  reports: {
    ...each(EQUAL, pair => [differing(pair), onB]),
    'every name but the first in code-unit order': [
      schemas('2.0', `{a: ${OBJECT}, Z: ${OBJECT}, b: ${OBJECT}}`),
      { [`${D}/a`]: 'as definitions.Z and 1 more', [`${D}/b`]: 'refer to "Z".' },
    ],
    'enums, arrays and maps': [
      schemas(
        '3.0',
        `
        A: {enum: [a]}
        B: {enum: [a]}
        C: {type: array, items: {type: string}}
        D: {type: array, items: {type: string}}
        E: {additionalProperties: {type: string}}
        F: {additionalProperties: {type: string}}`,
      ),
      { ...onB, [`${S}/D`]: 'schemas.C', [`${S}/F`]: 'schemas.E' },
    ],
    'parents of twins, with one twin inline': [
      schemas(
        '3.0',
        `{A: {items: ${ref('X')}}, B: {items: ${ref('Y')}}, C: {items: ${OBJECT}}, X: ${OBJECT}, Y: ${OBJECT}}`,
      ),
      { ...onB, [`${S}/C`]: '', [`${S}/Y`]: 'schemas.X' },
    ],
    'a twin that refers through an alias': [
      schemas('3.0', `{A: {items: ${ref('X')}}, B: {items: ${ref('Alias')}}, Alias: ${ref('X')}, X: ${OBJECT}}`),
      onB,
    ],
    'components in files of their own': [
      { 'openapi.yaml': schemas('3.0', `{A: {$ref: a.yaml}, B: {$ref: b.yaml}}`), 'a.yaml': OBJECT, 'b.yaml': OBJECT },
      onB,
    ],
    'names that objects inherit': [
      schemas('3.0', `{constructor: ${OBJECT}, toString: ${OBJECT}}`),
      { [`${S}/toString`]: 'schemas.constructor' },
    ],
    'the same outline in shallow mode': [sized, { [`${S}/B`]: 'the same outline' }, { mode: 'shallow' }],
    'objects of one property, once minProperties is set': [
      schemas('3.1', `{A: ${SMALL}, B: ${SMALL}}`),
      onB,
      { minProperties: 1 },
    ],
    ...each(['Reply | Reply2', 'PetTag | TagPet', 'a.Reply | b.Reply', 'Reply | ReplyDto'], pair => {
      const [kept, other] = pair.split(' | ');
      return [schemas('3.1', `{${other}: ${SMALL}, ${kept}: ${SMALL}}`), { [`${S}/${other}`]: `refer to "${kept}".` }];
    }),
    'a deprecated name, and keeps the live one': [
      schemas('3.1', `{A: ${OBJECT.replace('{', '{deprecated: true, ')}, B: ${OBJECT}}`),
      { [`${S}/A`]: 'refer to "B".' },
    ],
    'the names that add to another, however often they are used': [
      schemas('3.1', `{AWidget: ${OBJECT}, Widget2: ${OBJECT}, Widget: ${OBJECT}, User: {not: ${ref('AWidget')}}}`),
      { [`${S}/AWidget`]: 'refer to "Widget".', [`${S}/Widget2`]: 'refer to "Widget".' },
    ],
    'the name that is referred to less': [
      schemas('3.1', `{A: ${OBJECT}, B: ${OBJECT}, User: {not: ${ref('B')}}}`),
      { [`${S}/A`]: 'refer to "B".' },
    ],
    'the rest of a group whose keeper is silenced': [
      schemas(
        '3.1',
        `{A: ${OBJECT.replace('{', '{x-lint-ignore: codegen-duplicate-schema, ')}, B: ${OBJECT}, C: ${OBJECT}}`,
      ),
      { [`${S}/C`]: 'refer to "B".' },
    ],
    'schemas that are kept only as files or top-level keys': [
      {
        'openapi.yaml': schemas(
          '3.0',
          `U: {items: {$ref: m/Tug.yaml}, not: {$ref: m/Tug2.yaml}, additionalProperties: {$ref: 'm/all.yaml#/Tug3'}}`,
        ),
        'm/Tug.yaml': OBJECT,
        'm/Tug2.yaml': OBJECT,
        'm/all.yaml': `{Tug3: ${OBJECT}, Unused: ${OBJECT}}`,
      },
      { 'm/Tug2.yaml#': 'refer to "Tug".', 'm/all.yaml#/Tug3': 'refer to "Tug".' },
    ],
    'names that ignore does not match': [TWINS, onB, { ignore: ['BB', 'b*'] }],
  },
  silent: {
    ...each(DIFFERENT, differing),
    ...each(
      ['{type: string, format: uuid}', '{type: object}', '{type: object, additionalProperties: true}', '{}'],
      text => schemas('3.1', `{A: ${text}, B: ${text}}`),
    ),
    'a file that is only an alias': {
      'openapi.yaml': schemas('3.0', `U: {items: {$ref: a.yaml}, not: {$ref: b.yaml}}`),
      'a.yaml': OBJECT,
      'b.yaml': '$ref: a.yaml',
    },
    aliases: schemas('3.0', `{A: ${OBJECT}, B: ${ref('A')}, C: ${ref('A')}}`),
    'two components for one file': {
      'openapi.yaml': schemas('3.0', `{A: {$ref: a.yaml}, B: {$ref: a.yaml}}`),
      'a.yaml': OBJECT,
    },
    "a discriminator's members": schemas(
      '3.0',
      `
      A: ${OBJECT}
      B: ${OBJECT}
      U: {oneOf: [${ref('A')}, ${ref('B')}], discriminator: {propertyName: id}}`,
    ),
    'mapping targets': schemas(
      '3.0',
      `
      A: ${OBJECT}
      B: ${OBJECT}
      U: {discriminator: {propertyName: id, mapping: {a: A, b: '${S}/B'}}}`,
    ),
    'heirs of a 2.0 discriminator': schemas(
      '2.0',
      `
      Base: {discriminator: id, properties: {id: {}}}
      A: {allOf: [{$ref: '${D}/Base'}]}
      B: {allOf: [{$ref: '${D}/Base'}]}`,
    ),
    'cycles that differ further round': schemas(
      '3.0',
      `
      A: {properties: {next: ${ref('B')}}}
      B: {properties: {next: ${ref('C')}}}
      C: {properties: {next: ${ref('A')}, last: {}}}`,
    ),
    'the same outline in deep mode': sized,
    'mode: none': [TWINS, { mode: 'none' }],
    'objects below minProperties': [TWINS, { minProperties: 3 }],
    ...each(['B', 'B*', '^B$'], pattern => [TWINS, { ignore: [pattern] }]),
  },
});

// With one property, twins are duplicates only where their names agree.
const smallTwins = (names, more = '') => schemas('3.1', `{${names.split(' ').map(name => `${name}: ${SMALL}`)}}`, more);

testRule('codegen-duplicate-schema', {
  reports: each(
    ['CrateA CrateB', 'Crate CrateB', 'crate_a crate_b', 'ShipAddress ShipAdress', 'Organisation Organization'],
    names => [smallTwins(names), { [`${S}/${names.split(' ')[1]}`]: `schemas.${names.split(' ')[0]}` }],
  ),
  silent: {
    ...each(['AxisX AxisY', 'VitaminC VitaminD', 'CrateA BoxB', 'Employee Employer', 'Cart Cast'], names =>
      smallTwins(names),
    ),
    'two words that both name other things': smallTwins('Contact Contract', 'paths: {/contacts: {}, /contracts: {}}'),
  },
});
