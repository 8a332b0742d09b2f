import { type Api, nodesOf, usesExtension } from '../document/api';
import { isObject, keysOf } from '../document/json';
import { at, type Node, type Place } from '../document/node';
import { operationsAt, ownParameters, type ParameterUse, pathEntries, routeParameters } from '../document/operations';
import type { Finding, Fix } from '../report/finding';
import { listOf, quote } from '../report/text';
import { addTo } from '../support/collections';
import { memoize } from '../support/memoize';
import { type Fault, findFaults, PLACEHOLDER, rewrite } from '../template/faults';

/** A path or server URL that is not plain. */
export interface Template {
  readonly at: Place;
  readonly text: string;
  readonly faults: readonly Fault[];
  /** The path parameters of a path. A server has none. */
  readonly parameters?: readonly ParameterUse[];
}

function pathParameters(route: Node): ParameterUse[] {
  const uses = [...routeParameters(route), ...operationsAt(route).flatMap(({ node }) => ownParameters(node))];
  return uses.filter(({ parameter }) => parameter.fields.in === 'path');
}

/**
 * 3.2 reads whatever stands between the braces as a name, so a parameter of that name makes it legal. A name that
 * merely ends in a colon is nobody's syntax, and is legal in every version.
 */
function withoutDeclared(api: Api, faults: Fault[], names: readonly string[]): Fault[] {
  const declared = new Set(api.version === '3.2' ? names : names.filter(name => /^[\w-]+:$/.test(name)));
  return faults.filter(
    ({ kind, literalName }) => !(['framework', 'rfc6570'].includes(kind) && declared.has(literalName)),
  );
}

export const faultyPaths = memoize((api: Api): readonly Template[] => {
  const gateway = usesExtension(api, 'x-amazon-apigateway-');
  return pathEntries(api).flatMap(route => {
    const all = findFaults(route.key, api.version === '3.2').filter(
      ({ text }) => !(gateway && /^\{[\w.-]+\+\}$/.test(text)),
    );
    const parameters = all.length === 0 ? [] : pathParameters(route);
    const faults = withoutDeclared(
      api,
      all,
      parameters.map(({ name }) => name),
    );
    return faults.length === 0 ? [] : { at: at(route), text: route.key, faults, parameters };
  });
});

function faultyServers(api: Api): Template[] {
  return nodesOf(api, 'Server').flatMap(server => {
    const { url, variables } = server.fields;
    if (typeof url !== 'string') return [];
    const all = findFaults(url).filter(({ kind }) => kind === 'rfc6570');
    return {
      at: at(server, 'url'),
      text: url,
      faults: withoutDeclared(api, all, isObject(variables) ? keysOf(variables) : []),
    };
  });
}

/** Paths that differ only in the names of their parameters are one path. */
function routeOf(path: string): string {
  return path.replace(/\{[^{}]*\}/g, '{}');
}

/** The keys of `paths` by the route that each has once it is written plainly. */
const pathsByRoute = memoize((api: Api) => {
  const plain = new Map(faultyPaths(api).map(({ text, faults }) => [text, rewrite(text, faults)]));
  const routes = new Map<string, string[]>();
  for (const { key } of pathEntries(api)) addTo(routes, routeOf(plain.get(key) ?? key), key);
  return routes;
});

/** Why a path cannot simply be renamed, if it cannot. */
function findObstacle(api: Api, { text, faults, parameters = [] }: Template): string | undefined {
  const hasBraces = /\{[\w.-]+\}/.test(text);
  for (const { kind, operator = '', names, literalName } of faults) {
    if (hasBraces && literalName.startsWith(':') && !parameters.some(({ name }) => names.includes(name)))
      return `${quote(literalName, 60)} is likely an action and no variable, with a "/" too many before it`;
    if (names.length === 0 || ['unbalanced', 'nested', 'repeated'].includes(kind))
      return 'what was meant is not certain';
    if (['?', '&', '#', ';'].includes(operator)) return 'its parameters would have to change too';
    if (parameters.some(({ name }) => name === literalName)) return `a parameter is named ${quote(literalName)}`;
    if (operator === '.' && parameters.some(({ parameter }) => parameter.fields.style === 'label')) {
      return 'a parameter with "style: label" adds the dot already';
    }
  }
  const rival = pathsByRoute(api)
    .get(routeOf(rewrite(text, faults)))
    ?.find(key => key !== text);
  return rival && `it would become the same path as ${quote(rival)}`;
}

/** What the path's parameters need once it is written plainly, as a clause. */
function parameterAdvice({ at: { node }, faults, parameters }: Template): string | undefined {
  if (parameters === undefined || operationsAt(node).length === 0) return undefined;
  const declared = new Set(parameters.map(({ name }) => name));
  const inPath = faults.filter(({ plain }) => plain !== '');
  const literal = inPath.filter(({ literalName, kind }) => kind !== 'repeated' && declared.has(literalName));
  if (literal.length > 0)
    return `rename the parameter ${listOf(literal.map(fault => quote(fault.literalName, 60)))} to match`;
  const missing = inPath.flatMap(({ names }) => names).filter(name => !declared.has(name));
  if (missing.length === 0) return undefined;
  return `declare ${listOf(missing.map(name => quote(name, 60)))} with "in: path"`;
}

function pathFix(api: Api, template: Template): Fix {
  if (template.parameters === undefined) return { skip: 'a server variable may need another default' };
  const skip = findObstacle(api, template);
  if (skip !== undefined) return { skip };
  const [key, needed] = [rewrite(template.text, template.faults), parameterAdvice(template)];
  return {
    edits: [{ op: 'rename', at: template.at, key }],
    unsafe: true,
    note: `renamed path ${quote(template.text, 200)} to ${quote(key, 200)}`,
    reminder: needed === undefined ? undefined : { path: key, text: `now ${needed}` },
  };
}

function namesWith(faults: readonly Fault[], ...operators: string[]): string[] {
  return faults
    .filter(({ operator }) => operators.includes(operator ?? ''))
    .flatMap(({ names }) => names.map(name => quote(name, 60)));
}

function advise(template: Template): string {
  const { text, faults, parameters } = template;
  const needed = parameterAdvice(template);
  const [query, matrix] = [namesWith(faults, '?', '&'), namesWith(faults, ';')];
  const plain = rewrite(text, faults);
  return [
    `Write ${quote(plain === '' ? '/' : plain, 200)}`,
    query.length > 0 &&
      ` and declare ${listOf(query)} as ${query.length > 1 ? 'query parameters' : 'a query parameter'}`,
    matrix.length > 0 && parameters !== undefined && ` with "style: matrix" on ${listOf(matrix)}`,
    needed !== undefined && `, and ${needed}`,
    faults.some(({ names }) => names.length === 0) &&
      plain.includes(PLACEHOLDER) &&
      `, with the parameter's name for "${PLACEHOLDER}"`,
    faults.some(({ operator }) => operator === '#') && '; a fragment is never sent',
    faults.some(({ greedy }) => greedy) && parameters !== undefined && '; note that a path parameter cannot span "/"',
    '.',
  ]
    .filter(Boolean)
    .join('');
}

/** A finding that says `problem`, and gives the whole template written plainly. */
export function templateFinding(api: Api, template: Template, problem: string): Finding {
  return { at: template.at, message: `${problem} ${advise(template)}`, fix: pathFix(api, template) };
}

/** One finding for each path or server URL with RFC 6570 syntax. `consequence` ends the first sentence. */
export function rfc6570Findings(api: Api, consequence: string): Finding[] {
  return [...faultyPaths(api), ...faultyServers(api)].flatMap(template => {
    const texts = template.faults.filter(({ kind }) => kind === 'rfc6570').map(({ text }) => quote(text, 60));
    if (texts.length === 0) return [];
    return templateFinding(
      api,
      template,
      `${listOf(texts)} ${texts.length > 1 ? 'are' : 'is'} RFC 6570 syntax, ${consequence}.`,
    );
  });
}
