import type { Target } from '../target';
import { orvalNaming } from './naming/orval';

export const orval: Target = {
  id: 'orval',
  version: '8.48.0',
  naming: orvalNaming,
  options: {
    'externalRefs.allow': { usage: 'set "input.parserOptions.externalRefs.allow" to [\'%\']', argumentFor: () => '*' },
  },
  readsNull: ['nullable in 3.1', 'nullable beside $ref in 3.0'],
  traits: {
    'helper-collision': { outcome: 'broken' },
    'parameter-enum-collision': { outcome: 'broken' },
    'parameter-named-like-body': { outcome: 'broken', locations: ['path'] },
    'path-parameter-collision': { outcome: 'refused' },

    'reserved-type-name': { outcome: 'broken' },
    'content-type-parameter': { outcome: 'broken' },
    'reserved-path-parameter-name': { outcome: 'broken' },
    'reserved-operation-name': { outcome: 'broken' },

    'operation-without-identifier': { outcome: 'broken' },
    'operation-starts-with-digit': { outcome: 'broken' },
    'path-parameter-starts-with-digit': { outcome: 'broken' },

    'undeclared-path-variable': { outcome: 'refused' },
    'unused-path-parameter': { outcome: 'refused' },
    'operator-in-path': { outcome: 'refused', understands: [] },
    'extension-among-paths': { outcome: 'refused' },
    'parameter-without-schema': { outcome: 'refused' },
    'reference-to-other-file': { outcome: 'refused', unless: 'externalRefs.allow' },
    'structured-text-response': { outcome: 'broken' },
    'structured-text-body': { outcome: 'broken' },
    'binary-or-structured-body': { outcome: 'broken' },
    'repeated-path-variable': { outcome: 'broken' },
    'own-member': { outcome: 'broken' },
  },
};
