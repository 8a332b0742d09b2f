// Holds a copy against its original: what each sends and accepts. It shares no code with the product.
import fs from 'node:fs';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { parse } from 'yaml';

const METHODS = /^(?:get|put|post|delete|patch|head|options|trace)$/;

const isObject = value => typeof value === 'object' && value !== null && !Array.isArray(value);

const entriesOf = value => (isObject(value) ? Object.entries(value) : []);

function targetOf(document, ref) {
  const keys = ref.startsWith('#/') ? ref.slice(2).split('/') : ['$elsewhere'];
  return keys.reduce((value, key) => value?.[unescape(key).replaceAll('~1', '/').replaceAll('~0', '~')], document);
}

function resolved(document, value, depth = 0) {
  return typeof value?.$ref === 'string' && depth < 20
    ? resolved(document, targetOf(document, value.$ref), depth + 1)
    : value;
}

/** A path whatever its variables are called, however they are written, and with its characters decoded. */
const routeOf = path => unescape(path).replace(/\{[^}]*\}+|<[^>]*>|(?<=\/):[\w-]+/g, '{}');

function operationsOf(document) {
  return entriesOf(document.paths).flatMap(([path, written]) => {
    const item = resolved(document, written);
    return entriesOf(item)
      .filter(([method, operation]) => METHODS.test(method) && isObject(operation))
      .map(([method, operation]) => {
        const parameters = [item.parameters, operation.parameters].flat().map(each => resolved(document, each));
        return { name: `${method} ${routeOf(path)}`, operation, parameters: parameters.filter(isObject) };
      });
  });
}

const SUBSCHEMAS = /^(?:items|prefixItems|additionalProperties|allOf|oneOf|anyOf)$/;

function* propertiesIn(schema) {
  for (const [key, value] of entriesOf(schema)) {
    if (SUBSCHEMAS.test(key)) for (const each of [value].flat()) yield* propertiesIn(each);
    // A list or a string has no properties, whatever is written beside it.
    for (const [name, property] of key === 'properties' && !/string|array/.test(schema.type) ? entriesOf(value) : []) {
      yield name;
      yield* propertiesIn(property);
    }
  }
}

/** The schemas of a parameter, a body or a response, by media type. 2.0 has one for all. */
function schemasOf(holder) {
  const own = holder?.schema === undefined ? [] : [['', holder]];
  return [...own, ...entriesOf(holder?.content)].filter(([, media]) => isObject(media?.schema));
}

/** By a name that the copy has too, each object that holds a schema. */
function holdersOf(document) {
  const holders = new Map();
  for (const { name, operation, parameters } of operationsOf(document)) {
    const body = resolved(document, operation.requestBody) ?? parameters.find(each => each.in === 'body');
    const responses = entriesOf(operation.responses).map(([status, each]) => [
      status.slice(0, 3).toUpperCase(),
      resolved(document, each),
    ]);
    const named = parameters
      .filter(each => /^(?:query|header|cookie)$/.test(each.in))
      .map(each => [`${each.in} ${each.name}`, each]);
    for (const [part, holder] of [
      ['', {}],
      ...(entriesOf(body?.content).length > 0 || body?.schema ? [['body', body]] : []),
      ...responses,
      ...named,
    ])
      if (!part.startsWith('X-')) holders.set(`${name} ${part}`.trim(), holder);
  }
  return holders;
}

/** Every operation, parameter and status, and the name of every property. */
function partsOf(document) {
  const holders = holdersOf(document);
  // A body may lose a media type where another serves.
  const inline = [...holders.values()].flatMap(holder =>
    schemasOf(holder)
      .slice(0, 1)
      .map(([, media]) => media.schema),
  );
  const schemas = [
    ...entriesOf(document.components?.schemas ?? document.definitions).map(([, schema]) => schema),
    ...inline,
  ];
  const fields = operationsOf(document).flatMap(({ parameters }) =>
    parameters.filter(each => each.in === 'formData').map(({ name }) => name),
  );
  return new Set([
    ...holders.keys(),
    ...[...schemas.flatMap(schema => [...propertiesIn(schema)]), ...fields].map(name => `property ${name}`),
  ]);
}

/** A schema as JSON Schema 2020-12, in which before 3.1 nothing counts beside a `$ref`. */
function asJsonSchema(schema, isOld, define) {
  if (!isObject(schema)) return schema;
  if (isOld && typeof schema.$ref === 'string') return define(schema.$ref);
  const inner = value => (Array.isArray(value) ? value.map(inner) : asJsonSchema(value, isOld, define));
  const result = {};
  for (const [key, value] of Object.entries(schema)) {
    if (key === '$ref') Object.assign(result, define(value));
    else if (/^(?:properties|patternProperties)$/.test(key))
      result[key] = Object.fromEntries(entriesOf(value).map(([name, each]) => [name, inner(each)]));
    else if (SUBSCHEMAS.test(key) || /^(?:not|if|then|else|contains|propertyNames|unevaluated\w+)$/.test(key))
      result[key] = inner(value);
    else if (
      /^exclusiveM/.test(key)
        ? typeof value === 'number'
        : /^(?:type|enum|const|required|format|pattern|m(?:in|ax)\w+|multipleOf|uniqueItems)$/.test(key)
    )
      result[key] = value;
  }
  if (isOld && schema.nullable === true && typeof result.type === 'string') result.type = [result.type, 'null'];
  return result;
}

/** Gives a function that says whether one of the document's schemas accepts a value. It throws on a malformed schema. */
export function validatorIn(document) {
  const ajv = addFormats(
    new Ajv({ strict: false, logger: false, validateSchema: false, unicodeRegExp: false, code: { optimize: false } }),
  );
  const isOld = !/^3\.[12]/.test(document.openapi);
  const ids = new Map();
  const define = ref => {
    if (!ids.has(ref)) {
      const id = ids.set(ref, `urn:schema:${ids.size}`).get(ref);
      const target = typeof ref === 'string' ? targetOf(document, ref) : undefined;
      if (target !== undefined) ajv.addSchema({ allOf: [asJsonSchema(target, isOld, define)] }, id);
    }
    return { $ref: ids.get(ref) };
  };
  const compiled = new Map();
  return (schema, value) => {
    if (!compiled.has(schema)) compiled.set(schema, ajv.compile(asJsonSchema(schema, isOld, define)));
    return compiled.get(schema)(value);
  };
}

function examplesOf(document, media) {
  const named = entriesOf(media.examples).map(([, each]) => resolved(document, each)?.value);
  return [media.example, ...named, resolved(document, media.schema)?.example].filter(each => each !== undefined);
}

/** True, false, or the error that Ajv has for the schema. */
function attempt(accepts, schema, value) {
  try {
    return accepts(schema, value);
  } catch (error) {
    return error.message;
  }
}

const documents = new Map();

function read(file) {
  const text = fs.readFileSync(file, 'utf8');
  return text.startsWith('{')
    ? JSON.parse(text)
    : parse(text, { merge: true, uniqueKeys: false, maxAliasCount: -1, strict: false, logLevel: 'silent' });
}

/** How many parts and valid examples the original has, and a line for each that the copy has lost or rejects. */
export function breachesBetween(originalFile, copyFile) {
  if (!documents.has(originalFile)) {
    const document = read(originalFile);
    documents.clear();
    documents.set(originalFile, [document, validatorIn(document)]);
  }
  const [[original, accepted], copy] = [documents.get(originalFile), read(copyFile)];
  const [parts, kept, holders, accepts] = [partsOf(original), partsOf(copy), holdersOf(copy), validatorIn(copy)];
  const breaches = [...parts].filter(part => !kept.has(part)).map(part => `${part} is gone`);
  let examples = 0;
  for (const [name, holder] of holdersOf(original)) {
    for (const [type, media] of schemasOf(holder).filter(([each]) => each === '' || each.includes('json'))) {
      const [, counterpart] = schemasOf(holders.get(name)).find(([each]) => type === '' || each === type) ?? [];
      for (const value of examplesOf(original, media).filter(
        each => counterpart && attempt(accepted, media.schema, each) === true,
      )) {
        examples++;
        const answer = attempt(accepts, counterpart.schema, value);
        if (answer !== true)
          breaches.push(`${name} rejects its example ${JSON.stringify(value).slice(0, 80)}: ${answer}`);
      }
    }
  }
  return { parts: parts.size, examples, breaches };
}
