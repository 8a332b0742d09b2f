import { memoize } from '../support/memoize';

/** A value's place in the text, alike for JSON and YAML. `end` leaves out any comment or line end after it. */
export interface Syntax {
  readonly type: 'map' | 'list' | 'scalar' | 'alias';
  readonly start: number;
  readonly end: number;
  /** Whether it is written in brackets. */
  readonly flow: boolean;
  /** The name of its anchor, if an alias uses that. */
  readonly sharedAs?: string | undefined;
  readonly entries: () => readonly Entry[];
}

/** A key with its value, or an item of a list, whose key is its index and takes no room. */
export interface Entry {
  readonly key: string;
  readonly start: number;
  readonly keyEnd: number;
  readonly value: Syntax;
}

export interface Tree {
  readonly text: string;
  readonly isJson: boolean;
  /** Unset if the text is too irregular to edit, for the reason in `fault`. */
  readonly root: Syntax | undefined;
  readonly fault?: string;
  /** The anchors that aliases use, with their offsets. */
  readonly anchors: readonly { readonly name: string; readonly start: number }[];
}

/** An entry, with what holds it. */
export interface Site {
  readonly entry: Entry;
  readonly container: Syntax;
  /** The site of the container, unless that is the root. */
  readonly above: Site | undefined;
}

export const entriesOf = memoize((container: Syntax) => container.entries());

const byKey = memoize((container: Syntax) => new Map(entriesOf(container).map(entry => [entry.key, entry])));

export function hasMergeKey(container: Syntax): boolean {
  return byKey(container).has('<<');
}

/** Where a path is written. One that leads through an alias or a merge key has no site of its own. */
export function findSite({ root }: Tree, path: readonly string[]): Site | undefined {
  let site: Site | undefined;
  for (const key of path) {
    const container = site === undefined ? root : site.entry.value;
    const entry = container && byKey(container).get(key);
    if (container === undefined || entry === undefined) return undefined;
    site = { entry, container, above: site };
  }
  return site;
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

/** The offset of the line end that follows, before any carriage return. */
export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  if (end === -1) return text.length;
  return end > offset && text[end - 1] === '\r' ? end - 1 : end;
}
