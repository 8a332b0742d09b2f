import { TARGETS } from '../generators/targets';
import { firstOfEach } from '../support/collections';
import type { ActiveRule } from './config';
import type { Context } from './context';
import { type Diagnostic, INVALID_REF } from './diagnostics';
import { count } from './summary';

function optionsOf({ definition, options }: ActiveRule): { id?: string; kind?: string } {
  return definition.name === 'generator' ? options : {};
}

/** A line for each generator that has rules here. What a baseline accepts still keeps the output from compiling. */
export function verdicts(
  { workspace, config }: Context,
  fresh: readonly Diagnostic[],
  accepted: readonly Diagnostic[],
): string[] {
  const active = firstOfEach(workspace.roots.flatMap(config.rulesFor), ({ id, enabled }) => `${id} ${enabled}`);
  return TARGETS.flatMap(({ id, version }) => {
    const rules = active.filter(rule => optionsOf(rule).id === id);
    if (!rules.some(({ enabled }) => enabled)) return [];
    const fatal = rules.filter(rule => optionsOf(rule).kind !== 'loss');
    const isFatal = ({ code }: Diagnostic): boolean => code === INVALID_REF || fatal.some(rule => rule.id === code);
    const [known, all] = [accepted.filter(isFatal).length, [...fresh, ...accepted].filter(isFatal).length];
    if (all > 0)
      return `${id} ${version}: not expected to compile (${count(all, 'error')}${known > 0 ? `, ${known} in the baseline` : ''})`;
    const losses = fresh.filter(({ code }) => rules.some(rule => rule.id === code)).length;
    const off = fatal.filter(({ enabled }) => !enabled).length;
    const remarks = [
      ...(losses > 0 ? [count(losses, 'warning')] : []),
      ...(off > 0 ? [`${off} of its rules turned off`] : []),
    ];
    return `${id} ${version}: expected to compile${remarks.length > 0 ? ` (${remarks.join(', ')})` : ''}`;
  });
}
