import type { Api } from '../document/api';
import { type Finding, findingOf } from '../report/finding';
import { firstOfEach } from '../support/collections';
import type { Kind, Profile } from './profile';

/** What a generator does not cope with, of one kind. A place is reported once, for the first trait that finds it. */
export function checkFor(api: Api, profile: Profile, kind: Kind): Finding[] {
  const findings = (profile.traits[kind] ?? []).flatMap(([find, does]) =>
    [...find(api, profile)].map(fault => findingOf(fault, `so ${profile.id} ${does}`)),
  );
  return firstOfEach(findings, ({ at: { node, keys } }) => `${node.order} ${node.key} ${keys.join('/')}`);
}
