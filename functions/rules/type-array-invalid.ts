import { alsoListNull } from '../advice/null';
import { schemasOfType } from '../document/api';
import { isList } from '../document/json';
import { at } from '../document/node';
import type { Fix } from '../report/finding';
import { clip, flowYaml, snippet } from '../report/text';
import { getSchemaTypes, TYPE_NAMES } from '../schema/types';
import { defineRule } from '../spectral/rule';

const CHOICES = "string, number, integer, boolean, array, object or 'null'";

export const typeArrayInvalid = defineRule('typeArrayInvalid', function* (api) {
  for (const schema of api.version >= '3.1' ? schemasOfType(api, undefined) : []) {
    const { type } = schema.fields;
    if (!isList(type) && type !== null) continue;
    const place = at(schema, 'type');
    const names = type ?? [null];
    const unknown = names.findIndex(name => name !== null && !TYPE_NAMES.includes(name as string));
    if (names.length === 0 || unknown !== -1) {
      const problem =
        names.length === 0 ? 'The type array is empty' : `${clip(flowYaml(names[unknown], 2))} is not a type`;
      yield {
        at: place,
        message: `${problem}. Use ${CHOICES}.`,
        fix: { skip: 'the type that was meant is not certain' },
      };
      continue;
    }
    const valid = getSchemaTypes(schema.fields);
    const unquoted = names.includes(null);
    if (!unquoted && valid.length === names.length) continue;
    const value = type === null ? 'null' : valid;
    const problem = unquoted ? 'An unquoted null is a value, not the name of a type' : 'The type array repeats a name';
    const listing = unquoted && type !== null ? alsoListNull(api, schema) : { text: '', edits: [] };
    // Quoting one item leaves the rest of the list as it is written.
    const quoted = type !== null && valid.length === names.length;
    const edit = quoted ? { at: at(schema, 'type', names.indexOf(null)), value: 'null' } : { at: place, value };
    const fix: Fix = { edits: [{ op: 'set', ...edit }, ...listing.edits] };
    yield { at: place, message: `${problem}. Write ${snippet({ type: value })}${listing.text}.`, fix };
  }
});
