import { adviseOnComposition, adviseOnMember, asUnsafe } from '../advice/null';
import { schemasWith } from '../document/api';
import { at } from '../document/node';
import { upperFirst } from '../naming/case';
import { composedInto } from '../schema/composition';
import { compositionsRejectingNull } from '../schema/nullability';
import { defineRule } from '../spectral/rule';

export const nullableUntyped = defineRule('nullableUntyped', function* (api) {
  for (const schema of api.version === '3.0' ? schemasWith(api, 'nullable') : []) {
    if (schema.fields.nullable !== true || 'type' in schema.fields || schema.ref !== undefined) continue;
    const [composition] = compositionsRejectingNull(api, schema);
    const isConjunct = composedInto(schema, ['allOf']) !== undefined;
    const advice = composition
      ? adviseOnComposition(api, schema, 'nullable')
      : isConjunct && adviseOnMember(api, schema, 'nullable');
    if (!advice) continue;
    const { text, fix } = advice;
    const message = `"nullable" acts only on a "type" beside it, so "${composition ?? 'allOf'}" still rejects null. ${upperFirst(text)}.`;
    yield { at: at(schema, 'nullable'), message, fix: asUnsafe(fix) };
  }
});
