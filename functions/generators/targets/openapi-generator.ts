// What the generators of OpenAPI Generator share: its validator, and its way with models.
import type { Region } from '../description/sites';
import {
  isBesideVariants,
  isInternal,
  isInUnionOfAll,
  isInUnusedArgument,
  isOutsideModels,
} from '../description/unread';
import type { Rows, Target } from '../target';

export const VERSION = '7.27.0';

export const READS_NULL = ['x-nullable in 3.0', 'x-nullable in 3.1'] as const;

/** Most of its generators write a union as a choice among its members, and nothing else. */
export const BESIDE_VARIANTS: Region = { text: 'a property beside the variants of a union', test: isBesideVariants };

const WITHOUT_CODE: readonly Region[] = [
  { text: 'what is "x-internal"', test: isInternal },
  { text: 'a union of all six types', test: isInUnionOfAll },
  { text: 'a schema of which it makes no model, as in the header of a response or under "if"', test: isOutsideModels },
  { text: 'or a shared body or parameter that nothing uses', test: isInUnusedArgument },
];

/** Its validator sees all, but it makes no code of these parts. A generator may add its own. */
export function tolerating(...own: readonly Region[]): NonNullable<Target['tolerates']> {
  const regions = [...own, ...WITHOUT_CODE];
  return {
    text: regions.map(({ text }) => text).join(', '),
    test: (node, api) => regions.some(({ test }) => test(node, api)),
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
