// Parts of a description of which some generator makes no code, so that a fault there does no harm.
import { type Api, referrers } from '../../document/api';
import { closest, entries, type Node } from '../../document/node';
import { composedInto, parts } from '../../schema/composition';
import { isNamed } from './sites';

/** Inside a shared body or parameter that nothing refers to. */
export function isInUnusedArgument(node: Node, api: Api): boolean {
  const shared = closest(node.parent, ({ parent }) => parent?.parent?.kind === 'Components');
  return (shared?.kind === 'RequestBody' || shared?.kind === 'Parameter') && !referrers(api).has(shared);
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
