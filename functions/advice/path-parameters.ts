import type { Api } from '../document/api';
import { asText, isList } from '../document/json';
import { at, entries, type Node, resolve } from '../document/node';
import { type Operation, operations, parametersOf, type ParameterUse, pathItemLayers } from '../document/operations';
import { toFlatCase } from '../naming/case';
import type { Fault, Fix } from '../report/finding';
import { describe, describeOperation, listOf, quote } from '../report/text';
import { firstOfEach } from '../support/collections';
import { memoize } from '../support/memoize';
import { faultyPaths } from './path';
import { setKey } from './set-key';

export interface PathParameterFault extends Fault {
  /** A variable without a parameter, or a parameter without a variable. */
  readonly cause: 'undeclared' | 'unused';
  /** The variables without a parameter. */
  readonly undeclared?: readonly string[];
  /** Whether the path has a "?". */
  readonly hasQuery?: boolean;
  /** Why the parameters may be there after all, under a slip of the pen. */
  readonly slip?: string | undefined;
}

export function variablesIn(path: string): string[] {
  return path.includes('{') ? [...path.matchAll(/\{([^{}]*)\}/g)].map(([, name = '']) => name) : [];
}

/** The parameter that was likely meant for a variable without one: its name in another spelling, or in another location. */
export function slipFor(operation: Operation, variable: string): ParameterUse | undefined {
  const [variables, all] = [variablesIn(operation.route.key), parametersOf(operation)];
  const inPath = all.filter(({ parameter }) => parameter.fields.in === 'path');
  if (inPath.some(({ name }) => name === variable)) return undefined;
  const unused = inPath.filter(({ name }) => !variables.includes(name));
  const isOnlyPair =
    unused.length === 1 && variables.filter(each => !inPath.some(({ name }) => name === each)).length === 1;
  return (
    unused.find(({ name }) => isOnlyPair || toFlatCase(name) === toFlatCase(variable)) ??
    all.find(({ name }) => name === variable)
  );
}

function slipIn(operation: Operation, variables: readonly string[]): string | undefined {
  for (const variable of variables) {
    const { name = '', parameter } = slipFor(operation, variable) ?? {};
    if (parameter === undefined) continue;
    return parameter.fields.in === 'path'
      ? `the path parameter ${quote(name, 60)} is likely meant for ${quote(`{${variable}}`, 60)}: give both one name`
      : `the ${asText(parameter.fields.in)} parameter ${quote(name, 60)} is likely meant for the path: write "in: path"`;
  }
  return undefined;
}

function* check(operation: Operation, path: string): Iterable<PathParameterFault> {
  const { node, route } = operation;
  const [variables, all] = [variablesIn(path), parametersOf(operation)];
  const declared = all.filter(({ parameter }) => parameter.fields.in === 'path');
  for (const { name, entry } of declared) {
    // API Gateway's `{proxy+}` goes with a parameter named `proxy`.
    if (variables.includes(name) || variables.includes(`${name}+`)) continue;
    const what = `The path ${quote(path, 200)} has no variable for the path parameter ${quote(name)}`;
    yield {
      cause: 'unused',
      at: at(entry),
      what,
      cure: `Add ${quote(`{${name}}`)} to the path, or change the parameter's "in"`,
    };
  }
  const missing = [...new Set(variables)].filter(
    name => !declared.some(use => use.name === name || `${use.name}+` === name),
  );
  // A parameter that cannot be read may be the one.
  if (
    missing.length === 0 ||
    [node, ...pathItemLayers(route)].some(owner =>
      entries(owner, 'parameters').some(entry => resolve(entry) === undefined),
    )
  )
    return;
  const names = listOf(missing.map(name => quote(name, 60)));
  const inQuery = missing.every(name => variablesIn(path.split('?')[1] ?? '').includes(name));
  yield {
    cause: 'undeclared',
    undeclared: missing,
    hasQuery: path.includes('?'),
    slip: slipIn(operation, missing),
    at: at(node),
    what: `${describeOperation(operation, node)} has no path parameter for ${names}`,
    cure: inQuery
      ? `End the path before the "?", and declare ${names} with "in: query"`
      : `Declare ${names} with "in: path" and "required: true"`,
  };
}

function faultsBut(api: Api, skipped: ReadonlySet<string>): PathParameterFault[] {
  const faults = operations(api).flatMap(operation =>
    operation.path === undefined || skipped.has(operation.path) ? [] : [...check(operation, operation.path)],
  );
  return firstOfEach(faults, fault => fault.at.node);
}

/** Where a plain path's variables and its path parameters disagree. The rules on templates speak for other paths. */
export const pathParameterFaults = (api: Api): PathParameterFault[] =>
  faultsBut(api, new Set(faultyPaths(api).map(({ text }) => text)));

/** The same as a generator sees it, to which `/:id` is a plain path. */
export const literalParameterFaults = memoize((api: Api): readonly PathParameterFault[] =>
  faultsBut(
    api,
    new Set(
      faultyPaths(api).flatMap(({ text, faults }) => (faults.some(fault => /[{}]/.test(fault.text)) ? text : [])),
    ),
  ),
);

/** Declares variables as strings, which is all that a path can tell of them. */
export function declaringAsText(api: Api, operation: Node, names: readonly string[]): Fix {
  const all = names.map(name => ({
    name,
    in: 'path',
    required: true,
    ...(api.version === '2.0' ? { type: 'string' } : { schema: { type: 'string' } }),
  }));
  const note = `declared ${listOf(names.map(name => quote(name, 60)))} in ${describe(operation)} with the type string`;
  if (!isList(operation.fields.parameters)) return setKey(operation, 'parameters', all, note);
  return { edits: all.map(value => ({ op: 'append', at: at(operation, 'parameters'), value })), unsafe: true, note };
}

/** A path with a query needs more than parameters. */
export function declaring(
  api: Api,
  { at: { node }, undeclared = [], slip, hasQuery }: PathParameterFault,
): Fix | undefined {
  if (undeclared.length === 0 || hasQuery) return undefined;
  return slip === undefined ? declaringAsText(api, node, undeclared) : { skip: slip };
}
