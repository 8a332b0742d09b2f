import { referrers } from '../../document/api';
import { deepReferences, selfMembers } from '../constructs/references';
import { CRASHES, type Profile, REFUSES } from '../profile';

export const heyApi: Profile = {
  id: 'hey-api',
  version: '0.99.0',
  extensions: {},
  traits: {
    unsupported: [
      [selfMembers(), 'crashes, or writes code that does not compile'],
      // What is referred to twice is given a name, and there is none to take from a path.
      [
        deepReferences(
          ({ into, target }, _steps, api) => into === 'paths' && (referrers(api).get(target)?.length ?? 0) > 1,
        ),
        CRASHES,
      ],
      // The type for responses has no such property.
      [deepReferences(({ into, target }) => into === 'schema' && target.fields.writeOnly === true), REFUSES],
    ],
  },
};
