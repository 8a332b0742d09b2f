import type { Api } from '../document/api';
import { at, type Node, pathOf } from '../document/node';
import { findSpot } from '../document/spot';
import type { Fault } from '../report/finding';
import { quote } from '../report/text';

/** The pointer that YAML took for a comment, since its `#` stands after a space and outside quotes. */
function commentedPointer(node: Node): string | undefined {
  const { tree } = node.file;
  const spot = node.fields.$ref === null ? findSpot(tree, [...pathOf(node), '$ref']) : undefined;
  return spot && /^[ \t]+(#\/\S+)/.exec(tree?.text.slice(spot.end, spot.end + 400) ?? '')?.[1];
}

/** The objects whose `$ref` is no string. It has a fix where its target is plain. */
export function referencesWithoutText({ byKind }: Api): Fault[] {
  const holders = [...byKind.values()].flatMap(({ slots }) => slots.get('$ref')?.holders ?? []);
  return holders
    .filter(({ ref }) => ref === undefined)
    .map(node => {
      const [place, pointer] = [at(node, '$ref'), commentedPointer(node)];
      if (pointer === undefined)
        return { at: place, what: 'This $ref is no string', cure: 'Write the address of its target, in quotes' };
      return {
        at: place,
        what: 'This $ref has no value, since YAML takes what follows an unquoted "#" for a comment',
        cure: `Write ${quote(pointer, 300)}, with the quotes`,
        fix: { edits: [{ op: 'set', at: place, value: pointer }] },
      };
    });
}
