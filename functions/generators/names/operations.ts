import type { Api } from '../../document/api';
import { isList } from '../../document/json';
import { child, type Node } from '../../document/node';
import { type Operation, operations, parametersOf } from '../../document/operations';
import { addTo, firstOfEach } from '../../support/collections';
import { memoize } from '../../support/memoize';
import type { Spelling } from '../spelling';
import { type Scopes, where } from './checks';
import { cached, overrideOf } from './members';
import type { Declaration } from './subject';

/** An operation that a client can call. */
export type Endpoint = Operation & { readonly path: string };

export const endpoints = memoize((api: Api) =>
  operations(api).filter((operation): operation is Endpoint => operation.path !== undefined),
);

/** Gives an operation's identifier. */
export type OperationNaming = (endpoint: Endpoint) => string;

/** Spells the `operationId` or, without one, the words that `fromRoute` makes of the method and the path. */
export function byIdOrRoute(
  spell: Spelling,
  fromRoute: (method: string, path: string) => string,
  { keepsEmpty = false } = {},
): OperationNaming {
  return ({ node: { fields }, method, path }) => {
    const { operationId } = fields;
    return spell(
      typeof operationId === 'string' && (keepsEmpty || operationId !== '')
        ? operationId
        : fromRoute(method.toLowerCase(), path),
    );
  };
}

export function tagsOf({ node }: Operation): string[] {
  const { tags } = node.fields;
  return isList(tags) ? tags.filter(tag => typeof tag === 'string') : [];
}

export function bodyOf({ node }: Operation): Node | undefined {
  return child(node, 'requestBody');
}

export function hasParameterIn(operation: Operation, ...locations: readonly string[]): boolean {
  return parametersOf(operation).some(({ parameter }) => locations.includes(parameter.fields.in as string));
}

/** The operations that pass the test, in one scope or in one for each value of `groupOf`. */
export function methods(
  nameOf: OperationNaming,
  applies: (endpoint: Endpoint) => boolean = () => true,
  groupOf: OperationNaming = () => '',
): Scopes {
  return api => {
    const groups = new Map<string, Declaration[]>();
    for (const operation of endpoints(api).filter(applies)) {
      const id = nameOf(operation);
      addTo(groups, groupOf(operation), {
        id,
        subject: { kind: 'operation', node: operation.node, name: id, operation },
      });
    }
    return groups.values();
  };
}

/** Each spelling of a tag, where it is first used. */
export function tags(spell: Spelling): Scopes {
  return api => {
    const uses = endpoints(api).flatMap(operation =>
      tagsOf(operation).map((name, index) => ({ kind: 'tag', node: operation.node, name, index }) as const),
    );
    return [firstOfEach(uses, ({ name }) => name).map(subject => ({ id: spell(subject.name), subject }))];
  };
}

interface Signature {
  /** The locations whose parameters are in the scope. By default all are. */
  readonly from?: readonly string[];
  /** The name of the argument for an operation's body. */
  readonly body?: (endpoint: Endpoint) => string | undefined;
}

/** The parameters of each operation. */
export function parameters(spelling: Spelling, { from, body }: Signature = {}): Scopes {
  return function* (api, { extensions }) {
    const spell = cached(spelling);
    for (const operation of endpoints(api)) {
      const uses = parametersOf(operation).filter(
        ({ parameter }) => from?.includes(parameter.fields.in as string) ?? true,
      );
      const scope = uses.map(({ entry, parameter, name }): Declaration => ({
        id: spell(overrideOf(parameter, extensions.parameter) ?? name),
        subject: { kind: 'parameter', node: entry, name, operation },
      }));
      const [node, id] = [bodyOf(operation), body?.(operation)];
      if (node !== undefined && id !== undefined)
        scope.unshift({ id, subject: { kind: 'body', node, name: id, operation } });
      yield scope;
    }
  };
}

/** Leaves out the names that the generated code needs only for a body, or only for a query, where there is none. */
export function unlessSpare(source: Scopes, needs: { readonly body: RegExp; readonly query: RegExp }): Scopes {
  return where(source, ({ id, subject: { operation } }) => {
    if (operation === undefined) return true;
    return needs.body.test(id)
      ? bodyOf(operation) !== undefined
      : !needs.query.test(id) || hasParameterIn(operation, 'query', 'header', 'cookie');
  });
}
