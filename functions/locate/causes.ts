// Which of the parts that a failure needs are its causes, and which only hold one or lead to one.
import type { Node } from '../document/node';
import { type Description, isWithin } from './description';
import { type Layout, sharedFieldsOf } from './units';

function holds(outer: Node, inner: Node): boolean {
  return isWithin(inner, new Set([outer]));
}

export function causesAmong(description: Description, layout: Layout, needed: readonly Node[]): Node[] {
  // A path item stays only for an operation, so a cause in one of its fields needs one.
  const carries = (part: Node): boolean =>
    needed.some(other => other !== part && holds(part, other)) ||
    sharedFieldsOf(description, layout, part).some(field => needed.includes(field));
  const leaves = needed.filter(part => !carries(part));
  const leadsOn = ({ target }: Node): boolean => target !== undefined && leaves.some(other => holds(target, other));
  const causes = leaves.filter(leaf => !leadsOn(leaf));
  return causes.length > 0 ? causes : leaves;
}
