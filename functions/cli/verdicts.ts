import type { Target } from '../generators/target';
import { TARGETS } from '../generators/targets';
import { firstOfEach } from '../support/collections';
import type { ActiveRule } from './config';
import { type Diagnostic, INVALID_REF } from './diagnostics';
import { count } from './summary';

/** Whether one target's output is expected to compile, which it is if there is no error. */
export interface Verdict {
  readonly target: Target;
  /** What a baseline accepts is among them, since that still keeps the output from compiling. */
  readonly errors: readonly Diagnostic[];
  readonly inBaseline: number;
  readonly losses: number;
  readonly rulesOff: number;
}

function optionsOf({ definition, options }: ActiveRule): { id?: string; kind?: string } {
  return definition.name === 'generator' ? options : {};
}

/** A verdict for each target that has a rule turned on. */
export function verdictsOf(
  active: readonly ActiveRule[],
  fresh: readonly Diagnostic[],
  accepted: readonly Diagnostic[],
): Verdict[] {
  const distinct = firstOfEach(active, ({ id, enabled }) => `${id} ${String(enabled)}`);
  return TARGETS.flatMap(target => {
    const rules = distinct.filter(rule => optionsOf(rule).id === target.id);
    if (!rules.some(({ enabled }) => enabled)) return [];
    const fatal = rules.filter(rule => optionsOf(rule).kind !== 'loss');
    const isFatal = ({ code }: Diagnostic): boolean => code === INVALID_REF || fatal.some(rule => rule.id === code);
    return {
      target,
      errors: [...fresh, ...accepted].filter(isFatal),
      inBaseline: accepted.filter(isFatal).length,
      losses: fresh.filter(each => !isFatal(each) && rules.some(rule => rule.id === each.code)).length,
      rulesOff: fatal.filter(({ enabled }) => !enabled).length,
    };
  });
}

function remarksOn({ errors, inBaseline, losses, rulesOff }: Verdict): string[] {
  if (errors.length > 0)
    return [count(errors.length, 'error'), ...(inBaseline > 0 ? [`${inBaseline} in the baseline`] : [])];
  return [
    ...(losses > 0 ? [count(losses, 'warning')] : []),
    ...(rulesOff > 0 ? [`${rulesOff} of its rules turned off`] : []),
  ];
}

export function verdictLine(verdict: Verdict): string {
  const { target, errors } = verdict;
  const remarks = remarksOn(verdict);
  const outcome = errors.length > 0 ? 'not expected to compile' : 'expected to compile';
  return `${target.id} ${target.version}: ${outcome}${remarks.length > 0 ? ` (${remarks.join(', ')})` : ''}`;
}
