import { pathOfPlace } from '../document/node';
import type { Finding } from '../report/finding';
import { firstOfEach } from '../support/collections';
import type { DocumentFile } from './inventory';
import { findSpot, type Spot } from './syntax-tree';

export interface Located {
  readonly finding: Finding;
  readonly file: DocumentFile;
  readonly path: string[];
  readonly spot: Spot | undefined;
}

export function locate(finding: Finding): Located {
  const file = finding.at.node.file as DocumentFile;
  const path = pathOfPlace(finding.at);
  return { finding, file, path, spot: findSpot(file.document, path) };
}

/**
 * Spectral's parser copies an anchored node for each alias, so a fault in it is found several times.
 * This keeps the findings of one path to each piece of text, that of the anchor itself if it has any.
 */
export function onceEach(all: readonly Located[]): Located[] {
  const directFirst = [...all].sort((a, b) => Number(a.spot?.indirect ?? false) - Number(b.spot?.indirect ?? false));
  const pathsByText = new Map<string, string>();
  const kept = directFirst.filter(({ file, path, spot }) => {
    if (spot === undefined) return true;
    const [text, route] = [`${spot.offset} ${spot.valueOffset} ${file.source}`, JSON.stringify(path)];
    if (!pathsByText.has(text)) pathsByText.set(text, route);
    return pathsByText.get(text) === route;
  });
  // A finding on an alias itself repeats that on its anchor if it says the same about the same node.
  return firstOfEach(kept, located => {
    const { finding, file, spot } = located;
    return spot === undefined || finding.at.keys.length > 0
      ? located
      : `${spot.valueOffset} ${file.source} ${finding.message}`;
  });
}
