import type { Api } from '../document/api';
import type { Place } from '../document/node';
import { memoize } from '../support/memoize';
import type { Finding } from './finding';
import { isIgnored } from './ignore';
import { type Located, locate, onceEach } from './located';

/** A rule as the user has set it up for one run. */
export interface Setting {
  readonly options: object;
  /** Whether a finding at the place would be silenced, by `x-lint-ignore` or by the configuration. */
  readonly isSilenced: (place: Place) => boolean;
}

/** The settings of the rule itself and of those that ran before it, by the name of their function. */
export type Settings = ReadonlyMap<string, Setting>;

export type Check<Options> = (api: Api, options: Options, settings: Settings) => Iterable<Finding>;

/** What the function of each of this package's rules carries, by which the commands know it. */
export interface Definition<Options = never> {
  readonly name: string;
  readonly check: Check<Options>;
}

const settingsOf = memoize((_api: Api) => new Map<string, Setting>());

/** Runs one rule, in Spectral or in a command. Its host leaves out the findings that `isOverridden` covers. */
export function runRule<Options extends object>(
  api: Api,
  { name, check }: Definition<Options>,
  { id, options, isOverridden }: { id: string; options: Options; isOverridden: (place: Place) => boolean },
): Located[] {
  const isSilenced = (place: Place): boolean => isIgnored(api, place, id) || isOverridden(place);
  const findings = [...check(api, options, settingsOf(api).set(name, { options, isSilenced }))];
  return onceEach(findings.filter(({ at }) => !isIgnored(api, at, id)).map(locate));
}
