import type { Target } from '../target';
import { heyApiNaming } from './naming/hey-api';

export const heyApi: Target = {
  id: 'hey-api',
  version: '0.99.0',
  naming: heyApiNaming,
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
