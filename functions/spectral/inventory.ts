import type { RulesetFunctionContext } from '@stoplight/spectral-core';
import { type Api, indexApi } from '../document/api';
import { isFromParser } from '../document/json';
import type { SourceFile } from '../document/node';
import { declaredVersion } from '../document/version';
import { memoize } from '../support/memoize';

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
  return { source, data: document.data, document, isTree: 'input' in document && isFromParser(document.data) };
}

/** The index of a lint run, built once for all rules. Each run has a new inventory, so it is never stale. */
export const indexOf: (inventory: Inventory) => Api | undefined = memoize(inventory => {
  const { document, referencedDocuments, errors } = inventory as Run;
  const version = declaredVersion(document.data);
  // `referencedDocuments` outlives the run, and keeps the last contents of a file that has been deleted since.
  const gone = new Set(
    (errors ?? []).map(({ message }) => /^E[A-Z]+: .*?, open '(.*)'$/.exec(message)?.[1]?.replaceAll('\\', '/')),
  );
  const read = (source: string): SourceFile | undefined => {
    const other =
      Object.hasOwn(referencedDocuments, source) && !gone.has(source) ? referencedDocuments[source] : undefined;
    return other && fileOf(other, source);
  };
  return version && indexApi(fileOf(document, document.source ?? ''), { version, read });
});
