import { schemasWith } from '../document/api';
import { at, entries } from '../document/node';
import { quote } from '../report/text';
import { declaresNull } from '../schema/nullability';
import { isRequired, patchOnlySchemas } from '../schema/usage';
import { defineRule } from '../spectral/rule';

export const nullableOptional = defineRule('nullableOptional', function* (api) {
  const patchOnly = patchOnlySchemas(api);
  for (const schema of schemasWith(api, 'properties')) {
    for (const property of patchOnly.has(schema) ? [] : entries(schema, 'properties')) {
      if (!declaresNull(api, property) || isRequired(api, schema, property.key)) continue;
      yield {
        at: at(property),
        message: `Property ${quote(property.key)} can be absent, null or set, and most generated code cannot tell the first two apart. Add it to "required", or stop allowing null.`,
      };
    }
  }
});
