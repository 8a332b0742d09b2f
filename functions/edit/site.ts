import { type Entry, MERGE_KEY, type Syntax, type Tree, writtenEntries } from '../document/syntax';
import { memoize } from '../support/memoize';

/** An entry, with what holds it. */
export interface Site {
  readonly entry: Entry;
  readonly container: Syntax;
  /** The site of the container, unless that is the root. */
  readonly above: Site | undefined;
}

export function hasMergeKey(container: Syntax): boolean {
  return writtenEntries(container).has(MERGE_KEY);
}

/** Where a path is written. One that leads through an alias or a merge key has no site of its own. */
export function findSite({ root }: Tree, path: readonly string[]): Site | undefined {
  let site: Site | undefined;
  for (const key of path) {
    const container = site === undefined ? root : site.entry.value;
    const entry = container && writtenEntries(container).get(key);
    if (container === undefined || entry === undefined) return undefined;
    site = { entry, container, above: site };
  }
  return site;
}

/** A value, and all that are written in it. */
export function valuesIn(root: Syntax | undefined): Syntax[] {
  const values = root === undefined ? [] : [root];
  for (const { entries } of values) for (const { value } of entries) values.push(value);
  return values;
}

/** The values that aliases use, each with the name of its anchor. */
export const sharedValues = memoize((tree: Tree): ReadonlyMap<Syntax, string> => {
  const values = tree.isJson || !tree.text.includes('&') ? [] : valuesIn(tree.root);
  return new Map(
    values.flatMap(({ target, start, end }) => (target ? [[target, tree.text.slice(start + 1, end)]] : [])),
  );
});

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

/** The offset of the line end that follows, before any carriage return. */
export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  if (end === -1) return text.length;
  return end > offset && text[end - 1] === '\r' ? end - 1 : end;
}
