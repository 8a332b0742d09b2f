// Writes a file again with parts cut out. What is left keeps its text: its style, its quotes and the spelling of its scalars.
import { entriesIn, type Entry, finiteValue, MERGE_KEY, skipBlank, type Syntax, type Tree } from '../document/syntax';
import { flowYaml } from '../report/text';
import { memoize } from '../support/memoize';

/** What becomes of one value, and of those below it by key. */
export interface Cut {
  isDropped?: boolean;
  /** JSON that takes its place. */
  replacement?: unknown;
  readonly below: Map<string, Cut>;
  /** New entries of a map. */
  additions?: Readonly<Record<string, unknown>>;
}

/** The cut at a path, which is made on the way if there is none. */
export function cutAt(root: Cut, path: readonly string[]): Cut {
  let cut = root;
  for (const key of path) {
    const next = cut.below.get(key) ?? { below: new Map() };
    cut.below.set(key, next);
    cut = next;
  }
  return cut;
}

const holdsAlias = memoize(
  (value: Syntax): boolean => value.type === 'alias' || value.entries.some(entry => holdsAlias(entry.value)),
);

/** Stubs are small, so this is no limit in practice. */
const ANY_DEPTH = 100;

/** One copy of one file. It remembers which anchors it has written whole, since only those can serve an alias. */
class Pruner {
  private readonly whole: Syntax[] = [];
  private readonly lineEnd: string;

  constructor(private readonly tree: Tree) {
    this.lineEnd = tree.text.includes('\r\n') ? '\r\n' : '\n';
  }

  file(root: Syntax, cut: Cut): string {
    const value = 'replacement' in cut ? this.literal(cut.replacement) : this.value(root, cut);
    return this.tree.text.slice(0, root.start) + value + this.lineEnd;
  }

  private literal(value: unknown): string {
    return this.tree.isJson ? JSON.stringify(value) : flowYaml(value, ANY_DEPTH);
  }

  /** Whether an alias can stay. One inside its own anchor always can, and could not be written out. */
  private isAvailable(alias: Syntax): boolean {
    const target = finiteValue(alias);
    return target === undefined || this.whole.some(({ start, end }) => start <= target.start && target.end <= end);
  }

  private value(value: Syntax, cut: Cut | undefined): string {
    const written = this.tree.text.slice(value.start, value.end);
    if (value.type === 'alias')
      return cut === undefined && this.isAvailable(value) ? written : this.expanded(value, cut);
    if (value.type === 'scalar' || (cut === undefined && (this.tree.isJson || !holdsAlias(value)))) {
      this.whole.push(value);
      return written;
    }
    const text = this.container(value, cut);
    if (cut === undefined) this.whole.push(value);
    return text;
  }

  /** The value of an alias whose anchor is gone or has changed. It goes on one line, which fits at any indentation. */
  private expanded(alias: Syntax, cut: Cut | undefined): string {
    if (cut !== undefined && 'replacement' in cut) return this.literal(cut.replacement);
    const value = finiteValue(alias);
    if (value === undefined) return 'null';
    if (value.type === 'scalar') {
      const written = this.tree.text.slice(value.start, value.end);
      const fitsInBrackets = /^(?:["'][^\n]*|[^|>\n,[\]{}][^\n,[\]{}]*)$/.test(written);
      return fitsInBrackets ? written : JSON.stringify(value.data);
    }
    const entries = [...entriesIn(this.tree, value).values()].flatMap(entry => this.expandedEntry(entry, value, cut));
    return value.type === 'map' ? `{${[...entries, ...this.additions(cut)].join(', ')}}` : `[${entries.join(', ')}]`;
  }

  private expandedEntry(entry: Entry, container: Syntax, cut: Cut | undefined): string[] {
    const own = cut?.below.get(entry.key);
    if (own?.isDropped === true) return [];
    const key = this.tree.text.slice(entry.start, entry.keyEnd);
    const label = /[\n,[\]{}]/.test(key) ? JSON.stringify(entry.key) : key;
    return [(container.type === 'map' ? `${label}: ` : '') + this.expanded(entry.value, own)];
  }

  private additions(cut: Cut | undefined): string[] {
    return Object.entries(cut?.additions ?? {}).map(([key, value]) => `${this.literal(key)}: ${this.literal(value)}`);
  }

  /** The entries that a merge key brings in, written out, since a cut may concern any of them. */
  private merged(map: Syntax, cut: Cut): string[] {
    const own = new Set(map.entries);
    const brought = [...entriesIn(this.tree, map).values()].filter(entry => !own.has(entry));
    return brought.flatMap(entry => this.expandedEntry(entry, map, cut));
  }

  /** An entry from `from`, where its dash, anchor or key starts. */
  private entry(entry: Entry, from: number, container: Syntax, cut: Cut | undefined): string {
    const { text } = this.tree;
    const isReplaced = cut !== undefined && 'replacement' in cut;
    const value = isReplaced ? this.literal(cut.replacement) : this.value(entry.value, cut);
    // A block that has become brackets moves up to the line of its key.
    const hasLostBlock = !entry.value.flow && entry.value.entries.length > 0 && (value === '{}' || value === '[]');
    if (!isReplaced && !hasLostBlock) return text.slice(from, entry.value.start) + value;
    if (container.type === 'map') return `${text.slice(entry.start, entry.keyEnd)}: ${value}`;
    return container.flow ? value : `- ${value}`;
  }

  private container(container: Syntax, cut: Cut | undefined): string {
    const { text, isJson } = this.tree;
    const hasBracket = container.flow && '[{'.includes(text.charAt(container.start));
    const firstAt = skipBlank(text, container.start + Number(hasBracket));
    const entries: string[] = [];
    let from = firstAt;
    for (const entry of container.entries) {
      const own = cut?.below.get(entry.key);
      if (entry.key === MERGE_KEY && !isJson && cut !== undefined) entries.push(...this.merged(container, cut));
      else if (own?.isDropped !== true) entries.push(this.entry(entry, from, container, own));
      from = skipBlank(text, entry.value.end);
      if (container.flow && text[from] === ',') from = skipBlank(text, from + 1);
    }
    entries.push(...this.additions(cut));

    const [open, close] = container.type === 'map' ? ['{', '}'] : ['[', ']'];
    if (entries.length === 0) return open + close;
    if (!container.flow) return entries.join(this.lineEnd + ' '.repeat(this.columnOf(firstAt)));
    const isOneLine = !text.slice(container.start, firstAt).includes('\n');
    if (isOneLine) return open + entries.join(', ') + close;
    const newLine = this.lineEnd + this.indentAt(firstAt);
    return open + newLine + entries.join(`,${newLine}`) + this.lineEnd + this.indentAt(container.end - 1) + close;
  }

  private columnOf(offset: number): number {
    return offset - this.tree.text.lastIndexOf('\n', offset - 1) - 1;
  }

  private indentAt(offset: number): string {
    return /^[ \t]*/.exec(this.tree.text.slice(offset - this.columnOf(offset), offset))?.[0] ?? '';
  }
}

/** A file's text with the cuts made. */
export function pruned(tree: Tree, cut: Cut): string {
  const isUntouched = cut.below.size === 0 && cut.additions === undefined && !('replacement' in cut);
  return isUntouched || tree.root === undefined ? tree.text : new Pruner(tree).file(tree.root, cut);
}
