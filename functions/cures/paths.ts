// Cures for paths and their parameters. The name of a path variable is not on the wire.
import { faultyPaths, templateFinding } from '../advice/path';
import { declaringAsText, literalParameterFaults, slipFor, variablesIn } from '../advice/path-parameters';
import type { Api } from '../document/api';
import { asText, isList, type JsonObject } from '../document/json';
import { at, child, closest, type Node, resolve } from '../document/node';
import { operationsAt, ownParameters, type ParameterUse, pathEntries } from '../document/operations';
import { cloneWith } from '../edit/data';
import { lowerFirst } from '../generators/names/spelling';
import { toPascalCase } from '../naming/case';
import type { Edit } from '../report/finding';
import { describe, quote } from '../report/text';
import { unwrap } from '../schema/merging';
import { memoize } from '../support/memoize';
import { rewrite } from '../template/faults';
import { type Cure, editsOf, type Remedy, remedyFrom, removingKeys } from './cure';
import { inAscii } from './names';

function ownersAt(route: Node): Node[] {
  return [route, ...operationsAt(route).map(({ node }) => node)];
}

function usesAt(route: Node, name: string): ParameterUse[] {
  return ownersAt(route)
    .flatMap(ownParameters)
    .filter(use => use.name === name && use.parameter.fields.in === 'path');
}

/** A shared parameter is written out, since its other users keep their name. */
function renamingParameter(route: Node, from: string, name: string): Edit[] {
  return usesAt(route, from).flatMap(({ entry, parameter }) =>
    entry === parameter
      ? editsOf(entry, { name })
      : [{ op: 'set', at: at(entry), value: cloneWith(parameter.value, { name }) }],
  );
}

const pathKeys = memoize((api: Api) => new Set(pathEntries(api).map(({ key }) => key)));

const templates = memoize((api: Api) => new Map(faultyPaths(api).map(template => [template.at.node, template])));

function renamingPath(api: Api, route: Node, key: string, more: readonly Edit[] = []): Remedy | undefined {
  if (pathKeys(api).has(key)) return undefined;
  return {
    edits: [...more, { op: 'rename', at: at(route), key }],
    note: `renamed path ${quote(route.key, 200)} to ${quote(key, 200)}`,
  };
}

/** For each shared parameter, the first path that uses it. */
const firstUsers = memoize((api: Api) => {
  const uses = pathEntries(api).flatMap(route =>
    ownersAt(route)
      .flatMap(ownParameters)
      .map(({ parameter }) => [parameter, route] as const),
  );
  return new Map(uses.reverse());
});

function routeOf(api: Api, node: Node): Node | undefined {
  return closest(node, ({ parent }) => parent?.kind === 'Paths') ?? firstUsers(api).get(node);
}

/** Renames whichever of the two parties is a path parameter. */
export const renameVariable: Cure = ({ api, node, partner }) => {
  const entry = [node, partner?.node].find(each => each?.kind === 'Parameter' && resolve(each)?.fields.in === 'path');
  const route = entry && routeOf(api, entry);
  const old = asText(resolve(entry)?.fields.name);
  if (route === undefined || route.ref !== undefined || !variablesIn(route.key).includes(old)) return undefined;
  const name = lowerFirst(toPascalCase(`path ${inAscii(old)}`));
  const fresh = variablesIn(route.key).includes(name) || name === old ? `${name}Value` : name;
  return renamingPath(api, route, route.key.split(`{${old}}`).join(`{${fresh}}`), renamingParameter(route, old, fresh));
};

/** Gives a parameter the name of the variable that it was meant for. */
export const correctSlip: Cure = ({ api, node }) => {
  const route = routeOf(api, node);
  const owners = route?.ref === undefined && route !== undefined ? operationsAt(route, route.key) : [];
  for (const operation of owners) {
    for (const variable of variablesIn(operation.route.key)) {
      const slip = slipFor(operation, variable);
      if (slip?.parameter.fields.in !== 'path' || (node !== operation.node && node !== slip.entry)) continue;
      const note = `renamed the parameter ${quote(slip.name)} of ${describe(operation.route)} to ${quote(variable)}`;
      return { edits: renamingParameter(operation.route, slip.name, variable), note };
    }
  }
  return undefined;
};

function addingParameters(owner: Node, added: readonly unknown[]): Edit[] {
  if (added.length > 0 && !isList(owner.fields.parameters)) return editsOf(owner, { parameters: added });
  return added.map(value => ({ op: 'append', at: at(owner, 'parameters'), value }));
}

const parameterFaults = memoize(
  (api: Api) =>
    new Map(
      literalParameterFaults(api)
        .map(fault => [fault.at.node, fault] as const)
        .reverse(),
    ),
);

/** Even a variable after a `?` is filled in where it stands. */
export const declareVariables: Cure = ({ api, node }) => {
  const { undeclared = [] } = parameterFaults(api).get(node) ?? {};
  return undeclared.length === 0 ? undefined : remedyFrom(declaringAsText(api, node, undeclared), at(node));
};

/** For `{+path}` and `/:id` alike. */
export const writePlainly: Cure = ({ api, node }) => {
  const route = routeOf(api, node);
  const template = route && templates(api).get(route);
  const remedy = template && remedyFrom(templateFinding(api, template, '').fix, template.at);
  const spans = template?.faults.some(({ greedy }) => greedy) ? ', whose value a client now sends with "/" as %2F' : '';
  return remedy && { ...remedy, note: remedy.note + spans };
};

export const numberRepeatedVariable: Cure = ({ api, node: route }) => {
  const variables = variablesIn(route.key);
  const old = variables.find((name, index) => variables.indexOf(name) < index) ?? '';
  const [name, cut] = [`${old}${variables.filter(each => each === old).length}`, route.key.lastIndexOf(`{${old}}`)];
  const copies = usesAt(route, old).map(({ entry, parameter }): Edit => ({
    op: 'append',
    at: at(entry.parent ?? entry),
    value: cloneWith(parameter.value, { name }),
  }));
  return renamingPath(
    api,
    route,
    `${route.key.slice(0, cut)}{${name}}${route.key.slice(cut + old.length + 2)}`,
    copies,
  );
};

export const encodePath: Cure = ({ api, node }) => {
  const encoded = node.key.replace(
    /\$(?=\{)|["'`\\\n]/g,
    character => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
  );
  return node.parent?.kind === 'Paths' ? renamingPath(api, node, encoded) : undefined;
};

export const addSlash: Cure = ({ api, node }) => renamingPath(api, node, `/${node.key}`);

export const dropPathDefault: Cure = ({ node }) => {
  const schema = child(node, 'schema');
  return schema && removingKeys(unwrap(schema), 'default');
};

/** What each operator says of how its variables are sent. */
const SENT_AS: Readonly<Record<string, JsonObject | undefined>> = {
  '?': { in: 'query', required: undefined },
  '&': { in: 'query', required: undefined },
  ';': { in: 'path', required: true, style: 'matrix' },
};

/** For `{?q}` and `{;id}`, which OpenAPI says with the parameter. */
export const operatorIntoParameter: Cure = ({ api, node: route }) => {
  const { text = '', faults = [] } = templates(api).get(route) ?? {};
  const sent = new Map(
    faults.flatMap(({ names, operator = '' }) => names.map(name => [name, SENT_AS[operator]] as const)),
  );
  if (sent.size === 0 || [...sent.values()].includes(undefined) || route.ref !== undefined || api.version === '2.0')
    return undefined;
  const uses = ownersAt(route)
    .flatMap(ownParameters)
    .filter(({ name, parameter }) => sent.has(name) && /^(?:path|query)$/.test(asText(parameter.fields.in)));
  const moved = uses.map(({ entry, parameter, name }): Edit => ({
    op: 'set',
    at: at(entry),
    value: cloneWith(parameter.value, sent.get(name) ?? {}),
  }));
  const added = [...sent]
    .filter(([name]) => !uses.some(use => use.name === name))
    .map(([name, fields]) => cloneWith({ name, schema: { type: 'string' } }, fields ?? {}));
  return renamingPath(api, route, rewrite(text, faults) || '/', [...moved, ...addingParameters(route, added)]);
};

/** For a parameter that has the whole expression as its name, such as `id+`. */
export const renameAfterExpression: Cure = ({ api, node: route }) => {
  const { text = '', faults = [] } = templates(api).get(route) ?? {};
  const isPlain = faults.every(({ names, plain }) => names.length === 1 && plain === `{${names[0] ?? ''}}`);
  const renamed = faults.flatMap(({ literalName, names: [name = ''] }) => renamingParameter(route, literalName, name));
  return isPlain && renamed.length > 0 ? renamingPath(api, route, rewrite(text, faults), renamed) : undefined;
};
