import { misreadScalars } from '../../advice/yaml-scalar';
import { schemasWith } from '../../document/api';
import { asText, isList } from '../../document/json';
import { at, child, entries, type Node, resolve } from '../../document/node';
import { clip, flowYaml } from '../../report/text';
import { unwrap } from '../../schema/merging';
import { getPrimaryType } from '../../schema/types';
import type { Finder } from '../profile';

function shown(value: unknown): string {
  return clip(flowYaml(value, 2), 60);
}

/** Schemas with a keyword that pass a test. Before 3.1 nothing beside a `$ref` counts. */
export function schemasWhere(keyword: string, test: (schema: Node) => boolean, what: string, cure: string): Finder {
  return api =>
    schemasWith(api, keyword).flatMap(schema =>
      schema.ref === undefined && test(schema) ? { at: at(schema, keyword), what, cure } : [],
    );
}

export const listsWithoutItems = schemasWhere(
  'type',
  ({ fields }) => fields.type === 'array' && !('items' in fields || 'prefixItems' in fields || 'allOf' in fields),
  'This list has no "items"',
  'Add them, or "items: {}" for any values',
);

/** Schemas of one of the types that have `properties` all the same. */
export function propertiesOn(...types: readonly string[]): Finder {
  return schemasWhere(
    'properties',
    schema => types.includes(schema.fields.type as string) && entries(schema, 'properties').length > 0,
    'This schema has "properties", yet its type is not object',
    'Remove them, or correct the type',
  );
}

/** Whether an enum, with its type, is one that a generator cannot take. It gets the values besides null. */
export type EnumTest = (values: readonly unknown[], type: string | undefined, schema: Node) => boolean;

export function enums(test: EnumTest, what: string, cure: string): Finder {
  const fails = (schema: Node): boolean => {
    const values = isList(schema.fields.enum) ? schema.fields.enum.filter(value => value !== null) : [];
    return values.length > 0 && test(values, getPrimaryType(schema.fields), schema);
  };
  return schemasWhere('enum', fails, what, cure);
}

function isNumeric(value: unknown): boolean {
  return (
    typeof value === 'number' || (typeof value === 'string' && value.trim() !== '' && Number.isFinite(Number(value)))
  );
}

export const wordsInNumberEnums = enums(
  (values, type) => (type === 'integer' || type === 'number') && !values.every(isNumeric),
  'This enum has words, yet its type is a number',
  'Write "type: string", or list numbers',
);

export function enumsOfFormat(...formats: readonly string[]): Finder {
  return enums(
    (_values, type, { fields }) => type === 'string' && formats.includes(fields.format as string),
    'This enum also has a format that makes it no plain string',
    'Remove "format"',
  );
}

export function enumsOn(...types: readonly string[]): Finder {
  return enums(
    (values, type) => types.includes(type ?? '') && values.every(value => typeof value !== 'object'),
    'This enum lists plain values, yet its type is a list or an object',
    'Move it under "items", or correct the type',
  );
}

export const enumsOfOtherValues = enums(
  (values, type) =>
    type !== 'boolean' && !values.every(value => typeof value === 'string') && !values.every(Number.isInteger),
  'The values of this enum are neither all strings nor all integers',
  'Quote them if they are strings, or else remove "enum"',
);

/** Whether a default is one that a generator cannot take. It gets the schema that the default's own stands for. */
export type DefaultTest = (value: unknown, schema: Node) => boolean;

export function defaults(test: DefaultTest, problem: string, cure = 'Correct it, or remove it'): Finder {
  return api =>
    schemasWith(api, 'default').flatMap(schema => {
      const value = schema.fields.default;
      if (value === null || schema.ref !== undefined || !test(value, unwrap(schema))) return [];
      return { at: at(schema, 'default'), what: `The default ${shown(value)} ${problem}`, cure };
    });
}

const PATTERNS: Readonly<Record<string, RegExp>> = {
  date: /^\d{4}-\d\d?-\d\d?$/,
  'date-time': /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[-+]\d\d:?\d\d)?)?$/,
  uuid: /^\{?(?:[\da-f]-?){32}\}?$/i,
};

export function defaultsOutsideFormat(...formats: readonly string[]): Finder {
  return defaults((value, { fields }) => {
    const format = fields.type === 'string' ? formats.find(each => each === fields.format) : undefined;
    return format !== undefined && PATTERNS[format]?.test(asText(value)) === false;
  }, 'does not have the format of its schema');
}

const FITS: Readonly<Record<string, (value: unknown) => boolean>> = {
  integer: value => isNumeric(value) && Number.isInteger(Number(value)),
  number: isNumeric,
  boolean: value => /^(?:true|false)$/i.test(asText(value)),
  array: isList,
};

export function defaultsOutsideType(...types: readonly string[]): Finder {
  return defaults((value, { fields }) => {
    const type = types.find(each => each === getPrimaryType(fields));
    return type !== undefined && FITS[type]?.(value) === false;
  }, 'does not have the type of its schema');
}

/** Defaults that their enum lacks. A generator that is `strict` tells 1 from "1". */
export function defaultsOutsideEnum({ strict }: { strict: boolean }): Finder {
  return defaults((value, { fields }) => {
    if (!isList(fields.enum) || fields.type === 'boolean' || fields.type === 'array') return false;
    return !fields.enum.some(each => (strict ? each === value : asText(each) === asText(value)));
  }, 'is not among the values of its enum');
}

/** Unquoted words that YAML 1.1 takes for booleans. */
export const yamlBooleans: Finder = api => [...misreadScalars(api)].filter(({ word }) => word !== 'NULL');

export const listsAsMaps = schemasWhere(
  'additionalProperties',
  ({ fields }) => fields.type === 'array' && fields.additionalProperties !== false,
  'This list has "additionalProperties"',
  'Remove them',
);

export const enumsOfNull = schemasWhere(
  'enum',
  ({ fields }) =>
    fields.type !== 'object' &&
    isList(fields.enum) &&
    fields.enum.length > 0 &&
    fields.enum.every(value => value === null),
  'This enum lists only null',
  'Remove "enum", or list another value too',
);

export const longEnums = enums(
  (values, type, { fields }) =>
    type === 'integer' &&
    fields.format !== 'int64' &&
    values.some(value => typeof value === 'number' && Math.abs(value) > 2 ** 31),
  'This enum has a number beyond 32 bits',
  'Add "format: int64"',
);

/** Lists that become sets, of those whose items pass the test. */
export function sets(test: (items: Node | undefined) => boolean = () => true): Finder {
  return schemasWhere(
    'uniqueItems',
    schema => schema.fields.uniqueItems === true && test(resolve(child(schema, 'items'))),
    'This list has "uniqueItems", which makes it a set',
    'Remove that',
  );
}

/** Lists of lists whose inner items pass the test. */
export function nestedLists(test: (items: Node) => boolean): Finder {
  const holds = (schema: Node): boolean => {
    const inner = resolve(child(resolve(child(schema, 'items')), 'items'));
    return inner !== undefined && test(inner);
  };
  return schemasWhere('items', holds, 'This is a list of lists of objects', 'Wrap the inner list in an object');
}

export const mergedScalars = schemasWhere(
  'allOf',
  schema => {
    const all = entries(schema, 'allOf');
    return (
      all.length > 1 &&
      !('type' in schema.fields) &&
      all.some(
        member =>
          /^(?:string|number|integer|boolean)$/.test(asText(resolve(member)?.fields.type)) &&
          resolve(member)?.fields.enum === undefined,
      )
    );
  },
  'This "allOf" adds to a plain value',
  'Write its type and keywords in one schema',
);
