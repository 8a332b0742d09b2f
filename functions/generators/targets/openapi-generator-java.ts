import type { Node } from '../../document/node';
import { sortBehind } from '../shapes/sorts';
import type { Target } from '../target';
import { javaNaming } from './naming/openapi-generator-java';
import { BESIDE_VARIANTS, INTO_SCHEMA, READS_NULL, SHARED, tolerating, VERSION } from './openapi-generator';
import { configurable, skipFormModel } from './openapi-generator-options';

/** Java has one class for all lists, so the code of a union checks only the first. */
function isLaterList(member: Node): boolean {
  const members =
    member.parent?.key === 'anyOf' ? member.parent.children.filter(each => sortBehind(each) === 'list') : [];
  return members.indexOf(member) > 0;
}

export const LATER_LIST = { text: 'a list that follows another in an "anyOf"', test: isLaterList };

export const java: Target = {
  id: 'openapi-generator-java',
  version: VERSION,
  ...configurable({ namingWith: javaNaming, field: 'parameter', options: { skipFormModel } }),
  tolerates: tolerating(LATER_LIST, BESIDE_VARIANTS),
  trustsExtensions: true,
  skipsSiblings: true,
  readsNull: READS_NULL,
  traits: {
    'types-differ-in-case': { outcome: 'broken', writtenAlikeOnly: true },
    ...SHARED,
    'property-collision': { outcome: 'broken', at: ['modelProperty'], unless: 'name-mappings' },
    'tags-differ-in-case': { outcome: 'broken' },
    'additional-properties-field': { outcome: 'broken' },

    'reserved-type-name': { outcome: 'broken', unless: 'modelNameMappings' },
    'schema-named-like-a-type': { outcome: 'broken', evenAsAlias: ['array'] },
    'reserved-property-name': { outcome: 'broken', unless: 'name-mappings' },
    'reserved-path-parameter-name': { outcome: 'broken', unless: 'parameter-name-mappings' },
    'reserved-parameter-name': { outcome: 'broken', unless: 'parameter-name-mappings' },
    'reserved-operation-name': { outcome: 'broken' },

    'property-without-identifier': { outcome: 'broken' },
    'quote-in-property-name': { outcome: 'broken', stringsOnly: true },
    'parameter-without-identifier': { outcome: 'broken' },

    'reference-into-schema': INTO_SCHEMA,
    'parent-lists-heirs': { outcome: 'broken', subclassesOnly: true, withPropertiesOnly: true },
    'annotated-member': { outcome: 'broken', discriminatedOnly: true },
    'dangling-mapping': { outcome: 'broken', strangersOnly: true },
    'base-without-discriminator-property': { outcome: 'broken' },
    'inherited-read-only': { outcome: 'broken' },
    'heir-of-union': { outcome: 'broken', unlessEnums: true },
    'restated-property': {
      outcome: 'broken',
      subclassesOnly: true,
      differences: ['another underlying type', 'an enum of its own'],
    },
    'merged-types': { outcome: 'broken', withoutModelOnly: true, unlessEnum: true },
    'merged-keywords': { outcome: 'broken', keywords: ['format'] },
    'form-beside-json': { outcome: 'broken', unless: 'skipFormModel' },
  },
};
