import { springNaming } from './naming/openapi-generator-java';
import { tolerating } from './openapi-generator';
import { java, LATER_LIST } from './openapi-generator-java';
import { configurable, skipFormModel } from './openapi-generator-options';
import { variantOf } from './variant';

export const spring = variantOf(java, {
  id: 'openapi-generator-spring',
  ...configurable({
    namingWith: springNaming,
    field: 'parameter',
    options: { skipFormModel },
    readsPartsOfComponents: true,
  }),
  tolerates: tolerating(LATER_LIST),
  copesWith: [
    'base-without-discriminator-property',
    'inherited-read-only',
    'merged-types',
    'merged-keywords',
    'properties-beside-union',
    'webhook-shares-tag',
  ],
  traits: {
    'member-property-collision': { outcome: 'broken' },
    'quote-in-property-name': { outcome: 'broken' },
    'parent-lists-heirs': { outcome: 'broken', subclassesOnly: true, oneOfOnly: true },
    'restated-property': {
      outcome: 'broken',
      subclassesOnly: true,
      differences: ['another type', 'null as well', 'an enum of its own'],
    },
    'heir-of-union': { outcome: 'broken' },
    'enum-beside-union': { outcome: 'broken' },
    'annotated-member': { outcome: 'broken' },
    'variant-without-discriminator-property': { outcome: 'broken' },
    'any-webhook': { outcome: ['crashed', 'broken'] },
    'quote-in-example': { outcome: 'broken' },
  },
});
