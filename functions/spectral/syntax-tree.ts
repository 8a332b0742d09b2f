import { memoize } from '../support/memoize';
import type { Document } from './inventory';
import { type Range, rangeOf } from './lines';

/** A node of the tree that Spectral's YAML parser (`kind`) or its JSON parser (`type`) leaves on a document. */
interface SyntaxNode {
  readonly kind?: number;
  readonly startPosition?: number;
  readonly endPosition?: number;
  readonly key?: SyntaxNode;
  readonly value?: unknown;
  readonly mappings?: readonly (SyntaxNode | null)[];
  readonly items?: readonly (SyntaxNode | null)[];
  readonly type?: string;
  readonly offset?: number;
  readonly length?: number;
  readonly children?: readonly SyntaxNode[];
}

interface Entry {
  readonly key?: SyntaxNode | undefined;
  readonly value: SyntaxNode | null | undefined;
  readonly merged?: boolean;
}

/** Where the text for a path stands. */
export interface Spot {
  readonly range: Range;
  /** The offset of the text. Paths that reach the same text through YAML aliases share it. */
  readonly offset: number;
  /** Whether the path passes through an alias or a merge key. */
  readonly indirect: boolean;
  /** The offset of the value, which for an alias is that of its anchor. */
  readonly valueOffset: number;
}

interface Parsed {
  readonly parserResult?: { readonly ast?: SyntaxNode };
}

const YAML_SCALAR = 0;
const YAML_ALIAS = 4;

function dealias(node: SyntaxNode | null | undefined): SyntaxNode | undefined {
  return (node?.kind === YAML_ALIAS ? (node.value as SyntaxNode | null) : node) ?? undefined;
}

function addMappings(map: SyntaxNode | undefined, entries: Map<string, Entry>, above: readonly SyntaxNode[]): void {
  if (map === undefined || above.includes(map)) return;
  for (const mapping of map.mappings ?? []) {
    const value = mapping?.value as SyntaxNode | null;
    if (mapping?.key?.value !== '<<') {
      entries.set(String(mapping?.key?.value), { key: mapping?.key, value, merged: above.length > 0 });
      continue;
    }
    const sources = [...(dealias(value)?.items ?? [value])].reverse();
    for (const source of sources) addMappings(dealias(source), entries, [...above, map]);
  }
}

const entriesOf = memoize((node: SyntaxNode): ReadonlyMap<string, Entry> => {
  const entries = new Map<string, Entry>();
  addMappings(node, entries, []);
  for (const [index, item] of (node.items ?? node.children ?? []).entries()) {
    const [key, value] = item?.children ?? [];
    if (item?.type === 'property') entries.set(String(key?.value), { key, value });
    else entries.set(String(index), { value: item });
  }
  return entries;
});

/** Beyond this many keys, indexing a YAML map is faster than searching it for each finding. */
const SHORT_MAP = 128;

function entryOf(container: SyntaxNode, name: string): Entry | undefined {
  const { mappings = [] } = container;
  for (let index = mappings.length > SHORT_MAP ? -1 : mappings.length - 1; index >= 0; index--) {
    const key = mappings[index]?.key;
    if (key?.value === '<<') break;
    if (key?.value === name) return { key, value: mappings[index]?.value as SyntaxNode | null };
  }
  return entriesOf(container).get(name);
}

function spanOf(node: SyntaxNode): [start: number, end: number] {
  const start = node.startPosition ?? node.offset ?? 0;
  return [start, node.endPosition ?? start + (node.length ?? 0)];
}

/** An entry is marked at its key, and at its value too if that is a scalar. A list's item is marked whole. */
function markedSpan({ key, value }: Entry): [start: number, end: number] | undefined {
  if (key === undefined) return value ? spanOf(value) : undefined;
  const scalar = value && (value.kind === YAML_SCALAR || (value.kind === undefined && value.children === undefined));
  return [spanOf(key)[0], spanOf(scalar ? value : key)[1]];
}

/**
 * Finds a path's text in a document's syntax tree. Spectral's own look-up stops at an alias, scans every key on the
 * way, and marks a whole schema where its key would do. `undefined` leaves the range to Spectral.
 */
export function findSpot(document: Document, path: readonly string[]): Spot | undefined {
  let entry: Entry | undefined = { value: (document as Parsed).parserResult?.ast };
  let indirect = false;
  for (const key of path) {
    const container = dealias(entry?.value);
    indirect ||= container !== entry?.value;
    entry = container && entryOf(container, key);
    indirect ||= entry?.merged === true;
  }
  const span = entry && markedSpan(entry);
  if (span === undefined) return undefined;
  const [start, end] = span;
  const value = dealias(entry?.value);
  return {
    range: rangeOf(document, start, end),
    offset: start,
    indirect,
    valueOffset: value === undefined ? start : spanOf(value)[0],
  };
}
