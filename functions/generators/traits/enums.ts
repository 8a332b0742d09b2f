// Enums whose values and type do not go together, or make no enum type.
import { misreadScalars } from '../../advice/yaml-scalar';
import type { Api } from '../../document/api';
import { asText, isList } from '../../document/json';
import { at, type Node } from '../../document/node';
import { getPrimaryType } from '../../schema/types';
import { memoize } from '../../support/memoize';
import { isNumeric, schemasStating } from '../description/shapes';
import { type Sighting, trait } from '../trait';

interface Enum {
  readonly schema: Node;
  readonly type: string;
  /** Its values besides null. */
  readonly values: readonly unknown[];
}

const enums = memoize((api: Api): readonly Enum[] =>
  schemasStating(api, 'enum').flatMap(schema => {
    const all = schema.fields.enum;
    if (!isList(all) || all.length === 0) return [];
    return { schema, type: getPrimaryType(schema.fields) ?? '', values: all.filter(value => value !== null) };
  }),
);

/** The enums, with a value besides null, that pass a test. */
function enumsWhere(api: Api, what: string, test: (found: Enum) => boolean): Sighting[] {
  return enums(api)
    .filter(found => found.values.length > 0 && test(found))
    .map(({ schema }) => ({ at: at(schema, 'enum'), what }));
}

function plainValuesOn(api: Api, container: string, inWords: string): Sighting[] {
  return enumsWhere(
    api,
    `This enum lists plain values, yet its type is ${inWords}`,
    ({ type, values }) => type === container && values.every(value => typeof value !== 'object'),
  );
}

export const ENUM_TRAITS = {
  'enum-with-format': trait<{ formats: readonly string[] }>({
    kind: 'unsupported',
    summary: 'An enum of strings with a "format" that gets a type of its own.',
    cure: 'Remove the "format" beside it',
    arguments: { formats: 'for' },
    find: (api, { formats }) =>
      enumsWhere(
        api,
        'This enum also has a format that makes it no plain string',
        ({ schema, type }) => type === 'string' && formats.includes(asText(schema.fields.format)),
      ),
  }),

  'words-in-number-enum': trait({
    kind: 'unsupported',
    summary: 'An enum of words whose "type" is "integer" or "number".',
    cure: 'Write "type: string" beside it, or list numbers',
    find: api =>
      enumsWhere(
        api,
        'This enum has words, yet its type is a number',
        ({ type, values }) => (type === 'integer' || type === 'number') && !values.every(isNumeric),
      ),
  }),

  'enum-on-list': trait({
    kind: 'unsupported',
    summary: 'An enum of plain values that stands on a list, and not on its items.',
    cure: 'Move it under "items"',
    find: api => plainValuesOn(api, 'array', 'a list'),
  }),

  'enum-on-object': trait({
    kind: 'unsupported',
    summary: 'An enum of plain values whose "type" is "object".',
    cure: 'Write the type of the values beside it',
    find: api => plainValuesOn(api, 'object', 'an object'),
  }),

  'mixed-enum': trait({
    kind: 'unsupported',
    summary: 'An enum whose values are neither all strings nor all integers, unless its type is "boolean".',
    cure: 'Quote them if they are strings, or else remove "enum"',
    find: api =>
      enumsWhere(
        api,
        'The values of this enum are neither all strings nor all integers',
        ({ type, values }) =>
          type !== 'boolean' && !values.every(value => typeof value === 'string') && !values.every(Number.isInteger),
      ),
  }),

  'long-enum': trait({
    kind: 'unsupported',
    summary: 'An enum with an integer beyond 32 bits, and without "format: int64".',
    cure: 'Add "format: int64" beside it',
    find: api =>
      enumsWhere(api, 'This enum has a number beyond 32 bits', ({ schema, type, values }) => {
        const isShort = type === 'integer' && schema.fields.format !== 'int64';
        return isShort && values.some(value => typeof value === 'number' && Math.abs(value) > 2 ** 31);
      }),
  }),

  'enum-of-null': trait({
    kind: 'unsupported',
    summary: 'An enum that lists only null, unless its type is "object".',
    cure: 'Remove "enum", or list another value too',
    find: api =>
      enums(api)
        .filter(({ schema, values }) => values.length === 0 && schema.fields.type !== 'object')
        .map(({ schema }) => ({ at: at(schema, 'enum'), what: 'This enum lists only null' })),
  }),

  'yaml-boolean-in-enum': trait({
    kind: 'unsupported',
    summary: 'An unquoted "yes", "no", "on" or "off" in an enum of strings, which YAML 1.1 takes for a boolean.',
    cure: 'Put it in quotes',
    loss: 'lists true or false in its place',
    find: api => [...misreadScalars(api)].filter(({ word }) => word !== 'NULL'),
  }),
};
