import { api, S, schema, schemas } from '../support/documents';
import { lint } from '../support/lint';

const FAULT = { type: 'string', nullable: true };
const rules = ['codegen-nullable-keyword'];

/** A 3.2 document in which the pointer leads to the faulty schema. */
function planted(pointer) {
  const keys = pointer.split('/').map(key => key.replaceAll('~1', '/'));
  const body = keys.reduceRight((inner, key) => (key === '0' ? [inner] : { [key]: inner }), FAULT);
  return { 'openapi.json': { openapi: '3.2.0', ...body } };
}

const MEDIA = 'components/mediaTypes/M';
const PLACES = [
  'paths/~1a/parameters/0/schema',
  'paths/~1a/trace/parameters/0/content/a/schema',
  'paths/~1a/query/requestBody/content/a/schema',
  'paths/~1a/additionalOperations/COPY/responses/default/headers/H/schema',
  'paths/~1a/post/callbacks/c/{$url}/post/responses/200/content/a/itemSchema',
  'webhooks/x-hook/post/requestBody/content/a/schema',
  'components/parameters/P/schema',
  'components/headers/x-trace/content/a/schema',
  'components/requestBodies/B/content/a/schema',
  'components/responses/R/content/a/schema',
  'components/callbacks/C/url/get/parameters/0/schema',
  'components/pathItems/I/get/parameters/0/schema',
  `${MEDIA}/encoding/p/headers/H/schema`,
  `${MEDIA}/prefixEncoding/0/itemEncoding/headers/H/schema`,
  ...`items items/0 prefixItems/0 additionalItems unevaluatedItems contains additionalProperties unevaluatedProperties
    propertyNames patternProperties/p dependentSchemas/p allOf/0 anyOf/0 oneOf/0 not if then else $defs/d definitions/d
    contentSchema properties/type properties/properties properties/$ref properties/example properties/x-id
    properties/__proto__ properties/constructor`
    .split(/\s+/)
    .map(keys => `components/schemas/A/${keys}`),
];

const PAYLOADS = [
  'paths/x-old/get/parameters/0/schema',
  'paths/~1a/get/responses/x-r/content/a/schema',
  'paths/~1a/parameters/0/example',
  'components/examples/E/value/schema',
  'components/x-schemas/A',
  `${MEDIA}/examples/e/dataValue`,
  ...['example', 'examples/0', 'default', 'const', 'enum/0', 'x-alt', 'properties'].map(
    key => `components/schemas/A/${key}`,
  ),
];

test.each(PLACES)('reads %s as a schema', async pointer => {
  const findings = await lint(planted(pointer), { rules });
  expect(findings.map(({ at }) => at)).toEqual([`#/${pointer}/nullable`]);
});

test.each(PAYLOADS)('does not read %s as a schema', async pointer => {
  expect(await lint(planted(pointer), { rules })).toEqual([]);
});

test('reads a schema in an extension once a $ref leads to it', async () => {
  const text = schemas('3.1', `A: {$ref: '#/x-shared/B'}`, 'x-shared: {B: {type: string, nullable: true}}');
  expect(await lint(text, { rules })).toMatchObject([{ at: '#/x-shared/B/nullable' }]);
});

test('passes over malformed parts and checks the rest', async () => {
  const text = api(
    '3.1',
    `
    paths: {/a: 5, /b: {get: [], parameters: {a: 1}}, /c: {$ref: '#/paths/~1c'}}
    tags: none
    components:
      responses: null
      schemas:
        B: {properties: [1], allOf: {a: 1}, items: x, enum: 3, required: true, $ref: 7}
        C: {$ref: '#/%'}
        A: {type: string, nullable: true}`,
  );
  expect(await lint(text)).toMatchObject([{ at: `${S}/A/nullable` }]);
});

test.each([
  ['3.0', 'codegen-type-array-version'],
  ['3.0.4', 'codegen-type-array-version'],
  ['3.1', 'codegen-type-array-multi'],
  ['3.1.0-rc1', 'codegen-type-array-multi'],
  ['3.2.1', 'codegen-type-array-multi'],
])('reads the version in openapi: %s', async (version, rule) => {
  const text = schema('3.0', '{type: [string, integer]}').replace('3.0.0', version);
  expect(await lint(text)).toMatchObject([{ rule }]);
});

test.each(['asyncapi: 3.0.0', 'openapi: 4.0.0', 'title: none'])('leaves a document with "%s" alone', async head => {
  expect(await lint(`${head}\npaths: {'/{+p}': {}}`)).toEqual([]);
});
