// Parts of a description of which some generator makes no code, so that a fault there does no harm.
import { type Api, referrers } from '../../document/api';
import type { Kind } from '../../document/kinds';
import { closest, entries, type Node, resolve } from '../../document/node';
import { composedInto, parts } from '../../schema/composition';
import { TYPE_NAMES } from '../../schema/types';
import { sortBehind } from '../shapes/sorts';
import { mentionsJson } from './media';
import { choicesOf, isClass } from './shapes';
import { isNamed } from './sites';

/** Inside a shared body or parameter that nothing refers to. */
export function isInUnusedArgument(node: Node, api: Api): boolean {
  return isInUnused(['RequestBody', 'Parameter'], node, api);
}

export function isInUnused(kinds: readonly Kind[], node: Node, api: Api): boolean {
  const shared = closest(node.parent, ({ parent }) => parent?.parent?.kind === 'Components');
  return shared !== undefined && kinds.includes(shared.kind) && !referrers(api).has(shared);
}

/** An operation with `x-internal: true`, or something inside such an operation or named schema. */
export function isInternal(node: Node, api: Api): boolean {
  const marked = closest(node, ({ keys, fields }) => keys.includes('x-internal') && fields['x-internal'] === true);
  return marked !== undefined && (marked.kind === 'Operation' || (marked !== node && isNamed(marked, api)));
}

/** Among the properties of a schema that passes a test. */
function isUnderPropertiesOf(node: Node, test: (owner: Node) => boolean): boolean {
  const isWanted = ({ key, kind, parent }: Node): boolean =>
    key === 'properties' && kind === 'SchemaMap' && parent !== undefined && test(parent);
  return closest(node.parent, isWanted) !== undefined;
}

export function isBesideUnion(node: Node, keywords: readonly string[]): boolean {
  return isUnderPropertiesOf(node, owner => keywords.some(keyword => entries(owner, keyword).length > 1));
}

/** An heir gets a copy of its base's properties, even where the base itself does without them. */
function isExtended(schema: Node, api: Api): boolean {
  const uses = [schema, ...(referrers(api).get(schema) ?? [])];
  return uses.some(use => entries(composedInto(use, ['allOf']), 'allOf').length > 1);
}

export function isBesideOneOf(node: Node, api: Api): boolean {
  return isUnderPropertiesOf(node, owner => entries(owner, 'oneOf').length > 1 && !isExtended(owner, api));
}

/** Among the properties beside a union of more than requirements. An inline object there still gets a model. */
export function isBesideVariants(node: Node, api: Api): boolean {
  const owner = closest(node, step => step.kind === 'Schema' && isClass(step));
  if (owner === undefined || owner.keys.includes('allOf') || isExtended(owner, api)) return false;
  const variants = choicesOf(owner);
  const isVariant = (member: Node): boolean => !['any', 'free'].includes(sortBehind(member));
  return variants.length > 0 && variants.every(isVariant) && isUnderPropertiesOf(node, each => each === owner);
}

export function isBesideWrapper(node: Node): boolean {
  return isUnderPropertiesOf(node, owner => parts(owner).length === 1 && parts(owner)[0]?.ref !== undefined);
}

/** In an inline member of an `allOf`, and not among its properties. */
export function isBesideMergedProperties(node: Node): boolean {
  const isInlineMember = (each: Node | undefined): boolean =>
    each?.ref === undefined && each !== undefined && composedInto(each, ['allOf']) !== undefined;
  return (
    isInlineMember(node) ||
    closest(node, ({ key, parent }) => key !== 'properties' && isInlineMember(parent)) !== undefined
  );
}

const SIX_TYPES = 'array,boolean,integer,number,object,string';

/** In a union with a member for each type besides null, which is taken for any value. */
export function isInUnionOfAll(node: Node): boolean {
  const isOfAll = (schema: Node): boolean => {
    const members = schema.kind === 'Schema' ? choicesOf(schema) : [];
    return (
      members.length === 6 &&
      members
        .map(member => resolve(member)?.type)
        .sort()
        .join() === SIX_TYPES
    );
  };
  return closest(node, isOfAll) !== undefined;
}

const TYPED_UNDER = 'properties items prefixItems additionalProperties allOf oneOf anyOf $defs definitions'.split(' ');

/** Whether a client's types lack what stands at this step, with all below it. */
function isUntyped({ kind, key, parent }: Node, keywords: readonly string[]): boolean {
  if (kind === 'Header' || kind === 'Callback') return true;
  if (parent?.kind !== 'Schema') return false;
  if (key === 'items') return typeof parent.type === 'string' && parent.type !== 'array';
  return parent.ref !== undefined || !(TYPED_UNDER.includes(key) || keywords.includes(key));
}

/** In a response's header, in a callback, beside a `$ref`, or under a keyword that only validates, as `not` does. */
export function isOutsideTypes(node: Node, ...alsoTyped: readonly string[]): boolean {
  return closest(node, step => isUntyped(step, alsoTyped)) !== undefined;
}

const MODELLED_UNDER = ['properties', 'items', 'additionalProperties', 'allOf', 'oneOf', 'anyOf', 'not'];

/** Whether a generator that names inline models passes over this step, with all below it. */
function isUnmodelled({ kind, key, parent }: Node): boolean {
  if (kind === 'Header') return true;
  if (parent?.kind !== 'Schema') return false;
  if (parent.ref !== undefined || !MODELLED_UNDER.includes(key)) return true;
  if (typeof parent.type !== 'string' || !TYPE_NAMES.includes(parent.type)) return false;
  return key === 'items' ? parent.type !== 'array' : key === 'properties' && parent.type !== 'object';
}

/** In a response's header, beside a `$ref`, or under a keyword of another type or of plain JSON Schema, unless a `$ref` leads there. */
export function isOutsideModels(node: Node, api: Api): boolean {
  const first = closest(node, step => referrers(api).has(step) || isUnmodelled(step));
  return first !== undefined && (first.kind === 'Header' || !referrers(api).has(first)) && first !== node;
}

/** Under one of these keywords, beside an earlier one of them. */
export function isShadowed(node: Node, keywords: readonly string[]): boolean {
  const isHidden = ({ key, parent }: Node): boolean =>
    parent?.kind === 'Schema' &&
    keywords.slice(0, Math.max(0, keywords.indexOf(key))).some(earlier => parent.keys.includes(earlier));
  return closest(node, isHidden) !== undefined;
}

export function isInCookie(node: Node): boolean {
  return closest(node, ({ kind, fields }) => kind === 'Parameter' && fields.in === 'cookie') !== undefined;
}

/** In a media type other than the first that is JSON or, without one, the first of all. */
export function isInFurtherMedia(node: Node): boolean {
  const media = closest(node, ({ kind }) => kind === 'MediaType');
  const all = media?.parent?.children ?? [];
  return media !== (all.find(mentionsJson) ?? all[0]);
}

/** The walk enters an extension only where a `$ref` leads into it. */
export function isUnderExtension(node: Node): boolean {
  return closest(node, ({ key, kind }) => kind === 'Unknown' && key.startsWith('x-')) !== undefined;
}

/** In an object's part that is written beside a `$ref`, unless another `$ref` leads there. */
export function isBesideReference(node: Node, api: Api): boolean {
  const isSibling = ({ key, parent }: Node): boolean =>
    parent?.kind === 'Schema' && parent.ref !== undefined && (key === 'properties' || key === 'additionalProperties');
  const first = closest(node, step => referrers(api).has(step) || isSibling(step));
  return first !== undefined && !referrers(api).has(first);
}
