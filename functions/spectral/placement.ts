import { type Api, referrers } from '../document/api';
import { closest, type Node, pathOf } from '../document/node';
import { rangeOf } from '../document/spot';
import { escapeSegment } from '../pointer/pointer';
import type { Located } from '../report/located';
import { addTo } from '../support/collections';
import { memoize } from '../support/memoize';
import type { Document, DocumentFile, Inventory } from './inventory';

type Item = NonNullable<ReturnType<Inventory['findAssociatedItemForPath']>>;

/**
 * Spectral asks the inventory where each result lies, and neither of its own answers is right for a finding in
 * another file. This wraps the method of one run's inventory. Each prepared answer is given once, and Spectral
 * asks as soon as the function returns, so other rules' results are never touched.
 */
const answersOf = memoize((inventory: Inventory): Map<string, Item[]> => {
  const answers = new Map<string, Item[]>();
  const original = inventory.findAssociatedItemForPath.bind(inventory);
  inventory.findAssociatedItemForPath = (path, resolved): Item | null => {
    return answers.get(JSON.stringify(path))?.shift() ?? original(path, resolved);
  };
  return answers;
});

/** For a node of another file, the `$ref` in the root file that leads there. */
function entrance(api: Api, node: Node): Node {
  let step = node;
  while (step.file !== api.root.file) {
    // The walk met some referrer before the node, so going back in its order always ends.
    const { order } = step;
    const earlier = (above: Node): Node | undefined =>
      referrers(api)
        .get(above)
        ?.find(from => from.order < order);
    const top = closest(step, above => earlier(above) !== undefined);
    step = (top && earlier(top)) ?? api.root;
  }
  return step;
}

/** Prepares a finding's exact place, and gives the path under which Spectral will ask for it. */
export function place(inventory: Inventory, api: Api, { finding, file, path, spot }: Located): string[] {
  const rootPath = file === api.root.file ? path : pathOf(entrance(api, finding.at.node));
  const { document: parsed, tree } = file as DocumentFile;
  const range = tree && spot && rangeOf(tree, spot);
  const document = range
    ? (Object.create(parsed, { getRangeForJsonPath: { value: () => range } }) as Document)
    : parsed;
  addTo(answersOf(inventory), JSON.stringify(rootPath), { document, path, missingPropertyPath: path });
  // Spectral decodes each segment as a pointer's.
  return rootPath.map(escapeSegment);
}
