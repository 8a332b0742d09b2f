import type { Location } from '../files/location';
import { basePath, type Change } from './change';
import { treeOf } from './draft';
import { findSite, hasMergeKey, lineStart, type Site } from './tree';

function anchored(name: string): string {
  return `aliases share it through the YAML anchor &${name}`;
}

/** Why the text of a change is not certain to mean that change alone, if it is not. */
export function findObstacle(change: Change): string | undefined {
  const tree = treeOf(change.file);
  if (tree.fault !== undefined) return `its file is not regular YAML: ${tree.fault}`;
  const site = findSite(tree, basePath(change));
  if (site === undefined) return 'it comes from a YAML alias or merge key';
  for (let step: Site | undefined = site; step !== undefined; step = step.above) {
    if (step.container.sharedAs !== undefined) return anchored(step.container.sharedAs);
  }
  const { start, value } = site.entry;
  if (hasMergeKey(site.container)) return 'a YAML merge key stands beside it';
  if (
    !site.container.flow &&
    site.container.type === 'map' &&
    !/^[ -]*$/.test(tree.text.slice(lineStart(tree.text, start), start))
  ) {
    return 'its key is not a plain YAML key';
  }
  if (change.op === 'add' || change.op === 'rename') return undefined;
  if (value.type === 'alias' && change.op !== 'remove' && change.op !== 'set') return 'its value is a YAML alias';
  const inside =
    change.op === 'append'
      ? value.sharedAs
      : tree.anchors.find(anchor => anchor.start >= start && anchor.start <= value.end)?.name;
  return inside === undefined ? undefined : anchored(inside);
}

/**
 * The same for rewriting a reference. Every copy of an anchored node needs the same new reference, so only an anchor
 * or alias on the string itself is in the way.
 */
export function findReferenceObstacle({ file, path }: Location): string | undefined {
  const tree = treeOf(file);
  if (tree.fault !== undefined) return `a reference to it is in a file that is not regular YAML: ${tree.fault}`;
  const value = findSite(tree, path)?.entry.value;
  return value?.type === 'alias' || value?.sharedAs !== undefined
    ? 'a reference to it is a YAML anchor or alias'
    : undefined;
}
