import { parse } from 'yaml';
import { toJson, toYaml } from '../../functions/prepare/text';
import { ref, schemas } from '../support/documents';
import { prepared } from './run';

const GO = 'openapi-generator-go';
const JAVA = 'openapi-generator-java';
const PYTHON = 'openapi-python-client';

const ref = name => ({ $ref: `#/components/schemas/${name}` });

const withSchemas = (schemas, { version = '3.0.3', paths = '{}' } = {}) =>
  `openapi: ${version}\ninfo: {title: Lamps, version: '1'}\npaths: ${paths}\ncomponents:\n  schemas:${schemas}\n`;

const returning = (schema, type = 'application/json') =>
  `{/lamps: {get: {operationId: list, responses: {'200': {description: Found, content: {${type}: {schema: {$ref: '${schema}'}}}}}}}}`;

test('YAML that only a lenient parser reads is written afresh', () => {
  const text = withSchemas('\n    Lamp: {\n      type: object\n}');
  const { changes, data } = prepared({ 'openapi.yaml': text }, ['hey-api']);
  expect(changes.map(({ note }) => note)).toEqual(['wrote the text afresh, since it is not strictly YAML']);
  expect(data.components.schemas).toEqual({ Lamp: { type: 'object' } });
});

describe('a description in many files', () => {
  const FILES = {
    'api/openapi.yaml': `openapi: 3.0.3
info: {title: Lamps, version: '1', description: {$ref: intro.md}}
paths: {/lamps: {$ref: paths/lamps.yaml}}
components: {schemas: {Light: {$ref: models/lamp.yaml}, Bulb: {type: string}}}`,
    'api/intro.md': '# Lamps\n\n- [all: of them',
    'api/paths/lamps.yaml': `get:
  parameters: [{$ref: '../common.yaml#/Room'}]
  responses: {'200': {description: Found, content: {application/json: {schema: {$ref: ../models/lamp.yaml}}}}}`,
    'api/common.yaml': 'Room: {name: room, in: query, schema: {type: string}}\nUnused: {type: string}',
    'api/models/lamp.yaml': `type: object
properties:
  twin: {$ref: '#'}
  bulb: {$ref: Bulb.yaml}
  watts: {$ref: 'Bulb.yaml#/properties/watts'}
  shade: {$ref: 'odd%20shade.yaml'}
  code: {$ref: '../openapi.yaml#/components/schemas/Bulb'}`,
    'api/models/Bulb.yaml': 'type: object\nproperties: {watts: {type: integer}}',
    'api/models/odd shade.yaml': 'type: object\nproperties: {cloth: {type: string}}',
  };
  const { data, left } = prepared(FILES, ['orval']);

  test('becomes one, in which each part stands once', () => {
    expect(left).toEqual([]);
    expect(data.info.description).toBe(FILES['api/intro.md']);
    expect(data.paths['/lamps'].get).toMatchObject({
      parameters: [{ $ref: '#/components/parameters/Room' }],
      responses: { 200: { content: { 'application/json': { schema: ref('Light') } } } },
    });
    expect(Object.keys(data.components.schemas)).toEqual(['Light', 'Bulb', 'models_Bulb', 'odd_shade']);
    expect(data.components.schemas.Light.properties).toEqual({
      twin: ref('Light'),
      bulb: ref('models_Bulb'),
      watts: ref('models_Bulb/properties/watts'),
      shade: ref('odd_shade'),
      code: ref('Bulb'),
    });
  });

  test('keeps the values of a discriminator whose variants move', () => {
    const variant = 'type: object\nproperties: {kind: {type: string}}';
    const union =
      '\n    Lamp: {oneOf: [{$ref: gas.yaml}, {$ref: oil.yaml}], discriminator: {propertyName: kind, mapping: {g: ./gas.yaml, o: ./oil.yaml}}}';
    const copy = prepared({ 'a.yaml': withSchemas(union), 'gas.yaml': variant, 'oil.yaml': variant }, ['hey-api']).data;
    expect(copy.components.schemas.Lamp.discriminator.mapping).toEqual({ g: ref('gas').$ref, o: ref('oil').$ref });
  });

  test('leaves a reference to the network, and reports it', () => {
    const text = withSchemas("\n    Lamp: {$ref: 'https://lamps.invalid/lamp.yaml'}");
    expect(prepared({ 'a.yaml': text }, ['orval'])).toMatchObject({ text, traitsLeft: ['reference-to-other-file'] });
  });
});

describe('OpenAPI 2.0', () => {
  const TEXT = `swagger: '2.0'
info: {title: Lamps, version: '1'}
host: lamps.invalid
basePath: /v1
produces: [application/json]
securityDefinitions: {key: {type: oauth2, flow: application, tokenUrl: /token, scopes: {}}}
paths:
  /lamps:
    put:
      operationId: save
      parameters:
        - {name: rooms, in: query, type: array, items: {type: string}}
        - {name: lamp, in: body, required: true, schema: {$ref: '#/definitions/Lamp'}}
      responses: {'200': {description: Saved, schema: {$ref: '#/definitions/Lamp'}, headers: {X-Left: {type: integer}}}}
    post:
      operationId: upload
      parameters: [{name: photo, in: formData, type: file, required: true}]
      responses: {'204': {description: Done}}
definitions:
  Lamp: {type: object, properties: {type: {type: string, x-nullable: true}}}
`;

  test('becomes 3.0 for a generator that needs it, and sends the same', () => {
    const { data, left } = prepared({ 'a.yaml': TEXT }, ['oapi-codegen']);
    const json = { 'application/json': { schema: ref('Lamp') } };
    const form = { type: 'object', required: ['photo'], properties: { photo: { type: 'string', format: 'binary' } } };
    expect(left).toEqual([]);
    expect(data).toEqual({
      openapi: '3.0.3',
      info: { title: 'Lamps', version: '1' },
      servers: [{ url: 'https://lamps.invalid/v1' }],
      paths: {
        '/lamps': {
          put: {
            operationId: 'save',
            parameters: [
              {
                name: 'rooms',
                in: 'query',
                style: 'form',
                explode: false,
                schema: { type: 'array', items: { type: 'string' } },
              },
            ],
            requestBody: { required: true, content: json },
            responses: {
              200: { description: 'Saved', content: json, headers: { 'X-Left': { schema: { type: 'integer' } } } },
            },
          },
          post: {
            operationId: 'upload',
            requestBody: { required: true, content: { 'multipart/form-data': { schema: form } } },
            responses: { 204: { description: 'Done' } },
          },
        },
      },
      components: {
        schemas: { Lamp: { type: 'object', properties: { type: { type: 'string', nullable: true } } } },
        securitySchemes: { key: { type: 'oauth2', flows: { clientCredentials: { tokenUrl: '/token', scopes: {} } } } },
      },
    });
  });

  test('stays for one that reads it', () => {
    expect(prepared({ 'a.yaml': TEXT }, [JAVA]).text).toBe(TEXT);
  });
});

describe('the text', () => {
  const BAD = '{type: integer, default: many}';

  test('keeps long numbers, the order of keys, and a key named __proto__', () => {
    const lamp = `\n    Lamp: {type: object, properties: {b: ${BAD}, '2': {type: integer, example: 9223372036854775807}, __proto__: {type: string}}}`;
    for (const notation of ['yaml', 'json'])
      expect(prepared({ 'a.yaml': withSchemas(lamp) }, [PYTHON], notation).text).toMatch(
        /b"?:[^]+"2":[^]+9223372036854775807[^]+__proto__/,
      );
  });

  test('is the same for a file with a BOM and CRLF, and for one in UTF-16', () => {
    const text = withSchemas(`\n    Lamp: {type: object, description: Größe 灯, properties: {a: ${BAD}}}`);
    const forms = [`\ufeff${text.replaceAll('\n', '\r\n')}`, Buffer.from(`\ufeff${text}`, 'utf16le')];
    for (const form of forms)
      expect(prepared({ 'a.yaml': form }, [PYTHON]).text).toBe(prepared({ 'a.yaml': text }, [PYTHON]).text);
  });

  test('changes an anchored schema wherever it is used', () => {
    const { data } = prepared(
      { 'a.yaml': withSchemas(`\n    Lamp: {type: object, properties: {a: &bad ${BAD}, b: *bad}}`) },
      [PYTHON],
    );
    expect(data.components.schemas.Lamp.properties).toEqual({ a: { type: 'integer' }, b: { type: 'integer' } });
  });

  test('has the version as it was written', () => {
    const text = withSchemas(' {}').replace("'1'", '1.10');
    expect(prepared({ 'a.yaml': text }, [PYTHON]).data.info.version).toBe('1.10');
  });

  test('is read back as it was, by both versions of YAML', () => {
    const texts = [
      '',
      'no',
      '~',
      '1e3',
      '0o7',
      '1:20',
      '2024-01-01',
      '<<',
      '=',
      'a: b',
      'a #b',
      '- a',
      ' a',
      'a ',
      'a\nb',
      '{a}',
      '\x85\x7f',
      'k'.repeat(1100),
    ];
    const data = {
      texts,
      keys: Object.fromEntries(texts.map(text => [text, [[], {}, [[1]], { a: null }]])),
      numbers: [1e21, 1e-7, -0.5],
    };
    for (const version of ['1.1', '1.2'] as const) expect(parse(toYaml(data), { version, merge: false })).toEqual(data);
    expect(JSON.parse(toJson(data))).toEqual(data);
  });
});

describe('a new name', () => {
  const LAMP = '{type: object, properties: {kind: {type: string}}}';

  test('leaves the value of a discriminator as it was', () => {
    const schemas = `\n    Array: ${LAMP}\n    Gas: ${LAMP}\n    Lamp: {oneOf: [${JSON.stringify(ref('Array'))}, ${JSON.stringify(ref('Gas'))}], discriminator: {propertyName: kind}}`;
    const { data } = prepared({ 'a.yaml': withSchemas(schemas) }, ['hey-api']);
    expect(data.components.schemas.Lamp.discriminator.mapping).toEqual({
      Array: ref('ArrayModel').$ref,
      Gas: ref('Gas').$ref,
    });
  });

  test('leaves the root element of XML as it was', () => {
    const text = withSchemas(`\n    Array: ${LAMP}`, { paths: returning(ref('Array').$ref, 'application/xml') });
    expect(prepared({ 'a.yaml': text }, ['hey-api']).data.components.schemas.ArrayModel.xml).toEqual({ name: 'Array' });
  });

  test('stays when something unrelated is added', () => {
    const operation = (path, id) => `${path}: {get: {operationId: ${id}, responses: {'204': {description: Done}}}}`;
    const schemas = `\n    Lamp: {type: string, enum: [on-air, 灯]}\n    Client: ${LAMP}\n    Configuration: ${LAMP}`;
    const paths = `${operation('/lamps', 'list')}, ${operation('/bulbs', 'list')}`;
    const [alone, among] = [
      withSchemas(schemas, { paths: `{${paths}}` }),
      withSchemas(`\n    Wick: {type: string, enum: [芯, 糸]}\n    APIClient: ${LAMP}${schemas}`, {
        paths: `{${operation('/a', 'read')}, ${operation('/b', 'read')}, ${paths}}`,
      }),
    ].map(text => prepared({ 'a.yaml': text }, [GO, 'openapi-generator-typescript-fetch']));
    expect(alone.changes.length).toBeGreaterThan(2);
    expect(among.data).toMatchObject(alone.data);
  });
});

describe('a loosened member of a "oneOf"', () => {
  const copyOf = members =>
    prepared({ 'a.yaml': withSchemas(`\n    Lamp: {oneOf: [${members}]}`, { version: '3.1.0' }) }, [JAVA]).data
      .components.schemas.Lamp;
  const flagged = (value, more = '') =>
    `{type: object, required: [lit, kind], properties: {lit: {type: boolean, const: ${value}}${more}}}`;

  test('makes it an "anyOf" if a value can now match two', () => {
    expect(Object.keys(copyOf([flagged(true), flagged(false)]))).toEqual(['anyOf']);
  });

  test('leaves it if something else still tells the members apart', () => {
    const kind = value => `, kind: {type: string, enum: [${value}]}`;
    expect(Object.keys(copyOf([flagged(true, kind('gas')), flagged(false, kind('oil'))]))).toEqual(['oneOf']);
  });
});

test('twins are not merged, and a silenced trait is not cured', () => {
  const twin =
    '{type: object, x-lint-ignore: default-of-wrong-type, properties: {a: {type: integer, default: many}, b: {type: string}}}';
  const text = withSchemas(`\n    Lamp: ${twin}\n    LampCopy: ${twin}`);
  expect(prepared({ 'a.yaml': text }, [PYTHON])).toMatchObject({ text, changes: [], left: [] });
});

test('the cures for two generators do not undo each other again and again', () => {
  const all = `Lamp: {type: object, additionalProperties: {type: string}}\nlamp: {allOf: [{type: object, properties: {a: {type: string}}}]}\nAlias: ${ref('lamp')}`;
  const text = schemas('3.1', all, "info: {title: Lamps, version: '1'}\npaths: {}");
  const { changes, left } = prepared({ 'openapi.yaml': text }, ['openapi-python-client', 'openapi-generator-java']);
  const notes = changes.map(({ note }) => note);
  expect([notes, left]).toEqual([[...new Set(notes)], []]);
});
