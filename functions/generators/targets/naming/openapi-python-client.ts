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
import type { Values } from '../../options/option';
import { RESERVED } from '../../tables/reserved';
import { asClass, pascal, respell, snake, SPELLINGS } from './openapi-python-client-words';

const SENDS = [
  'application/json',
  '*+json',
  'application/x-www-form-urlencoded',
  'multipart/form-data',
  'application/octet-stream',
];
const READS = ['application/json', '*+json', 'text/*', 'application/octet-stream'];

/** The media types that it makes code for, with those that `content_type_overrides` has it take for one of them. */
export function mediaTypesWith(values: Values): { sends: string[]; reads: string[] } {
  const overrides = [...values.pairs('content_type_overrides')];
  const withOverrides = (types: readonly string[]): string[] => [
    ...types,
    ...overrides.flatMap(([written, key]) => (isOfType({ key }, types) ? written.toLowerCase() : [])),
  ];
  return { sends: withOverrides(SENDS), reads: withOverrides(READS) };
}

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

function classesFrom(roots: readonly Root[], values: Values): Scope {
  const hasPrefixes = values.isOn('use_path_prefixes_for_title_model_names', true);
  const nesting: Nesting = {
    join: appending(pascal),
    isType: getsClass,
    parts: { item: '_item', value: 'additional_property', member: index => `_type_${index}` },
    titleOf: schema => (getsClass(schema) ? titleOf(schema) : undefined),
    titleStandsAlone: schema => !hasPrefixes && !isEnumClass(schema),
    suffixOf,
  };
  return typesFrom(roots, nesting).map(type => {
    // Two enums of one name are one class if they have the same values.
    const content = (): string => JSON.stringify([type.node.fields.enum].flat().map(asText).sort());
    return { ...declarationOf(type), id: asClass(type.name), content: isEnumClass(type.node) ? content : undefined };
  });
}

function prefixOf(endpoint: Endpoint): string {
  return pascal(snake(operationWords(endpoint)));
}

/** A body of several media types has their names in those of its classes, which keeps them apart. */
function argumentRoots(endpoint: Endpoint, sends: readonly string[]): Root[] {
  const prefix = prefixOf(endpoint);
  const [body, another] = mediaOf(bodyOf(endpoint));
  const isSole = body !== undefined && another === undefined && isOfType(body, sends);
  return [
    { schema: isSole ? schemaOf(body) : undefined, prefix, words: 'body' },
    ...parametersOf(endpoint).map(({ parameter, name }) => ({
      schema: child(parameter, 'schema'),
      prefix,
      words: name,
    })),
  ];
}

function responseRoots(endpoint: Endpoint, reads: readonly string[]): Root[] {
  const prefix = prefixOf(endpoint);
  return responsesOf(endpoint).map(response => {
    const schema = schemaOf(mediaOf(response).find(media => isOfType(media, reads)));
    return { schema, prefix, words: `response_${response.key}` };
  });
}

/** An alias is built again, under its own name. */
function namedRoots(api: Api): Root[] {
  return namedSchemas(api).map(({ name, node }) => ({ schema: resolve(node), words: name, entry: node }));
}

export function pythonClientNaming(values: Values): Naming {
  const { sends, reads } = mediaTypesWith(values);
  return {
    spell: SPELLINGS,
    respell,
    extensions: { schema: ['title'], inline: ['title'], enumValue: ['x-enum-varnames'] },
    reserved: RESERVED['openapi-python-client'],
    operationWords,
    ownArguments: ['client', 'url'],
    bodyName: () => 'body',
    namesValuesOf: schema => isEnumClass(schema) && !values.isOn('literal_enums'),
    types: memoize(api =>
      classesFrom([...namedRoots(api), ...endpoints(api).flatMap(each => argumentRoots(each, sends))], values),
    ),
    responseTypes: api =>
      classesFrom(
        endpoints(api).flatMap(each => responseRoots(each, reads)),
        values,
      ),
  };
}
