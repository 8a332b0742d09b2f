import type { SourceFile } from '../document/node';
import { escapeSegment } from '../pointer/pointer';

/** A file that fixes can change: a `TextFile`, or a copy that is data alone and so has no `tree`. */
export interface EditableFile extends SourceFile {
  readonly realPath: string;
}

/** The files that fixes work on. */
export interface Editables {
  readonly files: ReadonlyMap<string, EditableFile>;
  readonly roots: readonly EditableFile[];
  referenced(source: string): EditableFile | undefined;
  isMissing(source: string): boolean;
  /** Throws if a file that has been read cannot be edited safely. */
  assertRegular?(): void;
}

export interface Location {
  readonly file: EditableFile;
  readonly path: readonly string[];
}

/** A text for each of the location's ancestors, from the file's root to the location itself. */
export function lineage({ file, path }: Location): string[] {
  let id = `${file.realPath}\0`;
  return [id, ...path.map(key => (id += `/${escapeSegment(key)}`))];
}

export function idOf(location: Location): string {
  return lineage(location).at(-1) ?? '';
}

export function isWithin(
  inner: { readonly file: SourceFile; readonly path: readonly string[] },
  outer: Location,
): boolean {
  return inner.file === outer.file && outer.path.every((key, index) => inner.path[index] === key);
}

export function sibling({ file, path }: Location, key: string): Location {
  return { file, path: [...path.slice(0, -1), key] };
}
