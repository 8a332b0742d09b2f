import { isAnchor } from '../document/identifiers';
import { Locator } from '../document/locator';
import type { Node, SourceFile } from '../document/node';
import { followLinks, pathOfLink } from '../document/reach';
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

function whyNothingIs(fragment: string, where: string): string {
  if (isAnchor(fragment)) return `${where} has no such "$anchor"`;
  return /^(?:\/|$)/.test(fragment)
    ? `${where} has nothing there`
    : 'its fragment is neither a JSON Pointer nor an anchor';
}

export interface Loaded {
  readonly files: readonly SourceFile[];
  /** The references that lead nowhere. */
  readonly broken: readonly BrokenLink[];
}

/** Reads all that a description refers to. */
export function loadDescription(root: SourceFile, reader: Reader): Loaded {
  const locator = new Locator(source => (source === root.source ? root : reader.referenced(source)));
  const links = followLinks(locator, locator.rootOf(root.source) as Node, { siblings: true });
  const broken = links.flatMap(link => {
    if (link.target !== undefined) return [];
    const { file } = link.from;
    const [address, fragment] = splitRef(link.ref.trim());
    const source = resolveSource(file.source, address);
    const where = relativeSource(file.source, source) || 'this file';
    const cause = locator.rootOf(source) === undefined ? reader.unread.get(source) : whyNothingIs(fragment, where);
    if (cause === undefined) return [];
    return { file, path: pathOfLink(link), source, message: `${quote(link.ref, 200)} leads nowhere: ${cause}.` };
  });
  return { files: locator.files.map(({ file }) => file), broken };
}
