// What a client sends and accepts is the same with the copy as with the original.
import { dedent, ref } from '../support/documents';
import { prepared } from './run';

const [JAVA, GO, PYTHON, AXIOS] = ['java', 'go', 'python', 'typescript-axios'].map(name => `openapi-generator-${name}`);

const INFO = "info: {title: Lamps, version: '1'}";
const DONE = "responses: {'200': {description: Done}}";

const described = (version, body) =>
  `${version === '2.0' ? "swagger: '2.0'" : `openapi: ${version}.0`}\n${INFO}\n${dedent(body)}`;

/** Two tags make the generator for Go fail, so that the copy is written afresh. */
const operation = (fields, more = '', version = '3.0') =>
  described(version, `paths: {/lamps: {post: {operationId: save, tags: [a, b], ${fields}}}}\n${more}`);

const copyOf = (text, ids, notation?) => prepared({ 'openapi.yaml': text }, [ids].flat(), notation);
const postIn = ({ data }) => data.paths['/lamps'].post;
const reasonsOf = ({ left }) => left.map(({ reason }) => reason.skipped);
const flat = ({ text }) => text.replace(/\s+/g, ' ');

const LONG = ['9007199254740993001', '9007199254740993002', '9007199254740993003'];

describe('a number', () => {
  const query = schema => operation(`parameters: [{name: size, in: query, schema: ${schema}}], ${DONE}`);

  test.each([GO, PYTHON])('keeps its digits for %s, though others share its double', id => {
    const copy = copyOf(
      query(`{type: integer, format: int64, enum: [${LONG}], default: ${LONG[1]}}`),
      [GO, id],
      'json',
    );
    expect(flat(copy)).toContain(`"enum": [ ${LONG.join(', ')} ], "default": ${LONG[1]}`);
    expect(copy.changes.map(({ trait }) => trait)).toEqual(['several-tags']);
  });

  test.each(['1.10', '1.0', '007', '0x1F', '1e3', '-0', '+5', '.inf', 'True'])('stays %s in YAML', spelling => {
    expect(copyOf(query(`{type: string, example: ${spelling}}`), GO).text).toContain(`example: ${spelling}\n`);
  });

  test('keeps its digits through a cure that writes its list again', () => {
    const schemas = `components: {schemas: {Size: {oneOf: [${LONG.map(n => `{type: integer, format: int64, const: ${n}}`)}]}}}`;
    const copy = copyOf(
      operation(`parameters: [{name: size, in: query, schema: ${ref('Size')}}], ${DONE}`, schemas, '3.1'),
      PYTHON,
      'json',
    );
    expect(copy.text.match(/\d{19}/g)).toEqual(LONG);
    expect(copy.data.components.schemas.Size.format).toBe('int64');
  });

  test('keeps its digits when a "const" becomes an "enum"', () => {
    expect(flat(copyOf(query(`{type: integer, format: int64, const: ${LONG[0]}}`), 'orval'))).toContain(
      `enum: - ${LONG[0]}`,
    );
  });

  test('keeps its digits in another file, and in 2.0', () => {
    const text = operation(`parameters: [{$ref: 'size.yaml'}], ${DONE}`, '', '2.0');
    const size = `{name: size, in: query, type: integer, format: int64, enum: [${LONG}], maximum: ${LONG[2]}}`;
    const copy = prepared({ 'openapi.yaml': text, 'size.yaml': size }, ['openapi-typescript']);
    expect([copy.data.openapi, copy.text.match(/\d{19}/g)]).toEqual(['3.0.3', [...LONG, LONG[2]]]);
  });

  test('is put in quotes where JSON cannot spell a text, and goes where JSON has none', () => {
    const copy = copyOf(query('{type: string, enum: [007, 1.10], default: 007, maximum: .inf}'), GO, 'json');
    expect(flat(copy)).toContain('"enum": [ "007", 1.10 ], "default": "007" }');
    expect(() => copyOf(query('{type: number, enum: [.inf]}'), GO, 'json')).toThrow('write the copy as YAML');
  });

  test('as a key is a name', () => {
    const copy = copyOf(
      query('{type: object, properties: {007: {type: string}, 1.10: {type: string}, 1.1: {}}}'),
      GO,
      'json',
    );
    expect(Object.keys(postIn(copy).parameters[0].schema.properties)).toEqual(['007', '1.10', '1.1']);
  });
});

describe('the conversion of 2.0', () => {
  const converted = (fields, more = '') => copyOf(operation(fields, more, '2.0'), 'openapi-typescript');
  const BODY = '{name: lamp, in: body, x-note: kept, schema: {type: object, properties: {size: {type: string}}}}';

  test('leads a reference by index to the same parameter', () => {
    const text = described(
      '2.0',
      `
      paths:
        /lamps:
          post: {parameters: [${BODY}, {name: room, in: query, type: string}, {name: dry, in: query, type: boolean}], ${DONE}}
          get: {parameters: [{$ref: '#/paths/~1lamps/post/parameters/1'}], ${DONE}}`,
    );
    expect(copyOf(text, 'oapi-codegen').data.paths['/lamps'].get.parameters).toMatchObject([{ name: 'room' }]);
  });

  test.each([
    ['a body', `parameters: [${BODY}]`, '#/paths/~1lamps/post/parameters/0/schema', ''],
    ['a shared body that no operation takes', 'summary: a', '#/parameters/Lamp/schema', `parameters: {Lamp: ${BODY}}`],
    [
      'a shared response',
      'produces: [application/hal+json]',
      '#/responses/Lamp/schema',
      'responses: {Lamp: {description: a, schema: {properties: {size: {type: string}}}}}',
    ],
  ])('keeps the target of a reference into %s', (_name, fields, pointer, more) => {
    const copy = converted(`${fields}, responses: {'200': {description: Done, schema: {$ref: '${pointer}'}}}`, more);
    const [{ schema }] = Object.values<{ schema: { $ref: string } }>(postIn(copy).responses[200].content);
    const target = schema.$ref
      .split('/')
      .slice(1)
      .reduce((value, key) => value[key.replaceAll('~1', '/')], copy.data);
    expect([target.properties, copy.changes.some(({ loosens }) => loosens)]).toEqual([
      { size: { type: 'string' } },
      false,
    ]);
  });

  test.each(['header, collectionFormat: ssv', 'header, collectionFormat: pipes', 'query, collectionFormat: tsv'])(
    'keeps a list in: %s as text, and says so',
    fields => {
      const copy = converted(`parameters: [{name: ids, type: array, items: {type: string}, in: ${fields}}], ${DONE}`);
      expect(postIn(copy).parameters[0].schema).toEqual({ type: 'string' });
      expect(copy.changes[1]).toMatchObject({ loosens: true, note: expect.stringContaining('a text that you join') });
    },
  );

  test('keeps a media type with parameters, the extensions of fields and bodies, and an example without a schema', () => {
    const form = converted(
      `consumes: ['Multipart/Form-Data; charset=utf-8'], parameters: [{name: a, in: formData, type: string, x-go-name: A}],
       responses: {'200': {description: Done, examples: {text/plain: lit}}}`.replace('\n', ''),
    );
    expect(postIn(form).requestBody.content).toEqual({
      'Multipart/Form-Data; charset=utf-8': {
        schema: { type: 'object', properties: { a: { type: 'string', 'x-go-name': 'A' } } },
      },
    });
    expect(postIn(form).responses[200].content).toEqual({ 'text/plain': { example: 'lit' } });
    expect(postIn(converted(`parameters: [${BODY}], ${DONE}`)).requestBody['x-note']).toBe('kept');
  });

  test.each([
    ["{type: [string, 'null']}", { type: 'string', nullable: true }],
    ['{type: [string, array]}', { anyOf: [{ type: 'string' }, { type: 'array', items: {} }] }],
    [
      '{type: array, items: [{type: string}], additionalItems: false}',
      { type: 'array', items: { type: 'string' }, maxItems: 1 },
    ],
    ['{type: array, items: [{type: string}]}', { type: 'array', items: { anyOf: [{ type: 'string' }, {}] } }],
  ])('writes %s as 3.0 can', (schema, expected) => {
    expect(converted(DONE, `definitions: {Lamp: ${schema}}`).data.components.schemas.Lamp).toEqual(expected);
  });
});

describe('the conversion of 3.2', () => {
  const xml = "requestBody: {content: {application/xml: {schema: {$ref: '#/components/schemas/Lamp'}}}}";
  const lamp = property => `components: {schemas: {Lamp: {type: object, properties: {id: ${property}}}}}`;

  test('translates what 3.1 has other words for', () => {
    const text = operation(
      `${xml}, responses: {'200': {summary: Done}}`,
      lamp('{type: string, xml: {nodeType: attribute}}'),
      '3.2',
    );
    const copy = copyOf(text, JAVA);
    expect([copy.data.openapi, copy.left, postIn(copy).responses]).toEqual([
      '3.1.0',
      [],
      { 200: { description: 'Done' } },
    ]);
    expect(copy.data.components.schemas.Lamp.properties.id.xml).toEqual({ attribute: true });
  });

  test.each([
    [`${xml}, ${DONE}`, lamp('{type: string, xml: {nodeType: text}}'), 'would be written differently in XML'],
    [
      "responses: {'200': {description: a, content: {application/jsonl: {itemSchema: {type: string}}}}}",
      '',
      'the schema of its items',
    ],
    [`parameters: [{name: a, in: cookie, style: cookie, schema: {type: string}}], ${DONE}`, '', 'another style'],
    [
      DONE,
      'components: {securitySchemes: {tv: {type: oauth2, flows: {deviceAuthorization: {deviceAuthorizationUrl: /a, tokenUrl: /b, scopes: {}}}}}}',
      'the security scheme "tv" would change',
    ],
  ])('is not made for %s %s', (fields, more, reason) => {
    const copy = copyOf(operation(fields, more, '3.2'), JAVA);
    expect([copy.data.openapi, reasonsOf(copy)]).toEqual(['3.2.0', [expect.stringContaining(reason)]]);
  });
});

describe('a file', () => {
  const FILE = '{type: string, format: binary}';
  const form = field => `multipart/form-data: {schema: {type: object, properties: {photo: ${field}}}}`;
  const taking = content =>
    described('3.0', `paths: {/lamps: {post: {requestBody: {content: {${content}}}, ${DONE}}}}`);

  test.each([
    [JAVA, 'would lose "multipart/form-data", and with it a file'],
    ['openapi-python-client', '"photo" of the body of POST /lamps would no longer be sent as a file'],
  ])('beside JSON stays for %s, with the finding and the reason', (id, reason) => {
    const text = taking(
      `application/json: {schema: {type: object, properties: {name: {type: string}}}}, ${form(FILE)}`,
    );
    const copy = copyOf(text, id);
    expect([copy.text, reasonsOf(copy)]).toEqual([text, [expect.stringContaining(reason)]]);
    expect(copy.left[0].problem.finding.message).not.toContain('keeps the wire format');
  });

  test.each(['orval', GO])('or a list of files becomes the list for %s', id => {
    const copy = copyOf(taking(form(`{oneOf: [${FILE}, {type: array, items: ${FILE}}]}`)), id);
    expect([postIn(copy).requestBody.content['multipart/form-data'].schema.properties.photo, copy.left]).toEqual([
      { type: 'array', items: { type: 'string', format: 'binary' } },
      [],
    ]);
  });

  test('in a union of forms keeps its field', () => {
    const member = name => `{type: object, properties: {photo: ${FILE}, ${name}: {type: string}}}`;
    const copy = copyOf(
      taking(`multipart/form-data: {schema: {oneOf: [${member('a')}, ${member('b')}]}}`),
      'orval-axios',
    );
    expect([copy.changes, reasonsOf(copy)]).toEqual([
      [],
      [expect.stringContaining('would no longer have the field "photo"')],
    ]);
    expect(copy.left[0].problem.finding.message).toContain('@types/node');
  });
});

describe('a malformed field whose intent is plain', () => {
  const LIST = 'name: ids, schema: {type: array, items: {type: string}}';

  test.each([
    ['in: query, collectionFormat: pipes', { style: 'pipeDelimited', explode: false }],
    ['in: query, collectionFormat: csv', { style: 'form', explode: false }],
    ['in: query, style: commaDelimited', { style: 'form', explode: false }],
    ["in: query, explode: 'no', required: 'yes'", { explode: false, required: true }],
    ['in: header, collectionFormat: ssv', { schema: { type: 'string' } }],
  ])('is translated: %s', (fields, expected) => {
    const copy = copyOf(operation(`parameters: [{${LIST}, ${fields}}], ${DONE}`), 'orval');
    expect([postIn(copy).parameters[0], copy.left]).toMatchObject([expected, []]);
  });

  test.each([
    "servers: {url: 'https://lamps.example/v2'}",
    "servers: 'https://lamps.example/v2'",
    "servers: ['https://lamps.example/v2']",
    'host: lamps.example\nbasePath: /v2\nschemes: [https]',
  ])('is translated: %s', more => {
    expect(copyOf(operation(DONE, more), 'orval').data.servers).toEqual([{ url: 'https://lamps.example/v2' }]);
  });

  test('stays with its finding where the intent is not plain', () => {
    const copy = copyOf(operation(`parameters: [{${LIST}, in: query, style: brackets}], ${DONE}`), 'orval');
    expect([postIn(copy).parameters[0].style, reasonsOf(copy)]).toEqual([
      'brackets',
      [expect.stringContaining('only a guess')],
    ]);
  });

  test('is translated: a security scheme of 2.0', () => {
    const schemes =
      'components: {securitySchemes: {a: {type: basic}, b: {type: oauth2, flow: application, tokenUrl: /t, scopes: {}}}}';
    expect(copyOf(operation(DONE, schemes), 'orval').data.components.securitySchemes).toEqual({
      a: { type: 'http', scheme: 'basic' },
      b: { type: 'oauth2', flows: { clientCredentials: { tokenUrl: '/t', scopes: {} } } },
    });
  });

  test('a property without a value takes any', () => {
    const copy = copyOf(
      operation(DONE, 'components: {schemas: {Lamp: {type: object, properties: {size: }}}}', '3.1'),
      JAVA,
    );
    expect(copy.data.components.schemas.Lamp.properties).toEqual({ size: {} });
  });

  test('a "$ref" that is a number does not become a broken reference', () => {
    const text = described(
      '2.0',
      'paths: {}\nsecurityDefinitions: {a: {type: oauth2, flow: implicit, authorizationUrl: /a, scopes: {$ref: 5}}}',
    );
    expect(copyOf(text, ['openapi-typescript', 'orval', JAVA]).left).toEqual([]);
  });
});

describe('a reference', () => {
  const returning = schema =>
    `responses: {'200': {description: Done, content: {application/json: {schema: ${schema}}}}}`;

  test('inside a schema that moves follows it', () => {
    const here = '#/paths/~1lamps/post/responses/200/content/application~1json/schema';
    const lamp = `{type: object, properties: {top: {type: object, properties: {a: {type: string}}}, foot: {$ref: '${here}/properties/top'}}}`;
    const text = described(
      '3.0',
      `paths: {/lamps: {post: {operationId: save, ${returning(lamp)}}, get: {${returning(`{oneOf: [{$ref: '${here}'}, {type: string}]}`)}}}}`,
    );
    expect(copyOf(text, AXIOS).data.components.schemas.SaveResponse.properties.foot).toEqual({
      $ref: '#/components/schemas/SaveResponse/properties/top',
    });
  });

  test.each([
    ['3.1', '', "$id: 'urn:example:lamp', ", 'urn:example:lamp'],
    ['3.1', '', '$id: lamp, ', 'lamp'],
    ['3.2', "$self: 'https://lamps.example/v1/api'\n", '', 'api#/components/schemas/Lamp'],
  ])('by an identifier becomes a pointer: %s %s%s%s', (version, self, id, address) => {
    const more = `${self}components: {schemas: {Lamp: {${id}type: object, properties: {size: {type: string}}}}}`;
    const { data, left } = copyOf(operation(returning(`{$ref: '${address}'}`), more, version), 'hey-api');
    expect([
      postIn({ data }).responses[200].content['application/json'].schema,
      data.components.schemas.Lamp,
      left,
    ]).toEqual([
      { $ref: '#/components/schemas/Lamp' },
      { type: 'object', properties: { size: { type: 'string' } } },
      [],
    ]);
  });

  test('for the values of an enum, the servers or the parameters is written out', () => {
    const files = {
      'openapi.yaml': operation(
        `parameters: {$ref: 'parts.yaml#/parameters'}, ${returning("{enum: {$ref: 'parts.yaml#/sizes'}}")}`,
        "servers: {$ref: 'parts.yaml#/servers'}",
      ),
      'parts.yaml':
        'sizes: [small]\nservers: [{url: /v1}]\nparameters: [{name: room, in: query, schema: {type: string}}]',
    };
    expect(prepared(files, ['hey-api']).data).toMatchObject({
      servers: [{ url: '/v1' }],
      paths: {
        '/lamps': {
          post: {
            parameters: [{ name: 'room' }],
            responses: { 200: { content: { 'application/json': { schema: { enum: ['small'] } } } } },
          },
        },
      },
    });
  });

  test('to a variant that is an alias in its own file keeps the name of the alias', () => {
    const more =
      "components: {schemas: {Lamp: {oneOf: [{$ref: 'parts.yaml#/Gas'}], discriminator: {propertyName: kind}}}}";
    const files = {
      'openapi.yaml': operation(returning(ref('Lamp')), more),
      'parts.yaml': "Gas: {$ref: '#/Burner'}\nBurner: {type: object}",
    };
    expect(prepared(files, ['openapi-typescript']).data.components.schemas).toEqual({
      Lamp: { oneOf: [{ $ref: '#/components/schemas/Gas' }], discriminator: { propertyName: 'kind' } },
      Gas: { $ref: '#/components/schemas/Burner' },
      Burner: { type: 'object' },
    });
  });

  test('to a variant or an XML element that needs a new name keeps the old one on the wire', () => {
    const gas = "{$ref: 'parts.yaml#/Gas'}";
    const more = `components: {schemas: {Gas: {type: string}, Lamp: {oneOf: [${gas}], discriminator: {propertyName: kind}}}}`;
    const files = {
      'openapi.yaml': operation(
        `requestBody: {content: {application/xml: {schema: ${gas}}}}, ${returning(ref('Lamp'))}`,
        more,
      ),
      'parts.yaml': 'Gas: {type: object, required: [kind], properties: {kind: {type: string}}}',
    };
    const { schemas } = prepared(files, ['hey-api']).data.components;
    expect([schemas.Lamp.discriminator.mapping, schemas.parts_Gas.xml]).toEqual([
      { Gas: '#/components/schemas/parts_Gas' },
      { name: 'Gas' },
    ]);
  });
});
