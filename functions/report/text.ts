import { isList, isObject } from '../document/json';
import { type Node, pathOf } from '../document/node';
import type { Operation } from '../document/operations';
import { relativeSource } from '../document/sources';
import { pointerToHuman } from '../pointer/human';

/** Control characters, line separators, marks that reorder text, and halves of surrogate pairs. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

export function escapeUnprintable(text: string): string {
  return text.replace(UNPRINTABLE, character => {
    return character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

/** Cuts the middle out of a long text. */
export function clip(text: string, limit = 100): string {
  if (text.length <= limit) return text;
  const head = text.slice(0, limit - 31).replace(/\p{Cs}$/u, '');
  return `${head}…${text.slice(-30).replace(/^\p{Cs}/u, '')}`;
}

export function quote(text: string, limit?: number): string {
  return `"${clip(text, limit)}"`;
}

/** `a, b and c`, with a count in place of the items beyond the limit. */
export function listOf(items: readonly string[], limit = 3): string {
  const shown = items.length > limit ? [...items.slice(0, limit), `${items.length - limit} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.slice(-1).join('')}`;
}

const PLAIN_YAML = /^(?!(?:null|true|false|yes|no|on|off|y|n)$)[A-Za-z_$][\w$-]*$/i;

/** A value in YAML's one-line style. */
export function flowYaml(value: unknown, depth = 8): string {
  if (typeof value === 'string') {
    if (PLAIN_YAML.test(value)) return value;
    return escapeUnprintable(value) === value
      ? `'${value.replaceAll("'", "''")}'`
      : escapeUnprintable(JSON.stringify(value));
  }
  if (typeof value === 'object' && value !== null && depth === 0) return '…';
  if (isList(value)) return `[${value.map(item => flowYaml(item, depth - 1)).join(', ')}]`;
  if (!isObject(value)) return String(value);
  const pairs = Object.entries(value).map(([key, item]) => `${flowYaml(key)}: ${flowYaml(item, depth - 1)}`);
  return `{${pairs.join(', ')}}`;
}

/** Keywords as the user would type them, in quotes: `"type: string, nullable: true"`. */
export function snippet(keywords: Readonly<Record<string, unknown>>): string {
  return quote(flowYaml(keywords).slice(1, -1), 300);
}

function withFile(text: string, node: Node, from: Node): string {
  return node.file === from.file ? text : `${text} in ${clip(relativeSource(from.file.source, node.file.source))}`;
}

/** Names a node for a message that is reported at `from`, with its file if that differs. */
export function describe(node: Node, from: Node = node): string {
  if (node.parent !== undefined) return withFile(clip(pointerToHuman(pathOf(node)), 160), node, from);
  return clip(
    node.file === from.file
      ? (node.file.source.split('/').at(-1) ?? '')
      : relativeSource(from.file.source, node.file.source),
  );
}

/** Names an operation by its method and route, wherever it is written. */
export function describeOperation({ node, method, path }: Operation, from: Node): string {
  return path === undefined ? describe(node, from) : withFile(clip(`${method} ${path}`, 160), node, from);
}
