// The copy that `prepare` works on: one file that is data alone.
import { isRemote } from '../document/sources';
import type { EditableFile, Editables } from '../files/location';
import type { TextFile } from '../files/text-file';

export class Copy implements EditableFile, Editables {
  readonly isTree = true;
  readonly source: string;
  readonly realPath: string;
  readonly files: ReadonlyMap<string, EditableFile>;
  readonly roots = [this];

  constructor(
    original: TextFile,
    readonly data: unknown,
  ) {
    ({ source: this.source, realPath: this.realPath } = original);
    this.files = new Map([[this.realPath, this]]);
  }

  referenced(source: string): EditableFile | undefined {
    return source === this.source ? this : undefined;
  }

  /** All that could be read is in the copy. */
  isMissing(source: string): boolean {
    return !isRemote(source);
  }
}
