import type { Api } from '../document/api';
import { isList, type JsonObject } from '../document/json';
import { child, entries, type Node, reachable } from '../document/node';
import type { Version } from '../document/version';
import { memoize } from '../support/memoize';
import { recursive, type Step } from '../support/recursion';
import { type Composition, COMPOSITIONS, parts } from './composition';
import { getPrimaryType, getSchemaTypes, hasType, isNullable } from './types';

/** `undefined` where a broken or circular reference leaves the answer open. */
type Verdict = boolean | undefined;

function all(verdicts: readonly Verdict[]): Verdict {
  if (verdicts.includes(false)) return false;
  return verdicts.includes(undefined) ? undefined : true;
}

function combine(keyword: Composition, verdicts: readonly Verdict[]): Verdict {
  if (keyword === 'allOf' || verdicts.length === 0) return all(verdicts);
  const accepting = verdicts.filter(Boolean).length;
  if (keyword === 'anyOf' && accepting > 0) return true;
  if (accepting > 1) return false;
  return verdicts.includes(undefined) ? undefined : accepting === 1;
}

/** Whether `type` lets null through, or `undefined` if there is none. A null type counts in every version. */
export function typeAdmitsNull(fields: JsonObject, version: Version): boolean | undefined {
  if (fields.type === undefined || getSchemaTypes(fields).length === 0) return undefined;
  return hasType(fields, 'null') || isNullable(fields, version);
}

/** Whether `enum` or `const` has null as a value, or `undefined` if the keyword is absent or malformed. */
export function listsNull(fields: JsonObject, keyword: 'enum' | 'const'): boolean | undefined {
  const value = fields[keyword];
  if (keyword === 'const') return value === undefined ? undefined : value === null;
  return isList(value) ? value.includes(null) : undefined;
}

function* judge(schema: Node, version: Version): Step<Node, Verdict> {
  const { fields, target } = schema;
  if (typeof schema.value === 'boolean') return schema.value;
  const verdicts: Verdict[] = [];
  if (schema.ref !== undefined) {
    verdicts.push(target && (yield target));
    if (version < '3.1') return verdicts[0];
  }
  // x-nullable has no specification. The tools that read it let it outweigh every other keyword.
  if (version === '2.0' && isNullable(fields, version)) return true;
  verdicts.push(typeAdmitsNull(fields, version) ?? true, listsNull(fields, 'enum') ?? true);
  verdicts.push(listsNull(fields, 'const') ?? true);
  for (const keyword of COMPOSITIONS) {
    const members: Verdict[] = [];
    for (const member of entries(schema, keyword)) members.push(yield member);
    verdicts.push(combine(keyword, members));
  }
  const [negated, condition] = [child(schema, 'not'), child(schema, 'if')];
  if (negated !== undefined) {
    const verdict = yield negated;
    verdicts.push(verdict === undefined ? undefined : !verdict);
  }
  if (condition !== undefined) {
    const holds = yield condition;
    const branch = child(schema, holds ? 'then' : 'else');
    verdicts.push(holds === undefined ? undefined : branch === undefined || (yield branch));
  }
  return all(verdicts);
}

const verdicts = memoize((api: Api) => recursive((schema: Node) => judge(schema, api.version), undefined));

/** Whether a validator of the document's version would accept null. */
export function acceptsNull(api: Api, schema: Node | undefined): Verdict {
  return schema && verdicts(api)(schema);
}

/** Those of the schema's `allOf`, `oneOf` and `anyOf` that reject null. */
export function compositionsRejectingNull(api: Api, schema: Node): Composition[] {
  return COMPOSITIONS.filter(keyword => {
    return combine(keyword, entries(schema, keyword).map(verdicts(api))) === false;
  });
}

const mentions = memoize(({ version }: Api) =>
  recursive(function* (schema: Node): Step<Node, boolean> {
    const { fields } = schema;
    if (isNullable(fields, version) || listsNull(fields, 'enum') || listsNull(fields, 'const')) return true;
    if (hasType(fields, 'null')) return true;
    for (const part of parts(schema)) if (yield part) return true;
    return false;
  }, false),
);

/** Whether null is accepted on purpose, and not merely because the schema has no type. */
export function declaresNull(api: Api, schema: Node): boolean {
  return mentions(api)(schema) && acceptsNull(api, schema) === true;
}

/** Whether the schema stands for null alone, in any version's spelling. */
export function isOnlyNull(schema: Node | undefined): boolean {
  const fields = schema?.fields ?? {};
  if (isList(fields.enum)) return fields.enum.length > 0 && fields.enum.every(value => value === null);
  return fields.const === null || (hasType(fields, 'null') && getPrimaryType(fields) === undefined);
}

/** The type that a schema has, or that it takes from what it is made of. */
export function apparentType(schema: Node): string {
  let type: string | undefined;
  reachable([schema], part => {
    type ??= getPrimaryType(part.fields);
    return type === undefined ? parts(part) : [];
  });
  return type ?? 'object';
}
