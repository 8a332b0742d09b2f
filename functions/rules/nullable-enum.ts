import { alsoListNull } from '../advice/null';
import { nullMeantAsText } from '../advice/yaml-scalar';
import { type Api, schemasWith } from '../document/api';
import { isList } from '../document/json';
import { at, type Node } from '../document/node';
import type { Finding } from '../report/finding';
import { snippet } from '../report/text';
import { listsNull, typeAdmitsNull } from '../schema/nullability';
import { getPrimaryType, getSchemaTypes, hasType } from '../schema/types';
import { defineRule } from '../spectral/rule';

function nullNotListed(api: Api, schema: Node, keyword: 'enum' | 'const'): Finding {
  const { fields } = schema;
  const marker = hasType(fields, 'null') ? "the type 'null'" : '"nullable"';
  const problem = `The type admits null but "${keyword}" does not, so null is rejected.`;
  const asString = isList(fields.enum) && fields.enum.includes('null');
  const cure =
    keyword === 'enum'
      ? `Add null to "enum"${asString ? " (its 'null' is a string)" : ''}`
      : `Write ${snippet({ enum: [fields.const, null] })}`;
  const { edits } = alsoListNull(api, schema);
  const certain = getPrimaryType(fields) !== undefined && !('enum' in fields && 'const' in fields);
  return {
    at: at(schema, keyword),
    message: `${problem} ${cure}, or remove ${marker}.`,
    fix: certain ? { edits, unsafe: true } : { skip: 'the values that were meant are not certain' },
  };
}

function nullNotTyped(api: Api, schema: Node, keyword: 'enum' | 'const'): Finding {
  const cure =
    api.version === '3.0'
      ? 'Add "nullable: true"'
      : `Write ${snippet({ type: [...getSchemaTypes(schema.fields), 'null'] })}`;
  return {
    at: at(schema, keyword),
    message: `"${keyword}" has null but the type rejects it. ${cure}, or remove the null.`,
    fix: { skip: 'either the type or the null may be the mistake' },
  };
}

export const nullableEnum = defineRule('nullableEnum', function* (api) {
  for (const keyword of api.version === '2.0' ? [] : (['enum', 'const'] as const)) {
    for (const schema of schemasWith(api, keyword)) {
      const listed = listsNull(schema.fields, keyword);
      // 3.0 ignores a $ref's siblings, so there they cannot disagree.
      if (listed === undefined || (api.version === '3.0' && schema.ref !== undefined)) continue;
      if (typeAdmitsNull(schema.fields, api.version) !== !listed) continue;
      if (listed && keyword === 'enum' && nullMeantAsText(api, schema) !== -1) continue;
      yield listed ? nullNotTyped(api, schema, keyword) : nullNotListed(api, schema, keyword);
    }
  }
});
