import type { Api } from '../../document/api';
import { closest, type Node } from '../../document/node';
import { isInFurtherMedia, isInUnused, isOutsideTypes, isShadowed } from '../description/unread';
import type { Target } from '../target';
import { heyApiNaming } from './naming/hey-api';

/** Of these it reads only the first that a schema has. */
const ALTERNATIVES = ['enum', 'allOf', 'anyOf', 'oneOf'];

/** Its resolver follows every `$ref`, wherever that stands, unless that is beside another. */
export function isUnread(node: Node, api: Api): boolean {
  if (node.kind !== 'Schema') return false;
  if (node.keys.includes('$ref') && node.target === undefined)
    return closest(node.parent, ({ ref }) => ref !== undefined) !== undefined;
  return (
    isOutsideTypes(node, 'patternProperties') ||
    isShadowed(node, ALTERNATIVES) ||
    isInFurtherMedia(node) ||
    isInUnused(['Response'], node, api)
  );
}

export const heyApi: Target = {
  id: 'hey-api',
  version: '0.99.0',
  naming: heyApiNaming,
  tolerates: {
    text: 'a schema of which it makes no type, as in a header, a callback, a further media type or an unused response',
    test: isUnread,
    checkedLate: ['mistyped-field'],
  },
  traits: {
    'reserved-type-name': { outcome: 'broken' },
    'file-named-like-its-type': { outcome: 'broken', names: ['File', 'Blob'] },
    'schema-named-like-a-type': { outcome: 'broken', evenAsAlias: ['array'] },

    'own-member': { outcome: ['crashed', 'broken'] },
    'parent-lists-heirs': { outcome: 'broken', firstCompositionOnly: true },
    'repeated-deep-reference': { outcome: 'refused' },
    'reference-to-write-only': { outcome: 'refused' },

    'required-beside-base': { outcome: 'loses' },
    'discriminator-in-member': { outcome: 'loses' },
  },
};
