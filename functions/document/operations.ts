import { memoize } from '../support/memoize';
import { type Api, nodesOf } from './api';
import { allEntries, child, entries, type Node, resolve } from './node';

/** An operation, with the route by which it is reached. One that is shared by `$ref` has several. */
export interface Operation {
  readonly node: Node;
  readonly method: string;
  /** The entry under `paths`, `webhooks` or a callback. */
  readonly route: Node;
  /** The route's key, if it is one of `paths`. */
  readonly path: string | undefined;
}

export interface ParameterUse {
  /** The entry in a `parameters` list, which may be a `$ref`. */
  readonly entry: Node;
  readonly parameter: Node;
  readonly name: string;
}

/** The entries of `paths`, even those whose value is malformed. */
export function pathEntries(api: Api): readonly Node[] {
  return allEntries(api.root, 'paths');
}

/** A path item and those that it refers to, all of whose fields apply. */
export function pathItemLayers(item: Node): Node[] {
  const layers = new Set<Node>();
  for (let layer: Node | undefined = item; layer?.kind === 'PathItem' && !layers.has(layer); layer = layer.target) {
    layers.add(layer);
  }
  return [...layers];
}

/** The operations of one route, in document order. */
export function operationsAt(route: Node, path?: string): Operation[] {
  const byMethod = new Map<string, Operation>();
  for (const field of pathItemLayers(route).flatMap(layer => layer.children)) {
    const additional = field.kind === 'OperationMap';
    for (const entry of additional ? (resolve(field)?.children ?? []) : [field]) {
      const node = entry.kind === 'Operation' ? resolve(entry) : undefined;
      const method = additional ? entry.key : entry.key.toUpperCase();
      if (node !== undefined && !byMethod.has(method)) byMethod.set(method, { node, method, route, path });
    }
  }
  return [...byMethod.values()];
}

/** Every operation in document order: those of paths and webhooks with their callbacks, then unused components. */
export const operations = memoize((api: Api): readonly Operation[] => {
  const result: Operation[] = [];
  const seen = new Set<Node>();
  const add = (route: Node, path?: string): void => {
    const stack = operationsAt(route, path).reverse();
    for (let operation = stack.pop(); operation !== undefined; operation = stack.pop()) {
      const repeated = seen.has(operation.node);
      if (!repeated || operation.path !== undefined) result.push(operation);
      if (repeated) continue;
      seen.add(operation.node);
      const routes = entries(operation.node, 'callbacks').flatMap(callback => resolve(callback)?.children ?? []);
      for (const nested of routes.flatMap(callback => operationsAt(callback)).reverse()) stack.push(nested);
    }
  };
  for (const { key } of api.root.children) {
    if (key !== 'paths' && key !== 'webhooks') continue;
    for (const route of entries(api.root, key)) add(route, key === 'paths' ? route.key : undefined);
  }
  for (const item of nodesOf(api, 'PathItem')) {
    if (item.children.some(field => field.kind.startsWith('Operation') && !seen.has(field))) add(item);
  }
  return result;
});

/** The named parameters that an operation or a path item lists itself. */
export const ownParameters = memoize((owner: Node): readonly ParameterUse[] => {
  const uses: ParameterUse[] = [];
  for (const entry of entries(owner, 'parameters')) {
    const parameter = resolve(entry);
    const name = parameter?.fields.name;
    if (parameter !== undefined && typeof name === 'string') uses.push({ entry, parameter, name });
  }
  return uses;
});

/** The parameters that a route gives all its operations. */
export function routeParameters(route: Node): readonly ParameterUse[] {
  const layers = route.target === undefined ? [] : pathItemLayers(route);
  return ownParameters(layers.find(layer => child(layer, 'parameters') !== undefined) ?? route);
}

/** What holds an operation's body schemas: the media types of its `requestBody`, or 2.0's body parameter. */
export function bodyHolders({ node, route }: Operation): readonly Node[] {
  const body = resolve(child(node, 'requestBody'));
  if (body !== undefined) return entries(body, 'content').flatMap(mediaType => resolve(mediaType) ?? []);
  const uses = [...ownParameters(node), ...routeParameters(route)];
  const use = uses.find(({ parameter }) => parameter.fields.in === 'body');
  return use === undefined ? [] : [use.parameter];
}

/** An operation's parameters with its route's, of which it may override some. */
export const parametersOf = memoize(({ node, route }: Operation): readonly ParameterUse[] => {
  const [shared, own] = [routeParameters(route), ownParameters(node)];
  const overrides = (use: ParameterUse, other: ParameterUse): boolean =>
    use.name === other.name && use.parameter.fields.in === other.parameter.fields.in;
  return shared.length === 0 ? own : [...shared.filter(other => !own.some(use => overrides(use, other))), ...own];
});
