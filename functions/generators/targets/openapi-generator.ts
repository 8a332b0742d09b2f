// What the generators of OpenAPI Generator share: its validator, its way with models, and its options.
import type { Region } from '../description/sites';
import { isInternal, isInUnusedArgument } from '../description/unread';
import type { Renaming } from '../names/cures';
import type { Spelling } from '../names/spelling';
import type { Option, Rows, Target } from '../target';

export const VERSION = '7.27.0';

export const READS_NULL = ['x-nullable in 3.0', 'x-nullable in 3.1'] as const;

/** The command line splits a mapping at `=` and `,`, and takes neither a quote nor an empty name. */
function canBeMapped({ name }: Renaming): boolean {
  return /^[^=,"']{1,60}$/.test(name);
}

/** To map the one of two names that is in snake_case crashes the Python generator, so its twin goes first. */
function isSnakeCase({ name }: Renaming): boolean {
  return /^[a-z][a-z\d_]*$/.test(name);
}

function mapping(flag: string, spell: Spelling): Option {
  return {
    usage: `pass --${flag} '%'`,
    argumentFor({ renamings = [] }) {
      const possible = renamings.filter(canBeMapped);
      const renaming = possible.find(each => !isSnakeCase(each)) ?? possible[0];
      return renaming && `${renaming.name}=${spell(renaming.words)}`;
    },
  };
}

/** A mapping is taken as it is, so it is spelled as this generator would spell a field or an argument. */
export function optionsFor(field: Spelling, argument: Spelling): Readonly<Record<string, Option>> {
  return {
    'name-mappings': mapping('name-mappings', field),
    'parameter-name-mappings': mapping('parameter-name-mappings', argument),
    KEEP_ONLY_FIRST_TAG_IN_OPERATION: { usage: 'pass --openapi-normalizer KEEP_ONLY_FIRST_TAG_IN_OPERATION=true' },
    REMOVE_X_INTERNAL: { usage: 'pass --openapi-normalizer REMOVE_X_INTERNAL=true' },
    skipFormModel: { usage: 'pass --global-property skipFormModel=%', argumentFor: () => 'false' },
    enumClassPrefix: { usage: 'pass --additional-properties enumClassPrefix=true' },
  };
}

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
