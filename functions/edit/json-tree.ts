import { type Node, parseTree } from 'jsonc-parser';
import type { Entry, Syntax, Tree } from './tree';

function toEntry(node: Node, index: number): Entry {
  const [key, value] = node.type === 'property' ? (node.children ?? []) : [];
  if (key === undefined || value === undefined) {
    return { key: String(index), start: node.offset, keyEnd: node.offset, value: toSyntax(node) };
  }
  return { key: String(key.value), start: key.offset, keyEnd: key.offset + key.length, value: toSyntax(value) };
}

function toSyntax(node: Node): Syntax {
  const collection = node.type === 'object' ? 'map' : 'list';
  return {
    type: node.children === undefined ? 'scalar' : collection,
    start: node.offset,
    end: node.offset + node.length,
    flow: true,
    entries: () => (node.children ?? []).map(toEntry),
  };
}

export function jsonTree(text: string): Tree {
  const root = parseTree(text);
  return { text, isJson: true, root: root && toSyntax(root), anchors: [] };
}
