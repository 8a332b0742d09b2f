import type { Entry, Tree } from '../document/syntax';
import { lineEnd, lineStart, type Site } from './site';
import type { Splice } from './splices';

function cut(start: number, end: number): Splice {
  return { start, end, text: '' };
}

/** Cuts a gap between two entries, but for its comments. */
function cutGap(text: string, start: number, end: number): Splice {
  const gap = text.slice(start, end);
  if (!gap.includes('#')) return cut(start, end);
  return { start, end, text: gap.replace(/#.*|,/g, match => (match === ',' ? '' : match)) };
}

/** Each entry takes the comma after it along, and those at the end take the one before. */
function removeFromFlow({ text }: Tree, { container }: Site, removed: ReadonlySet<Entry>): Splice[] {
  const entries = container.entries;
  const lastKept = entries.map(entry => removed.has(entry)).lastIndexOf(false);
  if (lastKept === -1) return [cut(container.start + 1, container.end - 1)];
  return entries.flatMap((entry, index) => {
    if (!removed.has(entry)) return [];
    const [before = entry, after = entry] =
      index < lastKept ? [entry, entries[index + 1]] : [entries[index - 1], entry];
    return [cut(entry.start, entry.value.end), cutGap(text, before.value.end, after.start)];
  });
}

/** Removes an entry's lines. A comment beside a one-line entry stays. */
function removeLines(text: string, { start, value }: Entry): Splice {
  const rest = text.slice(value.end, lineEnd(text, value.end));
  if (rest.includes('#') && lineEnd(text, start) >= value.end) return cut(start, value.end + rest.indexOf('#'));
  return cut(lineStart(text, start), text.indexOf('\n', value.end) + 1 || text.length);
}

function removeFromBlock({ text }: Tree, { container, above }: Site, removed: ReadonlySet<Entry>): Splice[] {
  const entries = container.entries;
  const [first] = entries;
  const firstKept = entries.find(entry => !removed.has(entry));
  const others = (...done: Entry[]): Splice[] =>
    [...removed].filter(entry => !done.includes(entry)).map(entry => removeLines(text, entry));
  if (first === undefined || first === firstKept) return others();
  if (firstKept === undefined) {
    const afterKey = above !== undefined && /^:\s*$/.test(text.slice(above.entry.keyEnd, first.start));
    const start = afterKey ? above.entry.keyEnd : first.start;
    return [{ start, end: first.value.end, text: afterKey ? ': {}' : '{}' }, ...others(first)];
  }
  if (text.slice(lineStart(text, first.start), first.start).trim() === '') return others();
  // The first entry shares its line with a list's dash. The next one moves up to it, unless a comment is in between.
  const run = entries.slice(0, entries.indexOf(firstKept));
  const commented = run.some(({ value }, index) => text.slice(value.end, entries[index + 1]?.start).includes('#'));
  return commented
    ? [cut(first.start, first.value.end), ...others(first)]
    : [cut(first.start, firstKept.start), ...others(...run)];
}

/** The splices that remove some entries of one map. `site` is that of any of them. */
export function removeEntries(tree: Tree, site: Site, removed: ReadonlySet<Entry>): Splice[] {
  return (site.container.flow ? removeFromFlow : removeFromBlock)(tree, site, removed);
}
