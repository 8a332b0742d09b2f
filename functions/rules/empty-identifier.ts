import { propertiesByName, typedNodesWith } from '../document/api';
import { at } from '../document/node';
import { hasIdentifier } from '../naming/case';
import { NAMING_OPTIONS } from '../report/options';
import { quote } from '../report/text';
import { chosenName, enumStrings, NAME_EXTENSIONS } from '../schema/extensions';
import { defineRule } from '../spectral/rule';

const PROBLEM = 'has no letter or digit to make an identifier from.';

function isEmpty(name: string): boolean {
  return name !== '' && !hasIdentifier(name);
}

// It takes `conventions` so that all rules on names can be configured alike. No convention changes its result.
export const emptyIdentifier = defineRule(
  'emptyIdentifier',
  function* (api) {
    for (const schema of typedNodesWith(api, 'enum')) {
      for (const { name, index, override } of enumStrings(schema)) {
        if (!isEmpty(name) || override !== undefined) continue;
        yield {
          at: at(schema, 'enum', index),
          message: `Enum value ${quote(name)} ${PROBLEM} Name it with "x-enum-varnames".`,
        };
      }
    }
    for (const [name, properties] of propertiesByName(api)) {
      for (const property of isEmpty(name) ? properties : []) {
        if (chosenName(property, NAME_EXTENSIONS.property) !== undefined) continue;
        yield {
          at: at(property),
          message: `Property ${quote(property.key)} ${PROBLEM} Rename it, or set its identifier with "x-go-name" or the like.`,
        };
      }
    }
  },
  NAMING_OPTIONS,
);
