// Cures for `allOf` and inheritance. A schema with only some of the constraints of its parts accepts all that they do.
import { freeTypeName } from '../advice/type-name';
import { type Api, schemasWith } from '../document/api';
import { canonicalJson, isList, isObject, keysOf } from '../document/json';
import { formatRef } from '../document/locator';
import { at, child, closest, entries, type Node, pathOf, reachable, resolve } from '../document/node';
import { clone, cloneWith, entriesOf, objectOf, pick } from '../edit/data';
import { coreOf, sortBehind, valuesOf } from '../generators/shapes/sorts';
import { innerModelsOf } from '../generators/traits/merges';
import type { Edit } from '../report/finding';
import { describe, quote } from '../report/text';
import { composedInto, hasDiscriminator, parts, unionMembers } from '../schema/composition';
import { loops } from '../schema/loops';
import { mergedParts, mergedProperties, unwrap } from '../schema/merging';
import { getPrimaryType } from '../schema/types';
import { propertyNameOf } from '../schema/variants';
import { addTo } from '../support/collections';
import { memoize } from '../support/memoize';
import {
  type Case,
  changing,
  type Cure,
  faithful,
  editsOf,
  isNote,
  loosening,
  type Remedy,
  removing,
  removingKeys,
  setting,
} from './cure';
import { mappingsBeforeRenaming } from './mappings';
import { addingSchemas, keepingObjects, naming, refTo } from './shelf';
import { withoutEnum } from './values';

/** Keywords that mean something only together, so that all come from one part. */
const TOGETHER = [
  ['type', 'nullable', 'x-nullable'],
  ['minimum', 'exclusiveMinimum'],
  ['maximum', 'exclusiveMaximum'],
  ['items', 'prefixItems'],
  ['oneOf', 'anyOf'],
  ['if', 'then', 'else'],
  ['contains', 'minContains', 'maxContains'],
];

const MERGED_APART =
  /^(?:allOf|\$ref|\$anchor|\$defs|properties|required|(?:additional|pattern|unevaluated)Properties|unevaluatedItems)$/;

/** One statement of a property stands for all: the last that has a type, or for objects all of them together. */
function statementOf(statements: readonly Node[]): unknown {
  const typed = statements.filter(each => sortBehind(each) !== 'any');
  const objects = typed.filter(each => sortBehind(each) === 'object');
  const values = new Map(objects.map(({ value }) => [canonicalJson(value), value]));
  if (values.size > 1) return { allOf: clone([...values.values()]) };
  return clone((objects.at(-1) ?? typed.at(-1) ?? statements.at(-1))?.value);
}

function keywordsOf(schema: Node, all: readonly Node[]): { keywords: Map<string, unknown>; isExact: boolean } {
  const keywords = new Map<string, unknown>();
  let isExact = true;
  for (const part of all) {
    const isOwn = closest(part, step => step === schema) !== undefined;
    // A union that has the schema among its members would make it a member of itself.
    const isParent = unionMembers(part).some(member => resolve(member) === schema);
    for (const [key, value] of entriesOf(part.value)) {
      if (
        MERGED_APART.test(key) ||
        (!isOwn && (isNote(key) || key === 'discriminator')) ||
        (isParent && key.endsWith('Of'))
      )
        continue;
      for (const other of TOGETHER.find(group => group.includes(key) && (key === group[0] || group[0] !== 'type')) ?? [
        key,
      ]) {
        if (
          keywords.has(other) &&
          !isNote(other) &&
          canonicalJson(keywords.get(other)) !== canonicalJson(part.fields[other])
        )
          isExact = false;
        if (!other.endsWith('nullable') && !(other in part.fields)) keywords.delete(other);
      }
      keywords.set(key, clone(value));
    }
  }
  return { keywords, isExact };
}

/** Writes all that an `allOf` merges as one schema. */
export function flattened(api: Api, schema: Node): Remedy | undefined {
  const all = mergedParts(schema);
  if (!schema.keys.includes('allOf') || all.some(({ ref, target }) => ref !== undefined && target === undefined))
    return undefined;
  const { keywords, isExact } = keywordsOf(schema, all);
  const statements = new Map<string, Node[]>();
  for (const property of mergedProperties(schema)) addTo(statements, property.key, property);
  const required = [...new Set(all.flatMap(({ fields }) => (isList(fields.required) ? fields.required : [])))];
  if (statements.size > 0)
    keywords.set('properties', objectOf([...statements].map(([name, each]) => [name, statementOf(each)])));
  if (required.length > 0) keywords.set('required', required);
  const further = all.filter(({ keys }) => keys.some(key => /^(?:additional|pattern|unevaluated)/.test(key)));
  // What a part says of further properties holds beside its own, and so beside any more.
  const open = further.findLast(
    ({ keys }) => keys.includes('additionalProperties') && !keys.includes('patternProperties'),
  );
  if (open !== undefined) keywords.set('additionalProperties', clone(open.fields.additionalProperties));
  if (api.version < '3.1' && !keywords.has('type')) keywords.delete('nullable');
  const remedy = setting(at(schema), objectOf([...keywords]), `wrote the "allOf" of ${describe(schema)} as one schema`);
  const isLoosened = !isExact || further.length > 0 || [...statements.values()].some(({ length }) => length > 1);
  const written = [...reachable([schema], part => entries(part, 'allOf'))].flatMap(({ children }) => children);
  const lost = written.filter(
    ({ key, value }) =>
      /^(?:oneOf|anyOf|items)$/.test(key) && canonicalJson(keywords.get(key)) !== canonicalJson(value),
  );
  return keepingObjects(api, lost, isLoosened ? loosening(schema, remedy) : remedy);
}

/** For a finding on an `allOf`, or on one of its members. */
export const flatten: Cure = ({ api, node, key }) =>
  flattened(api, (key === 'allOf' ? node : composedInto(node, ['allOf'])) ?? node);

/** The order of an `allOf` means nothing. */
export const putObjectFirst = faithful(({ node }) => {
  const schema = composedInto(node, ['allOf']);
  const members = entries(schema, 'allOf');
  const first = members.find(
    ({ ref, type, fields }) => ref !== undefined || (type === 'object' && fields.nullable !== true),
  );
  if (schema === undefined || first === undefined || first === node) return undefined;
  const allOf = [first, ...members.filter(member => member !== first)].map(({ value }) => value);
  return changing(schema, { allOf }, `put an object first in the "allOf" of ${describe(schema)}`);
});

/** For each property, the schemas whose `allOf` merges it. */
const mergersOf = memoize((api: Api): ReadonlyMap<Node, readonly Node[]> => {
  const mergers = new Map<Node, Node[]>();
  for (const schema of schemasWith(api, 'allOf'))
    for (const property of mergedProperties(schema)) addTo(mergers, property, schema);
  return mergers;
});

/** The smallest `allOf` that has two statements of one property. */
function mergerOfBoth({ api, node, partner }: Case): Node | undefined {
  const [fewer = []] = [node, partner?.node ?? node]
    .map(property => mergersOf(api).get(property) ?? [])
    .sort((a, b) => a.length - b.length);
  const hasBoth = (schema: Node): boolean =>
    [node, partner?.node].every(property => mergedProperties(schema).some(each => each === property));
  return fewer.filter(hasBoth).sort((a, b) => mergedParts(a).length - mergedParts(b).length)[0];
}

export const flattenBoth: Cure = found => {
  const smallest = mergerOfBoth(found);
  return smallest && flattened(found.api, smallest);
};

/** What lets a base's property take all that an heir's statement of it does. */
function widened(api: Api, base: Node, heir: Node): Edit[] {
  const [wide, narrow] = [coreOf(base).core, coreOf(heir).core];
  const [baseType, heirType] = [wide, narrow].map(({ fields }) => getPrimaryType(fields));
  if (baseType !== undefined && heirType !== undefined && baseType !== heirType)
    return [{ op: 'set', at: at(base), value: pick(base.value, key => key === 'description') }];
  const isCovered = valuesOf(narrow)?.every(value => valuesOf(wide)?.includes(value) !== false) !== false;
  return isCovered ? [] : [...(withoutEnum(api, wide)?.edits ?? [])];
}

/** For an heir that has to stay one, since it is sent in the place of its base. The base's statement then serves both. */
export const dropRestatement: Cure = found => {
  const { api, node, partner } = found;
  const heir = mergerOfBoth(found);
  const [base, own] = heir ? mergedProperties(heir).filter(each => each === node || each === partner?.node) : [];
  if (heir === undefined || base === undefined || own === undefined) return undefined;
  const isValue = mergedParts(heir).some(part => propertyNameOf(part) === own.key);
  const mapping = isValue ? mappingsBeforeRenaming(api).get(heir) : undefined;
  const remedy = {
    edits: [...(removing(at(own))?.edits ?? []), ...widened(api, base, own)],
    note: `removed ${describe(own)}, which its base states too`,
  };
  return mapping ?? keepingObjects(api, [own], loosening(heir, remedy));
};

/** Lets the heirs extend what their parent has besides its union. */
export const splitParent: Cure = ({ api, node }) => {
  const loop = loops(api).find(({ closers }) => closers.includes(node));
  const links = [...(loop?.members ?? [])].filter(
    member => composedInto(member, ['allOf']) && member.target && unionMembers(member.target).length > 0,
  );
  const parent = links[0]?.target;
  if (parent === undefined || !loop?.isHierarchy) return undefined;
  const name = freeTypeName(api, links[0] ?? parent, [`${parent.key} base`]);
  const shared = pick(clone(parent.value), key => !/^(?:oneOf|anyOf|discriminator)$/.test(key) && !isNote(key));
  const isShared =
    unionMembers(parent).every(member => loop.members.has(member)) && !parent.keys.includes('additionalProperties');
  const heirs = links.filter(({ target }) => target === parent);
  return {
    edits: [
      ...addingSchemas(api, [[name, 'properties' in shared ? shared : { type: 'object', ...shared }]]),
      ...heirs.map((link): Edit => ({ op: 'set', at: at(link, '$ref'), value: refTo(api, name) })),
      ...(isShared ? editsOf(parent, { properties: undefined, required: undefined, allOf: undefined }) : []),
    ],
    note: `moved what the heirs of ${describe(parent)} share to schema ${quote(name)}`,
  };
};

/** A schema that is its own member adds nothing to itself. */
export const dropOwnMember: Cure = ({ node }) => {
  const whole = composedInto(node);
  if (whole === undefined || node.parent === undefined) return undefined;
  const isAlone = node.parent.children.length === 1;
  const isDirect = node.target === whole || node.parent.key === 'allOf';
  return isAlone || !isDirect ? removingKeys(whole, node.parent.key) : loosening(whole, removing(at(node)));
};

function optionalIn(owner: Node, name: string): Edit[] {
  const { required } = owner.fields;
  const rest = isList(required) ? required.filter(each => each !== name) : [];
  return isList(required) && rest.length < required.length
    ? editsOf(owner, { required: rest.length > 0 ? rest : undefined })
    : [];
}

export const makeOptional: Cure = ({ node }) => {
  const owner = node.parent?.parent ?? node;
  return { edits: optionalIn(owner, node.key), loosened: owner, note: `made ${describe(node)} optional` };
};

/** A read-only property is required of responses alone, so without the mark it must be optional. */
export const makeWritable: Cure = ({ api, node }) => {
  const owners = [node.parent?.parent ?? node, ...(mergersOf(api).get(node) ?? [])];
  const requiring = [...new Set(owners.flatMap(mergedParts))].flatMap(owner => optionalIn(owner, node.key));
  const plain = cloneWith(node.fields.readOnly === true ? node.value : resolve(node)?.value, { readOnly: undefined });
  const remedy = setting(at(node), plain, `removed "readOnly" from ${describe(node)}`);
  return { ...remedy, edits: [...remedy.edits, ...requiring], loosened: node.parent?.parent };
};

export const referToBase: Cure = ({ node }) => {
  const reference = child(node, 'items') ?? node;
  const base = closest(node.parent?.parent, step => composedInto(step) === undefined && step.kind === 'Schema');
  if (base === undefined || reference.ref === undefined) return undefined;
  return loosening(
    reference,
    setting(at(reference, '$ref'), formatRef('', '', pathOf(base)), `let ${describe(node)} take any ${describe(base)}`),
  );
};

export const openDiscriminatorEnum: Cure = ({ api, node }) => {
  const properties = mergedParts(node)
    .filter(hasDiscriminator)
    .flatMap(base => mergedProperties(base).filter(({ key }) => key === propertyNameOf(base)));
  return properties.map(property => withoutEnum(api, resolve(property) ?? property)).find(Boolean);
};

export const propertiesIntoMember: Cure = ({ node }) => {
  const keys = ['properties', 'additionalProperties', 'patternProperties'];
  const member = pick(node.value, key => keys.includes(key));
  const allOf = [...entries(node, 'allOf').map(({ value }) => value), member];
  return changing(
    node,
    { ...Object.fromEntries(keys.map(key => [key, undefined])), allOf },
    `moved the properties of ${describe(node)} into its "allOf"`,
  );
};

export const restateRequired: Cure = ({ node }) => {
  const { required } = node.fields;
  const inherited = mergedProperties(node).filter(({ key }) => isList(required) && required.includes(key));
  const properties = objectOf(inherited.map(({ key, value }) => [key, clone(value)]));
  const member = { type: 'object', required: keysOf(properties), properties };
  const edits: Edit[] = [{ op: 'append', at: at(node, 'allOf'), value: member }];
  return { edits, note: `stated the required properties of ${describe(node)} again` };
};

export const nameInnerObjects: Cure = ({ api, node }) => naming(api, innerModelsOf(unwrap(parts(node)[0] ?? node)));

export const addDiscriminatorProperty: Cure = ({ node }) => {
  const name = String(propertyNameOf(node));
  const properties = objectOf([
    ...entriesOf(isObject(node.fields.properties) ? node.fields.properties : {}),
    [name, { type: 'string' }],
  ]);
  return loosening(
    node,
    changing(node, { properties }, `gave ${describe(node)} the property ${quote(name)} of its discriminator`),
  );
};

/** By the nodes that a finding about it may stand on, the first schema with a discriminator. */
const discriminatedAround = memoize((api: Api): ReadonlyMap<Node | undefined, Node> => {
  const pairs = schemasWith(api, 'discriminator').flatMap(union => {
    const members = unionMembers(union);
    return [union, child(union, 'discriminator'), ...members, ...members.flatMap(mergedProperties)].map(
      node => [node, union] as const,
    );
  });
  return new Map(pairs.reverse());
});

/** For a finding on a discriminator, on a member of its union, or on a member's property. It changes no valid value. */
export const dropDiscriminator: Cure = ({ api, node }) => {
  const union = discriminatedAround(api).get(node);
  return union && removingKeys(union, 'discriminator');
};

/** Frees a variant of the keyword that hides its object. */
export const uncover: Cure = found => (found.key === 'allOf' ? flatten(found) : removingKeys(found.node, found.key));
