import type { Api } from '../../../document/api';
import { asText, isList } from '../../../document/json';
import { child, entries, type Node, rareField, resolve } from '../../../document/node';
import { parametersOf } from '../../../document/operations';
import { unionMembers } from '../../../schema/composition';
import { chosenName } from '../../../schema/extensions';
import { isSectionEntry, namedSchemas } from '../../../schema/named';
import type { Nesting, Root } from '../../../schema/nesting';
import { listsNull } from '../../../schema/nullability';
import { memoize } from '../../../support/memoize';
import { bodyOf, type Endpoint, endpoints, responsesOf } from '../../description/endpoints';
import { isOfType, mediaOf, schemaOf } from '../../description/media';
import { isEnum, isObjectType } from '../../description/shapes';
import type { Scope } from '../../names/declaration';
import { type Naming, operationIdOf } from '../../names/naming';
import { appending, declarationOf, typesFrom } from '../../names/types';
import { RESERVED } from '../../tables/reserved';
import { asClass, pascal, respell, snake, SPELLINGS } from './openapi-python-client-words';

/** The media types that it makes code for. */
export const SENDS = [
  'application/json',
  '*+json',
  'application/x-www-form-urlencoded',
  'multipart/form-data',
  'application/octet-stream',
];
export const READS = ['application/json', '*+json', 'text/*', 'application/octet-stream'];

function operationWords(endpoint: Endpoint): string {
  return operationIdOf(endpoint) ?? `${endpoint.method.toLowerCase()} ${endpoint.path.replaceAll('/', ' ')}`;
}

/** An enum of booleans is a plain `bool`. */
function isEnumClass(schema: Node): boolean {
  return isEnum(schema) && schema.type !== 'boolean';
}

/** A composition of one `$ref` is that `$ref`, whatever stands beside it. */
function getsClass(schema: Node): boolean {
  if (schema.children.length === 0) return isEnumClass(schema) || isObjectType(schema);
  const [only, another] = [...entries(schema, 'allOf'), ...unionMembers(schema)];
  if (only?.ref !== undefined && another === undefined) return false;
  return isEnumClass(schema) || isObjectType(schema);
}

/** What may be null is a member of a union: the second for an enum that lists null, and otherwise the first. */
function suffixOf(schema: Node): string {
  if (isEnumClass(schema)) return listsNull(schema.fields, 'enum') ? '_type_1' : '';
  return getsClass(schema) && (rareField(schema, 'nullable') === true || isList(schema.type)) ? '_type_0' : '';
}

/** It reads a named schema's title as it does a `$ref`, and keeps what follows the last slash. */
function titleOf(schema: Node): string | undefined {
  const title = chosenName(schema, ['title']);
  return isSectionEntry(schema) ? title?.split('/').at(-1) : title;
}

function classesFrom(roots: readonly Root[]): Scope {
  const nesting: Nesting = {
    join: appending(pascal),
    isType: getsClass,
    parts: { item: '_item', value: 'additional_property', member: index => `_type_${index}` },
    titleOf: schema => (getsClass(schema) ? titleOf(schema) : undefined),
    suffixOf,
  };
  return typesFrom(roots, nesting).map(type => {
    // Two enums of one name are one class if they have the same values.
    const values = (): string => JSON.stringify([type.node.fields.enum].flat().map(asText).sort());
    return { ...declarationOf(type), id: asClass(type.name), content: isEnumClass(type.node) ? values : undefined };
  });
}

function prefixOf(endpoint: Endpoint): string {
  return pascal(snake(operationWords(endpoint)));
}

/** A body of several media types has their names in those of its classes, which keeps them apart. */
function argumentRoots(endpoint: Endpoint): Root[] {
  const prefix = prefixOf(endpoint);
  const [body, another] = mediaOf(bodyOf(endpoint));
  const isSole = body !== undefined && another === undefined && isOfType(body, SENDS);
  return [
    { schema: isSole ? schemaOf(body) : undefined, prefix, words: 'body' },
    ...parametersOf(endpoint).map(({ parameter, name }) => ({
      schema: child(parameter, 'schema'),
      prefix,
      words: name,
    })),
  ];
}

function responseRoots(endpoint: Endpoint): Root[] {
  const prefix = prefixOf(endpoint);
  return responsesOf(endpoint).map(response => {
    const schema = schemaOf(mediaOf(response).find(media => isOfType(media, READS)));
    return { schema, prefix, words: `response_${response.key}` };
  });
}

const types = memoize((api: Api): Scope => {
  // An alias is built again, under its own name.
  const named = namedSchemas(api).map(({ name, node }) => ({ schema: resolve(node), words: name, entry: node }));
  return classesFrom([...named, ...endpoints(api).flatMap(argumentRoots)]);
});

export const pythonClientNaming: Naming = {
  spell: SPELLINGS,
  respell,
  extensions: { schema: ['title'], inline: ['title'], enumValue: ['x-enum-varnames'] },
  reserved: RESERVED['openapi-python-client'],
  operationWords,
  ownArguments: ['client', 'url'],
  bodyName: () => 'body',
  namesValuesOf: isEnumClass,
  types,
  responseTypes: api => classesFrom(endpoints(api).flatMap(responseRoots)),
};
