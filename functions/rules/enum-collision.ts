import { typedNodesWith } from '../document/api';
import { at } from '../document/node';
import { findCollisions } from '../naming/collisions';
import { identifierOf, NAMING_OPTIONS, type NamingOptions } from '../report/options';
import { clip, quote } from '../report/text';
import { enumStrings } from '../schema/extensions';
import { defineRule } from '../spectral/rule';

export const enumCollision = defineRule<NamingOptions>(
  'enumCollision',
  function* (api, options) {
    const identify = identifierOf(options);
    for (const schema of typedNodesWith(api, 'enum')) {
      for (const { earlier, later, identifier } of findCollisions(enumStrings(schema), identify)) {
        yield {
          at: at(schema, 'enum', later.index),
          message: `Enum values ${quote(earlier.name)} and ${quote(later.name)} both become ${clip(identifier)} in generated code. Name them apart with "x-enum-varnames", or rename one.`,
        };
      }
    }
  },
  NAMING_OPTIONS,
);
