// A reader that writes out what a deep `$ref` finds, and remembers each `$ref` that it has followed from one schema.
import type { Api } from '../../document/api';
import { closest, type Node } from '../../document/node';
import { memoize } from '../../support/memoize';
import { isOutsideTypes } from './unread';

/** Each schema with a deep `$ref` may lead to all others. Beyond this many steps, named schemas are no longer entered. */
const MAX_STEPS = 2_000_000;

function outermostSchema(node: Node): Node {
  return closest(node, ({ parent }) => parent?.kind !== 'Schema' && parent?.parent?.kind !== 'Schema') ?? node;
}

/** Whether a `$ref` points at a schema in its own file that has no name. */
function isDeep({ kind, ref = '', target }: Node): boolean {
  return kind === 'Schema' && target !== undefined && /^#\/(?!(?:components\/\w+|definitions)\/[^/]*$)/.test(ref);
}

/** The deep `$ref`s whose target it has met before, with that target. What it meets inside a named schema counts, but is not written out. */
export const repeatedReferences = memoize((api: Api): ReadonlyMap<Node, Node> => {
  const deep = new Set(api.references.filter(isDeep));
  const repeated = new Map<Node, Node>();
  let steps = 0;
  for (const root of new Set([...deep].map(outermostSchema))) {
    const followed = new Set([root]);
    const entered = new Set<Node>();
    const stack = [{ node: root, isWritten: true }];
    for (let top = stack.pop(); top !== undefined; top = stack.pop(), steps++) {
      const { node, isWritten } = top;
      const { target } = node;
      if (node.ref === undefined) {
        // Data that was built in memory can hold a schema inside itself.
        if (!node.file.isTree && entered.has(node)) continue;
        entered.add(node);
        for (const part of [...node.children].reverse()) stack.push({ node: part, isWritten });
      } else if (target !== undefined && !isOutsideTypes(node, 'patternProperties')) {
        if (followed.has(target) && deep.has(node) && isWritten) repeated.set(node, target);
        if (followed.has(target) || (!deep.has(node) && steps > MAX_STEPS)) continue;
        followed.add(target);
        stack.push({ node: target, isWritten: isWritten && deep.has(node) });
      }
    }
  }
  return repeated;
});
