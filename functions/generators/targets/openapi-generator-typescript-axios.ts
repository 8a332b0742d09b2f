import { typescriptAxiosNaming } from './naming/openapi-generator-typescript';
import { configurable, KEEP_ONLY_FIRST_TAG_IN_OPERATION, useSingleRequestParameter } from './openapi-generator-options';
import { typescriptFetch } from './openapi-generator-typescript-fetch';
import { variantOf } from './variant';

export const typescriptAxios = variantOf(typescriptFetch, {
  id: 'openapi-generator-typescript-axios',
  ...configurable({
    namingWith: typescriptAxiosNaming,
    options: { KEEP_ONLY_FIRST_TAG_IN_OPERATION, useSingleRequestParameter },
  }),
  copesWith: [
    'body-without-schema',
    'discriminator-without-mapping',
    'base-without-discriminator-property',
    'comment-end-in-description',
    'form-beside-json',
    'operation-starts-with-digit',
    'subclass-in-its-base',
    'subclass-outside-enum',
    'property-collision',
    'member-property-collision',
    'operation-collision',
    'method-variant-collision',
    'webhook-with-model',
    'dollar-before-path-variable',
    'escaped-member',
    'one-or-many',
    'property-without-identifier',
    'tags-differ-in-case',
    'webhook-shares-tag',
    'types-differ-in-case',
    'annotated-member',
  ],
  traits: {
    'several-tags': { outcome: 'broken', withEnumsOnly: true, unless: 'KEEP_ONLY_FIRST_TAG_IN_OPERATION' },
    'merged-types': { outcome: 'crashed', withoutModelOnly: true, numbersAlike: true, unlessEnum: true },
    'reserved-path-parameter-name': { outcome: 'broken', unless: 'parameter-name-mappings' },
    'reserved-parameter-name': { outcome: 'broken', unless: 'parameter-name-mappings' },
    'dangling-mapping': { outcome: 'broken', strangersOnly: true, oneOfOnly: true },
    'heir-of-union': { outcome: 'broken' },
  },
});
