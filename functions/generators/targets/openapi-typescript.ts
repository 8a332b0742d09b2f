import type { Target } from '../target';
import { openapiTypescriptNaming } from './naming/openapi-typescript';

export const openapiTypescript: Target = {
  id: 'openapi-typescript',
  version: '7.13.0',
  naming: openapiTypescriptNaming,
  options: { enum: { takes: 'switch', does: 'Writes enums, and not unions of literals', usage: 'pass --enum' } },
  readsNull: ['nullable in 3.1'],
  traits: {
    'unsupported-version': { outcome: 'refused', versions: ['2.0'] },
    'repeated-operation-id': { outcome: 'broken' },
    'dangling-mapping': { outcome: 'refused' },
    'mapping-by-name': { outcome: 'refused' },
    // A pointer becomes a chain of indexed types, which leads no further than to a direct property.
    'reference-into-schema': { outcome: 'broken' },
    'reference-into-component': { outcome: 'broken' },
    'reference-into-extension': { outcome: 'broken' },
    'reference-into-path': { outcome: 'broken' },
    'reference-to-local-definition': { outcome: 'broken', keywords: ['definitions'] },
    'own-member': { outcome: 'broken' },
    'parent-lists-heirs': { outcome: 'broken' },
    'list-of-itself': { outcome: 'broken' },

    'enum-value-without-identifier': { outcome: 'broken', onlyWith: 'enum' },
    'heir-of-union': { outcome: 'loses' },
  },
};
