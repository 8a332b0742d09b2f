import { adviseOnRef, asUnsafe } from '../advice/null';
import { at, resolve } from '../document/node';
import { upperFirst } from '../naming/case';
import { describe } from '../report/text';
import { acceptsNull, compositionsRejectingNull, listsNull } from '../schema/nullability';
import { isSingleType, ownNullKeyword } from '../schema/types';
import { defineRule } from '../spectral/rule';

const VAGUE_WORDS = 'validators and most generators';

export const nullableRef = defineRule('nullableRef', function* (api) {
  const keyword = ownNullKeyword(api.version);
  if (keyword === undefined) return;
  for (const schema of api.references) {
    if (schema.kind !== 'Schema' || schema.fields[keyword] !== true || acceptsNull(api, schema.target) !== false)
      continue;
    const target = resolve(schema) ?? schema;
    const { text, fix } = adviseOnRef(api, schema, keyword);
    // In 3.0 `nullable` on the target is a cure only where its type is all that rejects null.
    const curable =
      api.version === '3.0' &&
      isSingleType(target.fields) &&
      listsNull(target.fields, 'enum') !== false &&
      compositionsRejectingNull(api, target).length === 0;
    const advice = upperFirst(text) + (curable ? ', or put "nullable: true" on the target' : '');
    const message = `"${keyword}" beside a $ref is ignored by ${VAGUE_WORDS}, and ${describe(schema.target ?? target, schema)} rejects null. ${advice}.`;
    const ignored = { spelling: `${keyword} beside $ref in ${api.version}`, vagueWords: VAGUE_WORDS };
    yield { at: at(schema, keyword), message, fix: asUnsafe(fix), ignored };
  }
});
