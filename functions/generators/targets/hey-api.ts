import type { Target } from '../target';
import { heyApiNaming } from './naming/hey-api';

export const heyApi: Target = {
  id: 'hey-api',
  version: '0.99.0',
  naming: heyApiNaming,
  traits: {
    'reserved-type-name': { outcome: 'broken' },
    'schema-named-like-a-type': { outcome: 'broken', evenAsAlias: ['array'] },

    'own-member': { outcome: ['crashed', 'broken'] },
    'parent-lists-heirs': { outcome: 'broken' },
    'broken-reference': { outcome: 'crashed', missingSectionOnly: true },
    'reference-into-path': { outcome: 'refused', repeatedOnly: true },
    'reference-to-write-only': { outcome: 'refused' },
  },
};
