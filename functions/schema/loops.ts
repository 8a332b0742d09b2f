import type { Api } from '../document/api';
import type { Node } from '../document/node';
import { cyclicGroups } from '../support/cycles';
import { memoize } from '../support/memoize';
import { recursive, type Step } from '../support/recursion';
import { composedInto, parts, UNIONS } from './composition';

/** Schemas that are each other's members through `$ref`, `allOf`, `anyOf` and `oneOf` alone. */
export interface Loop {
  readonly members: ReadonlySet<Node>;
  /** The `$ref`s that lead back to the first schema of the loop, or of a smaller loop inside it. */
  readonly closers: readonly Node[];
  /** Whether a parent lists its own heirs in a union. */
  readonly isHierarchy: boolean;
}

function toLoop(group: readonly Node[]): Loop {
  const members = new Set(group);
  const [open, closers] = [new Set<Node>(), [] as Node[]];
  const visit = recursive(function* (schema: Node): Step<Node, undefined> {
    open.add(schema);
    if (schema.target !== undefined && open.has(schema.target)) closers.push(schema);
    for (const part of parts(schema)) if (members.has(part)) yield part;
    open.delete(schema);
    return undefined;
  }, undefined);
  visit(group.reduce((a, b) => (b.order < a.order ? b : a)));
  const isHierarchy = [['allOf'], UNIONS].every(keywords => group.some(member => composedInto(member, keywords)));
  return { members, closers, isHierarchy };
}

export const loops = memoize((api: Api): readonly Loop[] => {
  const targets = new Set(api.references.flatMap(({ kind, target }) => (kind === 'Schema' && target) || []));
  return cyclicGroups(targets, parts).map(toLoop);
});
