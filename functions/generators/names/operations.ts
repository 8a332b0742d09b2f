// The identifiers that a generator declares for operations, their tags and their arguments.
import type { Api } from '../../document/api';
import { asText } from '../../document/json';
import { resolve } from '../../document/node';
import { type Operation, parametersOf } from '../../document/operations';
import { chosenName } from '../../schema/extensions';
import { firstOfEach } from '../../support/collections';
import { bodyOf, type Endpoint, endpoints, tagsOf } from '../description/endpoints';
import type { Declaration, Scope } from './declaration';
import { type Naming, perNaming } from './naming';
import { cached } from './spelling';

export function methodOf(endpoint: Endpoint, id: string): Declaration {
  return { id, subject: { kind: 'operation', node: endpoint.node, name: id, endpoint } };
}

export const methods = perNaming((api, { spell, operationWords }): Scope =>
  endpoints(api).map(endpoint => methodOf(endpoint, spell.operation(operationWords(endpoint)))),
);

/** The declarations whose operation passes a test. */
export function ofEndpoints(scope: Scope, test: (endpoint: Endpoint) => boolean): Scope {
  return scope.filter(({ subject: { endpoint } }) => endpoint !== undefined && test(endpoint));
}

/** The class or module that holds an operation, which is named after its first tag. */
export function groupOf(operation: Operation | undefined, { spell }: Naming): string {
  return spell.tag((operation && tagsOf(operation)[0]) ?? 'default');
}

/** Each spelling of a tag, where it is first used. */
export const tags = perNaming((api, { spell }): Scope => {
  const uses = endpoints(api).flatMap(endpoint =>
    tagsOf(endpoint).map((name, index) => ({ kind: 'tag', node: endpoint.node, name, index }) as const),
  );
  return firstOfEach(uses, ({ name }) => name).map(subject => ({ id: spell.tag(subject.name), subject }));
});

export function locationOf({ subject }: Declaration): unknown {
  return resolve(subject.node)?.fields.in;
}

/** One scope for each operation, with its parameters in every location. */
export const parameterScopes = perNaming((api, { spell, extensions, ownArguments }): readonly Scope[] => {
  const [inPath, elsewhere] = [cached(spell.pathParameter), cached(spell.parameter)];
  return endpoints(api).map(endpoint =>
    parametersOf(endpoint).map(({ entry, parameter, name }) => {
      const spelled = parameter.fields.in === 'path' ? inPath : elsewhere;
      const plain = spelled(chosenName(parameter, extensions.parameter) ?? name);
      const id = ownArguments?.includes(plain) ? `${plain}_${asText(parameter.fields.in)}` : plain;
      return { id, subject: { kind: 'parameter', node: entry, name, endpoint } };
    }),
  );
});

export function parameterScopesIn(api: Api, naming: Naming, locations: readonly unknown[]): Scope[] {
  return parameterScopes(api, naming).map(scope => scope.filter(each => locations.includes(locationOf(each))));
}

/** The argument for an operation's body, if it has one that a parameter's name can reach. */
export function bodyArgument(endpoint: Endpoint, { bodyName }: Naming): Declaration[] {
  const node = bodyOf(endpoint);
  const id = node && bodyName?.(endpoint);
  return node && id !== undefined ? [{ id, subject: { kind: 'body', node, name: id, endpoint } }] : [];
}
