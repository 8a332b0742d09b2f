// Where a request goes, and how it proves who sends it.
import type { Api } from '../document/api';
import { isList, isObject, type JsonObject, keysOf, valueAt } from '../document/json';
import { allEntries, child, type Node, resolve } from '../document/node';
import { percentDecode } from '../pointer/pointer';
import { nameUnder, namesUnder, wordUnder } from './values';

export interface Server {
  /** Without a last slash. In 2.0 it starts with `//` where no scheme is given. */
  readonly url: string;
  readonly defaults: ReadonlyMap<string, string>;
}

function addressOf(text = ''): string {
  return (percentDecode(text) ?? text).trim().replace(/\/$/, '');
}

function readServer(server: unknown): Server {
  if (!isObject(server)) return { url: addressOf(typeof server === 'string' ? server : ''), defaults: new Map() };
  const { variables } = server;
  const defaults = (isObject(variables) ? keysOf(variables) : []).flatMap(name => {
    const variable = valueAt(variables, name);
    const value = isObject(variable) ? nameUnder(variable, 'default') : undefined;
    return value === undefined || value === '' ? [] : [[name, value] as const];
  });
  return { url: addressOf(nameUnder(server, 'url')), defaults: new Map(defaults) };
}

/**
 * The servers that a description, a path or an operation names itself. One in the place of a list counts as its entry,
 * and the `host` of 2.0 counts in any description that has no `servers`.
 */
export function serversOn({ root, version }: Api, owner: Node): Server[] {
  if (version !== '2.0' && (owner !== root || root.keys.includes('servers'))) {
    const listed = child(owner, 'servers')?.children.map(server => (resolve(server) ?? server).value);
    return (listed ?? [owner.fields.servers].flat()).map(readServer).filter(({ url }) => url !== '');
  }
  const [host, basePath = ''] = [nameUnder(root.fields, 'host'), nameUnder(root.fields, 'basePath')];
  const schemes = namesUnder(owner.fields, 'schemes').filter(scheme => scheme !== '');
  if (owner !== root && schemes.length === 0) return [];
  const starts = schemes.length === 0 ? ['//'] : schemes.map(scheme => `${scheme.toLowerCase()}://`);
  const base = basePath.replace(/^\/?/, '/');
  const urls = host === undefined || host === '' ? [base] : starts.map(start => start + host + base);
  return urls.map(readServer).filter(({ url }) => url !== '');
}

const FLOWS_OF_2_0 = new Map([
  ['application', 'clientcredentials'],
  ['accesscode', 'authorizationcode'],
]);

const URLS_OF_FLOWS = new Map([
  ['implicit', ['authorizationUrl']],
  ['password', ['tokenUrl']],
  ['clientcredentials', ['tokenUrl']],
  ['authorizationcode', ['authorizationUrl', 'tokenUrl']],
  ['deviceauthorization', ['deviceAuthorizationUrl', 'tokenUrl']],
]);

function flowsOf({ version }: Api, scheme: JsonObject): string[] {
  const { flows } = scheme;
  const written = isObject(flows)
    ? keysOf(flows).map(name => [name.toLowerCase(), flows[name]] as const)
    : [[wordUnder(scheme, 'flow'), scheme] as const];
  return written.flatMap(([word, flow]) => {
    const name = FLOWS_OF_2_0.get(word) ?? word;
    const urls = name === 'deviceauthorization' && version !== '3.2' ? undefined : URLS_OF_FLOWS.get(name);
    if (urls === undefined || !isObject(flow)) return [];
    return [name, ...urls.map(key => addressOf(nameUnder(flow, key)))].join(' ').trim();
  });
}

function describeScheme(api: Api, scheme: JsonObject): string {
  const type = wordUnder(scheme, 'type');
  if (type === 'basic') return 'http basic';
  if (type === 'http') return `http ${wordUnder(scheme, 'scheme')}`;
  if (type === 'apikey') return `apikey ${wordUnder(scheme, 'in')} ${nameUnder(scheme, 'name') ?? ''}`;
  if (type === 'oauth2') return `oauth2 ${flowsOf(api, scheme).sort().join(', ')}`;
  return `${type} ${addressOf(nameUnder(scheme, 'openIdConnectUrl'))}`;
}

export interface Scheme {
  readonly node: Node;
  /** All that a client needs to know of it, and not its name. */
  readonly text: string;
}

export function readSchemes(api: Api): Map<string, Scheme> {
  const { root } = api;
  const all = [...allEntries(root, 'securityDefinitions'), ...allEntries(child(root, 'components'), 'securitySchemes')];
  return new Map(
    all.flatMap(entry => {
      const node = resolve(entry);
      return node?.kind === 'SecurityScheme' ? [[entry.key, { node, text: describeScheme(api, node.fields) }]] : [];
    }),
  );
}

/** One text for each way to be let in, or nothing if the description or operation does not say. */
export function securityOn({ fields }: Node, schemes: ReadonlyMap<string, Scheme>): string[] | undefined {
  const { security } = fields;
  if (!isList(security) && !(isObject(security) && keysOf(security).length > 0)) return undefined;
  const ways = [security].flat().flatMap(way => {
    if (typeof way === 'string') return schemes.get(way)?.text ?? [];
    if (!isObject(way)) return [];
    const parts = keysOf(way).map(name =>
      [schemes.get(name)?.text ?? name, ...new Set(namesUnder(way, name).filter(Boolean).sort())].join(' '),
    );
    return parts.sort().join(' and ');
  });
  return [...new Set(ways)].sort();
}
