import type { Api } from '../../../document/api';
import { child, entries, type Node, pathOf, resolve } from '../../../document/node';
import { parametersOf } from '../../../document/operations';
import { unionMembers } from '../../../schema/composition';
import { BODY_NAME, chosenName } from '../../../schema/extensions';
import { memoize } from '../../../support/memoize';
import { bodyOf, type Endpoint, endpoints, hasParameterIn, responsesOf, tagsOf } from '../../description/endpoints';
import { mediaOf, payloadsOf, schemaOf } from '../../description/media';
import { isEnum } from '../../description/shapes';
import { type Declaration, helpersOf, type Scope } from '../../names/declaration';
import { AS_WRITTEN, type Extensions, type Naming } from '../../names/naming';
import { methods, ofEndpoints } from '../../names/operations';
import { capitalised, chain, lowerFirst, prefixingDigit, replacing, type Spelling } from '../../names/spelling';
import {
  appending,
  componentTypes,
  declarationOf,
  isInlineType,
  namedRoots,
  schemaTypes,
  typesFrom,
} from '../../names/types';
import { keywordsOf } from '../../tables/keywords';
import { RESERVED } from '../../tables/reserved';

/** A name that is all capitals is one word. */
const pascal: Spelling = name =>
  (name.startsWith('_') ? '_' : '') +
  capitalised(/[A-Za-z\d\u00c0-\u017f]+/g)(
    /^[^a-z\u00df-\u00f6\u00f8-\u00ff]+$/.test(name) ? name.toLowerCase() : name,
  );

const type = chain(pascal, prefixingDigit('N'), name => name || '_');

const isKeyword = keywordsOf('orval');

/** A function or an argument loses even its leading underscore. */
const variable = chain(pascal, replacing(/^_/, ''), lowerFirst, name => (isKeyword(name) ? `_${name}` : name));

const EXTENSIONS: Extensions = { body: [BODY_NAME] };

/** It takes an empty `operationId` as it is. */
function operationWords({ node: { fields }, method, path }: Endpoint): string {
  if (typeof fields.operationId === 'string') return fields.operationId;
  return `${method.toLowerCase()} ${path.replace(/[^\w./-]/g, '')}`;
}

/** The schema of a body or response that is written in place, with one media type. */
function soleSchemaOf(holder: Node | undefined): Node | undefined {
  return holder?.ref === undefined && mediaOf(holder).length === 1 ? schemaOf(mediaOf(holder)[0]) : undefined;
}

function holdsInlineObject(holder: Node | undefined): boolean {
  const schema = soleSchemaOf(holder);
  return schema?.ref === undefined && entries(schema, 'properties').length > 0;
}

/** A shared response `Found` that only gives the schema `FoundResponse` is left out, and so are such bodies and parameters. */
function sharedTypes(api: Api, section: string, suffix: string): Scope {
  const needsOwnType = (node: Node): boolean => {
    const schema = node.kind === 'Parameter' ? child(node, 'schema') : soleSchemaOf(node);
    if (node.kind === 'Parameter' && node.fields.in !== 'query') return false;
    return pascal(schema?.target?.key ?? '') !== pascal(node.key) + suffix;
  };
  return helpersOf(componentTypes(api, section, type, { where: needsOwnType }), `%${suffix}`);
}

function responseTypes(operations: Scope): Scope {
  return operations.flatMap(operation => {
    const responses = operation.subject.endpoint === undefined ? [] : responsesOf(operation.subject.endpoint);
    const inline = responses.filter(
      response => /^\d+$/.test(response.key) && response.ref === undefined && holdsInlineObject(response),
    );
    return inline.length === 0 ? [] : helpersOf([operation], ...inline.map(({ key }) => `%${key}`));
  });
}

/** The inline enum of a query parameter is named after its operation. */
function parameterEnums(operations: Scope): Scope {
  return operations.flatMap(({ id, subject: { endpoint } }) =>
    (endpoint === undefined ? [] : parametersOf(endpoint)).flatMap(({ entry, name }): Declaration | [] => {
      const node = entry.fields.in === 'query' ? child(entry, 'schema') : undefined;
      if (node === undefined || !isEnum(node)) return [];
      return { id: id + pascal(name), subject: { kind: 'inline', node, name, mustMove: true }, isHelper: true };
    }),
  );
}

/** The enums and objects in the properties of named schemas. Each gives way to a named schema, and to no helper. */
function propertyTypes(api: Api): Scope {
  const isObject = (schema: Node): boolean => entries(schema, 'properties').length > 0;
  const isType = (schema: Node): boolean => isEnum(schema) || isObject(schema) || unionMembers(schema).some(isObject);
  return typesFrom(namedRoots(api), {
    join: appending(pascal),
    isType,
    propertiesOf: schema => entries(schema, 'properties'),
  })
    .filter(isInlineType)
    .map(nested => declarationOf(nested, { mustMove: true }));
}

const types = memoize((api: Api): Scope => schemaTypes(api, type));

function typesAndHelpers(api: Api, naming: Naming, ownHelpers: (operations: Scope, api: Api) => Scope): Scope {
  const all = methods(api, naming).map(({ id, subject }) => ({ id: pascal(id), subject }));
  const ofOperations = (pattern: string, test: (endpoint: Endpoint) => boolean): Scope =>
    helpersOf(ofEndpoints(all, test), pattern);
  return [
    ...types(api),
    ...propertyTypes(api),
    ...sharedTypes(api, 'responses', 'Response'),
    ...sharedTypes(api, 'requestBodies', 'Body'),
    ...sharedTypes(api, 'parameters', 'Parameter'),
    ...ofOperations('%Params', endpoint => hasParameterIn(endpoint, 'query')),
    ...ofOperations('%Body', endpoint => holdsInlineObject(bodyOf(endpoint))),
    ...responseTypes(all),
    ...parameterEnums(all),
    ...ownHelpers(all, api),
  ];
}

/** The body's argument is named after its schema, or after the items of that. The extension counts on the request body alone. */
function bodyName(endpoint: Endpoint): string | undefined {
  const body = bodyOf(endpoint);
  const schema = soleSchemaOf(body);
  const name = chosenName(resolve(body), EXTENSIONS.body) ?? (child(schema, 'items') ?? schema)?.target?.key;
  return name && variable(name);
}

function namingOf(id: string, ownHelpers: (operations: Scope, api: Api) => Scope = () => []): Naming {
  const naming: Naming = {
    spell: { ...AS_WRITTEN, type, pathParameter: variable, operation: variable, tag: name => `get${pascal(name)}` },
    extensions: EXTENSIONS,
    reserved: RESERVED[id],
    operationWords,
    bodyName,
    namesValuesOf: () => true,
    types,
    typesAndHelpers: memoize(api => typesAndHelpers(api, naming, ownHelpers)),
  };
  return naming;
}

export const orvalNaming = namingOf('orval');

/** It writes no type, but a validator for each part of an operation. */
const validators = memoize((api: Api): Scope => {
  const all = methods(api, orvalNaming).map(({ id, subject }) => ({ id: pascal(id), subject }));
  const having = (location: string): Scope => ofEndpoints(all, endpoint => hasParameterIn(endpoint, location));
  // It keeps two operations of one name apart.
  return [...helpersOf(having('path'), '%Params'), ...helpersOf(having('query'), '%QueryParams')].map(helper => ({
    ...helper,
    content: () => helper.pattern ?? '',
  }));
});

export const orvalZodNaming: Naming = { ...namingOf('orval-zod'), typesAndHelpers: validators };

/** Of a shared response or body it imports that one's own type. */
function isWrittenInOperation(schema: Node): boolean {
  return pathOf(schema)[0] !== 'components';
}

/** An operation's result is declared in the file of its tag, which imports what the operations of that tag take and return. */
function results(operations: Scope, api: Api): Scope {
  const tagOf = (endpoint: Endpoint): string => tagsOf(endpoint)[0] ?? '';
  const imported = new Set(
    endpoints(api).flatMap(endpoint =>
      payloadsOf(endpoint)
        .filter(isWrittenInOperation)
        .map(({ target }) => `${tagOf(endpoint)} ${type(target?.key ?? '')}`),
    ),
  );
  return helpersOf(operations, '%Result').filter(
    ({ id, subject: { endpoint } }) => endpoint && imported.has(`${tagOf(endpoint)} ${id}`),
  );
}

export const orvalAxiosNaming = namingOf('orval-axios', results);
