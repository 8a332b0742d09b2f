import { addTo } from '../support/collections';

export interface Vertex {
  /** The vertices that are equal to this one, as far as is known. */
  block: Set<Vertex>;
  readonly incoming: { readonly slot: number; readonly from: Vertex }[];
}

/** The vertices with edges into the splitter, by their block and then by the slots of those edges. */
function groupPredecessors(splitter: Set<Vertex>): Map<Set<Vertex>, Map<unknown, Vertex[]>> {
  const slotsByVertex = new Map<Vertex, number[]>();
  for (const { incoming } of splitter) {
    for (const { slot, from } of incoming) if (from.block.size > 1) addTo(slotsByVertex, from, slot);
  }
  const groups = new Map<Set<Vertex>, Map<unknown, Vertex[]>>();
  for (const [vertex, slots] of slotsByVertex) {
    const ofBlock = groups.get(vertex.block) ?? new Map<unknown, Vertex[]>();
    groups.set(vertex.block, ofBlock);
    addTo(ofBlock, slots.length === 1 ? slots[0] : slots.sort((a, b) => a - b).join(), vertex);
  }
  return groups;
}

/** Moves each group to a block of its own, and gives the new blocks. The last vertices keep the old block. */
function split(block: Set<Vertex>, groups: Iterable<Vertex[]>): Set<Vertex>[] {
  const created: Set<Vertex>[] = [];
  for (const group of groups) {
    if (group.length === block.size) break;
    const piece = new Set(group);
    for (const vertex of group) {
      block.delete(vertex);
      vertex.block = piece;
    }
    created.push(piece);
  }
  return created;
}

/**
 * Splits blocks until all vertices of a block have the same edges into every block. This is Hopcroft's partition
 * refinement with counted edges: the largest piece of a split need not be looked at again, which makes it O(m log n).
 */
export function refine(blocks: Iterable<Set<Vertex>>): void {
  // A Set's iterator also visits what is added while it runs.
  const pending = new Set(blocks);
  for (const splitter of pending) {
    pending.delete(splitter);
    for (const [block, groups] of groupPredecessors(splitter)) {
      const pieces = [block, ...split(block, groups.values())];
      const spared = pending.has(block) ? block : pieces.reduce((a, b) => (b.size > a.size ? b : a));
      for (const piece of pieces) if (piece !== spared) pending.add(piece);
    }
  }
}
