import type { Api } from '../document/api';
import { isObject, keysOf, valueAtPath } from '../document/json';
import { formatRef } from '../document/locator';
import { at, closest, type Node } from '../document/node';
import type { Edit, Fix } from '../report/finding';
import { describe, quote } from '../report/text';
import { freeTypeName } from './type-name';

/** The edit that puts a value at a path of the root file, with the maps on the way that it lacks. */
function insertion({ root }: Api, path: readonly string[], original: Node): Edit | undefined {
  const depth = path.findIndex((_key, index) => valueAtPath(root.value, path.slice(0, index + 1)) === undefined);
  const holder = valueAtPath(root.value, path.slice(0, depth));
  if (!isObject(holder) || '$ref' in holder) return undefined;
  const nest = (keys: readonly string[]): unknown =>
    keys.reduceRight((value, key) => ({ [key]: value }), original.value);
  const after = keysOf(holder).at(-1);
  const textOf = at(original);
  return after === undefined
    ? { op: 'set', at: at(root, ...path.slice(0, depth)), value: nest(path.slice(depth)), textOf }
    : { op: 'add', at: at(root, ...path.slice(0, depth + 1)), value: nest(path.slice(depth + 1)), after, textOf };
}

/** Moves an inline schema to a named one, and leaves a `$ref` in its place. */
export function extract(api: Api, schema: Node, name = freeTypeName(api, schema)): Fix {
  const { root, version } = api;
  if (schema.file !== root.file)
    return { skip: 'the schema is in another file, whose references would have to change' };
  const owner = closest(schema, node => node.key !== 'items');
  if (owner?.kind === 'Parameter' || owner?.kind === 'Header') return { skip: 'OpenAPI 2.0 takes no $ref there' };
  const path = version === '2.0' ? ['definitions', name] : ['components', 'schemas', name];
  const added = insertion(api, path, schema);
  if (added === undefined) return { skip: 'the named schemas are kept in another file' };
  return {
    edits: [added, { op: 'set', at: at(schema), value: { $ref: formatRef('', '', path) } }],
    move: { from: schema, to: at(root, ...path) },
    unsafe: true,
    note: `moved ${describe(schema)} to schema ${quote(name)}`,
  };
}
