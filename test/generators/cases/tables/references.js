// Each fault of a `$ref`, in the place of each kind of object.
import { content, gives, INTEGER, object, query, ref, response, STRING, takes } from '../parts.js';
import { inRoom, operation } from './positions.js';

const BULB = object({ lumens: INTEGER });
const DONE = { description: 'Done' };
const answering = value => operation({ responses: { 200: value } });

/** By section, a valid entry and each way to put a `$ref` where it belongs. */
const HOLDERS = {
  schemas: [
    BULB,
    schema => inRoom(object({ glow: schema })),
    schema => inRoom({ oneOf: [schema, STRING] }),
    schema => operation(gives(schema)),
    schema => operation(takes(schema)),
    schema => operation({ parameters: [query('glow', schema)] }),
  ],
  responses: [response(BULB), answering],
  parameters: [query('glow'), each => operation({ parameters: [each] })],
  requestBodies: [content(BULB), requestBody => operation({ requestBody })],
  headers: [{ schema: STRING }, each => answering({ ...DONE, headers: { 'X-Glow': each } })],
  examples: [
    { value: 'dim' },
    dim => answering({ ...DONE, content: { 'application/json': { schema: STRING, examples: { dim } } } }),
  ],
  pathItems: [operation().paths['/lamps§'], item => ({ paths: { '/lamps§': item } })],
};

const withEntries = (part, section, entries) => ({
  ...part,
  components: { ...part.components, [section]: { ...part.components?.[section], ...entries } },
});

function* inVersion3(version) {
  const local = { $id: 'lamp§', $defs: { 'Part§': BULB }, ...object({ glow: { $ref: '#/$defs/Part§' } }) };
  if (version === '3.1') yield { trait: 'anchor-reference', part: inRoom(local) };
  for (const [section, [entry, ...places]] of Object.entries(HOLDERS)) {
    const isKept = section !== 'pathItems' || version === '3.1';
    for (const place of places) {
      const cell = (trait, $ref, entries = { 'Part§': entry }) => ({
        trait,
        part: isKept ? withEntries(place({ $ref }), section, entries) : { components: {}, ...place({ $ref }) },
      });
      const faults = [
        `#/components/${section}/Gone§`,
        '#/gone/Gone§',
        `#components/${section}/Part§`,
        '#gone§',
        'gone§.json',
        null,
      ];
      for (const $ref of faults) yield cell('broken-reference', $ref);
      yield {
        ...cell('broken-reference', 'odd%20part.json'),
        files: { 'odd part.json': JSON.stringify(entry).replaceAll('§', '') },
      };
      const [other, stranger] = ['responses', 'headers'].includes(section)
        ? ['parameters', query('glow')]
        : ['responses', DONE];
      yield {
        trait: 'broken-reference',
        part: withEntries(place({ $ref: `#/components/${other}/Other§` }), other, { 'Other§': stranger }),
      };
      if (section === 'schemas') {
        yield cell('broken-reference', '#/definitions/Part§');
        yield cell('broken-reference', 'Part§');
        for (const [kind, [stray]] of Object.entries(HOLDERS).slice(1, -1)) {
          const part = withEntries(place({ $ref: `#/components/${kind}/Other§` }), kind, { 'Other§': stray });
          yield { trait: 'broken-reference', part };
        }
        if (version === '3.1') yield cell('anchor-reference', '#part§', { 'Part§': { ...entry, $anchor: 'part§' } });
        for (const $id of version === '3.1' && place === places[0] ? ['part§', 'urn:example:part§'] : [])
          yield cell('anchor-reference', $id, { 'Part§': { ...entry, $id } });
      } else if (section !== 'pathItems') {
        yield { trait: 'broken-reference', part: withEntries(place(ref('Part§')), 'schemas', { 'Part§': BULB }) };
        const alias = { 'Part§': entry, 'Alias§': { $ref: `#/components/${section}/Part§` } };
        yield cell('aliased-component', `#/components/${section}/Alias§`, alias);
        yield cell('aliased-component', `#/components/${section}/Part§`, alias);
      }
    }
  }
}

/** Where each object stands in its operation. */
const POINTERS = {
  responses: 'responses/200',
  parameters: 'parameters/0',
  requestBodies: 'requestBody',
  headers: 'responses/200/headers/X-Glow',
  examples: 'responses/200/content/application~1json/examples/dim',
};

function* borrowed() {
  const { post } = operation({ parameters: [query('glow'), query('room')] }).paths['/lamps§'];
  const parameters = [0, 1].map(index => ({ $ref: `#/paths/~1lamps§/post/parameters/${index}` }));
  const paths = { '/lamps§': { post, put: { ...post, operationId: 'keep§', parameters } } };
  yield { trait: 'borrowed-object', part: { paths }, isLast: true };
  for (const [section, other] of [...Object.keys(POINTERS).map(each => [each]), ['responses', DONE]]) {
    const [[usual, place], pointer] = [HOLDERS[section], POINTERS[section]];
    const entry = other ?? usual;
    const postOf = value => place(value).paths['/lamps§'].post;
    const put = { ...postOf({ $ref: `#/paths/~1lamps§/post/${pointer}` }), operationId: 'keep§' };
    // Some generators crash only for lack of the section.
    const components = { [section]: { 'Unused§': entry } };
    yield { trait: 'borrowed-object', part: { paths: { '/lamps§': { post: postOf(entry), put } }, components } };
  }
}

const IN_FILE = { $ref: 'part.json' };

const inFile = (part, value) => ({
  trait: 'misplaced-reference',
  part,
  files: { 'part.json': JSON.stringify(value).replaceAll('§', '') },
});

function* misplaced() {
  const { post } = operation().paths['/lamps§'];
  yield inFile({ ...operation(gives(ref('Bulb'))), components: { schemas: IN_FILE }, isWhole: true }, { Bulb: BULB });
  yield inFile({ ...operation(gives(ref('Bulb'))), components: IN_FILE, isWhole: true }, { schemas: { Bulb: BULB } });
  yield inFile({ ...operation(), info: IN_FILE, isWhole: true }, { title: 'Lamps', version: '1' });
  yield inFile({ paths: IN_FILE }, operation().paths);
  yield inFile({ paths: { '/lamps§': { post: IN_FILE } } }, post);
  yield inFile(operation({ responses: IN_FILE }), post.responses);
  yield inFile(answering({ ...DONE, content: IN_FILE }), content(STRING).content);
  yield inFile(answering({ ...DONE, content: { 'application/json': IN_FILE } }), { schema: STRING });
  const description = { $ref: 'part.json#/text' };
  const described = [
    { ...operation(), info: { description } },
    { ...operation(), tags: [{ name: 'lamps', description }] },
    operation({ description }),
    operation({ parameters: [query('glow', STRING, { description })] }),
    operation({ requestBody: { ...content(STRING), description } }),
    answering({ description }),
    inRoom({ ...BULB, description }),
  ];
  const example = { $ref: '#/components/examples/Glow§/value' };
  yield {
    trait: 'misplaced-reference',
    part: withEntries(inRoom(object({ glow: { ...STRING, example } })), 'examples', { 'Glow§': { value: 'dim' } }),
  };
  for (const part of described) yield inFile(part, { text: 'Lit' });
}

function* inVersion2() {
  const faults = ['#/definitions/Gone§', '#/gone/Gone§', '#/components/schemas/Part§', 'gone§.json'];
  const parts = $ref => [
    { ...answering({ ...DONE, schema: { $ref } }), definitions: { 'Part§': BULB } },
    {
      ...answering({ ...DONE, schema: { $ref: '#/definitions/Lamp§' } }),
      definitions: { 'Part§': BULB, 'Lamp§': object({ glow: { $ref } }) },
    },
    { ...operation({ parameters: [{ name: 'lamp', in: 'body', schema: { $ref } }] }), definitions: { 'Part§': BULB } },
  ];
  for (const part of faults.flatMap(parts)) yield { trait: 'broken-reference', part };
  yield { trait: 'broken-reference', part: { ...answering({ $ref: '#/responses/Gone§' }), responses: {} } };
  yield {
    trait: 'broken-reference',
    part: { ...operation({ parameters: [{ $ref: '#/parameters/Gone§' }] }), parameters: {} },
  };
}

/** What a resolver follows, though OpenAPI gives it no meaning. */
function* inData(version) {
  const section = version === '2.0' ? 'definitions' : 'components/schemas';
  for (const $ref of ['#/gone/Gone§', `#/${section}/Gone§`, 'gone§.json', '#gone§']) {
    const named = { 'application/json': { schema: BULB, examples: { dim: { value: { $ref } } } } };
    const parts =
      version === '2.0'
        ? [
            { ...operation({ 'x-glow': { $ref } }), definitions: {} },
            { ...answering({ ...DONE, schema: { ...BULB, example: { $ref } } }), definitions: {} },
          ]
        : [
            operation({ 'x-glow': { $ref } }),
            inRoom({ ...BULB, example: { $ref } }),
            answering({ ...DONE, content: named }),
          ].map(part => withEntries(part, 'schemas', {}));
    for (const part of parts) yield { trait: 'broken-reference', part };
  }
}

export function* referenceCells(version) {
  yield* inData(version);
  if (version === '2.0') return yield* inVersion2();
  yield* inVersion3(version);
  yield* borrowed();
  yield* misplaced();
}
