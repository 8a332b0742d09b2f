import { typedNodesWith } from '../document/api';
import { at } from '../document/node';
import { findCollisions } from '../naming/collisions';
import { identifierOf, NAMING_OPTIONS, type NamingOptions } from '../report/options';
import { clip, quote } from '../report/text';
import { enumStrings } from '../schema/extensions';
import { defineRule } from '../spectral/rule';
import { firstOfEach } from '../support/collections';

export const enumCollision = defineRule<NamingOptions>(
  'enumCollision',
  function* (api, options) {
    const identify = identifierOf(options);
    for (const schema of typedNodesWith(api, 'enum')) {
      const values = enumStrings(schema);
      const collisions = findCollisions(values, identify);
      // The Python generators only put a value in capitals, so `MWh` is `MWH` to them.
      const alike = values.length > 1 ? findCollisions(values, name => identify(name) && name.toUpperCase()) : [];
      for (const { earlier, later, identifier } of firstOfEach([...collisions, ...alike], found => found.later)) {
        yield {
          at: at(schema, 'enum', later.index),
          partner: at(schema, 'enum', earlier.index),
          message: `Enum values ${quote(earlier.name)} and ${quote(later.name)} both become ${clip(identifier)} in generated code. Name them apart with "x-enum-varnames", or rename one.`,
        };
      }
    }
  },
  NAMING_OPTIONS,
);
