// The files of the original, as `prepare` reads them.
import { readSpellings } from '../document/spelling';
import type { Editables } from '../files/location';
import type { TextFile } from '../files/text-file';
import type { Workspace } from '../files/workspace';
import { percentDecode } from '../pointer/pointer';
import type { Confinement } from './confinement';

/** Only what the confinement allows is read, and each scalar and key is known as it is spelled. */
export function sourcesOf(workspace: Workspace, confinement: Confinement): Editables {
  const ready = new Set<TextFile>();
  const asWritten = (file: TextFile | undefined): TextFile | undefined => {
    if (file !== undefined && !ready.has(file)) {
      ready.add(file);
      file.readKeysAsWritten();
      readSpellings(file);
    }
    return file;
  };
  const read = (source: string): TextFile | undefined =>
    confinement.againstReading(source) === undefined ? asWritten(workspace.referenced(source)) : undefined;
  const known = new Map<string, TextFile | undefined>();
  for (const root of workspace.roots) asWritten(root);
  return {
    files: workspace.files,
    roots: workspace.roots,
    referenced(source) {
      // Generators differ in whether `odd%20part.json` names the file `odd part.json`, which is what its author means.
      if (!known.has(source)) known.set(source, read(source) ?? read(percentDecode(source) ?? source));
      return known.get(source);
    },
    isMissing: source => workspace.isMissing(source),
  };
}
