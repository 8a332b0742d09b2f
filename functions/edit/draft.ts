import type { TextFile } from '../files/text-file';
import { applySplices, followLines, type Splice, splitLines } from './splices';

const histories = new WeakMap<TextFile, (readonly Splice[])[]>();

/** Changes a file in memory. */
export function edit(file: TextFile, splices: readonly Splice[]): void {
  file.replace(applySplices(file.text, splices));
  histories.set(file, [...(histories.get(file) ?? []), splices]);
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
