import type { Target } from '../target';
import { pythonNaming } from './naming/openapi-generator-python';
import { BESIDE_VARIANTS, READS_NULL, SHARED, tolerating, VERSION } from './openapi-generator';
import { configurable } from './openapi-generator-options';

export const python: Target = {
  id: 'openapi-generator-python',
  version: VERSION,
  ...configurable({ namingWith: pythonNaming }),
  tolerates: tolerating(BESIDE_VARIANTS),
  trustsExtensions: true,
  skipsSiblings: true,
  readsNull: READS_NULL,
  traits: {
    'types-differ-in-case': { outcome: 'broken', writtenAlikeOnly: true },
    ...SHARED,
    'file-collision': { outcome: 'broken' },
    'enum-value-taken': { outcome: 'broken' },
    'enum-value-collision': { outcome: 'broken' },
    'tags-differ-in-case': { outcome: 'broken' },

    // With --model-name-mappings it still imports a schema named List by that name.
    'reserved-type-name': { outcome: 'broken' },
    'schema-named-like-a-type': { outcome: ['crashed', 'broken'], evenAsAlias: [] },
    'reserved-property-name': { outcome: 'broken', unless: 'name-mappings' },
    'reserved-operation-name': { outcome: 'broken' },
    'property-hides-its-type': { outcome: 'broken', unless: 'name-mappings' },

    'property-without-identifier': { outcome: 'broken', unless: 'name-mappings' },
    'parameter-without-identifier': { outcome: 'broken', unless: 'parameter-name-mappings' },
    'tag-starts-with-digit': { outcome: 'broken' },
    'symbol-in-enum-value': { outcome: 'broken' },

    'reference-into-extension': { outcome: 'crashed', before: '3.1' },
    'reference-into-path': { outcome: 'crashed', before: '3.1' },
    'parent-lists-heirs': { outcome: 'broken', subclassesOnly: true },
    'subclass-in-its-base': { outcome: 'broken' },
    'dangling-mapping': { outcome: 'broken', basesOnly: true },
    'merged-scalar': { outcome: 'broken', at: ['payload'] },

    'property-collision': { outcome: 'loses', at: ['modelProperty'], unless: 'name-mappings' },
    'tag-collision': { outcome: 'loses' },
    'reference-into-schema': { outcome: 'loses', before: '3.1' },
  },
};
