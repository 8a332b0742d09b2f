// An `allOf` of something other than plain objects, or of just one.
import { extract } from '../../advice/extract';
import { type Api, schemasWith } from '../../document/api';
import { asText, canonicalJson, isList } from '../../document/json';
import { at, child, closest, entries, type Node, reachable, resolve } from '../../document/node';
import { describe } from '../../report/text';
import { composedInto, parts, unionMembers } from '../../schema/composition';
import { mergedParts, unwrap, writtenProperties } from '../../schema/merging';
import { namedSchemas } from '../../schema/named';
import { getPrimaryType } from '../../schema/types';
import { memoize } from '../../support/memoize';
import { isEnum, isObjectType, schemasStating } from '../description/shapes';
import { isNamed } from '../description/sites';
import { shape } from '../shapes/shape';
import { SCALARS, sortBehind } from '../shapes/sorts';
import { trait } from '../trait';

function mergedTypeOf(member: Node): string | undefined {
  return mergedParts(member)
    .map(({ fields }) => getPrimaryType(fields))
    .find(type => type !== undefined);
}

/** Whether an `allOf` gets no model, and stands where the code then needs its type. */
function isWrittenAsItsType(schema: Node): boolean {
  const isInValue = closest(schema, ({ kind, parent }) => kind === 'RequestBody' || parent?.key === 'properties');
  const hasModel = mergedParts(schema).some(part => entries(part, 'properties').length + unionMembers(part).length > 0);
  return isInValue !== undefined && composedInto(schema) === undefined && !hasModel;
}

/** Whether the schema's `allOf` makes an object of several members. */
function mergesIntoObject(schema: Node): boolean {
  const isObject = (getPrimaryType(schema.fields) ?? 'object') === 'object';
  return isObject && entries(schema, 'allOf').length > 1 && !isEnum(schema) && unionMembers(schema).length === 0;
}

/** What may be null is a union too. */
function isUnion(schema: Node): boolean {
  const { type, nullable } = schema.fields;
  return unionMembers(schema).length > 0 || isList(type) || nullable === true;
}

function isPlainScalar(schema: Node | undefined): boolean {
  const isScalar = ['string', 'number', 'integer', 'boolean'].includes(asText(schema?.fields.type));
  return schema !== undefined && isScalar && !isEnum(schema);
}

/** The named schemas whose `allOf` is a single `$ref`, each with what that leads to. */
function wrappers(api: Api): { wrapper: Node; wrapped: Node }[] {
  return schemasWith(api, 'allOf').flatMap(wrapper => {
    const [only, another] = entries(wrapper, 'allOf');
    const wrapped = another === undefined && only?.target !== undefined ? resolve(only) : undefined;
    return wrapped && isNamed(wrapper, api) && unionMembers(wrapper).length === 0 ? { wrapper, wrapped } : [];
  });
}

/** The inline objects that a schema is, or that it holds in its unions and lists. */
function inlineModelsIn(schema: Node): Node[] {
  const held = reachable([schema], each =>
    each.ref === undefined && !isEnum(each) ? [child(each, 'items'), ...unionMembers(each)] : [],
  );
  return [...held].filter(each => each.ref === undefined && isObjectType(each));
}

/** The inline objects among a model's properties and further values. */
export function innerModelsOf(model: Node): Node[] {
  return partsOfModel(model).flatMap(inlineModelsIn);
}

function partsOfModel(model: Node): Node[] {
  return [...writtenProperties(model), ...[child(model, 'additionalProperties') ?? []].flat()];
}

/** The objects in named unions, which a generator builds while it is still collecting the named schemas. */
const earlyModels = memoize((api: Api): Node[] =>
  namedSchemas(api).flatMap(({ body }) => {
    const outer = body === undefined ? [] : [...reachable([body], each => [child(each, 'items')])];
    const union = outer.find(each => each.ref === undefined && isUnion(each));
    return union === undefined ? [] : inlineModelsIn(union);
  }),
);

/** Whether an inline member says nothing of a type, as a note or a bare requirement does not. */
function isTypeless(member: Node): boolean {
  return member.ref === undefined && member.type === undefined && member.children.every(({ key }) => !TYPING.test(key));
}

const TYPING = /^(?:properties|items|\w+Of)$/;

/** Members without a type count as one, unless they take their schema's. Its own properties are another. */
function countOfMerged(schema: Node): number {
  const members = entries(schema, 'allOf');
  const typeless = (schema.type ?? 'object') === 'object' ? members.filter(isTypeless).length : 0;
  return members.length - Math.max(typeless - 1, 0) + Number(entries(schema, 'properties').length > 0);
}

function rowOfNarrowed(schema: Node): string | undefined {
  const [first, ...others] = entries(schema, 'allOf');
  const sort = first?.ref === undefined || schema.keys.includes('type') ? undefined : sortBehind(first);
  const restates = ({ ref, keys, type }: Node): boolean =>
    ref === undefined && type !== 'object' && (keys.includes('type') || keys.includes('enum'));
  if (sort === undefined || !(sort === 'enum' || SCALARS.includes(sort)) || !others.some(restates)) return undefined;
  return `an "allOf" that narrows a named ${sort === 'enum' ? 'enum' : 'plain value'}`;
}

function soleReferenceIn(wrapper: Node): Node | undefined {
  const [only, another] = wrapper.children.length === 0 || wrapper.ref !== undefined ? [] : parts(wrapper);
  return another === undefined && only?.ref !== undefined ? only : undefined;
}

export const MERGE_TRAITS = {
  'narrowed-value': shape({
    summary: 'An "allOf" of a named enum or plain value, and a member that states a "type" or an "enum" again.',
    cure: 'Write its type and keywords in one schema',
    keywords: ['allOf'],
    isAtKeyword: true,
    rowOf: rowOfNarrowed,
  }),

  'long-merge-of-others': trait({
    kind: 'unsupported',
    summary: 'An "allOf" of three parts or more, whose first member is written in place and is no plain object.',
    cure: 'Put an object or a $ref first',
    *find(api) {
      for (const schema of schemasStating(api, 'allOf')) {
        const [first] = entries(schema, 'allOf');
        if (first === undefined || first.ref !== undefined || countOfMerged(schema) < 3) continue;
        if (isUnion(first) || isTypeless(first) || (first.type ?? 'object') !== 'object')
          yield { at: at(first), what: 'This first member of an "allOf" with several more parts is no plain object' };
      }
    },
  }),

  'merged-types': trait<{ withoutModelOnly?: true; unlessEnum?: true; numbersAlike?: true }>({
    kind: 'unsupported',
    summary: 'An "allOf" whose members have different types, which no value has at once.',
    cure: 'Write "oneOf" in its place if either is meant',
    arguments: {
      withoutModelOnly: 'only in a property or a body, and if it merges neither properties nor a union',
      numbersAlike: 'not for an integer and a number',
      unlessEnum: 'not if it merges an enum',
    },
    *find(api, row) {
      for (const schema of schemasWith(api, 'allOf')) {
        if (row.withoutModelOnly && !isWrittenAsItsType(schema)) continue;
        if (row.unlessEnum && mergedParts(schema).some(isEnum)) continue;
        const typed = entries(schema, 'allOf').flatMap(member => {
          const type = mergedTypeOf(member);
          return type === undefined ? [] : { member, type: row.numbersAlike && type === 'integer' ? 'number' : type };
        });
        const [first] = typed;
        const odd = typed.find(({ type }) => type !== first?.type);
        if (first === undefined || odd === undefined) continue;
        yield {
          at: at(odd.member),
          what: `This "allOf" merges the types ${first.type} and ${odd.type}, which no value has at once`,
        };
      }
    },
  }),

  'merged-keywords': trait<{ keywords: readonly ('format' | 'additionalProperties')[] }>({
    kind: 'unsupported',
    summary: 'An "allOf" whose members give one keyword different values.',
    cure: 'Keep it in only one of them',
    arguments: { keywords: 'for' },
    *find(api, { keywords }) {
      for (const schema of schemasWith(api, 'allOf')) {
        for (const keyword of entries(schema, 'allOf').length > 1 ? keywords : []) {
          const stated = mergedParts(schema).filter(
            part => part.keys.includes(keyword) && typeof part.fields[keyword] !== 'boolean',
          );
          const isClosed = mergedParts(schema).some(({ fields }) => fields[keyword] === false);
          if (isClosed || new Set(stated.map(({ fields }) => canonicalJson(fields[keyword]))).size < 2) continue;
          yield { at: at(schema, 'allOf'), what: `This "allOf" merges two different values of "${keyword}"` };
        }
      }
    },
  }),

  'merged-non-object': trait({
    kind: 'unsupported',
    summary:
      'An "allOf" of several members, one of which refers to a scalar, a list, an enum, a union or what may be null.',
    cure: 'Leave the $ref alone in the "allOf", and write the rest beside that',
    *find(api) {
      for (const member of schemasWith(api, 'allOf').flatMap(each =>
        mergesIntoObject(each) ? entries(each, 'allOf') : [],
      )) {
        if (member.target === undefined) continue;
        const body = unwrap(member);
        const sighting = {
          at: at(member),
          what: `This "allOf" merges ${describe(body, member)}, which is not a plain object`,
        };
        if (isUnion(body)) yield { ...sighting, cure: 'Extend a schema that is neither a union nor nullable' };
        else if (!isObjectType(body)) yield sighting;
      }
    },
  }),

  'merged-scalar': trait({
    kind: 'unsupported',
    summary: 'An "allOf" that adds bounds or notes to a string, a number or a boolean, in a schema without a "type".',
    cure: 'Write its type and keywords in one schema',
    find: api =>
      schemasStating(api, 'allOf')
        .filter(schema => !schema.keys.includes('type') && entries(schema, 'allOf').length > 1)
        .filter(schema => entries(schema, 'allOf').map(resolve).some(isPlainScalar))
        .filter(schema => entries(schema, 'allOf').some(isTypeless))
        .map(schema => ({ at: at(schema, 'allOf'), what: 'This "allOf" adds to a plain value' })),
  }),

  'wrapper-of-inline-objects': trait({
    kind: 'unsupported',
    summary:
      'A named schema, or a property in a named union, whose "allOf", "oneOf" or "anyOf" only wraps another schema, which has an inline object.',
    cure: 'Move those objects to named schemas',
    find(api) {
      const named = namedSchemas(api).flatMap(({ body }) => body ?? []);
      const early = reachable([...named, ...earlyModels(api).flatMap(partsOfModel)], schema => [
        child(schema, 'items'),
      ]);
      return [...early].flatMap(wrapper => {
        const only = soleReferenceIn(wrapper);
        // It drops the properties beside a wrapper, so what counts is the end of a chain of them.
        const wrapped =
          only && [...reachable([resolve(only) ?? only], step => [resolve(soleReferenceIn(step))])].at(-1);
        if (wrapped === undefined || !isObjectType(wrapped) || innerModelsOf(wrapped).length === 0) return [];
        const keyword = only?.parent?.key ?? '';
        return {
          at: at(wrapper, keyword),
          what: `This "${keyword}" only wraps a schema, whose inline objects are then made twice`,
        };
      });
    },
  }),

  'object-inside-named-union': trait({
    kind: 'unsupported',
    summary:
      'An inline object in an inline member of a named union, or in a named object that is nullable or has a list of types.',
    cure: 'Move the member that holds it to a named schema, or the object itself',
    find: api =>
      earlyModels(api).flatMap(model => {
        const [inner] = innerModelsOf(model);
        return inner === undefined
          ? []
          : {
              at: at(inner),
              what: 'This inline object stands in a member of a named union, and is made twice',
              fix: extract(api, inner),
            };
      }),
  }),

  'heir-inside-named-union': trait({
    kind: 'unsupported',
    summary:
      'An "allOf" that extends a named schema, as an inline member of a named union or in a named schema that is nullable.',
    cure: 'Move it to a named schema that is not nullable, and refer to that',
    find: api =>
      earlyModels(api)
        .filter(model => entries(model, 'allOf').some(({ ref }) => ref !== undefined))
        .map(model => ({
          at: at(model, 'allOf'),
          what: 'This "allOf" stands in a named union, and is read before the schema that it extends',
          fix: isNamed(model, api) ? undefined : extract(api, model),
        })),
  }),

  'properties-beside-wrapper': trait({
    kind: 'unsupported',
    summary: 'A named schema with properties beside an "allOf" of one "$ref".',
    cure: 'Move them into a second member of the "allOf"',
    loss: 'leaves them out',
    find: api =>
      wrappers(api)
        .filter(({ wrapper }) => entries(wrapper, 'properties').length > 0)
        .map(({ wrapper }) => ({
          at: at(wrapper, 'allOf'),
          what: 'This schema has properties beside an "allOf" of one $ref',
        })),
  }),
};
