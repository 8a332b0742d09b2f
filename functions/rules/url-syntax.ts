import { type Api, nodesOf } from '../document/api';
import { isObject, keysOf } from '../document/json';
import { at, type Node } from '../document/node';
import { pathEntries } from '../document/operations';
import type { Finding } from '../report/finding';
import { listOf, quote } from '../report/text';
import { defineRule } from '../spectral/rule';
import { memoize } from '../support/memoize';
import { BRACE_PROBLEMS, type Fault, findFaults, PLACEHOLDER, rewrite } from '../template/faults';

/** Where a path's query string starts, or -1. A "?" in braces, in a framework's spelling or in a fragment starts none. */
function startOfQuery(path: string): number {
  const blank = (text: string): string => ' '.repeat(text.length);
  const faults = findFaults(path).map(fault => ({ ...fault, plain: blank(fault.text) }));
  const literal = rewrite(path, faults).replace(/\{[^{}]*\}|#.*/gs, blank);
  return literal.indexOf('?');
}

/** For each path without its query string, how many keys have it. */
const pathCounts = memoize((api: Api) => {
  const counts = new Map<string, number>();
  for (const path of pathEntries(api).map(({ key }) => key.replace(/\?.*/s, '')))
    counts.set(path, (counts.get(path) ?? 0) + 1);
  return counts;
});

function checkPath(api: Api, route: Node): Finding | undefined {
  const start = route.key.includes('?') ? startOfQuery(route.key) : -1;
  if (start === -1) return undefined;
  const [path, query] = [route.key.slice(0, start), route.key.slice(start + 1)];
  const names = query
    .replace(/\{[?&][^{}]*\}|#.*/gs, '')
    .split('&')
    .map(pair => pair.replace(/=.*|[{}]/gs, ''))
    .filter(name => name !== '')
    .map(name => quote(name, 60));
  const parameters = names.length === 0 ? '' : `, and declare ${listOf(names)} with "in: query"`;
  const merge = (pathCounts(api).get(path) ?? 0) > 1 ? ', as one path with the others that start so' : '';
  return {
    at: at(route),
    message: `${quote(`?${query}`, 60)} is a query string, which OpenAPI does not allow in a path. Write ${quote(path || '/', 200)}${merge}${parameters}.`,
  };
}

/** In a host a dot ends a name more often than not, so an open brace is closed only after a variable that is declared. */
function closedAfter(fault: Fault, declared: readonly string[]): Fault | undefined {
  if (fault.kind !== 'unbalanced' || fault.names.length === 0) return fault;
  const opens = fault.text.startsWith('{');
  const name = declared
    .filter(each => (opens ? fault.text.startsWith(`{${each}`) : fault.text.endsWith(`${each}}`)))
    .sort((a, b) => b.length - a.length)[0];
  if (name === undefined) return undefined;
  const plain = opens
    ? `{${name}}${fault.text.slice(name.length + 1)}`
    : `${fault.text.slice(0, -name.length - 1)}{${name}}`;
  return { ...fault, plain, names: [name] };
}

function adviseOnServer(url: string, faults: readonly Fault[], declared: readonly string[]): string {
  const mended = faults.flatMap(fault => closedAfter(fault, declared) ?? []);
  if (mended.length < faults.length) return 'Put one pair of braces around the name, and declare it under "variables"';
  const missing = mended
    .filter(({ plain }) => plain !== '')
    .map(({ names }) => names[0] ?? PLACEHOLDER)
    .filter(name => !declared.includes(name))
    .map(name => quote(name, 60));
  const variables = missing.length === 0 ? '' : `, and declare ${listOf([...new Set(missing)])} under "variables"`;
  return `Write ${quote(rewrite(url, mended), 200)}${variables}`;
}

function checkServer(api: Api, server: Node): Finding | undefined {
  const { url, variables } = server.fields;
  if (typeof url !== 'string') return undefined;
  const faults = findFaults(url, api.version === '3.2').filter(({ kind }) => kind in BRACE_PROBLEMS);
  const [first] = faults;
  if (first === undefined) return undefined;
  const advice = adviseOnServer(url, faults, isObject(variables) ? keysOf(variables) : []);
  return { at: at(server, 'url'), message: `${quote(first.text, 60)} ${BRACE_PROBLEMS[first.kind] ?? ''}. ${advice}.` };
}

export const urlSyntax = defineRule('urlSyntax', api => [
  ...pathEntries(api).flatMap(route => checkPath(api, route) ?? []),
  ...nodesOf(api, 'Server').flatMap(server => checkServer(api, server) ?? []),
]);
