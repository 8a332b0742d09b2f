// Enums whose values and type do not go together, or make no enum type.
import { constToEnum } from '../../advice/null';
import { misreadScalars } from '../../advice/yaml-scalar';
import { asText, isList } from '../../document/json';
import { child, entries, type Node, rareField } from '../../document/node';
import type { Fix } from '../../report/finding';
import { hasSchemaList } from '../../schema/composition';
import { getPrimaryType } from '../../schema/types';
import { memoize } from '../../support/memoize';
import { isNumeric } from '../description/shapes';
import type { MeasuredTrait } from '../measured';
import { shape } from '../shapes/shape';
import { sortBehind, valuesOf } from '../shapes/sorts';
import { trait } from '../trait';

type Family =
  | 'enum-with-format'
  | 'words-in-number-enum'
  | 'enum-on-list'
  | 'enum-on-object'
  | 'mixed-enum'
  | 'long-enum'
  | 'enum-of-null'
  | 'boolean-enum'
  | 'number-enum'
  | 'loose-enum';

/** A trait, and a row of its table. */
type Shape = readonly [Family, string];

const FORMATS = ['date', 'date-time', 'uuid', 'uri', 'binary', 'byte', 'email', 'enum'];

function are(values: readonly unknown[], type: string): boolean {
  return values.every(value => typeof value === type);
}

function ofWords(schema: Node, type: string | undefined, noun: string): Shape | undefined {
  const format = asText(rareField(schema, 'format'));
  if (format === 'uuid' && !valuesOf(schema)?.every(value => /^[-\da-f]{36}$/i.test(asText(value))))
    return ['enum-with-format', 'an enum of words with the format "uuid"'];
  if (type === 'string' && FORMATS.includes(format)) return ['enum-with-format', `an enum with the format "${format}"`];
  if (noun === 'a constant') return ['loose-enum', type === undefined ? 'a constant without a type' : 'a constant'];
  if (type === undefined) return ['loose-enum', 'an enum without a type'];
  return isList(schema.fields.enum) && schema.fields.enum.includes(null)
    ? ['loose-enum', 'an enum that lists null']
    : undefined;
}

function ofNumbers(schema: Node, type: string | undefined, values: readonly unknown[], noun: string): Shape {
  if (!values.every(Number.isInteger)) return ['mixed-enum', 'an enum of fractions'];
  if (type === 'integer' && schema.fields.format !== 'int64' && values.some(value => Math.abs(Number(value)) > 2 ** 31))
    return ['long-enum', 'an enum with a number beyond 32 bits'];
  return ['number-enum', `${noun} of whole numbers ${type === undefined ? 'without a type' : `with the type ${type}`}`];
}

/** With the type null, a constant adds nothing, and the schema has the row of that sort. */
function ofNull({ keys, fields }: Node, type: string | undefined): Shape | undefined {
  if (!keys.includes('enum'))
    return keys.includes('type') ? undefined : ['enum-of-null', 'a constant of null without a type'];
  if (fields.type === 'null') return ['enum-of-null', 'an enum of null alone with the type null'];
  const typed = type === undefined ? 'without a type' : type === 'object' ? 'on an object' : 'with a type';
  return ['enum-of-null', `an enum of null alone ${typed}`];
}

const shapeOf = memoize((schema: Node): Shape | undefined => {
  const values = valuesOf(schema);
  if (values === undefined) return undefined;
  const type = getPrimaryType(schema.fields);
  const noun = schema.keys.includes('enum') ? 'an enum' : 'a constant';
  if (values.length === 0) return ofNull(schema, type);
  if (values.some(value => typeof value === 'object')) return ['mixed-enum', 'an enum of lists or objects'];
  if (type === 'array') return ['enum-on-list', 'a list with an enum of plain values'];
  if (type === 'object')
    return [
      'enum-on-object',
      `an object with ${schema.keys.includes('properties') ? 'properties and ' : ''}an enum of plain values`,
    ];
  if (type === 'boolean' || (type === undefined && are(values, 'boolean')))
    return ['boolean-enum', `${noun} of booleans${type === undefined ? ' without a type' : ''}`];
  if ((type === 'integer' || type === 'number') && !are(values, 'number'))
    return ['words-in-number-enum', `a number with an enum of ${values.every(isNumeric) ? 'quoted digits' : 'words'}`];
  if (are(values, 'string')) return ofWords(schema, type, noun);
  if (!are(values, 'number'))
    return ['mixed-enum', are(values, 'boolean') ? 'a string with an enum of booleans' : 'an enum of several types'];
  if (type !== 'string') return ofNumbers(schema, type, values, noun);
  return [
    'mixed-enum',
    values.every(Number.isInteger) ? 'a string with an enum of integers' : 'an enum of several types',
  ];
});

function enumShape(id: Family, summary: string, cure: string): MeasuredTrait {
  const rowOf = (schema: Node): string | undefined => {
    const found = shapeOf(schema);
    return found?.[0] === id ? found[1] : undefined;
  };
  return shape({ summary, cure, keywords: ['enum', 'const'], isAtKeyword: true, rowOf });
}

const LOOSEN = 'which loosens the type and keeps the wire format';

function rowOfConstants(schema: Node): string | undefined {
  const properties = entries(schema, 'properties');
  if (properties.length === 0 || !properties.every(({ keys }) => keys.includes('const'))) return undefined;
  if (hasSchemaList(schema)) return undefined;
  const others = child(schema, 'additionalProperties');
  if (others !== undefined && others.value !== false)
    return `an object of constants with ${sortBehind(others) === 'any' ? 'any' : 'typed'} additional properties`;
  return properties.some(({ fields }) => fields.readOnly === true) ? 'an object of read-only constants' : undefined;
}

function firstConstantAsEnum(schema: Node): Fix | undefined {
  const [property] = entries(schema, 'properties');
  return property === undefined || property.keys.includes('enum') ? undefined : { edits: constToEnum(property, []) };
}

export const ENUM_TRAITS = {
  'constant-object': shape({
    summary: 'An object whose properties all have a "const", which is written as a value and not as a type.',
    cure: 'Write "enum" with that one value in the place of one "const", which means the same',
    keywords: ['properties'],
    isAtKeyword: true,
    rowOf: rowOfConstants,
    fix: firstConstantAsEnum,
  }),

  'enum-with-format': enumShape(
    'enum-with-format',
    'An enum of strings with a "format" that gets a type of its own.',
    'Remove the "format" beside it',
  ),

  'words-in-number-enum': enumShape(
    'words-in-number-enum',
    'An enum of strings whose "type" is "integer" or "number".',
    'Write "type: string" beside it, or list numbers',
  ),

  'enum-on-list': enumShape(
    'enum-on-list',
    'An enum of plain values that stands on a list, and not on its items.',
    'Move it under "items"',
  ),

  'enum-on-object': enumShape(
    'enum-on-object',
    'An enum of plain values whose "type" is "object".',
    'Write the type of the values beside it',
  ),

  'mixed-enum': enumShape(
    'mixed-enum',
    'An enum whose values are neither all strings nor all integers.',
    'Quote them if they are strings, or else remove "enum"',
  ),

  'long-enum': enumShape(
    'long-enum',
    'An enum with an integer beyond 32 bits, and without "format: int64".',
    'Add "format: int64" beside it',
  ),

  'enum-of-null': enumShape(
    'enum-of-null',
    'An "enum" or "const" of null alone.',
    'Remove it, or list another value too',
  ),

  'boolean-enum': enumShape(
    'boolean-enum',
    'An "enum" or "const" of booleans.',
    `Write "type: boolean" without it, ${LOOSEN}`,
  ),

  'number-enum': enumShape(
    'number-enum',
    'An "enum" or "const" of whole numbers.',
    `Write "type: integer" without it, ${LOOSEN}`,
  ),

  'loose-enum': enumShape(
    'loose-enum',
    'A string that is a "const", or an enum of strings that lists null or has no "type".',
    `Write "type: string" without it, ${LOOSEN}`,
  ),

  'yaml-boolean-in-enum': trait({
    kind: 'unsupported',
    summary: 'An unquoted "yes", "no", "on" or "off" in an enum of strings, which YAML 1.1 takes for a boolean.',
    cure: 'Put it in quotes',
    loss: 'lists true or false in its place',
    find: api => [...misreadScalars(api)].filter(({ word }) => word !== 'NULL'),
  }),
};
