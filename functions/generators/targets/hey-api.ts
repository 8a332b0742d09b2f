import type { Target } from '../target';
import { isUnread } from './hey-api-unread';
import { heyApiNaming } from './naming/hey-api';

export const heyApi: Target = {
  id: 'hey-api',
  version: '0.99.0',
  naming: heyApiNaming,
  tolerates: {
    text: 'a schema of which it makes no type, as in a header, a callback, a further media type or an unused response, and a security scheme that nothing uses',
    test: (_node, api, _outcome, { at }) => isUnread(at, api),
    checkedLate: ['mistyped-field'],
  },
  traits: {
    'reserved-type-name': { outcome: 'broken' },
    'file-named-like-its-type': { outcome: 'broken', names: ['File', 'Blob'] },
    'schema-named-like-a-type': { outcome: 'broken', evenAsAlias: ['array'] },

    'misfit-style': {
      outcome: 'broken',
      ofLists: ['deepObject', 'simple', 'matrix', 'label'],
      ofObjects: ['spaceDelimited', 'pipeDelimited', 'simple', 'matrix', 'label'],
    },
    'own-member': { outcome: ['crashed', 'broken'] },
    'parent-lists-heirs': { outcome: 'broken', firstCompositionOnly: true },
    'repeated-deep-reference': { outcome: 'refused' },
    'reference-to-write-only': { outcome: 'refused' },

    'required-beside-base': { outcome: 'loses' },
    'discriminator-in-member': { outcome: 'loses' },
  },
};
