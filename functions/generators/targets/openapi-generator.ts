// What the generators of OpenAPI Generator share: its validator, and its way with models.
import type { Region } from '../description/sites';
import { isInternal, isInUnionOfAll, isInUnusedArgument } from '../description/unread';
import type { Rows, Target } from '../target';

export const VERSION = '7.27.0';

export const READS_NULL = ['x-nullable in 3.0', 'x-nullable in 3.1'] as const;

/** Its validator sees all, but it makes no code of these parts. A generator may add its own. */
export function tolerating(own?: Region): NonNullable<Target['tolerates']> {
  return {
    text: `${own === undefined ? '' : `${own.text}, `}what is "x-internal", a union of all six types, or a shared body or parameter that nothing uses`,
    test: (node, api) =>
      isInternal(node, api) || isInUnusedArgument(node, api) || isInUnionOfAll(node) || own?.test(node, api) === true,
    failures: ['broken', 'crashed'],
  };
}

/** Its reader for 3.1 writes out what a `$ref` finds inside a schema, a path or an extension. */
export const INTO_SCHEMA = { outcome: 'broken', before: '3.1', strangersOnly: true } as const;

export const SHARED: Rows = {
  'alias-hides-model': { outcome: 'broken' },
  'operation-without-identifier': { outcome: 'broken' },

  'unsupported-version': { outcome: 'refused', versions: ['3.2'] },
  'undeclared-path-variable': { outcome: 'refused', writtenOutOnly: true },
  'unencoded-reference': { outcome: 'refused', versions: ['3.1'] },
  'operator-in-path': { outcome: 'refused', understands: [] },
  'parameter-without-schema': { outcome: 'refused' },
  'repeated-operation-id': { outcome: 'refused' },
  'reference-into-component': { outcome: 'refused' },
  'internal-schema-in-use': { outcome: 'broken', at: ['model'], unless: 'REMOVE_X_INTERNAL' },

  'type-collision': { outcome: 'loses', numbersInlineTypes: true },
  'properties-beside-union': { outcome: 'loses' },
  'webhook-shares-tag': { outcome: 'loses' },
  'yaml-boolean-in-enum': { outcome: 'loses' },
};
