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
    'parameter-named-like-body': { outcome: 'broken', locations: ['path'] },
    'path-parameter-collision': { outcome: 'refused' },

    'reserved-type-name': { outcome: 'broken' },
    'content-type-parameter': { outcome: 'broken' },
    'reserved-path-parameter-name': { outcome: 'broken' },
    'reserved-operation-name': { outcome: 'broken' },

    'operation-without-identifier': { outcome: 'broken' },
    'operation-starts-with-digit': { outcome: 'broken' },
    'path-parameter-starts-with-digit': { outcome: 'broken' },

    'invalid-component-key': {
      outcome: 'refused',
      sections: ['schemas', 'responses', 'parameters', 'requestBodies', 'securitySchemes'],
    },
    'undeclared-path-variable': { outcome: 'refused' },
    'unused-path-parameter': { outcome: 'refused' },
    'operator-in-path': { outcome: 'refused', understands: [] },
    'extension-among-paths': { outcome: 'refused' },
    'optional-path-parameter': { outcome: 'refused' },
    'parameter-without-schema': { outcome: 'refused' },
    'repeated-parameter': { outcome: 'refused' },
    'unknown-status': { outcome: 'refused' },
    'unknown-field': { outcome: 'refused' },
    'pattern-not-a-string': { outcome: 'refused', versions: ['3.0'] },
    'required-not-a-list': { outcome: 'refused', versions: ['3.0'] },
    'unknown-type': { outcome: 'refused', versions: ['3.0'] },
    'empty-enum': { outcome: 'refused', versions: ['3.0'] },
    'numeric-exclusive-bound': { outcome: 'refused' },
    'type-array': { outcome: 'refused' },
    'malformed-link': { outcome: 'refused' },
    'broken-reference': { outcome: 'refused' },
    'reference-to-other-file': { outcome: 'refused', unless: 'externalRefs.allow' },
    'structured-text-response': { outcome: 'broken' },
    'structured-text-body': { outcome: 'broken' },
    'binary-or-structured-body': { outcome: 'broken' },
    'untyped-form': { outcome: 'broken' },
    'form-of-objects': { outcome: 'broken' },
    'untyped-form-field': { outcome: 'broken' },
    'repeated-path-variable': { outcome: 'broken' },
    'own-member': { outcome: 'broken' },
    'empty-union': { outcome: 'broken' },
  },
};
