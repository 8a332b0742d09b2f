import type { Api } from '../document/api';
import { canonicalJson, valueAtPath } from '../document/json';
import { at, child, type Node, type Place } from '../document/node';
import { classify } from '../schema/equivalence';
import { standsFor } from '../schema/significance';

/** The part of `twin` that matches `part`, whose parent equals `twin`. The members of a list may be in any order. */
function matchingChild(api: Api, part: Node, twin: Node): Node | undefined {
  const samePlace = child(twin, part.key);
  if (twin.kind !== 'SchemaList') return samePlace;
  const classOf = classify(api, [part, ...twin.children]);
  return [samePlace, ...twin.children].find(member => member !== undefined && classOf(member) === classOf(part));
}

/** What stands in `to` for the thing at `path` in `from`, given that the two schemas are equal. */
export function findCounterpart(api: Api, from: Node, path: readonly string[], to: Node): Place | undefined {
  let [part, twin] = [from, to];
  for (const [index, key] of path.entries()) {
    // Where one has a schema inline, the other may have a $ref to it.
    const holder = twin.kind === 'Schema' ? standsFor(api)(twin) : twin;
    const next = child(part, key);
    if (next === undefined) {
      const rest = path.slice(index);
      const same = canonicalJson(valueAtPath(part.value, rest)) === canonicalJson(valueAtPath(holder.value, rest));
      return same ? at(holder, ...rest) : undefined;
    }
    const match = matchingChild(api, next, holder);
    if (match === undefined) return undefined;
    [part, twin] = [next, match];
  }
  return at(twin);
}
