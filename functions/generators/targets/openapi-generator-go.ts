import type { Target } from '../target';
import { goNaming } from './naming/openapi-generator-go';
import { BESIDE_VARIANTS, INTO_SCHEMA, READS_NULL, SHARED, tolerating, VERSION } from './openapi-generator';
import { configurable, enumClassPrefix, hasAffix, KEEP_ONLY_FIRST_TAG_IN_OPERATION } from './openapi-generator-options';

export const go: Target = {
  id: 'openapi-generator-go',
  version: VERSION,
  ...configurable({
    namingWith: goNaming,
    options: { enumClassPrefix, KEEP_ONLY_FIRST_TAG_IN_OPERATION },
    rowsWith: values => (hasAffix(values) ? { traits: { 'affixed-model': { outcome: 'broken' } } } : {}),
  }),
  tolerates: tolerating(BESIDE_VARIANTS),
  trustsExtensions: true,
  skipsSiblings: true,
  readsNull: READS_NULL,
  traits: {
    ...SHARED,
    'helper-collision': { outcome: 'broken' },
    'file-collision': { outcome: 'broken', numbersAlike: true },
    'operation-collision': { outcome: 'broken', acrossTagsOnly: true },
    'constant-collision': { outcome: 'broken', unless: 'enumClassPrefix' },
    'merged-constant-collision': { outcome: 'broken', unless: 'enumClassPrefix' },
    'property-collision': { outcome: 'broken', at: ['modelProperty'], unless: 'name-mappings' },
    'accessor-collision': {
      outcome: 'broken',
      at: ['modelProperty'],
      accessors: ['Get%', 'Set%', 'Get%Ok'],
      accessorsIfOptional: ['Has%'],
      unless: 'name-mappings',
    },
    'several-tags': { outcome: 'broken', unless: 'KEEP_ONLY_FIRST_TAG_IN_OPERATION' },

    'reserved-type-name': { outcome: 'broken', unless: 'modelNameMappings' },
    'reserved-property-name': { outcome: 'broken', unless: 'name-mappings' },
    'reserved-path-parameter-name': { outcome: 'broken', unless: 'parameter-name-mappings' },
    'reserved-parameter-name': { outcome: 'broken', unless: 'parameter-name-mappings' },

    'property-without-identifier': { outcome: 'broken', unless: 'name-mappings' },
    'quote-in-property-name': { outcome: 'broken' },
    'parameter-without-identifier': { outcome: 'crashed', unless: 'parameter-name-mappings' },
    'enum-value-without-identifier': { outcome: 'broken' },
    'inline-type-starts-with-digit': { outcome: 'broken' },

    'reference-into-schema': INTO_SCHEMA,
    'reference-into-extension': { outcome: 'broken', before: '3.1' },
    'reference-into-path': { outcome: 'broken', before: '3.1' },
    'parent-lists-heirs': { outcome: 'broken', subclassesOnly: true, withPropertiesOnly: true, unlessMerging: true },
    'dangling-mapping': { outcome: 'broken', anyOfOnly: true },
    'endless-object': { outcome: 'broken' },
    'heir-of-union': { outcome: 'broken' },
    'comment-end-in-description': { outcome: 'broken', at: ['operation'] },
  },
};
