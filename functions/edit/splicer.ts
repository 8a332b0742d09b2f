import { valueAtPath } from '../document/json';
import { addTo } from '../support/collections';
import { basePath, type Change, inOrder } from './change';
import { removeEntries } from './removal';
import { leadingSpace, lineBreakOf, renderString, renderValue } from './render';
import type { Splice } from './splices';
import { entriesOf, findSite, lineEnd, lineStart, type Site, type Syntax, type Tree } from './tree';

function insert(at: number, text: string): Splice {
  return { start: at, end: at, text };
}

/** A line break and the indentation of a block's entries. */
function blockBreak(tree: Tree, block: Syntax): string {
  return lineBreakOf(tree) + ' '.repeat(block.start - lineStart(tree.text, block.start));
}

/** Adds an entry to a map or list, after the one that ends at `end`. */
function insertEntry(tree: Tree, container: Syntax, end: number, text: string): Splice {
  if (!container.flow) return insert(lineEnd(tree.text, end), blockBreak(tree, container) + text);
  const [first, second] = entriesOf(container);
  if (first === undefined) return insert(container.start + 1, text);
  const gap = tree.text.slice(first.value.end, second?.start ?? first.value.end);
  const space = leadingSpace(tree, container);
  return insert(end, (/^,\s*$/.test(gap) ? gap : `,${space.includes('\n') ? space : ' '}`) + text);
}

function isBlock(value: Syntax): boolean {
  return (value.type === 'map' || value.type === 'list') && !value.flow;
}

/** The comments between a key and its value, and between the items of a list. */
function commentsIn({ text, isJson }: Tree, { entry: { keyEnd, value } }: Site): string[] {
  const items = value.type === 'list' ? entriesOf(value).map(item => item.value) : [value];
  const edges = [keyEnd, ...items.flatMap(({ start, end }) => [start, end]), value.end];
  return isJson
    ? []
    : edges.flatMap((edge, index) =>
        index % 2 === 0 ? (text.slice(edge, edges[index + 1]).match(/#[^\r\n]*/g) ?? []) : [],
      );
}

function setValue(tree: Tree, site: Site, fresh: unknown): Splice {
  const { container, entry } = site;
  const { start, end } = entry.value;
  const old = entry.value.type === 'scalar' ? tree.text.slice(start, end) : '';
  const text =
    typeof fresh === 'string' ? renderString(tree, fresh, old, container) : renderValue(tree, fresh, container);
  const comments = entry.value.type === 'scalar' ? [] : commentsIn(tree, site);
  if (!isBlock(entry.value) && comments.length === 0) {
    const [before, after] =
      start === end ? [tree.text[start - 1] === ' ' ? '' : ' ', tree.text[end] === '#' ? ' ' : ''] : ['', ''];
    return { start, end, text: before + text + after };
  }
  const newLine = blockBreak(tree, container);
  const followed = container.flow || tree.text.slice(end, lineEnd(tree.text, end)).includes('#');
  const kept = comments.length === 0 ? '' : ` ${comments.join(newLine)}${followed ? newLine : ''}`;
  const gap = followed && kept !== '' ? tree.text.slice(end).search(/[^ \t]|$/) : 0;
  return { start: entry.keyEnd, end: end + gap, text: `: ${text}${kept}` };
}

/** Keeps the value's own text where it can, since a large number would not survive being read and written. */
function enlist(tree: Tree, { entry: { value } }: Site, data: unknown, more: readonly unknown[]): Splice {
  const { start, end } = value;
  const written = tree.text.slice(start, end);
  const rest = more.map(item => renderValue(tree, item, value));
  if (isBlock(value)) {
    const items = [written.replace(/\n(?![\r\n])/g, '\n  '), ...rest];
    return { start, end, text: items.map(item => `- ${item}`).join(blockBreak(tree, value)) };
  }
  const fitsInBrackets = value.type !== 'scalar' || /^["']|^[^,[\]{}|>\n]+$/.test(written);
  const list = `[${[fitsInBrackets ? written : JSON.stringify(data), ...rest].join(', ')}]`;
  return { start, end, text: written === '' ? ` ${list} ` : list };
}

function spliceFor(tree: Tree, site: Site, change: Exclude<Change, { op: 'remove' }>): Splice {
  const { container, entry } = site;
  const { value } = entry;
  switch (change.op) {
    case 'set':
      return setValue(tree, site, change.value);
    case 'enlist':
      return enlist(tree, site, valueAtPath(change.file.data, change.path), change.more);
    case 'rename': {
      const text = renderString(tree, change.key, tree.text.slice(entry.start, entry.keyEnd), container);
      return { start: entry.start, end: entry.keyEnd, text };
    }
    case 'append': {
      const item = (value.flow ? '' : '- ') + renderValue(tree, change.value, value);
      return insertEntry(tree, value, entriesOf(value).at(-1)?.value.end ?? value.end, item);
    }
    case 'add': {
      const key = renderString(tree, change.path.at(-1) ?? '', tree.text.slice(entry.start, entry.keyEnd), container);
      const colon = tree.isJson ? tree.text.slice(entry.keyEnd, value.start) : ': ';
      return insertEntry(tree, container, value.end, key + colon + renderValue(tree, change.value, container));
    }
  }
}

/** The splices, in order, that make the changes in one file. */
export function toSplices(tree: Tree, changes: readonly Change[]): Splice[] {
  const splices: Splice[] = [];
  const removals = new Map<Syntax, Site[]>();
  for (const change of inOrder(changes)) {
    const site = findSite(tree, basePath(change));
    // Only a reference inside an alias has no site, and it changes with its anchor.
    if (site === undefined) continue;
    if (change.op === 'remove') addTo(removals, site.container, site);
    else splices.push(spliceFor(tree, site, change));
  }
  const cuts = [...removals.values()].flatMap(sites =>
    removeEntries(tree, sites[0] as Site, new Set(sites.map(({ entry }) => entry))),
  );
  return [...splices, ...cuts].sort((a, b) => a.start - b.start || a.end - b.end);
}
