// Reads the wire format of a description: all that decides what a client sends, and what it accepts.
import type { Api } from '../document/api';
import { allEntries, entries, type Node, resolve } from '../document/node';
import { operationsAt, pathItemLayers } from '../document/operations';
import { readSpellings } from '../document/spelling';
import { addTo } from '../support/collections';
import { memoize } from '../support/memoize';
import { readSchemes, type Scheme, securityOn, type Server, serversOn } from './access';
import { type Field, type Message, readBodyOf2, type Reader, readField, readMessage } from './messages';
import { readRoute, type Route } from './routes';
import { type Schema, Schemas } from './schemas';
import { type Shape, shapesOf } from './shapes';
import { nameUnder, wordUnder } from './values';

export interface Operation {
  /** By place and name, and in the path by position. */
  readonly parameters: ReadonlyMap<string, Field>;
  /** The parameters that may be added: those that its path asks for, or any if its own are malformed. */
  readonly mayGain: (key: string) => boolean;
  readonly body: Message | undefined;
  readonly responses: ReadonlyMap<string, Message>;
  readonly servers: readonly Server[];
  readonly security: readonly string[];
}

export interface Endpoint {
  /** Its method and path as they are written. */
  readonly title: string;
  /** The operation and its path items. */
  readonly nodes: readonly Node[];
  /** It is read when it is first asked for. */
  readonly operation: () => Operation;
}

export interface Wire {
  readonly root: Node;
  /** By method and route. Only paths that collide share an entry. */
  readonly operations: ReadonlyMap<string, readonly Endpoint[]>;
  readonly servers: readonly Server[];
  readonly schemes: ReadonlyMap<string, Scheme>;
  readonly schemas: Schemas;
  readonly shapeOf: (schema: Schema) => Shape;
}

const PLACES = ['path', 'query', 'header', 'cookie', 'body', 'formdata'];

/** A path parameter without a variable is never sent, and so has no key. */
function keyOf({ name, place }: Field, route: Route): string | undefined {
  if (place === 'header') return `header ${name.toLowerCase()}`;
  if (place !== 'path') return `${place} ${name}`;
  const exact = route.variables.findIndex(([written]) => written === name);
  const position = exact === -1 ? route.variables.findIndex(names => names.includes(name)) : exact;
  return position === -1 ? undefined : `path ${position}`;
}

function readParameters(reader: Reader, owners: readonly Node[], route: Route): [Map<string, Field>, boolean] {
  const parameters = new Map<string, Field>();
  let isWhole = true;
  for (const owner of owners) {
    if (owner.keys.includes('parameters') && allEntries(owner, 'parameters').length === 0) isWhole = false;
    for (const entry of allEntries(owner, 'parameters')) {
      const node = entry.kind === 'Unknown' ? undefined : resolve(entry);
      const [name, written] = node ? [nameUnder(node.fields, 'name'), wordUnder(node.fields, 'in')] : [];
      const places = reader.api.version === '3.2' ? [...PLACES, 'querystring'] : PLACES;
      if (node === undefined || name === undefined || written === undefined || !places.includes(written)) {
        isWhole = false;
        continue;
      }
      const place = written === 'path' && route.inQuery.includes(name) ? 'query' : written;
      const field = readField(reader, entry, node, name, place);
      const key = keyOf(field, route);
      const isMatrix = place === 'path' && route.inMatrix.includes(name);
      if (key === undefined || parameters.has(key)) continue;
      if (place !== written) parameters.set(key, { ...field, isRequired: false });
      else parameters.set(key, isMatrix ? { ...field, style: 'matrix' } : field);
    }
  }
  return [parameters, isWhole];
}

/** "200 OK" and "2xx" are 200 and 2XX. */
function statusOf(key: string): string {
  return /^(?:[1-5](?:\d\d|XX)|DEFAULT$)/.exec(key.trim().toUpperCase())?.[0] ?? key;
}

interface Defaults {
  readonly servers: readonly Server[];
  readonly security: readonly string[];
  readonly schemes: ReadonlyMap<string, Scheme>;
}

function readOperation(reader: Reader, defaults: Defaults, nodes: Node[], route: Route): Operation {
  const node = nodes[0] as Node;
  const [parameters, isWhole] = readParameters(reader, nodes, route);
  const payload = [...parameters].filter(([key]) => /^(?:body|formdata) /.test(key));
  for (const [key] of payload) parameters.delete(key);
  const body = node.children.find(({ key }) => key === 'requestBody');
  const responses = allEntries(node, 'responses').map(
    entry => [statusOf(entry.key), readMessage(reader, node, entry)] as const,
  );
  return {
    parameters,
    mayGain: key => !isWhole || key.startsWith('path ') || route.inQuery.some(name => key === `query ${name}`),
    body: body
      ? readMessage(reader, node, body)
      : readBodyOf2(
          reader,
          node,
          payload.map(([, field]) => field),
        ),
    responses: new Map(responses.reverse()),
    servers: nodes.map(owner => serversOn(reader.api, owner)).find(({ length }) => length > 0) ?? defaults.servers,
    security: securityOn(node, defaults.schemes) ?? defaults.security,
  };
}

/** The methods that only 3.2 has mean nothing in a description of an earlier version. */
function isRead({ version }: Api, { key, parent }: Node): boolean {
  return version === '3.2' || (key !== 'query' && parent?.kind !== 'OperationMap');
}

/** It is read once for each index. Before the data is changed in place, `readReachOf` must read what will change. */
export const wireOf = memoize((api: Api): Wire => {
  const { root, version } = api;
  for (const { file } of api.locator.files) readSpellings(file);
  const schemas = new Schemas(api);
  const reader = { api, schemas };
  const schemes = readSchemes(api);
  const defaults = { schemes, servers: serversOn(api, root), security: securityOn(root, schemes) ?? [] };
  const items = [
    ...entries(root, 'paths').map(item => ({ item, prefix: '' })),
    ...(version < '3.1' ? [] : entries(root, 'webhooks')).map(item => ({ item, prefix: 'webhook ' })),
  ];
  const [operations, callbacks] = [new Map<string, Endpoint[]>(), new Set<Node>()];
  // The list grows by the callbacks of each operation.
  for (const { item, prefix } of items) {
    const route = readRoute(item.key);
    for (const { node, method } of operationsAt(item).filter(each => isRead(api, each.node))) {
      const title = `${prefix}${method} ${item.key}`;
      const nodes = [node, ...pathItemLayers(item)];
      let known: Operation | undefined;
      const operation = (): Operation => (known ??= readOperation(reader, defaults, nodes, route));
      addTo(operations, prefix === '' ? `${method} ${route.pattern}` : title, { title, nodes, operation });
      for (const callback of version === '2.0' ? [] : entries(node, 'callbacks')) {
        const fresh = (resolve(callback)?.children ?? []).filter(each => !callbacks.has(each));
        for (const each of fresh) callbacks.add(each);
        items.push(...fresh.map(each => ({ item: each, prefix: `callback ${callback.key} ` })));
      }
    }
  }
  return { root, operations, servers: defaults.servers, schemes, schemas, shapeOf: shapesOf(schemas) };
});
