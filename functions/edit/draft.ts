import type { TextFile } from '../files/text-file';
import { applySplices, followLines, type Splice, splitLines } from './splices';

const histories = new WeakMap<TextFile, (readonly Splice[])[]>();

/** Changes a file in memory, and gives the way to undo that. */
export function edit(file: TextFile, splices: readonly Splice[]): () => void {
  const [text, history] = [file.text, histories.get(file) ?? []];
  file.replace(applySplices(text, splices));
  histories.set(file, [...history, splices]);
  return () => {
    file.replace(text);
    histories.set(file, history);
  };
}

/** For each line of a file, its number in the original, or -1 if it is new. */
export function originsOf(file: TextFile): readonly number[] {
  let text = file.original;
  let origins = splitLines(text).map((_line, index) => index);
  for (const splices of histories.get(file) ?? []) {
    const [before, known] = [text, origins];
    text = applySplices(before, splices);
    origins = followLines(before, text, splices).map(line => known[line] ?? -1);
  }
  return origins;
}
