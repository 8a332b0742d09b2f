import { checkFor } from '../generators/check';
import { type Kind, KINDS } from '../generators/profile';
import { PROFILES } from '../generators/profiles';
import { defineRule } from '../spectral/rule';

interface Options {
  readonly id?: string;
  readonly kind?: Kind;
}

/** The one function behind every generator's rules. */
export const generator = defineRule<Options>(
  'generator',
  (api, { id, kind }) => {
    const profiles = PROFILES.filter(profile => profile.id === id);
    return profiles.flatMap(profile =>
      (kind === undefined ? KINDS : [kind]).flatMap(each => checkFor(api, profile, each)),
    );
  },
  {
    type: 'object',
    properties: { id: { enum: PROFILES.map(({ id }) => id) }, kind: { enum: [...KINDS] } },
    additionalProperties: false,
  },
);
