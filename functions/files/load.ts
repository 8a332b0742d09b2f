import { Locator } from '../document/locator';
import type { Node, SourceFile } from '../document/node';
import { followLinks, isPointer, pathOfLink } from '../document/reach';
import { relativeSource, resolveSource, splitRef } from '../document/sources';
import { quote } from '../report/text';

export interface BrokenLink {
  readonly file: SourceFile;
  /** That of the `$ref`. */
  readonly path: string[];
  /** The file that it names. */
  readonly source: string;
  readonly message: string;
}

export interface Reader {
  referenced(source: string): SourceFile | undefined;
  /** Why a file could not be read. A file that is neither given nor listed holds text, such as Markdown. */
  readonly unread: ReadonlyMap<string, string>;
}

/** Reads all that a description refers to, and gives the references that lead nowhere. */
export function loadDescription(root: SourceFile, reader: Reader): BrokenLink[] {
  const locator = new Locator(source => (source === root.source ? root : reader.referenced(source)));
  const links = followLinks(locator, locator.rootOf(root.source) as Node, { siblings: true });
  return links.flatMap(link => {
    if (link.target !== undefined) return [];
    const { file } = link.from;
    const source = resolveSource(file.source, splitRef(link.ref.trim())[0]);
    const missing = locator.rootOf(source) !== undefined && isPointer(link);
    const cause = missing
      ? `${relativeSource(file.source, source) || 'this file'} has nothing there`
      : reader.unread.get(source);
    if (cause === undefined) return [];
    return { file, path: pathOfLink(link), source, message: `${quote(link.ref, 200)} leads nowhere: ${cause}.` };
  });
}
