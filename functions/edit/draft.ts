import type { TextFile } from '../files/text-file';
import { jsonTree } from './json-tree';
import { applySplices, followLines, type Splice, splitLines } from './splices';
import type { Tree } from './tree';
import { yamlTree } from './yaml-tree';

const trees = new WeakMap<TextFile, Tree>();
const origins = new WeakMap<TextFile, readonly number[]>();

export function treeOf(file: TextFile): Tree {
  const tree = trees.get(file) ?? (file.isJson ? jsonTree(file.text) : yamlTree(file.text));
  trees.set(file, tree);
  return tree;
}

/** For each line of a file, its number in the original, or -1 if it is new. */
export function originsOf(file: TextFile): readonly number[] {
  return origins.get(file) ?? splitLines(file.text).map((_line, index) => index);
}

/** Changes a file in memory. */
export function edit(file: TextFile, splices: readonly Splice[]): void {
  const [before, known] = [file.text, originsOf(file)];
  file.replace(applySplices(before, splices));
  trees.delete(file);
  origins.set(
    file,
    followLines(before, file.text, splices).map(line => known[line] ?? -1),
  );
}
