import { referencesWithoutText } from '../advice/reference';
import { at } from '../document/node';
import { repairRef } from '../document/repair';
import { findingOf } from '../report/finding';
import { quote } from '../report/text';
import { defineRule } from '../spectral/rule';

const PROBLEMS = {
  escaping: 'This $ref is not a working JSON Pointer: inside a key, "/" is written "~1" and "~" is written "~0".',
  prefix: "This $ref does not resolve, as it has another OpenAPI version's prefix.",
  slash: 'This $ref does not resolve, as a JSON Pointer starts with "/".',
};

export const refPointer = defineRule('refPointer', function* (api) {
  for (const fault of referencesWithoutText(api)) if (fault.fix !== undefined) yield findingOf(fault);
  for (const node of api.references) {
    const repair = repairRef(api, node);
    if (repair === undefined) continue;
    const place = at(node, '$ref');
    yield {
      at: place,
      message: `${PROBLEMS[repair.cause]} Write ${quote(repair.ref, 300)}.`,
      fix: { edits: [{ op: 'set', at: place, value: repair.ref }] },
    };
  }
});
