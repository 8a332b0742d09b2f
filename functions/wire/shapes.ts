// What a schema accepts once its references, `allOf` and unions are taken together.
import { addTo } from '../support/collections';
import { cyclicGroups } from '../support/cycles';
import { recursive, type Step } from '../support/recursion';
import type { Schema, Schemas, Xml } from './schemas';
import type { Value } from './values';

export interface Shape {
  readonly isUnclear: boolean;
  /** Besides null. Absent where any type will do. */
  readonly types: readonly string[] | undefined;
  /** Whether it surely takes null, and whether any part of it says so. */
  readonly isNullable: boolean;
  readonly mentionsNull: boolean;
  readonly values: readonly Value[] | undefined;
  readonly defaults: readonly Value[];
  /** Whether it may be a file, and whether a string of it may be anything else. */
  readonly isBinary: boolean;
  readonly mayBeText: boolean;
  readonly isLong: boolean;
  readonly isReadOnly: boolean;
  /** Whether it takes any object, so that the properties of a union's other members limit nothing. */
  readonly isFree: boolean;
  readonly required: readonly string[];
  readonly properties: ReadonlyMap<string, Schema>;
  readonly further: Schema | false | undefined;
  readonly items: Schema | undefined;
  /** The parts that have a discriminator. */
  readonly discriminated: readonly Schema[];
  readonly xml: Xml | undefined;
}

const NONE: readonly never[] = [];
const NO_PROPERTIES: ReadonlyMap<string, Schema> = new Map();

function ownShape(schema: Schema): Shape {
  return {
    isUnclear: schema.isUnclear ?? false,
    types: schema.types,
    isNullable: schema.isNullable ?? false,
    mentionsNull: schema.isNullable ?? false,
    values: schema.values,
    defaults: schema.default === undefined ? NONE : [schema.default],
    isBinary: schema.isBinary ?? false,
    mayBeText: schema.isBinary !== true,
    isLong: schema.isLong ?? false,
    isReadOnly: schema.isReadOnly ?? false,
    isFree:
      (schema.properties?.size ?? 0) === 0 &&
      schema.further === undefined &&
      schema.types?.includes('object') !== false,
    required: schema.required ?? NONE,
    properties: schema.properties ?? NO_PROPERTIES,
    further: schema.further,
    items: schema.items,
    discriminated: schema.discriminator === undefined ? NONE : [schema],
    xml: schema.xml,
  };
}

export function isOnly({ types }: Shape, type: string): boolean {
  return types?.length === 1 && types[0] === type;
}

export function admits({ types }: Pick<Shape, 'types'>, type: string): boolean {
  return types === undefined || types.includes(type) || (type === 'integer' && types.includes('number'));
}

function saysNothing(schema: Schema): boolean {
  return Object.keys(schema).every(key => key === 'node' || key === 'name' || key === 'target');
}

function distinct<T>(lists: readonly (readonly T[] | undefined)[]): T[] {
  return [...new Set(lists.flatMap(list => list ?? []))];
}

type Joined = Omit<
  Shape,
  'types' | 'isNullable' | 'values' | 'isReadOnly' | 'isFree' | 'mayBeText' | 'required' | 'xml'
>;

/** What an `allOf` and a union take from their members alike, joined with `join` where several speak of one property or of items. */
function joined(shapes: readonly Shape[], join: (schemas: Schema[]) => Schema): Joined {
  const one = (schemas: readonly (Schema | false | undefined)[]): Schema | undefined => {
    const present = [...new Set(schemas)].filter(schema => schema !== undefined && schema !== false);
    return present.length > 1 ? join(present) : present[0];
  };
  const holders = shapes.filter(({ properties }) => properties.size > 0);
  const statements = new Map<string, Schema[]>();
  for (const { properties } of holders.length > 1 ? holders : [])
    for (const [name, schema] of properties) addTo(statements, name, schema);
  return {
    isUnclear: shapes.some(({ isUnclear }) => isUnclear),
    mentionsNull: shapes.some(({ mentionsNull }) => mentionsNull),
    defaults: distinct(shapes.map(({ defaults }) => defaults)),
    isBinary: shapes.some(({ isBinary }) => isBinary),
    isLong: shapes.some(({ isLong }) => isLong),
    properties:
      holders.length > 1
        ? new Map([...statements].map(([name, schemas]) => [name, one(schemas) ?? {}]))
        : (holders[0]?.properties ?? NO_PROPERTIES),
    further: one(shapes.map(({ further }) => further)),
    items: one(shapes.map(({ items }) => items)),
    discriminated: distinct(shapes.map(({ discriminated }) => discriminated)),
  };
}

function commonValues(lists: readonly (readonly Value[])[]): readonly Value[] | undefined {
  const meanings = lists.slice(1).map(list => new Set(list.map(({ meaning }) => meaning)));
  return lists[0]?.filter(({ meaning }) => meanings.every(others => others.has(meaning)));
}

/** The first shape is the schema's own. Parts that contradict each other leave it unclear what was meant. */
function allOf(shapes: readonly Shape[]): Shape {
  const typed = shapes.filter(({ types }) => types !== undefined);
  const types = distinct(typed.map(each => each.types)).filter(type => typed.every(each => admits(each, type)));
  const lists = shapes.map(each => each.values).filter(list => list !== undefined);
  const values = commonValues(lists);
  const parts = joined(shapes, schemas => ({ allOf: schemas }));
  const isContradictory =
    (types.length === 0 && typed.some(each => each.types?.length !== 0)) ||
    (values?.length === 0 && lists.some(list => list.length > 0));
  const objects = shapes.filter(({ properties }) => properties.size > 0);
  return {
    ...parts,
    isUnclear: parts.isUnclear || isContradictory,
    types: typed.length === 0 ? undefined : types,
    isNullable: parts.mentionsNull && typed.every(({ isNullable }) => isNullable),
    values: isContradictory ? undefined : values,
    isReadOnly: shapes.some(({ isReadOnly }) => isReadOnly),
    mayBeText: shapes.every(({ mayBeText }) => mayBeText),
    isFree: shapes.every(({ isFree }) => isFree),
    required: distinct(shapes.map(({ required }) => required)),
    further: shapes.some(({ further }) => further === false) ? false : parts.further,
    xml: shapes[0]?.xml ?? (objects.length > 1 ? undefined : shapes.find(({ xml }) => xml !== undefined)?.xml),
  };
}

function anyOf(members: readonly Shape[]): Shape {
  const shapes = members.filter(({ types, isUnclear }) => types?.length !== 0 || isUnclear);
  const objects = shapes.filter(shape => admits(shape, 'object'));
  const isOpen = objects.some(({ further }) => further === undefined);
  const required = objects.slice(1).map(each => new Set(each.required));
  const parts = joined(members, schemas => ({ unions: [schemas] }));
  return {
    ...parts,
    types: shapes.some(({ types }) => types === undefined) ? undefined : distinct(shapes.map(({ types }) => types)),
    isNullable: members.some(({ isNullable }) => isNullable),
    values: shapes.some(({ values }) => values === undefined)
      ? undefined
      : shapes.flatMap(({ values }) => values ?? []),
    isReadOnly: shapes.length > 0 && shapes.every(({ isReadOnly }) => isReadOnly),
    mayBeText: shapes.some(shape => shape.mayBeText && admits(shape, 'string')),
    isFree: shapes.some(({ isFree }) => isFree),
    required: objects[0]?.required.filter(name => required.every(names => names.has(name))) ?? NONE,
    further:
      objects.length > 0 && objects.every(({ further }) => further === false)
        ? false
        : isOpen
          ? undefined
          : parts.further,
    xml: shapes.length === 1 ? shapes[0]?.xml : undefined,
  };
}

export function partsOf({ target, allOf: members = NONE, unions = NONE }: Schema): Schema[] {
  return [...(target === undefined ? [] : [target]), ...members, ...unions.flat()];
}

function isComposed({ target, allOf: members, unions }: Schema): boolean {
  return target !== undefined || members !== undefined || unions !== undefined;
}

/**
 * An heir whose parent lists it in a union takes from that parent only what stands beside the union. So for each member
 * of an `allOf` on such a loop, this gives the parent without its unions.
 */
function parentsOnLoops(schemas: Schemas): Map<Schema, Schema> {
  const heirs = schemas.having('allOf');
  const parents = new Map<Schema, Schema>();
  for (const group of cyclicGroups(heirs, schema => partsOf(schema).filter(part => isComposed(schemas.filled(part))))) {
    const [members, bases] = [new Set(group), new Map<Schema, Schema>()];
    for (const link of group.flatMap(schema => schema.allOf ?? [])) {
      const { target } = link;
      if (target?.unions === undefined || !members.has(target)) continue;
      const base = bases.get(target) ?? { ...target, unions: NONE, discriminator: undefined };
      bases.set(target, base);
      parents.set(link, base);
    }
  }
  return parents;
}

/** Gives the shape of any of these schemas. A `$ref` with nothing beside it has the very shape of its target. */
export function shapesOf(schemas: Schemas): (schema: Schema) => Shape {
  let parents: Map<Schema, Schema> | undefined;
  return recursive(
    function* (schema: Schema): Step<Schema, Shape> {
      const { target, allOf: members = NONE, unions = NONE } = schemas.filled(schema);
      if (target !== undefined && saysNothing(schema)) return yield target;
      const parts = [ownShape(schema)];
      if (target !== undefined) parts.push(yield target);
      for (const member of members) parts.push(yield (parents ??= parentsOnLoops(schemas)).get(member) ?? member);
      for (const union of unions) {
        const shapes: Shape[] = [];
        for (const member of union) shapes.push(yield member);
        parts.push(anyOf(shapes));
      }
      return parts.length === 1 ? (parts[0] as Shape) : allOf(parts);
    },
    ownShape({ isUnclear: true }),
  );
}
