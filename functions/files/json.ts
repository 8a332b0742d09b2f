import { keepKeyOrder, valueAtPath } from '../document/json';
import { type Entry, NO_ENTRIES, type Syntax, type Tree } from '../document/syntax';
import { MAX_DEPTH, tooDeep } from '../document/limits';

const [QUOTE, BACKSLASH, COLON, OPEN_LIST, CLOSE_LIST, OPEN_MAP, CLOSE_MAP] = [34, 92, 58, 91, 93, 123, 125];

/** The offset after the string that starts at `start`. */
function stringEnd(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); ; end = text.indexOf('"', end + 1)) {
    let slashes = 0;
    while (text.charCodeAt(end - slashes - 1) === BACKSLASH) slashes++;
    if (slashes % 2 === 0) return end + 1;
  }
}

function skipSpace(text: string, from: number): number {
  let offset = from;
  while (text.charCodeAt(offset) <= 32) offset++;
  return offset;
}

interface Scan {
  /** Where each map and list ends, by where it starts. */
  readonly ends: Map<number, number>;
  /** The maps whose keys JavaScript would put in another order. */
  readonly reordered: Set<number>;
  readonly keyCount: number;
}

function scan(text: string): Scan {
  let keyCount = 0;
  const [ends, reordered] = [new Map<number, number>(), new Set<number>()];
  const open: number[] = [];
  // For each open map, its last key if all so far were rising integers, which is the order that JavaScript gives them.
  const last: number[] = [];
  for (let offset = 0; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (code === QUOTE) {
      const end = stringEnd(text, offset);
      const [depth, first] = [open.length - 1, text.charCodeAt(offset + 1)];
      const numeric = first >= 48 && first <= 57;
      if ((numeric || last[depth] !== Infinity) && text.charCodeAt(skipSpace(text, end)) === COLON) {
        const number = numeric ? Number(text.slice(offset + 1, end - 1)) : NaN;
        if (number <= (last[depth] as number)) reordered.add(open[depth] as number);
        last[depth] = Number.isInteger(number) ? number : Infinity;
      }
      offset = end - 1;
    } else if (code === OPEN_MAP || code === OPEN_LIST) {
      last[open.length] = -1;
      if (open.push(offset) > MAX_DEPTH) throw tooDeep(offset);
    } else if (code === CLOSE_MAP || code === CLOSE_LIST) ends.set(open.pop() as number, offset + 1);
    else if (code === COLON) keyCount++;
  }
  return { ends, reordered, keyCount };
}

const LITERAL = /[^\s,\]}]*/y;

/** A value of valid JSON, whose entries are read only when they are asked for. */
class JsonSyntax implements Syntax {
  readonly type: Syntax['type'] = 'scalar';
  readonly end: number;
  readonly flow = true;
  private read: readonly Entry[] | undefined;

  constructor(
    private readonly text: string,
    private readonly ends: ReadonlyMap<number, number>,
    readonly start: number,
  ) {
    const code = text.charCodeAt(start);
    if (code === OPEN_MAP || code === OPEN_LIST) {
      this.type = code === OPEN_MAP ? 'map' : 'list';
      this.end = ends.get(start) as number;
    } else if (code === QUOTE) this.end = stringEnd(text, start);
    else {
      LITERAL.lastIndex = start;
      LITERAL.test(text);
      this.end = LITERAL.lastIndex;
    }
  }

  get entries(): readonly Entry[] {
    return (this.read ??= this.type === 'scalar' ? NO_ENTRIES : this.readEntries());
  }

  private readEntries(): Entry[] {
    const { text, ends } = this;
    const afterMark = (offset: number): number => skipSpace(text, skipSpace(text, offset) + 1);
    const entries: Entry[] = [];
    for (let start = afterMark(this.start); start < this.end - 1;) {
      const keyEnd = this.type === 'map' ? stringEnd(text, start) : start;
      const key = this.type === 'map' ? (JSON.parse(text.slice(start, keyEnd)) as string) : String(entries.length);
      const value = new JsonSyntax(text, ends, this.type === 'map' ? afterMark(keyEnd) : start);
      entries.push({ key, start, keyEnd, value });
      start = afterMark(value.end);
    }
    return entries;
  }
}

function entryAround({ entries }: Syntax, offset: number): Entry {
  let [low, high] = [0, entries.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((entries[middle] as Entry).value.end <= offset) low = middle + 1;
    else high = middle;
  }
  return entries[low] as Entry;
}

function countKeys(value: object): number {
  const items: unknown[] = Array.isArray(value) ? value : Object.values(value);
  let count = items === value ? 0 : items.length;
  for (const item of items) if (typeof item === 'object' && item !== null) count += countKeys(item);
  return count;
}

/** The tree of a text that `JSON.parse` made `data` from. It also records the key order that the data has lost. */
export function jsonTree(text: string, data: unknown): { tree: Tree; hasRepeatedKey: boolean } {
  const { ends, reordered, keyCount } = scan(text);
  const root = new JsonSyntax(text, ends, skipSpace(text, 0));
  for (const start of reordered) {
    const path: string[] = [];
    let map: Syntax = root;
    while (map.start !== start) {
      const entry = entryAround(map, start);
      path.push(entry.key);
      map = entry.value;
    }
    keepKeyOrder(
      valueAtPath(data, path),
      map.entries.map(({ key }) => key),
    );
  }
  return { tree: { text, isJson: true, root }, hasRepeatedKey: keyCount > 0 && countKeys(data as object) < keyCount };
}
