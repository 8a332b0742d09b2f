import type { Api } from '../document/api';
import type { Place } from '../document/node';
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

/** What a host knows of a rule in one run. It leaves out the findings that `isOverridden` covers. */
export interface Setup<Options extends object = object> {
  readonly id: string;
  readonly options: Options;
  readonly isOverridden: (place: Place) => boolean;
}

/** Runs one rule, in Spectral or in a command. `setups` holds those of the rules that ran before, and gains this one's. */
export function runRule<Options extends object>(
  api: Api,
  { name, check }: Definition<Options>,
  setup: Setup<Options>,
  setups: Map<string, Setup>,
): Located[] {
  const settings = [...setups.set(name, setup)].map(([key, { id, options, isOverridden }]): [string, Setting] => [
    key,
    { options, isSilenced: place => isIgnored(api, place, id) || isOverridden(place) },
  ]);
  const findings = [...check(api, setup.options, new Map(settings))];
  return onceEach(findings.filter(({ at }) => !isIgnored(api, at, setup.id)).map(locate));
}
