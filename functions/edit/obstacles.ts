import type { Location } from '../files/location';
import { basePath, type Change } from './change';
import { copiedPath } from './excerpt';
import { findSite, hasMergeKey, lineStart, sharedValues, type Site, valuesIn } from './site';

function anchored(name: string): string {
  return `aliases share it through the YAML anchor &${name}`;
}

/** Why the text of a change is not certain to mean that change alone, if it is not. */
export function findObstacle(change: Change): string | undefined {
  const { tree } = change.file;
  if (tree === undefined) return undefined;
  const shared = sharedValues(tree);
  const site = findSite(tree, basePath(change));
  if (site === undefined) return 'it comes from a YAML alias or merge key';
  for (let step: Site | undefined = site; step !== undefined; step = step.above) {
    const name = shared.get(step.container);
    if (name !== undefined) return anchored(name);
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
  const copied = findSite(tree, copiedPath(change) ?? [])?.entry.value;
  if (copied !== undefined && valuesIn(copied).some(({ type }) => type === 'alias')) return 'it holds a YAML alias';
  if (copied?.flow === false && site.container.flow) return 'it is a block, and its new place is in braces';
  if (change.op === 'add' || change.op === 'rename') return undefined;
  if (value.type === 'alias' && change.op !== 'remove' && change.op !== 'set') return 'its value is a YAML alias';
  const inside =
    change.op === 'append'
      ? shared.get(value)
      : [...shared].find(([anchor]) => anchor.start >= start && anchor.start <= value.end)?.[1];
  return inside === undefined ? undefined : anchored(inside);
}

/**
 * The same for rewriting a reference. Every copy of an anchored node needs the same new reference, so only an anchor
 * or alias on the string itself is in the way.
 */
export function findReferenceObstacle({ file: { tree }, path }: Location): string | undefined {
  if (tree === undefined) return undefined;
  const value = findSite(tree, path)?.entry.value;
  return value !== undefined && (value.type === 'alias' || sharedValues(tree).has(value))
    ? 'a reference to it is a YAML anchor or alias'
    : undefined;
}
