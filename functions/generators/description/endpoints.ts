import type { Api } from '../../document/api';
import { isList } from '../../document/json';
import { child, entries, type Node, resolve } from '../../document/node';
import { type Operation, operations, parametersOf } from '../../document/operations';
import { unwrap } from '../../schema/merging';
import { memoize } from '../../support/memoize';

/** An operation that a client can call. */
export type Endpoint = Operation & { readonly path: string };

export const endpoints = memoize((api: Api) =>
  operations(api).filter((operation): operation is Endpoint => operation.path !== undefined),
);

export function tagsOf({ node }: Operation): string[] {
  const { tags } = node.fields;
  return isList(tags) ? tags.filter(tag => typeof tag === 'string') : [];
}

export function bodyOf({ node }: Operation): Node | undefined {
  return child(node, 'requestBody');
}

/** The bodies that endpoints take, each once. */
export function requestBodies(api: Api): Node[] {
  return [...new Set(endpoints(api).flatMap(endpoint => resolve(bodyOf(endpoint)) ?? []))];
}

export function responsesOf({ node }: Operation): readonly Node[] {
  return entries(node, 'responses');
}

export function hasParameterIn(operation: Operation, ...locations: readonly string[]): boolean {
  return parametersOf(operation).some(({ parameter }) => locations.includes(parameter.fields.in as string));
}

/** Whether the operation's method takes anything. */
export function hasArguments(operation: Operation): boolean {
  return bodyOf(operation) !== undefined || parametersOf(operation).length > 0;
}

export interface TypedParameter {
  readonly parameter: Node;
  /** What its schema stands for. */
  readonly schema: Node;
  readonly endpoint: Endpoint;
}

/** The parameters in one location that have a schema, once for each operation that takes them. */
export function parametersIn(api: Api, location: string): TypedParameter[] {
  return endpoints(api).flatMap(endpoint =>
    parametersOf(endpoint).flatMap(({ parameter }) => {
      const schema = parameter.fields.in === location ? child(parameter, 'schema') : undefined;
      return schema && resolve(schema) ? { parameter, schema: unwrap(schema), endpoint } : [];
    }),
  );
}
