import { valueAtPath } from '../document/json';
import type { Syntax, Tree } from '../document/syntax';
import { addTo } from '../support/collections';
import { basePath, type Change, inOrder } from './change';
import { withExcerpt } from './excerpt';
import { removeEntries } from './removal';
import {
  itemLines,
  leadingSpace,
  lineBreakOf,
  linesAfterKey,
  renderInBrackets,
  renderString,
  Verbatim,
} from './render';
import { findSite, lineEnd, type Site } from './site';
import type { Splice } from './splices';
import { columnOf } from './style';

function insert(at: number, text: string): Splice {
  return { start: at, end: at, text };
}

/** A line break and the indentation of a block's entries. */
function blockBreak(tree: Tree, block: Syntax): string {
  // JSON may be one long line, and has no use for this.
  return tree.isJson ? '' : lineBreakOf(tree) + ' '.repeat(columnOf(tree, block.start));
}

/** `head` and the lines after it, indented as the entries of a block are. */
function joinLines(tree: Tree, block: Syntax, head: string, lines: readonly string[]): string {
  return (
    head +
    lines
      .map((line, index) => (index === 0 ? '' : line === '' ? lineBreakOf(tree) : blockBreak(tree, block)) + line)
      .join('')
  );
}

/** Adds an entry to a map or list, after the one that ends at `end`. */
function insertEntry(tree: Tree, container: Syntax, end: number, text: string): Splice {
  if (!container.flow) return insert(lineEnd(tree.text, end), blockBreak(tree, container) + text);
  const [first, second] = container.entries;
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
  const items = value.type === 'list' ? value.entries.map(item => item.value) : [value];
  const edges = [keyEnd, ...items.flatMap(({ start, end }) => [start, end]), value.end];
  return isJson
    ? []
    : edges.flatMap((edge, index) =>
        index % 2 === 0 ? (text.slice(edge, edges[index + 1]).match(/#[^\r\n]*/g) ?? []) : [],
      );
}

function setValue(tree: Tree, site: Site, fresh: unknown): Splice {
  const { container, entry } = site;
  const { text } = tree;
  const { start, end } = entry.value;
  const old = entry.value.type === 'scalar' ? text.slice(start, end) : '';
  const comments = entry.value.type === 'scalar' ? [] : commentsIn(tree, site);
  const newLine = blockBreak(tree, container);
  if (container.type === 'list' && !container.flow && isBlock(entry.value)) {
    return {
      start,
      end,
      text: joinLines(
        tree,
        entry.value,
        '',
        itemLines(tree, fresh, false).map(line => line.slice(2)),
      ),
    };
  }
  const staysInline =
    container.flow || container.type === 'list' || (entry.value.flow && entry.value.entries.length > 0);
  const [first = '', ...below] = staysInline || typeof fresh === 'string' ? [] : linesAfterKey(tree, fresh);
  if (below.length > 0) {
    const last = lineEnd(text, end);
    const kept = [...comments, isBlock(entry.value) && entry.value.type === 'map' ? '' : text.slice(end, last).trim()]
      .filter(Boolean)
      .map(comment => ` ${comment}`);
    return {
      start: entry.keyEnd,
      end: last,
      text: joinLines(tree, container, `:${first}${kept.join('')}`, ['', ...below]),
    };
  }
  const value =
    typeof fresh === 'string'
      ? renderString(tree, fresh, old, container.flow)
      : renderInBrackets(tree, fresh, container);
  if (!isBlock(entry.value) && comments.length === 0) {
    const [before, after] =
      start === end ? [text[start - 1] === ' ' ? '' : ' ', text[end] === '#' ? ' ' : ''] : ['', ''];
    return { start, end, text: before + value + after };
  }
  const followed = container.flow || text.slice(end, lineEnd(text, end)).includes('#');
  const kept = comments.length === 0 ? '' : ` ${comments.join(newLine)}${followed ? newLine : ''}`;
  const gap = followed && kept !== '' ? text.slice(end, lineEnd(text, end)).search(/[^ \t]|$/) : 0;
  return { start: entry.keyEnd, end: end + gap, text: `: ${value}${kept}` };
}

/** Keeps the value's own text where it can, since a large number would not survive being read and written. */
function enlist(tree: Tree, site: Site, data: unknown, more: readonly unknown[]): Splice {
  const { value } = site.entry;
  const { start, end } = value;
  const written = tree.text.slice(start, end);
  if (isBlock(value)) {
    const items = [
      `- ${written.replace(/\n(?![\r\n])/g, '\n  ')}`,
      ...more.flatMap(item => itemLines(tree, item, true)),
    ];
    return { start, end, text: items.join(blockBreak(tree, value)) };
  }
  const keepsText = value.type !== 'scalar' || /^["'].*$|^[^,[\]{}|>\n]+$/.test(written);
  return setValue(tree, site, [keepsText ? new Verbatim(written) : data, ...more]);
}

function spliceFor(tree: Tree, site: Site, change: Exclude<Change, { op: 'remove' }>): Splice {
  const { container, entry } = site;
  const { value } = entry;
  const writtenKey = tree.text.slice(entry.start, entry.keyEnd);
  switch (change.op) {
    case 'set':
      return setValue(tree, site, withExcerpt(change));
    case 'enlist':
      return enlist(tree, site, valueAtPath(change.file.data, change.path), change.more);
    case 'rename':
      return {
        start: entry.start,
        end: entry.keyEnd,
        text: renderString(tree, change.key, writtenKey, container.flow),
      };
    case 'append': {
      const last = value.entries.at(-1)?.value;
      const item = value.flow
        ? renderInBrackets(tree, change.value, value)
        : itemLines(tree, change.value, last?.flow ?? false).join(blockBreak(tree, value));
      return insertEntry(tree, value, last?.end ?? value.end, item);
    }
    case 'add': {
      // A key such as '200' is quoted for its own sake, which says nothing of the style.
      const model = /^["'][A-Za-z$]/.test(writtenKey) ? writtenKey : entry.key;
      const key = renderString(tree, change.path.at(-1) ?? '', model, container.flow);
      const colon = tree.isJson ? tree.text.slice(entry.keyEnd, value.start) : ': ';
      const rest = container.flow
        ? colon + renderInBrackets(tree, withExcerpt(change), container)
        : joinLines(tree, container, ':', linesAfterKey(tree, withExcerpt(change)));
      return insertEntry(tree, container, value.end, key + rest);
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
