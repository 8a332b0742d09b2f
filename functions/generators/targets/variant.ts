import type { Differences, Target } from '../target';

/** Another set-up of a generator: its base, and what differs. */
export function variantOf(base: Target, { copesWith = [], traits, ...rest }: Differences & { id: string }): Target {
  const kept = Object.entries(base.traits).filter(([id]) => !copesWith.some(each => each === id));
  return { ...base, ...rest, traits: { ...Object.fromEntries(kept), ...traits } };
}
