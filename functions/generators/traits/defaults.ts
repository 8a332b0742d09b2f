// Defaults that do not fit their schema, or that the generated code cannot write down.
import { jsonTypeOf } from '../../document/forms';
import { asText, canonicalJson, isList, isObject, keysOf, valueAt } from '../../document/json';
import { child, entries, type Node } from '../../document/node';
import type { Version } from '../../document/version';
import { unionMembers } from '../../schema/composition';
import { listsNull } from '../../schema/nullability';
import { getPrimaryType, hasType } from '../../schema/types';
import { memoize } from '../../support/memoize';
import { isNumeric } from '../description/shapes';
import type { MeasuredTrait } from '../measured';
import { admitsNull } from '../shapes/fit';
import { shape } from '../shapes/shape';
import { coreOf, isNullMember, type Sort, sortBehind, sortOf, SORTS, valuesOf } from '../shapes/sorts';

type Family =
  | 'default-of-wrong-type'
  | 'default-of-wrong-format'
  | 'default-outside-enum'
  | 'default-on-union'
  | 'default-on-object'
  | 'default-beside-reference'
  | 'default-without-type'
  | 'default-on-list'
  | 'null-default'
  | 'plain-default';

/** A trait, and a row of its table. */
type Shape = readonly [Family, string];

const FORMATS: { readonly [S in Sort]?: RegExp } = {
  date: /^\d{4}-\d\d?-\d\d?$/,
  'date-time': /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[-+]\d\d:?\d\d)$/,
  uuid: /^\{?(?:[\da-f]-?){32}\}?$/i,
};

function withDefault(schema: string, value: string): string {
  return `${schema} with ${value} as its default`;
}

/** What a value is, as far as generators tell values apart. */
function wordsFor(value: unknown): string {
  if (typeof value === 'string') return 'text';
  return typeof value === 'object' ? 'a list or an object' : 'a number or a flag';
}

function ofNumber(sort: Sort, value: unknown, { fields }: Node): Shape {
  const [schema] = SORTS[sort];
  if (typeof value !== 'number') {
    const noun = fields.format === 'int64' && sort === 'integer' ? 'an integer of 64 bits' : schema;
    return ['default-of-wrong-type', withDefault(noun, isNumeric(value) ? 'quoted digits' : 'a word')];
  }
  if (!Number.isInteger(value))
    return [sort === 'integer' ? 'default-of-wrong-type' : 'plain-default', withDefault(schema, 'a fraction')];
  const isLong = Math.abs(value) >= 2 ** 31 && fields.format !== 'int64';
  return ['plain-default', withDefault(schema, isLong ? 'a number beyond 32 bits' : 'a whole number')];
}

function ofText(sort: Sort, value: unknown): Shape {
  if (typeof value !== 'string') return ['default-of-wrong-type', withDefault('a string', wordsFor(value))];
  const [schema] = SORTS[sort];
  if (FORMATS[sort]?.test(value) === false) {
    const isLocal = sort === 'date-time' && FORMATS.date?.test(value.slice(0, 10));
    const misfit = isLocal ? 'a time without a zone' : /\d/.test(value) ? 'text of another format' : 'a word';
    return ['default-of-wrong-format', withDefault(schema, sort === 'uuid' ? 'a word' : misfit)];
  }
  const isEscaped = sort === 'string' && /["'\\\n]/.test(value);
  return ['plain-default', withDefault(schema, isEscaped ? 'text that needs escaping' : 'a valid value')];
}

function ofEnum(schema: Node, value: unknown, values: readonly unknown[]): Shape | undefined {
  if (!values.some(each => canonicalJson(each) === canonicalJson(value))) {
    const isNear = values.some(each => asText(each) === asText(value));
    return [
      'default-outside-enum',
      withDefault('an enum', isNear ? 'a value of another type' : 'a value that it lacks'),
    ];
  }
  if (typeof value !== 'string')
    return typeof value === 'number' ? ['plain-default', 'an enum of numbers with a default'] : undefined;
  if (schema.keys.includes('x-enum-varnames')) return ['plain-default', 'an enum with named values and a default'];
  return ['plain-default', `${schema.keys.includes('enum') ? 'an enum' : 'a constant'} with a default`];
}

const ITEMS_TOLD_APART: readonly Sort[] = ['any', 'string', 'integer', 'number', 'enum', 'object', 'union', 'list'];

function ofList(list: Node, value: unknown): Shape {
  if (!isList(value)) return ['default-of-wrong-type', withDefault('a list', 'a plain value')];
  const items = child(list, 'items');
  if (value.length === 0 || items === undefined) return ['default-on-list', withDefault('a list', 'an empty one')];
  const { core, isReferred } = coreOf(items);
  const sort = ITEMS_TOLD_APART.find(each => each === sortOf(core));
  const named = isReferred && (sort === 'enum' || sort === 'union') ? 'named ' : '';
  return [
    'default-on-list',
    `a list of ${named}${sort === undefined ? 'other values' : SORTS[sort][1]} with a default`,
  ];
}

/** Whether a default lacks a required property that has no default itself, or has null for one that takes none. */
function isIncomplete(schema: Node, value: unknown): boolean {
  const { required } = schema.fields;
  return entries(schema, 'properties').some(property => {
    const [given, { core }] = [valueAt(value, property.key), coreOf(property)];
    if (given === null) return sortOf(core) !== 'any' && !admitsNull(property) && !admitsNull(core);
    return (
      given === undefined && isList(required) && required.includes(property.key) && !property.keys.includes('default')
    );
  });
}

const INCOMPLETE = 'an object with a default that lacks one of its values';

function ofObject(schema: Node, sort: Sort, value: unknown): Shape {
  if (jsonTypeOf(value) !== 'object') return ['default-of-wrong-type', withDefault('an object', 'a plain value')];
  if (isIncomplete(schema, value)) return ['default-of-wrong-type', INCOMPLETE];
  if (sort === 'object' && Object.values(value as object).some(isList))
    return ['default-on-object', withDefault('an object', 'an object that has a list')];
  return ['default-on-object', withDefault(SORTS[sort][0], keysOf(value as object).length === 0 ? '{}' : 'an object')];
}

function ofInline(core: Node, value: unknown): Shape | undefined {
  const sort = sortOf(core);
  const values = sort === 'list' || sort === 'boolean' ? undefined : valuesOf(core);
  if (values !== undefined) return ofEnum(core, value, values);
  switch (sort) {
    case 'integer':
    case 'number':
      return ofNumber(sort, value, core);
    case 'boolean':
      if (typeof value === 'boolean') return ['plain-default', withDefault('a boolean', 'a flag')];
      return [
        'default-of-wrong-type',
        withDefault('a boolean', /^(?:true|false)$/i.test(asText(value)) ? 'a quoted flag' : 'a word'),
      ];
    case 'list':
      return ofList(core, value);
    case 'object':
    case 'free':
    case 'map':
      return ofObject(core, sort, value);
    case 'union':
      return [
        'default-on-union',
        typeof value === 'string' && takesNoText(core)
          ? withDefault('a union of numbers or flags', 'a word')
          : withDefault(
              unionWords(core),
              isObject(value) && unionMembers(core).length > 0 ? 'an object' : wordsFor(value),
            ),
      ];
    case 'any':
      return ['default-without-type', withDefault(SORTS.any[0], wordsFor(value))];
    case 'null':
      return undefined;
    default:
      return ofText(sort, value);
  }
}

function takesNoText(union: Node): boolean {
  const sorts = unionMembers(union).map(sortBehind);
  return sorts.length > 0 && sorts.every(sort => ['integer', 'number', 'boolean', 'null'].includes(sort));
}

/** Some generators make one enum of a union of enums, and none makes a class of a list of types. */
function unionWords(union: Node): string {
  const members = unionMembers(union);
  if (members.length === 0) return 'a schema of several types';
  const areWords = members.map(sortBehind).every(sort => sort === 'enum' || sort === 'null');
  return areWords ? 'a union of enums' : 'a union';
}

const MODELS: readonly Sort[] = ['enum', 'object', 'union'];

const NULL_TOLD_APART: readonly Sort[] = [...MODELS, 'list', 'map', 'date-time', 'any'];

/** How a schema lets null in, if it does. */
function nullWords(schema: Node, core: Node, version: Version): string {
  if (schema !== core && unionMembers(schema).some(isNullMember)) return ' in a union with null';
  if (schema.fields.nullable === false && !MODELS.includes(sortOf(core))) return ' with "nullable: false"';
  const isMarked = [schema, core].some(({ fields }) => fields.nullable === true && !hasType(fields, 'null'));
  if (isMarked && version >= '3.1') return ' with the "nullable" of 3.0';
  if (listsNull(core.fields, 'enum')) return ' that lists null';
  return admitsNull(schema) || admitsNull(core) ? ' that may be null' : ' that is never null';
}

function ofNull(schema: Node, version: Version): Shape | undefined {
  const { core, isReferred } = coreOf(schema);
  if (core.ref !== undefined) return undefined;
  const sort = sortOf(core);
  if (sort === 'union' && isList(core.type)) return ['null-default', withDefault('a schema of several types', 'null')];
  const noun = NULL_TOLD_APART.includes(sort) ? SORTS[sort][0] : 'a plain value';
  const referred = isReferred && MODELS.includes(sort) ? `a $ref to ${noun}` : noun;
  return ['null-default', withDefault(sort === 'any' ? noun : referred + nullWords(schema, core, version), 'null')];
}

const shapeOf = memoize((schema: Node): Shape | undefined => {
  const value = schema.fields.default;
  const { core, isReferred } = coreOf(schema);
  if (core.ref !== undefined || value === null) return undefined;
  const sort = sortOf(core);
  const inline = ofInline(core, value);
  if (isReferred && inline?.[0] === 'default-outside-enum') {
    const wrapper = unionMembers(schema).length > 0 ? 'a union of one $ref' : 'a $ref';
    return ['default-outside-enum', `${wrapper} to an enum with a default beside it that the enum lacks`];
  }
  if (isReferred && inline?.[1] === INCOMPLETE) return ['default-of-wrong-type', `a $ref to ${INCOMPLETE}`];
  const fits = getPrimaryType(core.fields) !== 'boolean';
  const mayBeNull = admitsNull(schema);
  if (core === schema && mayBeNull && inline?.[1] === 'an enum with a default')
    return ['plain-default', 'a nullable enum with a default'];
  if (!isReferred || !fits || !(MODELS.includes(sort) || (sort === 'string' && typeof value === 'string')))
    return inline;
  const wrapper = schema.ref === undefined ? `${mayBeNull ? 'nullable' : 'wrapped'} ` : '';
  if (sort === 'object' && !mayBeNull && unionMembers(schema).length > 0)
    return ['default-beside-reference', 'a union of one $ref to an object with a default beside it'];
  const given = sort === 'union' && typeof value !== 'object' ? 'a plain default' : 'a default';
  const isPlain = sort === 'union' && !unionMembers(core).map(sortBehind).includes('object');
  const members = isPlain ? (unionWords(core) === 'a union of enums' ? ' of enums' : ' of plain values') : '';
  return ['default-beside-reference', `a ${wrapper}$ref to ${SORTS[sort][0]}${members} with ${given} beside it`];
});

/** Whether the default is wrong as a whole, which needs no look at its parts. */
export function isPlainlyWrong(schema: Node): boolean {
  const [family] = shapeOf(schema) ?? [];
  return family === 'default-of-wrong-type' || family === 'default-outside-enum';
}

function defaultShape(id: Family, summary: string, cure = 'Remove it'): MeasuredTrait {
  return shape({
    summary,
    cure,
    keywords: ['default'],
    isAtKeyword: true,
    takesWrappers: true,
    rowOf(schema, { version }) {
      // Before 3.1, nothing counts beside a `$ref`.
      if (schema.ref !== undefined && version < '3.1') return undefined;
      const [family, row] = (schema.fields.default === null ? ofNull(schema, version) : shapeOf(schema)) ?? [];
      return family === id ? row : undefined;
    },
  });
}

const CORRECT = 'Correct it, or remove it';

export const DEFAULT_TRAITS = {
  'default-of-wrong-type': defaultShape(
    'default-of-wrong-type',
    'A default that is not of its schema\'s "type".',
    CORRECT,
  ),
  'default-of-wrong-format': defaultShape(
    'default-of-wrong-format',
    'A default that does not have its schema\'s "format".',
    CORRECT,
  ),
  'default-outside-enum': defaultShape(
    'default-outside-enum',
    'A default that is not among the values of its enum.',
    CORRECT,
  ),
  'default-on-union': defaultShape('default-on-union', 'A default on a union.'),
  'default-on-object': defaultShape('default-on-object', 'A default on an object or a map.'),
  'default-on-list': defaultShape('default-on-list', 'A default on a list, whose items the code cannot write down.'),
  'default-beside-reference': defaultShape(
    'default-beside-reference',
    'A default beside a "$ref" to an object, a union, an enum or a string, or beside a composition that only wraps one.',
  ),
  'default-without-type': defaultShape(
    'default-without-type',
    'A default on a schema that has no "type".',
    'Add the "type" of the default beside it',
  ),
  'null-default': defaultShape('null-default', 'Null as a default.'),
  'plain-default': defaultShape(
    'plain-default',
    'A valid default on a plain value, which the code writes down wrongly.',
  ),
};
