import { memoize } from '../support/memoize';
import { dealias, entriesIn, type Entry, type Syntax, type Tree, writtenEntries } from './syntax';

interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

/** Where the text for a path stands. */
export interface Spot {
  /** Paths that reach the same text through YAML aliases share it. */
  readonly start: number;
  readonly end: number;
  /** Whether the path passes through an alias or a merge key. */
  readonly indirect: boolean;
  /** The value, which for an alias is that of its anchor. */
  readonly value: Syntax;
}

/**
 * Finds a path's text. Spectral's own look-up stops at an alias, scans every key on the way, and marks a whole schema
 * where its key would do. Here an entry is marked at its key, and at its value too if that is a scalar. A list's item
 * is marked whole, and a whole file at its first key.
 */
export function findSpot(tree: Tree | undefined, path: readonly string[]): Spot | undefined {
  if (tree?.root === undefined) return undefined;
  const { root } = tree;
  const { start, keyEnd } = root.entries[0] ?? { start: root.start, keyEnd: root.end };
  if (path.length === 0) return { start, end: keyEnd, indirect: false, value: root };
  let entry: Entry = { key: '', start, keyEnd, value: root };
  let indirect = false;
  for (const key of path) {
    const container = dealias(entry.value);
    const next = container && entriesIn(tree, container).get(key);
    if (container === undefined || next === undefined) return undefined;
    indirect ||= container !== entry.value || writtenEntries(container).get(key) !== next;
    entry = next;
  }
  const { value } = entry;
  const whole = entry.keyEnd === entry.start || value.type === 'scalar';
  return { start: entry.start, end: whole ? value.end : entry.keyEnd, indirect, value: dealias(value) ?? value };
}

const lineStarts = memoize(({ text }: Pick<Tree, 'text'>) => {
  const starts = [0];
  for (let end = text.indexOf('\n'); end !== -1; end = text.indexOf('\n', end + 1)) starts.push(end + 1);
  return starts;
});

export function positionAt(tree: Pick<Tree, 'text'>, offset: number): Position {
  const starts = lineStarts(tree);
  let [line, last] = [0, starts.length - 1];
  while (line < last) {
    const middle = Math.ceil((line + last) / 2);
    if ((starts[middle] as number) <= offset) line = middle;
    else last = middle - 1;
  }
  return { line, character: offset - (starts[line] as number) };
}

export function rangeOf(tree: Tree, { start, end }: Spot): Range {
  return { start: positionAt(tree, start), end: positionAt(tree, end) };
}
