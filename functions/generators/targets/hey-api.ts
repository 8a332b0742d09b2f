import type { Api } from '../../document/api';
import type { Node } from '../../document/node';
import { isInFurtherMedia, isInUnused, isOutsideTypes } from '../description/unread';
import type { Target } from '../target';
import { heyApiNaming } from './naming/hey-api';

/** Its resolver follows every `$ref`, wherever that stands. */
export function isUnread(node: Node, api: Api): boolean {
  if (node.kind !== 'Schema' || node.keys.includes('$ref')) return false;
  return isOutsideTypes(node, 'patternProperties') || isInFurtherMedia(node) || isInUnused(['Response'], node, api);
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
    'parent-lists-heirs': { outcome: 'broken' },
    'reference-to-property': { outcome: 'refused', repeatedOnly: true },
    'reference-into-schema': { outcome: 'refused', repeatedOnly: true },
    'reference-into-path': { outcome: 'refused', repeatedOnly: true },
    'reference-to-write-only': { outcome: 'refused' },

    'required-beside-base': { outcome: 'loses' },
    'discriminator-in-member': { outcome: 'loses' },
  },
};
