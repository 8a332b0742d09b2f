// What the generators of OpenAPI Generator share: its validator, and its way with models.
import type { Region } from '../description/sites';
import { isInternal, isInUnusedArgument } from '../description/unread';
import type { Rows, Target } from '../target';

export const VERSION = '7.27.0';

export const READS_NULL = ['x-nullable in 3.0', 'x-nullable in 3.1'] as const;

/** Its validator sees all, but it makes no code of these parts. A generator may add its own. */
export function tolerating(own?: Region): NonNullable<Target['tolerates']> {
  return {
    text: `${own === undefined ? '' : `${own.text}, `}what is "x-internal", or a shared body or parameter that nothing uses`,
    test: (node, api) => isInternal(node, api) || isInUnusedArgument(node, api) || own?.test(node, api) === true,
    failures: ['broken', 'crashed'],
  };
}

export const SHARED: Rows = {
  'alias-hides-model': { outcome: 'broken' },
  'operation-without-identifier': { outcome: 'broken' },

  'unsupported-version': { outcome: 'refused', versions: ['3.2'] },
  'undeclared-path-variable': { outcome: 'refused' },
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
