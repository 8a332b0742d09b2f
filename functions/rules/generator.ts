import { checkFor, RULE_KINDS, type RuleKind } from '../generators/check';
import { TARGETS } from '../generators/targets';
import { defineRule } from '../spectral/rule';

interface Options {
  readonly id?: string;
  readonly kind?: RuleKind;
}

/** The one function behind every target's rules. */
export const generator = defineRule<Options>(
  'generator',
  (api, { id, kind }) => {
    const target = TARGETS.find(each => each.id === id);
    if (target === undefined) return [];
    return (kind === undefined ? RULE_KINDS : [kind]).flatMap(rule => checkFor(api, target, rule));
  },
  {
    type: 'object',
    properties: { id: { enum: TARGETS.map(({ id }) => id) }, kind: { enum: [...RULE_KINDS] } },
    additionalProperties: false,
  },
);
