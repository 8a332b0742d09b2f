import { type Api, referrers } from '../document/api';
import { isList, isObject, valueAt } from '../document/json';
import { closest, isInline, type Node, type Place } from '../document/node';
import { namedByNode } from '../schema/named';

function names(value: unknown, id: string): boolean {
  const ignored = isObject(value) ? value['x-lint-ignore'] : undefined;
  return ignored === id || (isList(ignored) && ignored.includes(id));
}

/** What a node of another file would be written under if there were one file: its component, or its only referrer. */
function homeOf(api: Api, node: Node): Node | undefined {
  const top = closest(node, step => !isInline(step)) ?? node;
  const component = namedByNode(api).get(top)?.node;
  if (component !== undefined && component !== top) return component;
  const [referrer, another] = referrers(api).get(top) ?? [];
  return another === undefined ? referrer : undefined;
}

/** Whether `x-lint-ignore` names the rule or trait on the place or on an object above it. */
export function isIgnored(api: Api, { node, keys }: Place, id: string): boolean {
  let value = node.value;
  for (const key of keys) if (names((value = valueAt(value, key)), id)) return true;
  // A component that points at a file of its own is that file's schema.
  if (names(namedByNode(api).get(node)?.body?.value, id)) return true;
  const seen = new Set<Node>();
  for (let from: Node | undefined = node; from !== undefined && !seen.has(from); from = homeOf(api, from)) {
    if (closest(from, step => names(step.value, id)) !== undefined) return true;
    if (from.file === api.root.file) return false;
    seen.add(from);
  }
  return names(api.root.value, id);
}
