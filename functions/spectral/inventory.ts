import type { RulesetFunctionContext } from '@stoplight/spectral-core';
import { type Api, indexApi } from '../document/api';
import { isFromParser } from '../document/json';
import { ParseError } from '../document/limits';
import { type FileReader, Locator } from '../document/locator';
import type { Node, SourceFile } from '../document/node';
import { followLinks } from '../document/reach';
import { toSource } from '../document/sources';
import type { Tree } from '../document/syntax';
import { declaredVersion } from '../document/version';
import { yamlData } from '../document/yaml-data';
import { memoize } from '../support/memoize';
import { treeOfDocument } from './syntax-tree';

export type Inventory = RulesetFunctionContext['documentInventory'];
export type Document = RulesetFunctionContext['document'];

/** The files of the index carry the Spectral document that they came from. */
export interface DocumentFile extends SourceFile {
  readonly document: Document;
}

/** What the inventory holds besides its public interface. */
interface Run extends Inventory {
  readonly document: Document;
  readonly errors?: readonly { readonly message: string }[] | null;
}

/** Spectral's parser lets a merge key overwrite a map's own keys, and passes over the tag `!!str`. Generators do neither. */
function isMisread({ isJson, text }: Tree): boolean {
  return !isJson && (text.includes('<<:') || text.includes('!!str'));
}

function dataOf(document: Document, tree: Tree | undefined): unknown {
  try {
    return tree !== undefined && isMisread(tree) ? yamlData(tree).data : document.data;
  } catch (error) {
    // Spectral has read what is beyond our limits, so its reading has to do.
    if (error instanceof ParseError) return document.data;
    throw error;
  }
}

const parsedOf = memoize((document: Document) => {
  const tree = treeOfDocument(document);
  return { tree, data: dataOf(document, tree) };
});

function fileOf(document: Document, source: string): DocumentFile {
  const { tree, data } = parsedOf(document);
  // Spectral's parsers copy an anchored node for each alias, so what they have just read is a tree.
  const isTree = 'input' in document && isFromParser(document.data);
  const repeats = document.diagnostics.filter(({ message }) => /^Duplicate ?key/i.test(message));
  return {
    source,
    data,
    document,
    isTree,
    isProxied: isTree,
    tree,
    repeatedKeys: repeats.map(({ path }) => path.map(String)),
  };
}

/** What our own resolver adds to the graph. */
interface Graph {
  readonly filesRead?: ReadonlySet<string>;
  readonly filesMissing?: ReadonlySet<string>;
}

function missingFilesOf({ graph, errors }: Run): ReadonlySet<string> {
  const named = (errors ?? []).flatMap(({ message }) => /^E[A-Z]+: .*?, open '(.*)'$/.exec(message)?.[1] ?? []);
  return (graph as Graph | null)?.filesMissing ?? new Set(named.map(toSource));
}

/**
 * The files that this run's resolver read. `referencedDocuments` is a cache that outlives the run, and also holds
 * files of other runs and files that have been deleted since. Our resolver says which it read, and Spectral's is retraced.
 */
function filesReadBy(run: Run, root: SourceFile, cached: FileReader): ReadonlySet<string> {
  const { filesRead } = (run.graph ?? {}) as Graph;
  if (filesRead !== undefined) return filesRead;
  const gone = missingFilesOf(run);
  const read = new Set<string>();
  const locator = new Locator(source => {
    if (source === root.source) return root;
    if (gone.has(source)) return undefined;
    read.add(source);
    return cached(source);
  });
  followLinks(locator, locator.rootOf(root.source) as Node, { siblings: false });
  return read;
}

/** The index of a lint run, built once for all rules. Each run has a new inventory, so it is never stale. */
export const indexOf: (inventory: Inventory) => Api | undefined = memoize(inventory => {
  const { document, referencedDocuments } = inventory as Run;
  const version = declaredVersion(document.data);
  if (version === undefined) return undefined;
  const root = fileOf(document, toSource(document.source ?? ''));
  const cached: FileReader = source =>
    Object.hasOwn(referencedDocuments, source) ? fileOf(referencedDocuments[source] as Document, source) : undefined;
  let filesRead: ReadonlySet<string> | undefined;
  const read: FileReader = source =>
    (filesRead ??= filesReadBy(inventory as Run, root, cached)).has(source) ? cached(source) : undefined;
  const missing = missingFilesOf(inventory as Run);
  return indexApi(root, { version, read, isMissing: source => missing.has(source) });
});
