import type { RulesetFunctionContext } from '@stoplight/spectral-core';
import { type Api, indexApi } from '../document/api';
import { isFromParser } from '../document/json';
import { type FileReader, Locator } from '../document/locator';
import type { Node, SourceFile } from '../document/node';
import { followLinks } from '../document/reach';
import { toSource } from '../document/sources';
import { declaredVersion } from '../document/version';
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

function fileOf(document: Document, source: string): DocumentFile {
  // Spectral's parsers copy an anchored node for each alias, so what they have just read is a tree.
  const isTree = 'input' in document && isFromParser(document.data);
  return { source, data: document.data, document, isTree, tree: treeOfDocument(document) };
}

/**
 * The files that this run's resolver read. `referencedDocuments` is a cache that outlives the run, and also holds
 * files of other runs and files that have been deleted since. Our resolver says which it read, and Spectral's is retraced.
 */
function filesReadBy({ graph, errors }: Run, root: SourceFile, cached: FileReader): ReadonlySet<string> {
  const { filesRead } = (graph ?? {}) as { filesRead?: ReadonlySet<string> };
  if (filesRead !== undefined) return filesRead;
  const gone = new Set(
    (errors ?? []).map(({ message }) => toSource(/^E[A-Z]+: .*?, open '(.*)'$/.exec(message)?.[1] ?? '')),
  );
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
  return indexApi(root, { version, read });
});
