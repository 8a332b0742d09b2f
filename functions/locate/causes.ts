// Which of the parts that a failure needs are its causes, and which only hold one or lead to one.
import { asText } from '../document/json';
import { type Node, reachable, resolve } from '../document/node';
import { toFlatCase } from '../naming/case';
import { type Description, isWithin } from './description';
import type { Failure } from './failure';
import { isPathParameter } from './stubs';
import { type Layout, sharedFieldsOf } from './units';

function holds(outer: Node | undefined, inner: Node): boolean {
  return outer !== undefined && isWithin(inner, new Set([outer]));
}

/** The leaves that can be reached from one by references. */
function reachedFrom(start: Node, leaves: readonly Node[]): Set<Node> {
  const next = ({ target }: Node): Node[] => leaves.filter(leaf => holds(target, leaf));
  return reachable(next(start), next);
}

export function causesAmong(description: Description, layout: Layout, needed: readonly Node[]): Node[] {
  // A path item stays only for an operation, so a cause in one of its fields needs one.
  const carries = (part: Node): boolean =>
    needed.some(other => other !== part && holds(part, other)) ||
    sharedFieldsOf(description, layout, part).some(field => needed.includes(field));
  const leaves = needed.filter(part => !carries(part));
  // A reference into the middle of something, or one in a cycle, is as likely the cause as what it leads to.
  const onlyLeadsOn = (leaf: Node): boolean => {
    const reached = reachedFrom(leaf, leaves);
    return reached.size > 0 && !reached.has(leaf) && layout.units.includes(leaf.target as Node);
  };
  return leaves.filter(leaf => !onlyLeadsOn(leaf));
}

/** No copy can drop or rename a path's variable, so one that the error names may be a cause that no run has shown. */
function namedVariables(description: Description, needed: readonly Node[], { error }: Failure): Node[] {
  const words = new Set(error.split(/[^\p{L}\p{N}_]+/u).map(toFlatCase));
  const holders = needed.flatMap(part => (part.kind === 'Operation' ? [part, part.parent] : []));
  const lists = [...new Set(holders)].flatMap(holder => description.below(holder, 'parameters') ?? []);
  return lists
    .flatMap(list => description.entriesOf(list))
    .filter(each => isPathParameter(each) && !needed.includes(each))
    .filter(each => words.has(toFlatCase(asText(resolve(each)?.fields.name))));
}

/** What the copies could not do without, and so no run has ruled out: a path's variable, and the name of a stub. */
export function untried(description: Description, layout: Layout, needed: readonly Node[], failure: Failure): Node[] {
  const targets = causesAmong(description, layout, needed).flatMap(({ target }) => target ?? []);
  const stubs = targets.filter(each => each.kind === 'Schema' && layout.units.includes(each) && !needed.includes(each));
  return [...namedVariables(description, needed, failure), ...new Set(stubs)];
}
