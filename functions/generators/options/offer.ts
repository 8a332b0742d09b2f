// The option that lifts a row: whether a user has declared it, and how a message offers it.
import type { Row, Target } from '../target';
import type { Sighting } from '../trait';
import { entryName } from './declared';

export function isLifted({ options, values }: Target, { unless: name }: Row, sighting: Sighting): boolean {
  const value = name === undefined ? undefined : values?.get(name);
  return value !== undefined && (options?.[name ?? '']?.lifts?.(value, sighting) ?? value === true);
}

/** An option that lifts a row at one place. */
export interface Offer {
  readonly name: string;
  readonly argument: string;
  readonly curesAll: boolean;
  /** What to do, as a clause of a message. */
  readonly advice: string;
  /** The same for the end of a report, which has room to say how it is declared. */
  readonly summary: string;
}

export function offerFor({ id, options }: Target, { unless: name = '' }: Row, sighting: Sighting): Offer | undefined {
  const option = options?.[name];
  const argument = option?.argumentFor === undefined ? 'true' : option.argumentFor(sighting);
  if (option?.usage === undefined || argument === undefined) return undefined;
  const usage = option.usage.replace(/\{%\}|%/, slot => (slot === '%' ? argument : `{${argument.replace('=', ': ')}}`));
  return {
    name,
    argument,
    curesAll: option.curesAll === true,
    advice: `${usage}, and declare that in the rule ${entryName(id)}`,
    summary: `${usage}. Then declare it, with --option ${name}=${argument} or in the rule ${entryName(id)}`,
  };
}
