import type { Definition } from '../report/run';
import * as functions from '../rules/all';

/** A rule as the YAML rulesets define it, with the name of its function. */
export interface RuleData {
  readonly description: string;
  readonly severity: string;
  readonly recommended?: boolean;
  /** The entry for a generator's options runs nothing. */
  readonly then: { readonly function: string; readonly functionOptions?: object } | readonly [];
}

export type Rules = Readonly<Record<string, RuleData>>;

/** What the build knows and the source does not. */
export interface Package {
  readonly version: string;
  /** The rules of each entry, by what follows the package's name: `''`, `strict`, `orval` and so on. */
  readonly presets: Readonly<Record<string, Rules>>;
  /** Their descriptions, by which they are told from the user's rulesets however they are extended. */
  readonly descriptions: readonly string[];
}

export const PACKAGE_NAME = 'spectral-codegen-ruleset';

export const SEVERITIES = ['error', 'warn', 'info', 'hint'];

const FUNCTIONS = new Map<string, unknown>(Object.entries(functions));

/** This program's own copy of a function. A ruleset that Spectral loads has bundled another. */
export function definitionOf(name: string | undefined): Definition<object> | undefined {
  return (FUNCTIONS.get(name ?? '') as { definition: Definition<object> } | undefined)?.definition;
}

/** The rules as a Spectral ruleset. */
export function toRuleset(rules: Rules): object {
  const bound = Object.entries(rules).map(([id, rule]) => {
    const then = 'function' in rule.then ? { ...rule.then, function: FUNCTIONS.get(rule.then.function) } : [];
    return [id, { ...rule, then }] as const;
  });
  return { rules: Object.fromEntries(bound) };
}
