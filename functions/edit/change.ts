import { isList, keysOf, valueAt, valueAtPath } from '../document/json';
import { type Location, sibling } from '../files/location';
import type { Edit } from '../report/finding';
import { entriesOf, type Entry, fill, put } from './data';

type Relocated<T> = T extends unknown ? Omit<T, 'at'> & Location : never;

/** An edit, tied to a file of the workspace. */
export type Change = Relocated<Edit>;

/** The existing entry at which a change is made: its own, or the one that a new key follows. */
export function basePath(change: Change): readonly string[] {
  return change.op === 'add' ? sibling(change, change.after).path : change.path;
}

const PHASES: readonly Change['op'][] = ['set', 'append', 'enlist', 'remove', 'rename', 'add'];

/** Every change names its place by the old keys, so inner ones go first, and keys change after their values. */
export function inOrder(changes: readonly Change[]): Change[] {
  return [...changes].sort((a, b) => b.path.length - a.path.length || PHASES.indexOf(a.op) - PHASES.indexOf(b.op));
}

function applyOne(data: unknown, change: Change): void {
  const holder = valueAtPath(data, change.path.slice(0, -1)) as Record<string, unknown>;
  const key = change.path.at(-1) ?? '';
  const value = valueAt(holder, key);
  if (change.op === 'append') (value as unknown[]).push(change.value);
  else if (change.op === 'set') put(holder, key, change.value);
  else if (change.op === 'enlist') put(holder, key, [value, ...change.more]);
  else {
    const entries = entriesOf(holder).flatMap(([name, item]): Entry[] => {
      if (name !== key) return [[name, item]];
      return change.op === 'rename' ? [[change.key, item]] : [];
    });
    if (change.op === 'add') entries.push([key, change.value]);
    if (change.op === 'rename') for (const name of keysOf(holder)) Reflect.deleteProperty(holder, name);
    if (change.op === 'remove') Reflect.deleteProperty(holder, key);
    fill(holder, entries);
  }
}

/** Makes the changes in the data itself. A new key goes last, and a renamed one keeps its place. */
export function applyToData(data: unknown, changes: readonly Change[]): void {
  for (const change of inOrder(changes)) applyOne(data, change);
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
