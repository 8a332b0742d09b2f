import { memoize } from '../support/memoize';

/** A value's place in the text, alike for JSON and YAML. `end` leaves out any comment or line end after it. */
export interface Syntax {
  readonly type: 'map' | 'list' | 'scalar' | 'alias';
  readonly start: number;
  readonly end: number;
  /** Whether it is written in brackets. */
  readonly flow: boolean;
  readonly entries: readonly Entry[];
  /** For a YAML scalar: what it reads as. */
  readonly data?: unknown;
  /** For an alias: the value of its anchor. */
  readonly target?: Syntax | undefined;
}

/** A key with its value, or an item of a list, whose key is its index and takes no room. */
export interface Entry {
  readonly key: string;
  readonly start: number;
  readonly keyEnd: number;
  readonly value: Syntax;
}

/** A file's text, without any BOM, and where its values stand. */
export interface Tree {
  readonly text: string;
  readonly isJson: boolean;
  /** Why YAML forbids the text, if only a lenient parser could read it. */
  readonly flaw?: string;
  /** Whether a key reads as a number or a flag that has another usual spelling, as `007` does. */
  readonly hasRespelledKey?: true;
  readonly root: Syntax | undefined;
}

export const NO_ENTRIES: readonly Entry[] = [];

export const MERGE_KEY = '<<';

/** The entries that are written in a map or list. Of a repeated key, the last counts. */
export const writtenEntries = memoize(
  (container: Syntax) => new Map(container.entries.map(entry => [entry.key, entry])),
);

export function dealias(value: Syntax): Syntax | undefined {
  return value.type === 'alias' ? value.target : value;
}

/** The same, but an alias inside its own anchor has no value, so that following aliases always ends. */
export function finiteValue(value: Syntax): Syntax | undefined {
  const target = dealias(value);
  return target === value || (target !== undefined && target.end <= value.start) ? target : undefined;
}

const mergedEntries = memoize((container: Syntax): ReadonlyMap<string, Entry> => {
  const entries = new Map<string, Entry>();
  const own = writtenEntries(container);
  for (const entry of container.entries) {
    if (entry.key !== MERGE_KEY) {
      entries.delete(entry.key);
      entries.set(entry.key, entry);
      continue;
    }
    const value = finiteValue(entry.value);
    const sources = value?.type === 'list' ? value.entries.map(item => finiteValue(item.value)) : [value];
    const merged = new Set<string>();
    for (const source of sources) {
      for (const [key, each] of source?.type === 'map' ? mergedEntries(source) : []) {
        if (!merged.has(key) && !own.has(key)) entries.set(key, each);
        merged.add(key);
      }
    }
  }
  return entries;
});

/** The entries with YAML's merge keys expanded in place. A map's own key wins, wherever it stands. */
export function entriesIn({ isJson }: Pick<Tree, 'isJson'>, container: Syntax): ReadonlyMap<string, Entry> {
  const written = writtenEntries(container);
  return !isJson && written.has(MERGE_KEY) ? mergedEntries(container) : written;
}

const BLANK = /(?:\s|#[^\n]*)*/y;

/** The offset of the next character of YAML that is neither white space nor in a comment. */
export function skipBlank(text: string, from: number): number {
  BLANK.lastIndex = from;
  BLANK.test(text);
  return BLANK.lastIndex;
}

/** The value that YAML leaves out after a colon or a dash, if one follows the offset. */
export function emptyValue(text: string, from: number): Syntax {
  const mark = skipBlank(text, from);
  const start = text[mark] === ':' || text[mark] === '-' ? mark + 1 : from;
  return { type: 'scalar', start, end: start, flow: false, entries: NO_ENTRIES, data: null };
}

/** Where the text before an offset ends, without white space. */
export function trimmedEnd(text: string, end: number): number {
  let last = end;
  while (last > 0 && text.charCodeAt(last - 1) <= 32) last--;
  return last;
}

const WORDS = new Map<string, unknown>([
  ...['', '~', 'null', 'Null', 'NULL'].map(word => [word, null] as const),
  ...['true', 'True', 'TRUE'].map(word => [word, true] as const),
  ...['false', 'False', 'FALSE'].map(word => [word, false] as const),
]);

const NUMBER = /^(?:[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?|0o[0-7]+|0x[\dA-Fa-f]+)$/;

/** Whether the tag `!!str` stands before an offset, which makes text of any scalar. */
export function followsTextTag(text: string, offset: number): boolean {
  const end = trimmedEnd(text, offset);
  return text.endsWith('!!str', end);
}

/** The paths of the keys that a map repeats, below a value. An alias is looked at where its anchor stands. */
export function repeatedKeysIn(value: Syntax | undefined, path: readonly string[] = []): string[][] {
  const seen = new Set<string>();
  return (value?.entries ?? []).flatMap(({ key, value: inner }) => {
    const isRepeated = seen.has(key) && key !== MERGE_KEY;
    seen.add(key);
    const below = inner.entries.length === 0 ? [] : repeatedKeysIn(inner, [...path, key]);
    return isRepeated ? [[...path, key], ...below] : below;
  });
}

/** What an unquoted scalar means in YAML 1.2. */
export function plainValue(text: string): unknown {
  if (text.length <= 5 && WORDS.has(text)) return WORDS.get(text);
  if (text.charCodeAt(0) > 57) return text;
  if (NUMBER.test(text)) return Number(text);
  if (/^[-+]?\.(?:inf|Inf|INF)$/.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  return /^\.(?:nan|NaN|NAN)$/.test(text) ? NaN : text;
}
