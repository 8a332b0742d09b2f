import { adviseOnKeyword } from '../advice/null';
import { type Api, typedNodesWith } from '../document/api';
import { at, type Node } from '../document/node';
import { upperFirst } from '../naming/case';
import { declaresNull } from '../schema/nullability';
import { isNullable, ownNullKeyword } from '../schema/types';
import { defineRule } from '../spectral/rule';

const VAGUE_WORDS = 'validators and some generators';

/** From 3.1 the version's own spelling may also be a null member of a union, or a null in an untyped enum. */
function hasOwnSpelling(api: Api, schema: Node): boolean {
  if (isNullable(schema.fields, api.version)) return true;
  return api.version >= '3.1' && schema.fields.$ref === undefined && declaresNull(api, schema);
}

export const nullableKeyword = defineRule('nullableKeyword', function* (api) {
  const foreign = ['nullable', 'x-nullable'].filter(keyword => keyword !== ownNullKeyword(api.version));
  for (const keyword of foreign) {
    for (const schema of typedNodesWith(api, keyword)) {
      if (schema.fields[keyword] !== true || hasOwnSpelling(api, schema)) continue;
      const { text, fix } = adviseOnKeyword(api, schema, keyword);
      const home = keyword === 'nullable' ? '3.0' : '2.0';
      const message = `"${keyword}" is OpenAPI ${home}'s spelling, which ${VAGUE_WORDS} ignore in ${api.version}. ${upperFirst(text)}.`;
      yield {
        at: at(schema, keyword),
        message,
        fix,
        ignored: { spelling: `${keyword} in ${api.version}`, vagueWords: VAGUE_WORDS },
      };
    }
  }
});
