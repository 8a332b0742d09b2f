import type { Api } from '../document/api';
import { at, closest, type Node } from '../document/node';
import type { Edit, Finding, Fix } from '../report/finding';
import { snippet } from '../report/text';
import { typeAdmitsNull } from '../schema/nullability';
import { constToEnum } from './null';

/** For `const` before 3.1. */
export function constFinding({ version }: Api, schema: Node): Finding {
  const { fields } = schema;
  const more = version === '3.0' && fields.const !== null && typeAdmitsNull(fields, version) ? [null] : [];
  const problem = `"const" needs OpenAPI 3.1, and this document is ${version}.`;
  return {
    at: at(schema, 'const'),
    message: `${problem} Write ${snippet({ enum: [fields.const, ...more] })} instead.`,
    fix: 'enum' in fields ? { skip: 'there is an "enum" already' } : { edits: constToEnum(schema, more) },
  };
}

interface Bound {
  readonly schema: Node;
  readonly exclusive: string;
  readonly inclusive: string;
}

/** Each fix renames the key that holds the number, so that the number keeps its spelling. */
function toFlag({ schema, exclusive, inclusive }: Bound, limit: number): [advice: string, fix: Fix] {
  const other = schema.fields[inclusive];
  const place = at(schema, exclusive);
  if (typeof other === 'number' && (inclusive === 'minimum' ? other > limit : other < limit)) {
    return [`Remove it, as "${inclusive}" is tighter`, { edits: [{ op: 'remove', at: place }] }];
  }
  const advice = `Write ${snippet({ [inclusive]: limit })} with "${exclusive}: true" instead`;
  if (other === limit && Math.abs(limit) > Number.MAX_SAFE_INTEGER) {
    return [advice, { skip: 'the two limits are too large to compare exactly' }];
  }
  const edits: Edit[] = [
    { op: 'rename', at: place, key: inclusive },
    { op: 'add', at: place, value: true, after: exclusive },
  ];
  return [advice, { edits: other === undefined ? edits : [{ op: 'remove', at: at(schema, inclusive) }, ...edits] }];
}

function toNumber({ schema, exclusive, inclusive }: Bound, flag: boolean): [advice: string, fix: Fix] {
  const limit = schema.fields[inclusive];
  const remove: Edit = { op: 'remove', at: at(schema, exclusive) };
  if (!flag) return ['Remove it', { edits: [remove] }];
  if (typeof limit !== 'number') return ['Write the limit itself as its value', { skip: `there is no "${inclusive}"` }];
  const rename: Edit = { op: 'rename', at: at(schema, inclusive), key: exclusive };
  return [`Write ${snippet({ [exclusive]: limit })} in place of it and "${inclusive}"`, { edits: [remove, rename] }];
}

/** From 3.1 a schema may declare an older dialect of JSON Schema. This asks for one whose name matches. */
export function declaresDraft({ root }: Api, schema: Node, draft = /\/draft(?:-0\d|\/2019-09)\//): boolean {
  const dialect = closest(schema, ({ fields }) => '$schema' in fields)?.fields.$schema ?? root.fields.jsonSchemaDialect;
  return typeof dialect === 'string' && draft.test(dialect);
}

/** The drafts in which an exclusive bound is a flag. */
const WITH_FLAGS = /\/draft-0[0-5]\//;

/** For an `exclusiveMinimum` or `exclusiveMaximum`, which is a flag before 3.1 and a number from then on. */
export function boundFinding(api: Api, schema: Node, exclusive: string): Finding | undefined {
  const { version } = api;
  const value = schema.fields[exclusive];
  const bound = { schema, exclusive, inclusive: exclusive === 'exclusiveMinimum' ? 'minimum' : 'maximum' };
  const finding = (problem: string, [advice, fix]: [string, Fix]): Finding => {
    return { at: at(schema, exclusive), message: `${problem}, and this document is ${version}. ${advice}.`, fix };
  };
  if (version < '3.1') {
    return typeof value === 'number'
      ? finding(`A numeric "${exclusive}" needs OpenAPI 3.1`, toFlag(bound, value))
      : undefined;
  }
  return typeof value === 'boolean' && !declaresDraft(api, schema, WITH_FLAGS)
    ? finding(`A boolean "${exclusive}" belongs to OpenAPI 2.0 and 3.0`, toNumber(bound, value))
    : undefined;
}
