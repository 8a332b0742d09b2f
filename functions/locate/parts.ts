// The parts inside a unit, level by level.
import type { Node } from '../document/node';
import type { Description } from './description';
import { isCollection, isFixed } from './stubs';

const PROSE = ['description', 'summary', 'example', 'examples', 'externalDocs', '$comment'];

/** What can be cut from a node one by one. The entries of a map count in its place, which saves a level. */
export function partsOf(description: Description, node: Node): Node[] {
  // Nothing is known of what an example or an extension needs, so it is cut whole or not at all.
  if (node.kind === 'Unknown' && !isCollection(node)) return [];
  return description.entriesOf(node).flatMap(entry => {
    if (isFixed(entry)) return [];
    // A long enum is seldom the cause, so it is one part until it proves to be.
    const isOpened = isCollection(entry) && (entry.kind !== 'Unknown' || entry.key === 'variables') && !isProse(entry);
    const entries = isOpened ? description.entriesOf(entry).filter(each => !isFixed(each)) : [];
    return entries.length > 0 ? entries : entry;
  });
}

function isProse({ key, parent }: Node): boolean {
  return PROSE.includes(key) && parent !== undefined && !isCollection(parent);
}

/** The descriptions and examples at any depth among some parts. */
export function proseAmong(description: Description, parts: readonly Node[]): Node[] {
  const prose: Node[] = [];
  const stack = [...parts];
  for (let part = stack.pop(); part !== undefined; part = stack.pop()) {
    if (isProse(part)) prose.push(part);
    else for (const inner of partsOf(description, part)) stack.push(inner);
  }
  return prose;
}
