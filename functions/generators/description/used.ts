import type { Api } from '../../document/api';
import { type Node, reachable } from '../../document/node';
import { operations } from '../../document/operations';
import { mappingsOf } from '../../schema/variants';
import { cyclicGroups } from '../../support/cycles';
import { memoize } from '../../support/memoize';
import { endpoints } from './endpoints';
import { isOfType } from './media';

function below(api: Api, node: Node): readonly (Node | undefined)[] {
  const mapped = node.keys.includes('discriminator') ? mappingsOf(api, node).map(({ target }) => target) : [];
  return node.target === undefined && mapped.length === 0 ? node.children : [node.target, ...mapped, ...node.children];
}

const usedNodes = memoize((api: Api) => {
  const used = reachable(
    operations(api).flatMap(({ node, route }) => [node, route]),
    node => below(api, node),
  );
  const unusedBelow = (node: Node): Node[] =>
    below(api, node).filter((next): next is Node => next !== undefined && !used.has(next));
  // Components that refer to each other keep each other, though no operation reaches them.
  const cycles = cyclicGroups(
    api.references.filter(node => !used.has(node)),
    unusedBelow,
  );
  for (const node of reachable(cycles.flat(), unusedBelow)) used.add(node);
  return used;
});

/** Whether the node is left when components that nothing refers to are removed, again and again. */
export function isUsed(node: Node, api: Api): boolean {
  return usedNodes(api).has(node);
}

/** The one response that stands for an operation's result: a 200, or else the first success that can have content. */
function resultAmong({ children }: Node): Node | undefined {
  const successes = children.filter(({ key }) => key.startsWith('2'));
  return (
    successes.find(({ key }) => key === '200') ?? successes.find(({ key }) => !/^20[45]$/.test(key)) ?? successes[0]
  );
}

const VALIDATED = [['application/json', '*+json'], ['multipart/form-data'], ['application/x-www-form-urlencoded']];

function exchangedBelow(api: Api, node: Node): readonly (Node | undefined)[] {
  const { kind, children } = node;
  if (kind === 'Responses') return [resultAmong(node)];
  if (kind === 'MediaTypeMap')
    return VALIDATED.flatMap(types => children.filter(media => isOfType(media, types))).slice(0, 1);
  const isPassedOver =
    kind === 'Header' || kind === 'Callback' || (kind === 'Parameter' && node.fields.in === 'cookie');
  return isPassedOver ? [] : below(api, node);
}

const exchangedNodes = memoize((api: Api) =>
  reachable(
    endpoints(api).flatMap(({ node, route }) => [node, route]),
    node => exchangedBelow(api, node),
  ),
);

/** Whether the node is a part of what some operation takes, or of its result. */
export function isExchanged(node: Node, api: Api): boolean {
  return exchangedNodes(api).has(node);
}
