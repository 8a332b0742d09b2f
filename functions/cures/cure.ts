// What a cure is, and the edits that most cures are made of.
import type { Api } from '../document/api';
import { canonicalJson, isList, isObject, type JsonObject, keysOf, valueAtPath } from '../document/json';
import { at, type Node, pathOfPlace, type Place } from '../document/node';
import { pickItems } from '../edit/data';
import { pointerToHuman } from '../pointer/human';
import type { Edit, Fix, ShapeUse } from '../report/finding';
import { clip, describe, listOf, quote } from '../report/text';

/** One finding of a generator's rule. */
export interface Case {
  readonly api: Api;
  readonly place: Place;
  /** The node of the place, and the first key below it, if any. */
  readonly node: Node;
  readonly key: string;
  readonly value: unknown;
  readonly partner: Place | undefined;
  /** For a measured trait, the row of its table. */
  readonly row: string;
  /** For a shape, where it stands. Otherwise the node stands for itself. */
  readonly use: ShapeUse;
  /** The fix that the finding came with. */
  readonly ownFix: () => Fix | undefined;
}

export type Remedy = Exclude<Fix, { skip: string }> & { readonly note: string };

/** Gives nothing where it does not apply. */
export interface Cure {
  (found: Case): Remedy | undefined;
  /** Whether it loses nothing that the author meant, so that `fix --unsafe` makes it too. */
  readonly isFaithful?: true;
}

export function faithful(cure: Cure): Cure {
  return Object.assign((found: Case) => cure(found), { isFaithful: true as const });
}

export function nameOf(place: Place): string {
  return clip(pointerToHuman(pathOfPlace(place)), 160);
}

export function valueOf({ node, keys }: Place): unknown {
  return valueAtPath(node.value, keys);
}

export function remedyFrom(fix: Fix | undefined, place: Place): Remedy | undefined {
  return fix === undefined || 'skip' in fix ? undefined : { ...fix, note: fix.note ?? `corrected ${nameOf(place)}` };
}

export const ownFix: Cure = found => remedyFrom(found.ownFix(), found.place);

/** The edits that give an object other values. A key that is given as `undefined` goes. */
export function editsOf(node: Node, changes: JsonObject): Edit[] {
  const before = isObject(node.value) ? node.value : {};
  const has = (key: string): boolean => Object.hasOwn(before, key);
  const changed = Object.entries(changes).filter(([key, value]) =>
    has(key) ? value === undefined || canonicalJson(value) !== canonicalJson(before[key]) : value !== undefined,
  );
  const after = keysOf(before).find(key => !Object.hasOwn(changes, key));
  if (after === undefined && changed.length > 0 && node.parent !== undefined) {
    const value = Object.fromEntries(Object.entries(changes).filter(([, each]) => each !== undefined));
    return [{ op: 'set', at: at(node), value }];
  }
  return changed.map(([key, value]): Edit => {
    if (value === undefined) return { op: 'remove', at: at(node, key) };
    return has(key)
      ? { op: 'set', at: at(node, key), value }
      : { op: 'add', at: at(node, key), value, after: after ?? '' };
  });
}

export function changing(node: Node, changes: JsonObject, note: string): Remedy | undefined {
  const edits = editsOf(node, changes);
  return edits.length === 0 ? undefined : { edits, note };
}

/** The same remedy, marked as one after which the schema says less. */
export function loosening(schema: Node, remedy: Remedy | undefined): Remedy | undefined {
  return remedy && { ...remedy, loosened: schema };
}

export function setting(place: Place, value: unknown, note: string): Remedy {
  return { edits: [{ op: 'set', at: place, value }], note };
}

/** Keywords without which a schema accepts the same values, and has the same type. */
const NOTES = /^(?:default|description|title|examples?|deprecated|externalDocs|xml|\$comment|\$id|\$schema|x-.*)$/;

export function isNote(keyword: string): boolean {
  return NOTES.test(keyword);
}

/** Takes those of the keys away that the node has. */
export function removingKeys(node: Node, ...keys: readonly string[]): Remedy | undefined {
  const present = keys.filter(key => isObject(node.value) && Object.hasOwn(node.value, key));
  const note = `removed ${listOf(present.map(key => quote(key)))} from ${describe(node) || 'the description'}`;
  const remedy = changing(node, Object.fromEntries(present.map(key => [key, undefined])), note);
  return node.kind === 'Schema' && !present.every(isNote) ? loosening(node, remedy) : remedy;
}

/** The map or list that holds what stands at a place, and its key there. */
function holderOf({ node, keys }: Place): [holder: Place, key: string] {
  const last = keys.at(-1);
  return last === undefined ? [at(node.parent ?? node), node.key] : [at(node, ...keys.slice(0, -1)), last];
}

/** Takes a key out of its map, or an item out of its list. */
export function removing(place: Place): Remedy | undefined {
  const [holder, key] = holderOf(place);
  const [list, note] = [valueOf(holder), `removed ${nameOf(place)}`];
  if (isList(list))
    return setting(
      holder,
      pickItems(list, index => String(index) !== key),
      note,
    );
  return place.keys.length === 1 ? removingKeys(place.node, key) : { edits: [{ op: 'remove', at: place }], note };
}

/** Removes what the finding stands on. */
export const drop: Cure = ({ place }) => removing(place);

/** Removes these keywords from the schema that has the shape. */
export function dropKeywords(...keywords: readonly string[]): Cure {
  return ({ use }) => removingKeys(use.schema, ...keywords);
}
