import {
  brokenReferences,
  deepReferences,
  listsOfThemselves,
  localDefinitions,
  selfMembers,
} from '../constructs/references';
import { discriminators, mappingsByName } from '../constructs/unions';
import * as invalid from '../constructs/validity';
import { enumsOn } from '../constructs/values';
import { malformed } from '../names/checks';
import { enumValues } from '../names/members';
import { BREAKS, type Profile, REFUSES, type Trait } from '../profile';
import { asWritten } from '../spelling';

export const openapiTypescript: Profile = {
  id: 'openapi-typescript',
  version: '7.13.0',
  extensions: { enumValue: 'x-enum-varnames' },
  traits: {
    unsupported: [
      ...[
        invalid.versions('2.0'),
        invalid.repeatedOperationIds,
        brokenReferences,
        discriminators('dangling'),
        mappingsByName,
        enumsOn('object'),
      ].map((find): Trait => [find, REFUSES]),
      ...[
        // A pointer becomes a chain of indexed types, which only leads to a direct property.
        deepReferences(({ into }, steps) => into !== 'schema' || !(steps.length === 2 && steps[0] === 'properties')),
        localDefinitions('definitions'),
        selfMembers(),
        listsOfThemselves,
      ].map((find): Trait => [find, BREAKS]),
    ],
    loss: [[malformed(enumValues(asWritten)), `${BREAKS} if it is run with --enum`]],
  },
};
