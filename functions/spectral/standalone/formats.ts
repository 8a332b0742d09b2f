/** Stands in for `@stoplight/spectral-formats` in the import-free build. */
import { declaredVersion } from '../../document/version';

export const oas2 = Object.assign((document: unknown): boolean => declaredVersion(document) === '2.0', {
  displayName: 'OpenAPI 2.0 (Swagger)',
});

export const oas3 = Object.assign((document: unknown): boolean => (declaredVersion(document) ?? '') >= '3.0', {
  displayName: 'OpenAPI 3.x',
});
