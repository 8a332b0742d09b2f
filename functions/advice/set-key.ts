import { isObject, keysOf } from '../document/json';
import { at, type Node } from '../document/node';
import type { Fix } from '../report/finding';

/** Gives an object a key, or the key another value. Such a fix changes the generated code. */
export function setKey(node: Node, key: string, value: unknown, note: string): Fix {
  if (!isObject(node.value)) return { skip: 'it is not an object' };
  const keys = keysOf(node.value);
  const after = keys.find(each => each === 'type' || each === 'name' || each === '$ref') ?? keys[0];
  if (after === undefined) return { edits: [{ op: 'set', at: at(node), value: { [key]: value } }], unsafe: true, note };
  const place = at(node, key);
  return {
    edits: [keys.includes(key) ? { op: 'set', at: place, value } : { op: 'add', at: place, value, after }],
    unsafe: true,
    note,
  };
}
