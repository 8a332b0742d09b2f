import { type Api, referrers } from '../../document/api';
import { closest, type Node, reachable } from '../../document/node';
import { operations } from '../../document/operations';
import type { Version } from '../../document/version';
import { namedByNode } from '../../schema/named';
import { mappingsOf } from '../../schema/variants';
import { cyclicGroups } from '../../support/cycles';
import { memoize } from '../../support/memoize';
import type { Finder } from '../profile';

/** Keeps the faults whose node passes a test. */
export function onlyAt(test: (node: Node, api: Api) => boolean, find: Finder): Finder {
  return (api, profile) => [...find(api, profile)].filter(fault => test(fault.at.node, api));
}

export function inVersions(versions: readonly Version[], find: Finder): Finder {
  return (api, profile) => (versions.includes(api.version) ? find(api, profile) : []);
}

function below(api: Api, node: Node): readonly (Node | undefined)[] {
  const mapped = node.keys.includes('discriminator') ? mappingsOf(api, node).map(({ target }) => target) : [];
  return node.target === undefined && mapped.length === 0 ? node.children : [node.target, ...mapped, ...node.children];
}

const used = memoize((api: Api) => {
  const live = reachable(
    operations(api).flatMap(({ node, route }) => [node, route]),
    node => below(api, node),
  );
  const rest = api.references.filter(node => !live.has(node));
  const cycles = cyclicGroups(rest, node =>
    below(api, node).filter((next): next is Node => next !== undefined && !live.has(next)),
  );
  for (const node of reachable(cycles.flat(), each => (live.has(each) ? [] : below(api, each)))) live.add(node);
  return live;
});

/** Whether the node is left when components that nothing refers to are removed, again and again. */
export function isUsed(node: Node, api: Api): boolean {
  return used(api).has(node);
}

export function isProperty({ parent }: Node): boolean {
  return parent?.kind === 'SchemaMap' && parent.key === 'properties';
}

/** Whether an operation takes or returns the named schema itself, or a list of it, so that its file imports it. */
export function isPayload(schema: Node, api: Api): boolean {
  const isDirect = (from: Node): boolean =>
    closest(from, node => isProperty(node) || namedByNode(api).has(node)) === undefined;
  return referrers(api).get(schema)?.some(isDirect) ?? false;
}

export function isNamed(schema: Node, api: Api): boolean {
  return namedByNode(api).has(schema);
}

/** Whether the schema is itself that of a request body. */
export function isBody({ parent }: Node): boolean {
  return parent?.parent?.parent?.kind === 'RequestBody';
}
