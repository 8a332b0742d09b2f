import type { Api } from '../document/api';
import { isList } from '../document/json';
import { at, entries, type Node } from '../document/node';
import type { Edit, Fix } from '../report/finding';
import { clip, flowYaml, snippet } from '../report/text';
import { composedInto, COMPOSITIONS, hasDiscriminator } from '../schema/composition';
import { acceptsNull, apparentType, compositionsRejectingNull, listsNull } from '../schema/nullability';
import { significantKeywords } from '../schema/significance';
import { getSchemaTypes, ownNullKeyword } from '../schema/types';

/** How to make a schema accept null: a clause that starts with a verb, and the edits that do it. */
export interface Advice {
  readonly text: string;
  readonly fix: Fix;
}

/** The keywords that can reject null. */
const CONSTRAINTS: readonly string[] = ['type', 'enum', 'const', 'not', 'if', '$ref', ...COMPOSITIONS];

/** The member that adds null to an `anyOf` or `oneOf`. 3.0 has no null type, so it takes that of `like`. */
export function nullMember(api: Api, like: Node): Record<string, unknown> {
  if (api.version !== '3.0') return { type: 'null' };
  const type = apparentType(like);
  // 3.0 requires `items` beside `type: array`.
  return { type, nullable: true, enum: [null], ...(type === 'array' && { items: {} }) };
}

/** Lists null in the schema's `enum` or `const` where it is missing. 2.0's x-nullable needs no such thing. */
export function alsoListNull(api: Api, schema: Node): { text: string; edits: Edit[] } {
  if (api.version === '2.0') return { text: '', edits: [] };
  if (listsNull(schema.fields, 'enum') === false) {
    return { text: ', and add null to "enum"', edits: [{ op: 'append', at: at(schema, 'enum'), value: null }] };
  }
  if (listsNull(schema.fields, 'const') !== false || 'enum' in schema.fields) return { text: '', edits: [] };
  return {
    text: `, and turn "const" into ${snippet({ enum: [schema.fields.const, null] })}`,
    edits: constToEnum(schema, [null]),
  };
}

export function constToEnum(schema: Node, more: readonly unknown[]): Edit[] {
  const place = at(schema, 'const');
  return [
    { op: 'rename', at: place, key: 'enum' },
    { op: 'enlist', at: place, more },
  ];
}

/** For a `$ref` whose target rejects null, with `keyword` beside it. */
export function adviseOnRef(api: Api, schema: Node, keyword: string): Advice {
  if (api.version === '2.0') {
    return {
      text: 'put "x-nullable: true" on the target',
      fix: { skip: 'only the target can be made nullable in 2.0' },
    };
  }
  const anyOf = [{ $ref: schema.ref }, nullMember(api, schema.target ?? schema)];
  const text = `write ${snippet({ anyOf })}`;
  // A type that only repeats the target's can go.
  const repeated =
    typeof schema.fields.type === 'string' && schema.fields.type === schema.target?.fields.type ? ['type'] : [];
  const constraints = significantKeywords(schema).filter(
    key => key !== '$ref' && CONSTRAINTS.includes(key) && !repeated.includes(key),
  );
  if (constraints.length > 0)
    return { text, fix: { skip: `"${constraints.join('", "')}" also stands beside the $ref` } };
  if (schema.target === undefined) return { text, fix: { skip: 'the $ref does not resolve' } };
  const edits: Edit[] = [
    { op: 'rename', at: at(schema, '$ref'), key: 'anyOf' },
    { op: 'set', at: at(schema, '$ref'), value: anyOf },
    ...[keyword, ...repeated].map((key): Edit => ({ op: 'remove', at: at(schema, key) })),
  ];
  return { text, fix: { edits } };
}

/** For a schema with `keyword` whose `allOf`, `oneOf` or `anyOf` rejects null. */
export function adviseOnComposition(api: Api, schema: Node, keyword: string): Advice {
  const [composition = 'allOf', ...others] = compositionsRejectingNull(api, schema);
  const members = entries(schema, composition);
  const value = nullMember(api, schema);
  const keywords = significantKeywords(schema);
  const alone = others.length === 0 && !keywords.some(key => ['type', 'enum', 'const', 'not', 'if'].includes(key));
  const edits: Edit[] = [
    { op: 'append', at: at(schema, composition), value },
    { op: 'remove', at: at(schema, keyword) },
  ];
  if (alone && composition !== 'allOf' && !hasDiscriminator(schema)) {
    const rejectsAll = members.every(member => acceptsNull(api, member) === false);
    if (rejectsAll) return { text: `add the member ${flowYaml(value)} to "${composition}"`, fix: { edits } };
  }
  const [only] = members;
  if (alone && composition === 'allOf' && only !== undefined && members.length === 1 && !keywords.includes('anyOf')) {
    const first = only.ref === undefined ? '<the member>' : flowYaml({ $ref: only.ref });
    edits.push({ op: 'rename', at: at(schema, 'allOf'), key: 'anyOf' });
    return { text: `write "anyOf: [${clip(first, 200)}, ${flowYaml(value)}]" in place of "allOf"`, fix: { edits } };
  }
  return {
    text: `write "anyOf: [<this schema>, ${flowYaml(value)}]"`,
    fix: { skip: 'the schema would have to be moved into an "anyOf"' },
  };
}

/**
 * For an untyped member of a composition, whose mark speaks for the whole: `allOf: [{$ref}, {nullable: true}]` means
 * "that, or null". `undefined` if the schema is no such member, or the mark adds nothing.
 */
export function adviseOnMember(api: Api, member: Node, keyword: string): Advice | undefined {
  const whole = composedInto(member);
  if (whole === undefined || member.ref !== undefined || 'type' in member.fields || api.version === '2.0')
    return undefined;
  const composition = member.parent?.key ?? '';
  const isMark = significantKeywords(member).length === 1;
  if (composition === 'allOf' ? acceptsNull(api, whole) !== false : !isMark) return undefined;
  const others = entries(whole, composition).filter(other => other !== member);
  const value = nullMember(api, whole);
  const { type, ...rest } = value;
  const edits: Edit[] = [
    { op: 'rename', at: at(member, keyword), key: 'type' },
    { op: 'set', at: at(member, keyword), value: type },
    ...Object.entries(rest).map(([key, item]): Edit => ({
      op: 'add',
      at: at(member, key),
      value: item,
      after: keyword,
    })),
  ];
  const alone = significantKeywords(whole).every(key => key === composition || !CONSTRAINTS.includes(key));
  if (composition !== 'allOf') {
    const certain = alone && others.every(other => acceptsNull(api, other) === false);
    return {
      text: `write this member as ${snippet(value)}`,
      fix: certain ? { edits } : { skip: 'other keywords here also speak of null' },
    };
  }
  const [only] = others;
  const first = others.length === 1 && only?.ref !== undefined ? flowYaml({ $ref: only.ref }) : '<the other members>';
  const simple = isMark && alone && others.length === 1 && acceptsNull(api, only) === false;
  return {
    text: `write "anyOf: [${clip(first, 200)}, ${flowYaml(value)}]" in place of "allOf"`,
    fix: simple
      ? { edits: [...edits, { op: 'rename', at: at(whole, 'allOf'), key: 'anyOf' }] }
      : { skip: 'the schema would have to be moved into an "anyOf"' },
  };
}

/** For a schema that says `keyword: true` in another version's spelling. */
export function adviseOnKeyword(api: Api, schema: Node, keyword: string): Advice {
  const advice = respell(api, schema, keyword);
  const { fields } = schema;
  const unsure = 'not' in fields || 'if' in fields || ('enum' in fields && 'const' in fields);
  return unsure && api.version !== '2.0'
    ? { ...advice, fix: { skip: 'other keywords here may still reject null' } }
    : advice;
}

function respell(api: Api, schema: Node, keyword: string): Advice {
  const { fields } = schema;
  const own = ownNullKeyword(api.version);
  const remove: Edit = { op: 'remove', at: at(schema, keyword) };
  const types = getSchemaTypes(fields);
  if (schema.ref !== undefined) {
    if (acceptsNull(api, schema) !== true) return adviseOnRef(api, schema, keyword);
    return { text: 'remove it, as the target accepts null already', fix: { edits: [remove] } };
  }
  if (api.version !== '2.0' && compositionsRejectingNull(api, schema).length > 0)
    return adviseOnComposition(api, schema, keyword);
  const asMember = adviseOnMember(api, schema, keyword);
  if (asMember !== undefined) return asMember;
  const listing = alsoListNull(api, schema);
  if (own !== undefined) {
    const edits: Edit[] = [{ op: 'rename', at: remove.at, key: own }, ...listing.edits];
    return {
      text: `write "${own}: true"${listing.text}`,
      fix: own in fields ? { skip: `"${own}" contradicts it` } : { edits },
    };
  }
  if (types.length === 0) {
    const text =
      listing.text === '' ? 'remove it, as a schema without "type" accepts null already' : `remove it${listing.text}`;
    return { text, fix: { edits: [remove, ...listing.edits] } };
  }
  const place = at(schema, 'type');
  const widen: Edit = isList(fields.type)
    ? { op: 'append', at: place, value: 'null' }
    : { op: 'enlist', at: place, more: ['null'] };
  return {
    text: `write ${snippet({ type: [...types, 'null'] })}${listing.text}`,
    fix: { edits: [widen, remove, ...listing.edits] },
  };
}

/** The same fix, marked as one that changes the accepted values. */
export function asUnsafe(fix: Fix): Fix {
  return 'skip' in fix ? fix : { ...fix, unsafe: true };
}
