// Plain values in a place where a generator cannot have them, and their formats.
import { setKey } from '../../advice/set-key';
import { asText } from '../../document/json';
import { entries, type Node, rareField } from '../../document/node';
import { describe } from '../../report/text';
import { COMPOSITIONS, unionMembers } from '../../schema/composition';
import { getPrimaryType } from '../../schema/types';
import { plainSorts, shape } from '../shapes/shape';
import { FORMATTED, sortBehind, sortOf, SORTS, valuesOf, wrappedBy } from '../shapes/sorts';

const AS_TEXT = 'Write "type: string" in its schema, and pass the value as text';
const AS_FIELDS = 'Describe the form as an object, with a property for each field';
const GIVE_FIELD_A_TYPE = 'Give the field a "type", or "type: string" with "format: binary" for a file';

/** The formats that some generator gives a type of its own. Any other is tried once for all. */
const FORMATS: Readonly<Record<string, readonly string[] | undefined>> = {
  string:
    'time byte email password duration decimal number int64 json enum file integer boolean double float object array'.split(
      ' ',
    ),
  integer: ['int32', 'int64', 'uint32', 'uint64', 'double', 'date-time'],
  number: ['float', 'double', 'decimal', 'int32'],
  boolean: [],
  any: ['date-time', 'binary', 'uuid'],
  free: ['date-time', 'binary'],
  list: ['binary', 'byte'],
};

function rowOfFormat(schema: Node): string | undefined {
  const sort = sortOf(schema);
  const known = FORMATS[sort];
  if (known === undefined || valuesOf(schema) !== undefined) return undefined;
  const format = asText(schema.fields.format);
  return `${SORTS[sort][0]} with ${known.includes(format) ? `the format "${format}"` : 'another format'}`;
}

/** Beyond 32 bits, and beyond 64. */
const [LARGE, HUGE] = [2 ** 31, 2 ** 63];

function rowOfBound(schema: Node): string | undefined {
  const sort = sortOf(schema);
  if (sort !== 'integer' && sort !== 'number') return undefined;
  const bounds = [rareField(schema, 'minimum'), rareField(schema, 'maximum')].filter(each => typeof each === 'number');
  const largest = Math.max(...bounds.map(Math.abs));
  if (largest > LARGE) return `${SORTS[sort][0]} with a bound beyond ${largest > HUGE ? 64 : 32} bits`;
  return sort === 'integer' && !bounds.every(Number.isInteger) ? 'an integer with a fraction as a bound' : undefined;
}

const OF_NUMBERS = ['multipleOf', 'exclusiveMinimum', 'exclusiveMaximum'];

export const CONSTRAINTS = [
  ...'minimum maximum minLength maxLength minItems maxItems pattern'.split(' '),
  ...OF_NUMBERS,
];

function rowOfConstraint(schema: Node): string | undefined {
  const type = schema.ref === undefined && valuesOf(schema) === undefined ? getPrimaryType(schema.fields) : undefined;
  if (type === undefined || !['string', 'integer', 'number', 'array'].includes(type)) return undefined;
  const stated = CONSTRAINTS.filter(key => schema.keys.includes(key) && typeof schema.fields[key] !== 'boolean');
  if (!stated.some(key => key !== 'pattern' || type === 'string')) return undefined;
  if (unionMembers(schema).length > 1) return 'a union with a type and a constraint';
  if (entries(schema, 'allOf').length > 1 || (wrappedBy(schema) !== undefined && sortBehind(schema) === 'enum'))
    return 'an "allOf" with a type and a constraint';
  if (sortOf(schema) === 'binary') return 'a binary string with a constraint';
  const isForeign = (type === 'string' || type === 'array') && stated.some(key => OF_NUMBERS.includes(key));
  return isForeign ? 'a string or a list with a constraint for numbers' : undefined;
}

export const VALUE_TRAITS = {
  'misplaced-value': plainSorts({
    summary: 'An ordinary schema in a position for which the generator has no code, such as a list in a header.',
    cure: 'Write "{}" in its place, which loosens its type and keeps the wire format',
    cures: {
      header: AS_TEXT,
      cookie: AS_TEXT,
      path: AS_TEXT,
      form: AS_FIELDS,
      multipart: AS_FIELDS,
      'allOf member': 'Leave it alone in the "allOf" and write the rest beside that, or write all in one schema',
    },
    sorts: ['string', 'integer', 'number', 'boolean', 'enum', 'object', 'free', 'map', 'list', 'union'],
  }),

  'formatted-string': plainSorts({
    summary: 'A string whose "format" gets a type of its own, in a position where the code expects a plain one.',
    cure: 'Remove its "format", which keeps the wire format',
    cures: { form: AS_FIELDS, multipart: AS_FIELDS },
    sorts: FORMATTED,
  }),

  'untyped-value': plainSorts({
    summary: 'A schema for any value, where the generator needs a type.',
    cure: 'Give it a "type", or write "{}" in the place of a union that holds it',
    cures: { form: AS_FIELDS, multipart: AS_FIELDS, part: GIVE_FIELD_A_TYPE, 'form field': GIVE_FIELD_A_TYPE },
    sorts: ['any'],
  }),

  'null-value': plainSorts({
    summary: 'A schema of null alone, such as "type: \'null\'", outside a union.',
    cure: 'Give it a second type, as in "type: [string, \'null\']", or remove it',
    sorts: ['null'],
  }),

  'untyped-object': shape({
    summary: 'A schema that has "properties", and no "type".',
    cure: 'Add "type: object" to the schema',
    keywords: ['properties'],
    rowOf: ({ keys }) =>
      keys.includes('type') || COMPOSITIONS.some(keyword => keys.includes(keyword))
        ? undefined
        : 'an object without a type',
    fix: schema => setKey(schema, 'type', 'object', `gave ${describe(schema)} "type: object"`),
  }),

  'unusual-format': shape({
    summary: 'A "format" for which the generator writes a type that does not fit the rest of its code.',
    cure: 'Remove the "format", which keeps the wire format',
    keywords: ['format'],
    isAtKeyword: true,
    rowOf: rowOfFormat,
  }),

  'content-keyword': shape({
    summary: 'A string with "contentMediaType" or "contentEncoding", which is taken for a file or for bytes.',
    cure: 'Remove that keyword, which keeps the wire format',
    keywords: ['contentMediaType', 'contentEncoding'],
    isAtKeyword: true,
    rowOf(schema) {
      if (sortOf(schema) !== 'string') return undefined;
      if (schema.keys.includes('contentEncoding')) return 'a string with an encoding';
      return schema.fields.contentMediaType === 'application/octet-stream' ? 'a string of octets' : undefined;
    },
  }),

  'unusual-bound': shape({
    summary: 'A "minimum" or "maximum" that the type of the generated field cannot hold.',
    cure: 'Remove the bound',
    keywords: ['maximum', 'minimum'],
    isAtKeyword: true,
    rowOf: rowOfBound,
  }),

  'foreign-constraint': shape({
    summary:
      'A bound or a "pattern" on a schema whose generated type has no such check, as a union or a file has none.',
    cure: 'Remove it, or in a union move it into the members',
    keywords: CONSTRAINTS,
    isAtKeyword: true,
    takesWrappers: true,
    rowOf: rowOfConstraint,
  }),
};
