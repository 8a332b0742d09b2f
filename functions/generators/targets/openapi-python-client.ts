import type { Api } from '../../document/api';
import { closest, type Node, resolve } from '../../document/node';
import { UNIONS } from '../../schema/composition';
import { isOnlyNull } from '../../schema/nullability';
import { isOfType, mentionsJson, schemaOf, schemasIn } from '../description/media';
import { isBesideMergedProperties, isBesideUnion, isBesideWrapper, isInUnusedArgument } from '../description/unread';
import { NO_VALUES, type Values } from '../options/option';
import type { Target } from '../target';
import type { Sighting } from '../trait';
import { mediaTypesWith, pythonClientNaming } from './naming/openapi-python-client';

/** A fault in a response costs only that response, and it reads nothing inside a media type that it cannot send. */
function isDispensable(node: Node, sends: readonly string[]): boolean {
  const media = closest(node.parent, ({ kind }) => kind === 'MediaType');
  return (
    closest(node, ({ kind }) => kind === 'Response') !== undefined || (media !== undefined && !isOfType(media, sends))
  );
}

/** Of an inline member of an `allOf` it reads only the properties, and beside a union or a wrapper not even those. */
function isUnread(node: Node, api: Api): boolean {
  return (
    isInUnusedArgument(node, api) ||
    isBesideUnion(node, UNIONS) ||
    isBesideWrapper(node) ||
    isBesideMergedProperties(node)
  );
}

/** The type of a method's result is `None | None`, which Python refuses, only if null is all that it returns. */
function isOneNullAmongOthers(node: Node): boolean {
  const response = node.parent?.kind === 'MediaType' ? node.parent.parent?.parent : undefined;
  const isNull = (schema: Node | undefined): boolean => schema !== undefined && isOnlyNull(resolve(schema));
  const all = response?.parent?.kind === 'Responses' ? response.parent.children : [];
  return isNull(node) && all.some(other => !isNull(schemasIn(other)[0]));
}

/** The media type that it can use in the place of one that it cannot, where the schema says which that is. */
function overrideFor({ at: { node } }: Sighting): string | undefined {
  if (node.kind !== 'MediaType' || schemaOf(node) === undefined || !/^[\w+./-]+$/.test(node.key)) return undefined;
  if (resolve(schemaOf(node))?.fields.format === 'binary') return `${node.key}=application/octet-stream`;
  return mentionsJson(node) ? `${node.key}=application/json` : undefined;
}

function setUpWith(values: Values): Pick<Target, 'naming' | 'tolerates' | 'traits'> {
  const { sends, reads } = mediaTypesWith(values);
  return {
    naming: pythonClientNaming(values),
    tolerates: {
      text: 'a response (null there only beside another), a media type that it cannot send, a shared body or parameter that nothing uses, or what it drops from a composition',
      test: (node, api, outcome) =>
        outcome === 'incomplete' ? isDispensable(node, sends) || isUnread(node, api) : isOneNullAmongOthers(node),
      failures: ['incomplete', 'broken'],
    },
    traits: {
      'required-body-choice': { outcome: 'broken', sends },
      'unsupported-body': { outcome: 'incomplete', sends, unless: 'content_type_overrides' },
      'unsupported-response': { outcome: 'loses', reads, unless: 'content_type_overrides' },
    },
  };
}

const BY_DEFAULT = setUpWith(NO_VALUES);

export const openapiPythonClient: Target = {
  id: 'openapi-python-client',
  version: '0.29.1',
  ...BY_DEFAULT,
  options: {
    content_type_overrides: {
      takes: 'pairs',
      does: 'Takes one media type for another',
      usage: 'set "content_type_overrides: {%}"',
      argumentFor: overrideFor,
    },
    literal_enums: {
      takes: 'switch',
      does: 'Writes literals, whose values need no names',
      usage: 'set "literal_enums: true"',
    },
    use_path_prefixes_for_title_model_names: {
      takes: 'switch',
      does: 'With `false`, names an inline model by its title alone',
    },
  },
  withOptions: values => ({
    ...setUpWith(values),
    ...(values.isOn('literal_enums') && { measuredWith: 'literal_enums' }),
  }),
  passesOver: ['webhooks'],
  readsNull: ['nullable in 3.1'],
  traits: {
    'type-collision': { outcome: 'incomplete' },
    'file-collision': { outcome: 'broken' },
    'property-collision': { outcome: 'incomplete' },
    'parameter-collision': { outcome: 'incomplete', locations: ['query'] },
    'parameter-named-like-body': { outcome: 'broken', locations: ['path', 'query', 'header', 'cookie'] },
    'enum-value-taken': { outcome: 'crashed', unless: 'literal_enums' },

    'reserved-type-name': { outcome: 'broken' },

    'odd-path-variable': { outcome: 'incomplete' },

    'unsupported-version': { outcome: 'refused', versions: ['2.0', '3.2'] },
    'extension-among-paths': { outcome: 'refused' },
    ...BY_DEFAULT.traits,
    'early-path-default': { outcome: 'broken' },
    'optional-plain-body': { outcome: 'broken' },
    'undeclared-path-variable': { outcome: 'incomplete' },
    'unused-path-parameter': { outcome: 'incomplete' },
    'operator-in-path': { outcome: 'incomplete', understands: [] },
    'repeated-path-variable': { outcome: 'incomplete' },
    'shared-parameter-without-schema': { outcome: 'incomplete' },
    'reference-to-other-file': { outcome: 'incomplete' },
    'reference-to-property': { outcome: 'incomplete' },
    'reference-into-schema': { outcome: 'incomplete' },
    'reference-into-component': { outcome: 'incomplete' },
    'reference-into-extension': { outcome: 'incomplete' },
    'reference-into-path': { outcome: 'incomplete' },
    'reference-to-local-definition': { outcome: 'incomplete', keywords: ['$defs', 'definitions'] },
    'own-member': { outcome: 'incomplete' },
    'parent-lists-heirs': { outcome: 'incomplete' },
    'list-of-itself': { outcome: 'incomplete' },
    'union-inside-itself': { outcome: 'incomplete' },
    'wrapper-of-inline-objects': { outcome: 'incomplete' },
    'object-inside-named-union': { outcome: 'incomplete' },
    'heir-inside-named-union': { outcome: 'incomplete' },
    'merged-non-object': { outcome: 'incomplete' },
    'restated-property': {
      outcome: 'incomplete',
      differences: ['another type', 'another format', 'another nullability', 'a constant of its own', 'other values'],
    },

    'response-type-collision': { outcome: 'loses' },
    'property-shadows-code': { outcome: 'loses' },
    'enum-value-collision': { outcome: 'loses' },
    'method-collision': { outcome: 'loses' },
    'parameter-without-schema': { outcome: 'loses' },
    'properties-beside-union': { outcome: 'loses', withoutObjectsToo: true },
    'properties-beside-wrapper': { outcome: 'loses' },
  },
};
