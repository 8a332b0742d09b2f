import type { Target } from '../generators/target';
import { TARGETS } from '../generators/targets';
import { listOf } from '../report/text';
import { addTo } from '../support/collections';
import type { ActiveRule } from './config';
import type { Diagnostic } from './diagnostics';
import { targetOptionsOf, targetsAmong } from './options';
import { count } from './summary';

/** Whether one target's output is expected to compile, which it is if there is no error and no doubt. */
export interface Verdict<Found = unknown> {
  readonly target: Target;
  /** What a baseline accepts is among them, since that still keeps the output from compiling. */
  readonly errors: readonly Found[];
  /** What was not read, or not as a generator would read it. */
  readonly doubts: readonly string[];
  readonly inBaseline: number;
  readonly losses: number;
  readonly rulesOff: number;
}

/** A verdict for each target that has a rule turned on. */
export function verdictsOf<Found extends Pick<Diagnostic, 'code'>>(
  active: readonly ActiveRule[],
  fresh: readonly Found[],
  accepted: readonly Found[],
  doubts: readonly string[],
): Verdict<Found>[] {
  return targetsAmong(active).map(target => {
    const rules = active.filter(rule => targetOptionsOf(rule).id === target.id);
    const fatal = rules.filter(rule => targetOptionsOf(rule).kind !== 'loss');
    const isFatal = ({ code }: Found): boolean => fatal.some(rule => rule.id === code);
    return {
      target,
      doubts,
      errors: [...fresh, ...accepted].filter(isFatal),
      inBaseline: accepted.filter(isFatal).length,
      losses: fresh.filter(each => !isFatal(each) && rules.some(rule => rule.id === each.code)).length,
      rulesOff: fatal.filter(({ enabled }) => !enabled).length,
    };
  });
}

function remarksOn({ target: { silenced = [] }, errors, doubts, inBaseline, losses, rulesOff }: Verdict): string[] {
  if (errors.length > 0)
    return [count(errors.length, 'error'), ...(inBaseline > 0 ? [`${inBaseline} in the baseline`] : [])];
  return [
    ...(doubts.length > 0 ? [listOf(doubts, 2)] : []),
    ...(losses > 0 ? [count(losses, 'warning')] : []),
    ...(rulesOff > 0 ? [`${rulesOff} of its rules turned off`] : []),
    ...(silenced.length > 0 ? [`${count(silenced.length, 'trait')} silenced`] : []),
  ];
}

function outcomeOf({ errors, doubts }: Verdict): string {
  if (errors.length > 0) return 'not expected to compile';
  return doubts.length > 0 ? 'cannot tell' : 'expected to compile';
}

export function verdictLine(verdict: Verdict): string {
  const [{ target }, outcome, remarks] = [verdict, outcomeOf(verdict), remarksOn(verdict)];
  return `${target.id} ${target.version}: ${outcome}${remarks.length > 0 ? ` (${remarks.join(', ')})` : ''}`;
}

/** How many of the descriptions with one passing verdict are named. Every one that fails is. */
const NAMED = 3;

/** A line for each verdict. Among several descriptions each says which it is for, and those that agree share one. */
export function verdictLines(descriptions: readonly { name: string; verdicts: readonly Verdict[] }[]): string[] {
  if (descriptions.length === 1) return descriptions.flatMap(({ verdicts }) => verdicts.map(verdictLine));
  return TARGETS.flatMap(target => {
    const failing: string[] = [];
    const passing = new Map<string, string[]>();
    for (const { name, verdicts } of descriptions) {
      const verdict = verdicts.find(each => each.target.id === target.id);
      if (verdict === undefined) continue;
      if (verdict.errors.length > 0) failing.push(`${verdictLine(verdict)} for ${name}`);
      else addTo(passing, verdictLine(verdict), name);
    }
    return [...failing, ...[...passing].map(([line, names]) => `${line} for ${listOf(names, NAMED)}`)];
  });
}
