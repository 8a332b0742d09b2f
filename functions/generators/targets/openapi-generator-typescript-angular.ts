import type { Rows } from '../target';
import { typescriptAngularNaming } from './naming/openapi-generator-typescript';
import { configurable, useSingleRequestParameter } from './openapi-generator-options';
import { typescriptFetch } from './openapi-generator-typescript-fetch';
import { variantOf } from './variant';

const WITH_ARGUMENT_TYPES: Rows = {
  'helper-collision': { outcome: 'broken' },
  'operation-collision': { outcome: 'broken', acrossTagsOnly: true },
  'several-tags': { outcome: 'broken', withArgumentsOnly: true },
};

export const typescriptAngular = variantOf(typescriptFetch, {
  id: 'openapi-generator-typescript-angular',
  ...configurable({
    namingWith: typescriptAngularNaming,
    options: { useSingleRequestParameter },
    rowsWith: values => (values.isOn('useSingleRequestParameter') ? { traits: WITH_ARGUMENT_TYPES } : {}),
    readsPartsOfComponents: true,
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
    'several-tags',
    'webhook-with-model',
    'dollar-before-path-variable',
    'escaped-member',
    'one-or-many',
    'dangling-mapping',
    'operation-without-identifier',
    'parameter-enum-collision',
    'enum-on-joined-list',
    'inline-enum-collision',
    'helper-collision',
  ],
  traits: {
    'types-differ-in-case': { outcome: 'broken', writtenAlikeOnly: true },
    'parent-lists-heirs': { outcome: 'broken', subclassesOnly: true, oneOfOnly: true, unlessMerging: true },
    'annotated-member': { outcome: 'broken' },
    'reserved-path-parameter-name': { outcome: 'broken', unless: 'parameter-name-mappings' },
    'reserved-parameter-name': { outcome: 'broken', unless: 'parameter-name-mappings' },
    'property-without-identifier': { outcome: 'broken' },
    'heir-of-union': { outcome: 'broken' },
  },
});
