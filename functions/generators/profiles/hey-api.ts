import { referrers } from '../../document/api';
import { onlyAt } from '../constructs/filters';
import { brokenReferences, deepReferences, hasNoSection, selfMembers } from '../constructs/references';
import { reserved } from '../names/checks';
import { schemas } from '../names/types';
import { BREAKS, CRASHES, type Profile, REFUSES } from '../profile';
import { capitalised } from '../spelling';

export const heyApi: Profile = {
  id: 'hey-api',
  version: '0.99.0',
  extensions: {},
  traits: {
    reserved: [[reserved('schema', schemas, capitalised(/[\p{L}\p{N}]+/gu)), BREAKS]],
    unsupported: [
      [selfMembers(), 'crashes, or writes code that does not compile'],
      [onlyAt(hasNoSection, brokenReferences), CRASHES],
      // What is referred to twice is given a name, and there is none to take from a path.
      [
        deepReferences(
          ({ into, target }, _steps, api) => into === 'paths' && (referrers(api).get(target)?.length ?? 0) > 1,
        ),
        REFUSES,
      ],
      // The type for responses has no such property.
      [deepReferences(({ into, target }) => into === 'schema' && target.fields.writeOnly === true), REFUSES],
    ],
  },
};
