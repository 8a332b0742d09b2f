// Faults that were once in the conversions are put back in, and the check of the wire format alone must stop each.
import * as names from '../../functions/prepare/bundled-names';
import * as text from '../../functions/prepare/text';
import * as upgrade from '../../functions/prepare/upgrade';
import { prepared } from './run';

afterEach(() => jest.restoreAllMocks());

const INFO = { title: 'Lamps', version: '1' };
const responses = { 200: { description: 'Done' } };

test('a writer that gives long numbers the digits of another', () => {
  const { toYaml } = text;
  jest
    .spyOn(text, 'toYaml')
    .mockImplementation(data => toYaml(data).replace(/900719925474099300\d/g, '9007199254740993003'));
  const description = `
openapi: 3.0.3
info: {title: Lamps, version: '1'}
paths:
  /lamps:
    get:
      tags: [a, b]
      parameters: [{name: id, in: query, schema: {type: integer, format: int64, enum: [9007199254740993001, 9007199254740993003]}}]
      responses: {'200': {description: Done}}`;
  expect(() => prepared({ 'openapi.yaml': description }, ['openapi-generator-go'])).toThrow(
    'as it is written, GET /lamps, parameter #0 (schema.enum.0) would have another value; nothing was written',
  );
});

test('a conversion that leaves a reference by index as it was', () => {
  const $ref = '#/paths/~1lamps/post/parameters/1';
  const { upgraded } = upgrade;
  jest.spyOn(upgrade, 'upgraded').mockImplementation(api => {
    const result = upgraded(api);
    result.data.paths['/lamps'].get.parameters = [{ $ref }];
    return result;
  });
  const parameters = [
    { name: 'lamp', in: 'body', schema: { type: 'string' } },
    { name: 'room', in: 'query', required: true, type: 'string' },
    { name: 'dry', in: 'query', type: 'boolean' },
  ];
  const paths = { '/lamps': { post: { parameters, responses }, get: { parameters: [{ $ref }], responses } } };
  const copy = prepared({ 'openapi.json': JSON.stringify({ swagger: '2.0', info: INFO, paths }) }, [
    'openapi-typescript',
  ]);
  expect([copy.data.swagger, copy.left.map(({ reason }) => reason)]).toEqual([
    '2.0',
    [{ skipped: 'in OpenAPI 3.0 the parameter "room" of GET /lamps would be lost' }],
  ]);
});

test('a bundler that renames a variant, and adds no mapping', () => {
  jest.spyOn(names, 'keepNamesOnTheWire').mockReturnValue([]);
  const schemas = { Gas: {}, Lamp: { oneOf: [{ $ref: 'parts.json#/Gas' }], discriminator: { propertyName: 'kind' } } };
  const files = {
    'openapi.json': JSON.stringify({ openapi: '3.0.3', info: INFO, paths: {}, components: { schemas } }),
    'parts.json': JSON.stringify({ Gas: { type: 'object', properties: { kind: { type: 'string' } } } }),
  };
  expect(() => prepared(files, ['hey-api'])).toThrow(
    'in one file, schema "Lamp" would lose the discriminator\'s value "Gas"',
  );
});
