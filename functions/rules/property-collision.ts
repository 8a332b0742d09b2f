import { at, type Node } from '../document/node';
import { identifierOf, NAMING_OPTIONS, type NamingOptions } from '../report/options';
import { clip, describe, quote } from '../report/text';
import { findPropertyCollisions } from '../schema/inheritance';
import { defineRule } from '../spectral/rule';
import { firstOfEach } from '../support/collections';

function ownerOf(property: Node): Node {
  return property.parent?.parent ?? property;
}

export const propertyCollision = defineRule<NamingOptions>(
  'propertyCollision',
  (api, options) => {
    const all = findPropertyCollisions(api, identifierOf(options));
    // A property is reported once, and an allOf member once for each pair that it brings together.
    const collisions = firstOfEach(all, found => (found.culprit.parent?.kind === 'SchemaMap' ? found.culprit : found));
    return collisions.map(({ culprit, partner, earlier, later, identifier }) => {
      const [first, second] = [earlier, later].map(({ node }) => describe(ownerOf(node), culprit));
      const pair =
        ownerOf(earlier.node) === ownerOf(later.node)
          ? `${quote(earlier.name)} and ${quote(later.name)} of ${first ?? ''}`
          : `${quote(earlier.name)} of ${first ?? ''} and ${quote(later.name)} of ${second ?? ''}`;
      return {
        at: at(culprit),
        partner: at(partner),
        message: `Properties ${pair} both become ${clip(identifier)} in generated code. Rename one, or set its identifier with "x-go-name" or the like.`,
      };
    });
  },
  NAMING_OPTIONS,
);
