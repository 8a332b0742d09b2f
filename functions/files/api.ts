import { type Api, indexApi } from '../document/api';
import { declaredVersion, type Version } from '../document/version';
import type { EditableFile, Editables } from './location';

/** The index of one description, as its files stand in memory. */
export function indexOf(workspace: Editables, root: EditableFile): Api {
  const version = declaredVersion(root.data) as Version;
  return indexApi(root, {
    version,
    read: source => workspace.referenced(source),
    isMissing: source => workspace.isMissing(source),
  });
}
