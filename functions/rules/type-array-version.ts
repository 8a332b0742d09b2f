import { type Advice, alsoListNull, nullMember } from '../advice/null';
import { type Api, typedNodesWith } from '../document/api';
import { isList } from '../document/json';
import { at, type Node } from '../document/node';
import type { Edit } from '../report/finding';
import { snippet } from '../report/text';
import { composedInto, UNIONS } from '../schema/composition';
import { hasType, ownNullKeyword, TYPE_NAMES, typesBesidesNull } from '../schema/types';
import { defineRule } from '../spectral/rule';

function adviseOnNullAlone(api: Api, schema: Node): Advice {
  if (api.version === '2.0') {
    return { text: 'Give the value a type, with "x-nullable: true"', fix: { skip: '2.0 cannot express null alone' } };
  }
  const union = composedInto(schema, UNIONS);
  const member = nullMember(api, union ?? schema);
  const { type, ...rest } = member;
  const edits: Edit[] = Object.entries(rest).map(([key, value]) => ({
    op: 'add',
    at: at(schema, key),
    value,
    after: 'type',
  }));
  const stated = Object.keys(rest).some(key => key in schema.fields) || 'const' in schema.fields;
  const skip = stated
    ? 'other keywords here already speak of null'
    : union === undefined && schema.fields.type === null && 'the type may just be missing';
  return {
    text: `Write ${snippet(member)}`,
    fix: skip ? { skip } : { edits: [{ op: 'set', at: at(schema, 'type'), value: type }, ...edits] },
  };
}

function adviseOnSeveral(api: Api, schema: Node, types: readonly string[]): Advice {
  const fix = { skip: 'several types need a choice of layout' };
  if (api.version === '2.0') return { text: 'Keep one type, or leave "type" out', fix };
  const anyOf = types.map((type, index) => ({
    type,
    ...(type === 'array' && { items: {} }),
    ...(index === 0 && hasType(schema.fields, 'null') && { nullable: true }),
  }));
  const plain = !['anyOf', 'items', 'nullable', 'x-nullable', '$ref'].some(key => key in schema.fields);
  const edits: Edit[] = [
    { op: 'rename', at: at(schema, 'type'), key: 'anyOf' },
    { op: 'set', at: at(schema, 'type'), value: anyOf },
  ];
  const listing = hasType(schema.fields, 'null') ? alsoListNull(api, schema) : { text: '', edits: [] };
  return {
    text: `Write ${snippet({ anyOf })}${listing.text}`,
    fix: plain ? { edits: [...edits, ...listing.edits] } : { skip: 'other keywords here depend on "type"' },
  };
}

function advise(api: Api, schema: Node): Advice {
  const { fields } = schema;
  const [type, ...more] = typesBesidesNull(fields);
  const nullable = hasType(fields, 'null');
  if (type === undefined && !nullable) return { text: 'Write one type name', fix: { skip: 'no type is named' } };
  if (type === undefined) return adviseOnNullAlone(api, schema);
  if (more.length > 0) return adviseOnSeveral(api, schema, [type, ...more]);
  const edits: Edit[] = [{ op: 'set', at: at(schema, 'type'), value: type }];
  if (!nullable) return { text: `Write ${snippet({ type })}`, fix: { edits } };
  const keyword = ownNullKeyword(api.version) ?? '';
  const listing = alsoListNull(api, schema);
  if (!(keyword in fields)) edits.push({ op: 'add', at: at(schema, keyword), value: true, after: 'type' });
  return {
    text: `Write ${snippet({ type })} with "${keyword}: true"${listing.text}`,
    fix:
      (fields[keyword] ?? true) === true
        ? { edits: [...edits, ...listing.edits] }
        : { skip: `"${keyword}" contradicts it` },
  };
}

export const typeArrayVersion = defineRule('typeArrayVersion', function* (api) {
  for (const schema of api.version < '3.1' ? typedNodesWith(api, 'type') : []) {
    const { type } = schema;
    if (!isList(type) && type !== 'null' && type !== null) continue;
    const construct = isList(type) ? 'type arrays' : 'the null type';
    const problem =
      api.version === '2.0'
        ? `Most generators for OpenAPI 2.0 do not support ${construct}`
        : `OpenAPI 3.0 does not have ${construct}`;
    const { text, fix } = advise(api, schema);
    const known = !isList(type) || type.every(name => name === null || TYPE_NAMES.includes(name as string));
    yield {
      at: at(schema, 'type'),
      message: `${problem}. ${text}.`,
      fix: known ? fix : { skip: 'it names an unknown type' },
    };
  }
});
