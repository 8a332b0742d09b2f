import type { TraitId } from './traits';

/** The default rules that a target's preset leaves out, each with the traits that speak of the same things. */
export const REPLACED_RULES: Readonly<Record<string, readonly TraitId[]>> = {
  'codegen-self-reference': ['own-member', 'parent-lists-heirs'],
  'codegen-deep-ref': [
    'reference-to-property',
    'reference-into-schema',
    'repeated-deep-reference',
    'reference-to-write-only',
    'reference-into-path',
  ],
  'codegen-discriminator': ['dangling-mapping', 'inline-variant-beside-mapping'],
  'codegen-yaml-scalar': ['yaml-boolean-in-enum'],
  'codegen-unmatched-parameter': ['undeclared-path-variable', 'unused-path-parameter'],
  'codegen-component-key': ['invalid-component-key'],
  'codegen-property-collision': ['property-collision'],
  'codegen-enum-collision': ['enum-value-taken', 'enum-value-collision'],
  'codegen-empty-identifier': ['property-without-identifier', 'enum-value-without-identifier', 'symbol-in-enum-value'],
  'codegen-parameter-collision': ['parameter-collision', 'path-parameter-collision', 'parameter-named-like-body'],
  'codegen-operation-collision': ['operation-collision', 'method-collision', 'repeated-operation-id'],
  'codegen-schema-name-collision': ['type-collision', 'types-differ-in-case', 'alias-hides-model'],
  'codegen-inline-name-collision': [
    'type-collision',
    'helper-collision',
    'inline-enum-collision',
    'response-type-collision',
  ],
  'codegen-tag-collision': ['tag-collision', 'tags-differ-in-case'],
};

/** The default rules that would have reported a trait. */
export function rulesReplacedBy(trait: string): string[] {
  return Object.keys(REPLACED_RULES).filter(rule => REPLACED_RULES[rule]?.some(id => id === trait));
}
