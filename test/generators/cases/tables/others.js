// Keys, characters, extensions and operations that some generator cannot take.
import { content, gives, list, object, parameter, query, ref, STRING, strings } from '../parts.js';
import { inRoom, operation } from './positions.js';

const DONE = { description: 'Done' };
const asProperty = glow => inRoom(object({ glow }));
const asNamed = schema => ({ ...operation(gives(ref('Glow§'))), components: { schemas: { 'Glow§': schema } } });

const COMPONENTS = {
  schemas: STRING,
  responses: DONE,
  parameters: query('glow'),
  requestBodies: content(STRING),
  headers: { schema: STRING },
  examples: { value: 'dim' },
  links: { operationId: 'save§' },
  callbacks: {},
  securitySchemes: { type: 'http', scheme: 'bearer' },
};

const IN_NAMES = ['"', "'", '`', '\\', '\n'];
const IN_PROSE = ['"""', '\\users', '\\Names'];

function characters() {
  const inNames = IN_NAMES.flatMap(character => {
    const name = `dim${character}lit§`;
    const inEnum = strings(name, 'bright§');
    return [
      inRoom(object({ [name]: STRING })),
      operation({ parameters: [query(name)] }),
      operation({}, `/${name}`),
      asProperty(inEnum),
      asNamed(inEnum),
    ];
  });
  const inProse = IN_PROSE.flatMap(text => {
    const description = `In ${text} here`;
    return [
      inRoom(object({ glow: { ...STRING, description } }, { description: 'Lit' })),
      operation({ description }),
      operation({ summary: description }),
      operation({ parameters: [query('glow', STRING, { description })] }),
      operation({ responses: { 200: { description } } }),
    ];
  });
  const inInfo = (key, text) => ({ part: operation(), change: { path: ['info', key], value: `In ${text} here` } });
  return [
    ...[...inNames, ...inProse].map(part => ({ part })),
    ...IN_PROSE.map(text => inInfo('description', text)),
    ...IN_NAMES.map(text => inInfo('title', text)),
  ];
}

function booleanSchemas() {
  return [true, false].flatMap(flag => [
    asProperty(flag),
    asNamed(flag),
    asProperty(list(flag)),
    ...['allOf', 'oneOf', 'anyOf'].map(keyword => asProperty({ [keyword]: [ref('Bulb'), flag] })),
    operation({ parameters: [query('glow', flag)] }),
    operation(gives(flag)),
    operation({ requestBody: content(flag) }),
  ]);
}

function booleanSchemasIn2() {
  const defining = glow => ({
    ...operation({ responses: { 200: { ...DONE, schema: { $ref: '#/definitions/Glow§' } } } }),
    definitions: { 'Glow§': glow },
  });
  return [true, false].flatMap(flag => [
    ...[flag, list(flag), { allOf: [object({ size: STRING }), flag] }].map(glow => defining(object({ glow }))),
    defining(flag),
    operation({ parameters: [{ name: 'glow', in: 'body', schema: flag }] }),
    operation({ responses: { 200: { ...DONE, schema: flag } } }),
  ]);
}

function extensions() {
  const wrong = {
    'x-go-type': [1],
    'x-go-name': [1, 'my-name§'],
    'x-go-type-name': [1, 'my-name§'],
    'x-go-type-import': ['time'],
    'x-go-type-skip-optional-pointer': ['true'],
    'x-go-json-ignore': ['true'],
    'x-omitempty': ['true'],
    'x-nullable': ['true'],
    'x-enum-descriptions': ['Dim'],
  };
  const names = ['Dim', [1, 2], ['Same§', 'Same§'], ['my-dim§', 'my-lit§']];
  return Object.entries({ ...wrong, 'x-enum-varnames': names, 'x-enumNames': names }).flatMap(([key, values]) =>
    values.flatMap(value => [asProperty, asNamed].map(place => place({ ...strings('dim§', 'lit§'), [key]: value }))),
  );
}

function inVersion3(version) {
  const hook = { post: { parameters: [parameter('path', 'id')], responses: { 200: DONE } } };
  return {
    'invalid-component-key': Object.entries(COMPONENTS).map(([section, entry]) => ({
      ...operation(),
      components: { [section]: { 'Odd one§': entry } },
    })),
    'malformed-extension': extensions(),
    'missing-field': [{ components: { schemas: { Lamp: object({ glow: STRING }) } }, isWhole: true }],
    'unknown-field': [
      {
        ...operation(),
        info: { license: { name: 'MIT', identifier: 'MIT', url: 'https://example.com/mit' } },
      },
    ],
    'invalid-value': [
      asProperty({ anyOf: [STRING, { type: 'null' }] }),
      asProperty({ anyOf: [{ type: 'integer' }, { type: 'text' }] }),
      asProperty(object({ size: STRING }, { type: 'Object' })),
      ...Object.entries({ query: 'simple', path: 'form', header: 'form', cookie: 'simple' }).map(([location, style]) =>
        operation(
          { parameters: [parameter(location, 'id', STRING, { style })] },
          location === 'path' ? '/lamps§/{id}' : undefined,
        ),
      ),
    ],
    'unusual-operation': [
      { paths: { '/lamps§': { trace: operation().paths['/lamps§'].post } } },
      operation({ callbacks: { done: { '{$request.body#/url}/{id}': hook } } }),
      ...(version === '3.1'
        ? [{ ...operation(), webhooks: { 'lit§': { post: { ...hook.post, operationId: 'lit§', tags: ['hooks§'] } } } }]
        : []),
    ],
  };
}

export function otherCells(version) {
  const typed = (name, location, more) => ({
    name,
    in: location,
    ...(version === '2.0' ? STRING : { schema: STRING }),
    ...more,
  });
  const twice = [typed('glow', 'query'), typed('glow', 'query')];
  const inSchemas = schemas => (version === '2.0' ? { definitions: schemas } : { components: { schemas } });
  const control = operation({ parameters: twice.slice(1) });
  const parts = {
    'unknown-status': ['2xx', '999', '404 No lamp', 'ok'].flatMap(status =>
      [DONE, { ...DONE, ...(version === '2.0' ? { schema: STRING } : content(STRING)) }].map(each =>
        operation({ responses: { 204: DONE, [status]: each } }),
      ),
    ),
    'repeated-parameter': [
      operation({ parameters: twice }),
      { paths: { '/lamps§': { ...operation().paths['/lamps§'], parameters: twice } } },
    ],
    'optional-path-parameter': [{}, { required: false }].map(more =>
      operation({ parameters: [typed('id', 'path', more)] }, '/lamps§/{id}'),
    ),
    'boolean-schema': version === '2.0' ? booleanSchemasIn2() : booleanSchemas(),
    'repeated-entry': [
      {
        ...operation(),
        ...inSchemas({ 'Glow§': { ...strings('dim§', 'dim§'), 'x-enum-varnames': ['Low§', 'Dim§'] } }),
      },
    ],
    ...(version !== '2.0' && inVersion3(version)),
  };
  return [
    ...Object.entries(parts).flatMap(([trait, all]) => all.map(part => ({ trait, part, control }))),
    ...(version === '2.0' ? [] : characters().map(cell => ({ trait: 'special-character', ...cell }))),
  ];
}
