import type { Api } from '../document/api';
import { at } from '../document/node';
import { checkFor, RULE_KINDS, type RuleKind } from '../generators/check';
import { DeclarationError, type Declared, declaredIn, entryName, setUp } from '../generators/options/declared';
import { TARGETS } from '../generators/targets';
import type { Finding } from '../report/finding';
import { defineRule } from '../spectral/rule';

export interface GeneratorOptions {
  readonly id?: string;
  readonly kind?: RuleKind;
  /** What the host found in the target's entry. */
  readonly declared?: Declared;
}

function check(api: Api, { id, kind, declared }: GeneratorOptions): Finding[] {
  const target = TARGETS.find(each => each.id === id);
  if (target === undefined) return [];
  const kinds = kind === undefined ? RULE_KINDS : [kind];
  try {
    return kinds.flatMap(rule => checkFor(api, setUp(target, declared), rule));
  } catch (error) {
    if (!(error instanceof DeclarationError)) throw error;
    // An exception would end Spectral's whole run, and leave an editor blank. The commands have stopped before this.
    const version = at(api.root, api.version === '2.0' ? 'swagger' : 'openapi');
    const message = `${target.id} is not checked, since the rule ${entryName(target.id)} has a fault: ${error.message}.`;
    return kinds.includes('unsupported') ? [{ at: version, message }] : [];
  }
}

/** The one function behind every target's rules. */
export const generator = defineRule<GeneratorOptions>(
  'generator',
  check,
  {
    type: 'object',
    properties: { id: { enum: TARGETS.map(({ id }) => id) }, kind: { enum: [...RULE_KINDS] } },
    additionalProperties: false,
  },
  (options, rules) => ({ ...options, declared: declaredIn(rules[entryName(options.id ?? '')]) }),
);
