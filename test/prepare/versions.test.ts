// In every version, and in one file or several, the copy is valid and sends what the original does.
import * as validators from '@stoplight/spectral-rulesets/dist/oas/schemas/validators';
import fc from 'fast-check';
import { TARGETS } from '../../functions/generators/targets';
import { folderWith } from '../support/folder';
import { prepared } from './run';
import { breachesBetween } from './wire.js';

const NAMES = ['Lamp', 'lamp', 'Gas.Lamp'];
const TEXT = { type: 'string' };
const FILE = { type: 'string', format: 'binary' };
/** They stand for numbers that share a double, until the description is text. */
const LONG = [1, 2].map(last => `900719925474099300${last}`);

const record = (fields, requiredKeys?) =>
  fc.record(fields, { noNullPrototype: true, ...(requiredKeys && { requiredKeys }) });
const listOf = (item, minLength = 1) => fc.array(item, { minLength, maxLength: 3 });
const mapOf = (keys, value, minKeys = 1) =>
  fc.dictionary(fc.constantFrom(...keys), value, { minKeys, noNullPrototype: true });

const PLAIN = [
  TEXT,
  { type: 'string', format: 'date', default: '2024-05-06' },
  { type: 'string', enum: ['on', 'On', '+1', '-1'] },
  { type: 'integer', format: 'int64', enum: LONG, default: LONG[1] },
  { type: 'boolean', enum: [true] },
  { type: 'number', enum: [1.5, 2] },
];

const OF_2_0 = [
  { type: ['string', 'null'] },
  { type: 'array', items: [TEXT, PLAIN[3]] },
  { ...TEXT, 'x-nullable': true },
];

const refTo = (version, name) => ({ $ref: `#/${version === '2.0' ? 'definitions' : 'components/schemas'}/${name}` });

function schemas(version, known) {
  const own =
    version === '2.0'
      ? OF_2_0
      : version === '3.0'
        ? [{ ...TEXT, nullable: true }]
        : [{ type: ['integer', 'null'] }, { const: true }];
  const attribute = { ...TEXT, xml: version === '3.2' ? { nodeType: 'attribute' } : { attribute: true } };
  return fc.letrec(tie => {
    const object = record({ type: fc.constant('object'), properties: mapOf(['size', 'kind', 'top'], tie('schema')) });
    return {
      schema: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom(...PLAIN, ...own, attribute, {}, ...known.map(name => refTo(version, name))),
        object,
        record({ type: fc.constant('array'), items: tie('schema') }),
        record({ type: fc.constant('object'), additionalProperties: tie('schema') }),
        record({ allOf: listOf(object) }),
        ...(version === '2.0' ? [] : [record({ oneOf: listOf(tie('schema'), 2) })]),
      ),
    };
  }).schema;
}

const LIST = { type: 'array', items: TEXT };

function parameters(version) {
  const joints =
    version === '2.0'
      ? ['csv', 'ssv', 'tsv', 'pipes'].map(collectionFormat => ({ ...LIST, collectionFormat }))
      : [{ schema: LIST }, { schema: LIST, explode: false }, { schema: { oneOf: [TEXT, LIST] } }];
  const kinds = fc.constantFrom(...joints, ...PLAIN.map(schema => (version === '2.0' ? schema : { schema })));
  const fields = fc.tuple(kinds, fc.constantFrom('query', 'header'), fc.boolean());
  return mapOf(['room', 'X-Ids', 'page_size'], fields, 0).map(byName =>
    Object.entries(byName).map(([name, [kind, place, required]]) => ({ name, in: place, required, ...kind })),
  );
}

function payloads(version, schema) {
  const parts = mapOf(
    ['photo', 'note'],
    fc.constantFrom(
      FILE,
      TEXT,
      LIST,
      ...(version === '2.0' ? [] : [{ oneOf: [FILE, { type: 'array', items: FILE }] }]),
    ),
  );
  if (version === '2.0') {
    const field = ([name, part]) => ({ name, in: 'formData', ...(part === FILE ? { type: 'file' } : part) });
    return fc.oneof(
      parts.map(all => ({ consumes: ['multipart/form-data'], parameters: Object.entries(all).map(field) })),
      schema.map(each => ({ parameters: [{ name: 'lamp', in: 'body', schema: each }] })),
    );
  }
  const form = parts.map(properties => ({ schema: { type: 'object', properties } }));
  const media = {
    'application/json': record({ schema }),
    'application/xml': record({ schema }),
    'multipart/form-data': form,
  };
  return record(media, []).map(content => ({
    requestBody: { content: Object.keys(content).length > 0 ? content : { 'text/plain': { schema: TEXT } } },
  }));
}

const responseOf = (version, schema) => ({
  description: 'Done',
  ...(version === '2.0' ? { schema } : { content: { 'application/json': { schema } } }),
  ...(version === '3.2' && { summary: 'A lamp' }),
});

/** A schema of another file enters the copy only if something refers to it. */
const usingAll = version => ({
  type: 'object',
  properties: Object.fromEntries(NAMES.map((name, index) => [`part${index}`, refTo(version, name)])),
});

function descriptions(version) {
  const schema = schemas(version, NAMES);
  const response = schema.map(each => responseOf(version, each));
  const operation = fc
    .tuple(parameters(version), payloads(version, schema), response, fc.boolean())
    .map(([own, payload, done, isTagged]) => ({
      ...(isTagged && { tags: ['lamps', 'rooms'] }),
      ...payload,
      parameters: [...(payload.parameters ?? []), ...own],
      responses: { 200: done },
    }));
  const named = record(Object.fromEntries(NAMES.map((name, index) => [name, schemas(version, NAMES.slice(0, index))])));
  return fc.tuple(mapOf(['/lamps', '/rooms'], record({ post: operation })), named).map(([paths, all]) => ({
    ...(version === '2.0'
      ? { swagger: version, host: 'lamps.example', definitions: all }
      : { openapi: `${version}.0`, components: { schemas: all } }),
    info: { title: 'Lamps', version: '1' },
    paths: { ...paths, '/all': { post: { responses: { 200: responseOf(version, usingAll(version)) } } } },
  }));
}

const textOf = data => JSON.stringify(data).replace(/"(9007\d+)"/g, '$1');

/** The schemas in one file of their own, and each path in another. */
function split(description) {
  const { definitions, components, paths, ...rest } = description;
  const moved = (data, address) => textOf(data).replace(/#\/(?:definitions|components\/schemas)\//g, `${address}#/`);
  const items = Object.keys(paths).map(path => [path, `paths${path}.json`]);
  return {
    'openapi.json': textOf({ ...rest, paths: Object.fromEntries(items.map(([path, $ref]) => [path, { $ref }])) }),
    'schemas.json': moved(definitions ?? components.schemas, ''),
    ...Object.fromEntries(items.map(([path, name]) => [name, moved(paths[path], '../schemas.json')])),
  };
}

function faultsIn(text) {
  // The validator would take two long numbers for one.
  const data = JSON.parse(text.replace(/9007\d{14}/g, '1'));
  const validate = validators[`oas${(data.swagger ?? data.openapi).slice(0, 3).replace('.', '_')}`];
  return validate(data) ? [] : validate.errors;
}

/** Whether each multipart field is a file, read with nothing of the product's. */
function filesIn({ paths }) {
  return Object.values(paths).flatMap(({ post }) => {
    const fields = post.requestBody?.content['multipart/form-data']?.schema.properties ?? {};
    const parts = [...Object.entries(fields), ...(post.parameters ?? []).map(each => [each.name, each])];
    return parts.filter(([, part]) => /"(?:binary|file)"/.test(JSON.stringify(part))).map(([name]) => name);
  });
}

test.each(['2.0', '3.0', '3.1', '3.2'])(
  'in %s',
  version => {
    const seen = { changed: 0, split: 0, files: 0 };
    const targets = fc.uniqueArray(fc.constantFrom(...TARGETS.map(({ id }) => id)), { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(descriptions(version), targets, fc.boolean(), (original, ids, isSplit) => {
        expect(faultsIn(textOf(original))).toEqual([]);
        const { text, data, changes } = prepared(isSplit ? split(original) : { 'openapi.json': textOf(original) }, ids);
        const folder = folderWith({ 'original.json': textOf(original), 'copy.json': text });
        expect(faultsIn(text)).toEqual([]);
        expect(breachesBetween(folder.path('original.json'), folder.path('copy.json')).breaches).toEqual([]);
        expect(filesIn(data)).toEqual(filesIn(original));
        expect((text.match(/9007\d+/g) ?? []).filter(digits => !LONG.includes(digits))).toEqual([]);
        expect(prepared({ 'openapi.json': text }, ids).changes).toEqual([]);
        seen.changed += Number(changes.some(({ trait }) => trait !== undefined));
        seen.split += Number(isSplit);
        seen.files += Number(filesIn(original).length > 0);
      }),
      { seed: Number(process.env.SEED ?? 24), numRuns: Number(process.env.RUNS ?? 60) },
    );
    // The samples must reach the steps that could break this.
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(9);
  },
  600_000,
);
