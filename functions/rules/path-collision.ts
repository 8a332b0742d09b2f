import { at, type Node } from '../document/node';
import { operationsAt, pathEntries } from '../document/operations';
import { listOf, quote } from '../report/text';
import { defineRule } from '../spectral/rule';
import { findFaults } from '../template/faults';

/** A path without the names of its variables. An operator or a pattern in the braces stays, since it sets paths apart. */
function withoutNames(path: string): string {
  const faults = new Map(findFaults(path).map(fault => [fault.text, fault]));
  return path.replace(/\{[^{}]+\}/g, variable => {
    const fault = faults.get(variable);
    if (fault === undefined) return '{}';
    return ['?', '&', ';'].includes(fault.operator ?? '') ? variable : variable.replace(fault.names[0] ?? '', '');
  });
}

function advise(earlier: Node, later: Node): string {
  const taken = new Set(operationsAt(earlier).map(({ method }) => method));
  const shared = operationsAt(later).flatMap(({ method }) => (taken.has(method) ? method : []));
  return shared.length === 0
    ? 'Move its operations there, and rename their path parameters to match'
    : `Both have ${listOf(shared)}, so merge them into one path, or give one a fixed segment of its own`;
}

export const pathCollision = defineRule('pathCollision', function* (api) {
  const first = new Map<string, Node>();
  for (const route of pathEntries(api).filter(({ key }) => key.includes('{'))) {
    const pattern = withoutNames(route.key);
    const earlier = first.get(pattern);
    if (earlier === undefined) first.set(pattern, route);
    else {
      yield {
        at: at(route),
        message: `This path differs from ${quote(earlier.key, 200)} only in the names of its variables, which OpenAPI forbids. ${advise(earlier, route)}.`,
        partner: at(earlier),
      };
    }
  }
});
