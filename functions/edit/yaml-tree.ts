import { isAlias, isCollection, isMap, isNode, isPair, isScalar, type Node, parseDocument, visit } from 'yaml';
import { messageOf } from '../files/errors';
import type { Entry, Syntax, Tree } from './tree';

/** The parser counts trailing comments and blank lines into a block. This is where its content ends. */
function contentEnd(text: string, node: Node): number {
  let last = node;
  while (isCollection(last) && last.flow !== true) {
    const item = last.items.at(-1);
    const inner = isPair(item) ? (item.value ?? item.key) : item;
    if (!isNode(inner)) break;
    last = inner;
  }
  const [start = 0, end = 0] = last.range ?? [];
  return start + text.slice(start, end).trimEnd().length;
}

export function yamlTree(text: string): Tree {
  const document = parseDocument(text, { uniqueKeys: false, prettyErrors: false, schema: 'core', merge: false });
  const used = new Set<string>();
  const anchors: { name: string; start: number }[] = [];
  if (text.includes('&')) {
    visit(document, (_key, node) => {
      if (isAlias(node)) used.add(node.source);
      else if (isNode(node) && node.anchor !== undefined)
        anchors.push({ name: node.anchor, start: node.range?.[0] ?? 0 });
    });
  }

  const toEntries = (item: unknown, index: number): Entry[] => {
    if (isNode(item)) {
      const value = toSyntax(item);
      return [{ key: String(index), start: value.start, keyEnd: value.start, value }];
    }
    if (!isPair(item) || !isScalar(item.key) || !isNode(item.value)) return [];
    const [start = 0, keyEnd = 0] = item.key.range ?? [];
    return [{ key: String(item.key.value), start, keyEnd, value: toSyntax(item.value) }];
  };
  const toSyntax = (node: Node): Syntax => {
    const [leaf, collection] = [isAlias(node) ? 'alias' : 'scalar', isMap(node) ? 'map' : 'list'] as const;
    return {
      type: isCollection(node) ? collection : leaf,
      start: node.range?.[0] ?? 0,
      end: contentEnd(text, node),
      flow: isCollection(node) && node.flow === true,
      sharedAs: used.has(node.anchor ?? '') ? node.anchor : undefined,
      entries: () => (isCollection(node) ? node.items.flatMap(toEntries) : []),
    };
  };

  const [error] = document.errors;
  const tree = { text, isJson: false, anchors: anchors.filter(({ name }) => used.has(name)) };
  if (error !== undefined) return { ...tree, root: undefined, fault: messageOf(error) };
  return { ...tree, root: document.contents === null ? undefined : toSyntax(document.contents) };
}
