import type { Api } from '../document/api';
import { at, closest, type Node } from '../document/node';
import type { Fault } from '../report/finding';
import { describe } from '../report/text';
import type { Loop } from '../schema/loops';
import { namedByNode } from '../schema/named';

export function selfReference(api: Api, closer: Node, { isHierarchy }: Loop): Fault {
  const first = closer.target ?? closer;
  const holder = closest(closer, node => namedByNode(api).has(node));
  const via = holder === undefined || holder === first ? '' : `, through ${describe(holder, closer)}`;
  return {
    at: at(closer, '$ref'),
    what: `This $ref makes ${describe(first, closer)} a member of itself${via}`,
    cure: isHierarchy
      ? 'Move what the heirs share to a base schema without the union, and let them extend that'
      : 'Remove it, or move it under a property',
  };
}
