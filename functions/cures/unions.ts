// Cures for unions: the nearest schema that accepts all that the members do.
import { type Api, schemasWith } from '../document/api';
import { canonicalAt, canonicalJson, isList, isObject, type JsonObject, keysOf } from '../document/json';
import { at, child, closest, entries, type Node, reachable, resolve } from '../document/node';
import { withSpellingsOf } from '../document/spelling';
import { clone, cloneWith, type Entry, listFrom, objectOf, pick } from '../edit/data';
import { coreOf, isNullMember, sortBehind, valuesOf } from '../generators/shapes/sorts';
import { describe } from '../report/text';
import { composedInto, hasDiscriminator, parts, unionMembers, UNIONS } from '../schema/composition';
import { mergedParts, mergedProperties } from '../schema/merging';
import { declaresNull } from '../schema/nullability';
import { getPrimaryType } from '../schema/types';
import { firstOfEach } from '../support/collections';
import {
  type Case,
  changing,
  type Cure,
  faithful,
  isNote,
  loosening,
  type Remedy,
  removingKeys,
  setting,
} from './cure';
import { areDisjoint, typesOf } from './overlap';
import { keepingObjects, naming } from './shelf';
import { typeFields, typeOfValues } from './values';

const NO_UNION = { oneOf: undefined, anyOf: undefined, discriminator: undefined };

function choicesIn(union: Node): Node[] {
  return unionMembers(union).filter(member => !isNullMember(member));
}

function admitsNull(api: Api, union: Node): boolean {
  return (
    union.fields.nullable === true ||
    unionMembers(union).some(
      member => typesOf(member)?.has('null') !== false && (isNullMember(member) || declaresNull(api, member)),
    )
  );
}

/** The one type that the members have besides null, if there is one. */
function commonType(members: readonly Node[]): string | undefined {
  const types = new Set(members.flatMap(member => [...(typesOf(member) ?? ['any', 'other'])]));
  types.delete('null');
  if (types.size !== 1) return undefined;
  return members.every(member => sortBehind(member) === 'integer') ? 'integer' : [...types][0];
}

/** The format that an integer in the place of a union needs, since without it a generator would take 32 bits. */
function widthOf(union: Node, type: string | undefined): JsonObject {
  const isLong = type === 'integer' && [...reachable([union], parts)].some(({ fields }) => fields.format === 'int64');
  return isLong ? { format: 'int64' } : {};
}

/** The values of all these enums and constants besides null, each once and with its spelling. */
function joinedValues(schemas: readonly Node[]): unknown[] {
  const places = schemas.flatMap(({ fields }): [object, string][] =>
    isList(fields.enum) ? Object.keys(fields.enum).map(index => [fields.enum as object, index]) : [[fields, 'const']],
  );
  const present = places.filter(([holder, key]) => Reflect.get(holder, key) !== null);
  return listFrom(firstOfEach(present, ([holder, key]) => canonicalAt(holder, key)));
}

function asEnum({ api, use: { schema } }: Case): Remedy | undefined {
  const cores = choicesIn(schema).map(member => coreOf(member).core);
  const lists = cores.map(valuesOf);
  if (lists.length === 0 || lists.includes(undefined) || schema.keys.includes('enum')) return undefined;
  const values = joinedValues(cores);
  const isNullable = admitsNull(api, schema);
  const fields = {
    ...NO_UNION,
    ...typeFields(api, typeOfValues(values), isNullable),
    ...widthOf(schema, typeOfValues(values)),
    enum: isNullable ? withSpellingsOf(values, [...values, null]) : values,
  };
  const remedy = changing(schema, fields, `wrote the union ${describe(schema)} as one enum`);
  // A value that two members of a `oneOf` have was rejected.
  return values.length < lists.flat().length ? loosening(schema, remedy) : remedy;
}

/** Members that say nothing but their values leave nothing behind. */
const plainMembersAsEnum = faithful(found => {
  const isPlain = ({ fields }: Node): boolean => keysOf(fields).every(key => ['type', 'enum', 'const'].includes(key));
  return unionMembers(found.use.schema).every(isPlain) ? asEnum(found) : undefined;
});

export const AS_ENUM: readonly Cure[] = [plainMembersAsEnum, asEnum];

/** Leaves what stands beside the union, and the type that all its members have. */
function withoutUnion(api: Api, union: Node): Remedy | undefined {
  if (!UNIONS.some(keyword => union.keys.includes(keyword))) return undefined;
  const type = union.keys.includes('type') ? undefined : commonType(choicesIn(union));
  const items = type === 'array' && !union.keys.includes('items') ? { items: {} } : {};
  const isUntyped = type === undefined && !union.keys.includes('type');
  const typed = type === undefined ? {} : typeFields(api, type, admitsNull(api, union));
  const fields = {
    ...NO_UNION,
    ...typed,
    ...widthOf(union, type ?? getPrimaryType(union.fields)),
    ...items,
    ...(isUntyped && { nullable: undefined, default: undefined }),
  };
  const remedy = changing(union, fields, `removed the union from ${describe(union)}`);
  return keepingObjects(api, unionMembers(union), loosening(union, remedy));
}

export const dropUnion: Cure = ({ api, use }) => withoutUnion(api, use.schema);

/** For a member that cannot stand in its union. */
export const dropUnionAround: Cure = ({ api, use }) => {
  const union = composedInto(use.written, UNIONS);
  return union && withoutUnion(api, union);
};

function isFile(schema: Node | undefined): boolean {
  return schema !== undefined && sortBehind(schema) === 'binary';
}

/** In a multipart form one file is sent just as a list of one is, so a list of files stands for "one or many". */
export const filesAsList: Cure = ({ use: { schema, written } }) => {
  const union = composedInto(written, UNIONS) ?? schema;
  const choices = choicesIn(union).map(member => coreOf(member).core);
  const list = choices.find(choice => isFile(child(choice, 'items')));
  if (list === undefined || !choices.every(choice => choice === list || isFile(choice))) return undefined;
  return setting(
    at(union),
    withNotesOf(union, list.value),
    `wrote ${describe(union)} as a list of files, in which one goes as it did alone`,
  );
};

/** Puts the members of a union among those of the union that has it as a member. */
export const spreadIntoOuter: Cure = ({ use: { schema, written } }) => {
  const [outer, list] = [composedInto(written, UNIONS), written.parent];
  if (outer === undefined || list === undefined || outer === schema || schema.keys.includes('properties'))
    return undefined;
  if (hasDiscriminator(outer) || unionMembers(schema).length === 0) return undefined;
  const inner = [...unionMembers(schema), ...(written === schema ? [] : unionMembers(written).filter(isNullMember))];
  const members = firstOfEach(
    list.children.flatMap(member => (member === written ? inner : member)),
    ({ value }) => canonicalJson(value),
  );
  const keyword = list.key === 'oneOf' && areDisjoint(members) ? 'oneOf' : 'anyOf';
  if (keyword !== list.key && outer.keys.includes(keyword)) return undefined;
  const fields = { [list.key]: undefined, [keyword]: members.map(({ value }) => clone(value)) };
  return loosening(
    outer,
    changing(outer, fields, `put the members of ${describe(schema)} among those of ${describe(outer)}`),
  );
};

export const anyOfAsOneOf: Cure = ({ use: { schema } }) => {
  const members = entries(schema, 'anyOf');
  if (members.length === 0 || schema.keys.includes('oneOf') || !hasDiscriminator(schema)) return undefined;
  if (!areDisjoint(members)) return removingKeys(schema, 'discriminator');
  return {
    edits: [{ op: 'rename', at: at(schema, 'anyOf'), key: 'oneOf' }],
    note: `wrote "oneOf" for the "anyOf" of ${describe(schema)}`,
  };
};

function isClosed(member: Node): boolean {
  return mergedParts(member).some(
    ({ fields }) => fields.additionalProperties === false && !('patternProperties' in fields),
  );
}

/** A member that lacks a property, and is not closed, lets it be anything. */
function sharedProperty(name: string, members: readonly Node[]): unknown {
  const stated = members.map(member => mergedProperties(member).findLast(({ key }) => key === name));
  const present = stated.filter(each => each !== undefined);
  const notes = pick(present[0]?.value, key => key === 'description');
  if (members.some((member, index) => stated[index] === undefined && !isClosed(member))) return notes;
  const versions = firstOfEach(
    present.map(({ value }) => clone(value)),
    value => canonicalJson(value),
  );
  return versions.length === 1 ? versions[0] : { ...notes, anyOf: versions };
}

/** One object with the properties of all members, for a generator that would lose some. */
export const mergeMembers: Cure = ({ api, node: union }) => {
  const members = choicesIn(union);
  if (hasDiscriminator(union) || !members.every(member => ['object', 'free', 'any'].includes(sortBehind(member))))
    return undefined;
  if (isObject(union.fields.additionalProperties)) return withoutUnion(api, union);
  const names = new Set(members.flatMap(mergedProperties).map(({ key }) => key));
  const own = entries(union, 'properties').map(({ key, value }): Entry => [key, value]);
  const added = [...names]
    .filter(name => !own.some(([key]) => key === name))
    .map((name): Entry => [name, sharedProperty(name, members)]);
  const fields = { ...NO_UNION, properties: objectOf([...own, ...added]) };
  const remedy = changing(union, fields, `merged the members of ${describe(union)} into one object`);
  const inner = [...reachable(members, member => entries(member, 'allOf'))].flatMap(({ children }) =>
    children.filter(({ key }) => key !== 'allOf'),
  );
  return keepingObjects(api, inner, loosening(union, remedy));
};

export const bareMember: Cure = ({ node }) => {
  const { ref } = node.ref === undefined ? (entries(node, 'allOf')[0] ?? node) : node;
  const remedy =
    ref === undefined ? undefined : setting(at(node), { $ref: ref }, `left only the $ref in ${describe(node)}`);
  return keysOf(node.fields).every(key => isNote(key) || key === '$ref' || key === 'allOf')
    ? remedy
    : loosening(node, remedy);
};

/** For a `$ref` that leads back to the union in whose inline member it stands. */
export const nameMemberAround: Cure = ({ api, node }) =>
  naming(api, [closest(node, step => composedInto(step, UNIONS) === node.target) ?? []].flat());

/** For a property that collides with one of another member, in the one type that is made of an `anyOf`. */
export const dropUnionThatMerges: Cure = ({ api, node, partner }) => {
  const has = (union: Node, property: Node | undefined): boolean =>
    entries(union, 'anyOf').some(member => mergedProperties(member).some(each => each === property));
  const union = schemasWith(api, 'anyOf').find(each => has(each, node) && has(each, partner?.node));
  return union && withoutUnion(api, union);
};

export const oneTypeAlone = faithful(({ use: { schema } }) => {
  const { type } = schema.fields;
  return isList(type) && type.length === 1
    ? changing(schema, { type: type[0] }, `wrote the one type of ${describe(schema)} alone`)
    : undefined;
});

export const dropTypeBeside: Cure = ({ use: { schema } }) => {
  const type = getPrimaryType(schema.fields);
  const isImplied = choicesIn(schema).every(member => getPrimaryType(resolve(member)?.fields) === type);
  return isImplied && schema.fields.nullable !== true
    ? changing(schema, { type: undefined }, `removed the "type" beside the union ${describe(schema)}`)
    : undefined;
};

/** A schema, with the notes that stand on its wrapper. */
export function withNotesOf(wrapper: Node, schema: unknown, more: JsonObject = {}): Record<string, unknown> {
  const notes = pick(
    wrapper.value,
    key => key === 'readOnly' || key === 'writeOnly' || (isNote(key) && wrapper.fields[key] !== null),
  );
  return cloneWith(isObject(schema) ? schema : {}, { ...clone(notes), ...more });
}
