import { pathOfPlace, type SourceFile } from '../document/node';
import { findSpot, type Spot } from '../document/spot';
import { firstOfEach } from '../support/collections';
import type { Finding } from './finding';

export interface Located {
  readonly finding: Finding;
  readonly file: SourceFile;
  readonly path: string[];
  readonly spot: Spot | undefined;
}

export function locate(finding: Finding): Located {
  const { file } = finding.at.node;
  const path = pathOfPlace(finding.at);
  return { finding, file, path, spot: findSpot(file.tree, path) };
}

/**
 * An anchored node is copied for each alias, so a fault in it is found several times.
 * This keeps the findings of one path to each piece of text, that of the anchor itself if it has any.
 */
export function onceEach(all: readonly Located[]): Located[] {
  const directFirst = [...all].sort((a, b) => Number(a.spot?.indirect ?? false) - Number(b.spot?.indirect ?? false));
  const pathsByText = new Map<string, string>();
  const kept = directFirst.filter(({ file, path, spot }) => {
    if (spot === undefined) return true;
    const [text, route] = [`${spot.start} ${spot.value.start} ${file.source}`, JSON.stringify(path)];
    if (!pathsByText.has(text)) pathsByText.set(text, route);
    return pathsByText.get(text) === route;
  });
  // A finding on an alias itself repeats that on its anchor if it says the same about the same node.
  return firstOfEach(kept, ({ finding, file, path, spot }) => {
    const where = spot === undefined || finding.at.keys.length > 0 ? JSON.stringify(path) : spot.value.start;
    return `${where} ${file.source} ${finding.message}`;
  });
}
