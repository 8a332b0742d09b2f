import { isList, keysOf, valueAt, valueAtPath } from '../document/json';
import { keepSpelling, spellingAt, withSpellingsOf } from '../document/spelling';
import { type Location, sibling } from '../files/location';
import type { Edit } from '../report/finding';
import { addTo } from '../support/collections';
import { entriesOf, type Entry, fill, listFrom, put } from './data';

type Relocated<T> = T extends unknown ? Omit<T, 'at'> & Location : never;

/** An edit, tied to a file of the workspace. */
export type Change = Relocated<Edit> & {
  /** For a value that is a number, how the description spells it. */
  readonly spelling?: string | undefined;
};

function keyOf({ path }: Change): string {
  return path.at(-1) ?? '';
}

/** The existing entry at which a change is made: its own, or the one that a new key follows. */
export function basePath(change: Change): readonly string[] {
  return change.op === 'add' ? sibling(change, change.after).path : change.path;
}

const PHASES: readonly Change['op'][] = ['set', 'append', 'enlist', 'remove', 'rename', 'add'];

/** Every change names its place by the old keys, so inner ones go first, and keys change after their values. */
export function inOrder(changes: readonly Change[]): Change[] {
  return [...changes].sort((a, b) => b.path.length - a.path.length || PHASES.indexOf(a.op) - PHASES.indexOf(b.op));
}

function changeValue(holder: object, key: string, change: Change): void {
  const value = valueAt(holder, key);
  if (change.op === 'append') put(holder, key, withSpellingsOf(value, [...(value as unknown[]), change.value]));
  else if (change.op === 'enlist')
    put(
      holder,
      key,
      listFrom([[holder, key], ...Object.keys(change.more).map(index => [change.more, index] as const)]),
    );
  else if (change.op === 'set') put(holder, key, change.value);
}

function refill(holder: object, entries: readonly Entry[]): void {
  for (const key of keysOf(holder)) Reflect.deleteProperty(holder, key);
  fill(holder, entries);
}

/** All at once, since a map may have thousands of keys that each change. */
function changeKeys(holder: object, changes: readonly Change[]): void {
  const byKey = new Map(changes.filter(({ op }) => op !== 'add').map(change => [keyOf(change), change]));
  const kept = entriesOf(holder).flatMap(([key, value]): Entry[] => {
    const change = byKey.get(key);
    return change?.op === 'remove' ? [] : [[change?.op === 'rename' ? change.key : key, value]];
  });
  const renamed = changes.flatMap(change =>
    change.op === 'rename' ? { ...change, text: spellingAt(holder, keyOf(change)) } : [],
  );
  refill(holder, [
    ...kept,
    ...changes.flatMap((change): Entry[] => (change.op === 'add' ? [[keyOf(change), change.value]] : [])),
  ]);
  for (const { key, text } of renamed) if (text !== undefined) keepSpelling(holder, key, text);
}

/** Gives the way to put a map or a list back as it is now. */
function restorer(holder: object): () => void {
  const [entries, spelled] = [isList(holder) ? Object.entries(holder) : entriesOf(holder), withSpellingsOf(holder, {})];
  return () => {
    if (isList(holder)) fill(holder, entries);
    else refill(holder, entries);
    withSpellingsOf(spelled, holder);
  };
}

/** Makes the changes in the data itself, and gives the way to undo them. A new key goes last, and a renamed one keeps its place. */
export function applyToData(data: unknown, changes: readonly Change[]): () => void {
  const byDepth = new Map<number, Change[]>();
  for (const change of inOrder(changes)) addTo(byDepth, change.path.length, change);
  const restorers: (() => void)[] = [];
  for (const level of byDepth.values()) {
    const byHolder = new Map<object, Change[]>();
    for (const change of level) addTo(byHolder, valueAtPath(data, change.path.slice(0, -1)) as object, change);
    for (const [holder, own] of byHolder) {
      restorers.push(restorer(holder));
      const ofKeys = own.filter(({ op }) => op === 'add' || op === 'remove' || op === 'rename');
      for (const change of own) {
        changeValue(holder, keyOf(change), change);
        if (change.op === 'set' && change.spelling !== undefined) keepSpelling(holder, keyOf(change), change.spelling);
      }
      if (ofKeys.length > 0) changeKeys(holder, ofKeys);
      for (const change of ofKeys)
        if (change.spelling !== undefined) keepSpelling(holder, keyOf(change), change.spelling);
    }
  }
  return () => {
    for (const restore of restorers.reverse()) restore();
  };
}

/** Node's own comparison overflows the stack on data that Spectral can still read. */
function isSameData(first: unknown, second: unknown): boolean {
  const pending = [[first, second]];
  for (let pair = pending.pop(); pair !== undefined; pair = pending.pop()) {
    const [a, b] = pair;
    if (Object.is(a, b)) continue;
    if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
    if (isList(a) !== isList(b) || Object.keys(a).length !== Object.keys(b).length) return false;
    for (const [key, value] of Object.entries(a)) pending.push([value, Reflect.get(b, key)]);
  }
  return true;
}

/** Whether `after` is `before` with these changes and no others. `before` is used up. */
export function changedAsPlanned(before: unknown, after: unknown, changes: readonly Change[]): boolean {
  applyToData(before, changes);
  return isSameData(before, after);
}
