import type { Api } from '../../../document/api';
import { entries, type Node, resolve } from '../../../document/node';
import { chosenName } from '../../../schema/extensions';
import { memoize } from '../../../support/memoize';
import { bodyOf, type Endpoint, endpoints, hasParameterIn, responsesOf, tagsOf } from '../../description/endpoints';
import { mediaOf, payloadsOf, schemaOf } from '../../description/media';
import { helpersOf, type Scope } from '../../names/declaration';
import { AS_WRITTEN, type Extensions, type Naming } from '../../names/naming';
import { methods, ofEndpoints } from '../../names/operations';
import { capitalised, chain, lowerFirst, prefixingDigit, replacing, type Spelling } from '../../names/spelling';
import { componentTypes, schemaTypes } from '../../names/types';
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

const EXTENSIONS: Extensions = { body: ['x-codegen-request-body-name'] };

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

/** A shared response `Found` that only gives the schema `FoundResponse` is left out. */
function needsOwnType(response: Node): boolean {
  return pascal(soleSchemaOf(response)?.target?.key ?? '') !== `${pascal(response.key)}Response`;
}

function givesInlineObject(status: string): (endpoint: Endpoint) => boolean {
  return endpoint => holdsInlineObject(responsesOf(endpoint).find(({ key }) => key === status));
}

const types = memoize((api: Api): Scope => schemaTypes(api, type));

function typesAndHelpers(api: Api, naming: Naming, ownHelpers: (operations: Scope, api: Api) => Scope): Scope {
  const all = methods(api, naming).map(({ id, subject }) => ({ id: pascal(id), subject }));
  const ofOperations = (pattern: string, test: (endpoint: Endpoint) => boolean): Scope =>
    helpersOf(ofEndpoints(all, test), pattern);
  return [
    ...types(api),
    ...helpersOf(componentTypes(api, 'responses', type, { where: needsOwnType }), '%Response'),
    ...ofOperations('%Params', endpoint => hasParameterIn(endpoint, 'query')),
    ...ofOperations('%Body', endpoint => holdsInlineObject(bodyOf(endpoint))),
    ...ofOperations('%200', givesInlineObject('200')),
    ...ofOperations('%201', givesInlineObject('201')),
    ...ownHelpers(all, api),
  ];
}

/** The body's argument is named after its schema. The extension counts on the request body alone. */
function bodyName(endpoint: Endpoint): string | undefined {
  const body = bodyOf(endpoint);
  const name = chosenName(resolve(body), EXTENSIONS.body) ?? soleSchemaOf(body)?.target?.key;
  return name && variable(name);
}

function namingOf(id: string, ownHelpers: (operations: Scope, api: Api) => Scope = () => []): Naming {
  const naming: Naming = {
    spell: { ...AS_WRITTEN, type, pathParameter: variable, operation: variable },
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

export const orvalZodNaming = namingOf('orval-zod');

/** An operation's result is declared in the file of its tag, which imports what the operations of that tag take and return. */
function results(operations: Scope, api: Api): Scope {
  const tagOf = (endpoint: Endpoint): string => tagsOf(endpoint)[0] ?? '';
  const imported = new Set(
    endpoints(api).flatMap(endpoint =>
      payloadsOf(endpoint).map(({ target }) => `${tagOf(endpoint)} ${type(target?.key ?? '')}`),
    ),
  );
  return helpersOf(operations, '%Result').filter(
    ({ id, subject: { endpoint } }) => endpoint && imported.has(`${tagOf(endpoint)} ${id}`),
  );
}

export const orvalAxiosNaming = namingOf('orval-axios', results);
