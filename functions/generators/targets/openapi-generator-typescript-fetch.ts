import { isBesideOneOf } from '../description/unread';
import type { Target } from '../target';
import { typescriptFetchNaming } from './naming/openapi-generator-typescript';
import { INTO_SCHEMA, READS_NULL, SHARED, tolerating, VERSION } from './openapi-generator';
import {
  configurable,
  KEEP_ONLY_FIRST_TAG_IN_OPERATION,
  skipFormModel,
  useSingleRequestParameter,
} from './openapi-generator-options';

export const typescriptFetch: Target = {
  id: 'openapi-generator-typescript-fetch',
  version: VERSION,
  ...configurable({
    namingWith: typescriptFetchNaming,
    options: { KEEP_ONLY_FIRST_TAG_IN_OPERATION, skipFormModel, useSingleRequestParameter },
  }),
  tolerates: tolerating({ text: 'a property beside a "oneOf"', test: isBesideOneOf }),
  trustsExtensions: true,
  skipsSiblings: true,
  readsNull: READS_NULL,
  traits: {
    'types-differ-in-case': { outcome: 'broken' },
    ...SHARED,
    'helper-collision': { outcome: 'broken' },
    'inline-enum-collision': { outcome: 'broken' },
    'parameter-enum-collision': { outcome: 'broken' },
    'member-property-collision': { outcome: 'broken' },
    'property-collision': { outcome: 'broken', at: ['modelProperty'], unless: 'name-mappings' },
    'operation-collision': { outcome: 'broken', acrossTagsOnly: true },
    'method-variant-collision': { outcome: 'broken', variants: ['%Raw'] },
    'tags-differ-in-case': { outcome: 'broken' },
    'several-tags': { outcome: 'broken', withArgumentsOnly: true, unless: 'KEEP_ONLY_FIRST_TAG_IN_OPERATION' },

    'reserved-type-name': { outcome: 'broken', unless: 'modelNameMappings' },
    'schema-named-like-a-type': { outcome: 'broken', evenAsAlias: ['array'] },
    'escaped-member': { outcome: 'broken' },
    'reserved-operation-name': { outcome: 'broken' },

    'property-without-identifier': { outcome: 'broken', unless: 'name-mappings' },
    'parameter-without-identifier': { outcome: 'broken', unless: 'parameter-name-mappings' },
    'operation-starts-with-digit': { outcome: 'broken' },
    'enum-value-without-identifier': { outcome: 'broken' },

    'body-without-schema': { outcome: 'crashed' },
    'reference-into-schema': INTO_SCHEMA,
    'parent-lists-heirs': { outcome: 'broken', subclassesOnly: true, oneOfOnly: true },
    'dangling-mapping': { outcome: 'broken', strangersOnly: true },
    'discriminator-without-mapping': { outcome: 'broken' },
    'base-without-discriminator-property': { outcome: 'broken' },
    'subclass-outside-enum': { outcome: 'broken' },
    'subclass-in-its-base': { outcome: 'broken', withDiscriminatorOnly: true },
    'restated-property': {
      outcome: 'broken',
      subclassesOnly: true,
      differences: ['another underlying type', 'null as well', 'no requirement', 'more values'],
    },
    'merged-types': { outcome: 'broken', withoutModelOnly: true, numbersAlike: true },
    'one-or-many': { outcome: 'broken' },
    'annotated-member': { outcome: 'broken', besidePlainOnly: true },
    'form-beside-json': { outcome: 'broken', unless: 'skipFormModel' },
    'reference-into-path': { outcome: 'broken', before: '3.1', at: ['oneOfMember'] },
    'enum-on-joined-list': { outcome: 'broken', before: '3.1' },
    'webhook-with-model': { outcome: 'broken' },
    'enum-beside-union': { outcome: 'broken', anywhere: true },
    'dollar-before-path-variable': { outcome: 'broken' },
    'comment-end-in-description': { outcome: 'broken', at: ['property', 'model', 'parameter', 'requestBody'] },
  },
};
