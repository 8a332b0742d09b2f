import { recursive, type Step } from './recursion';

/** The groups of vertices that lie on a common cycle, by Tarjan's algorithm. */
export function cyclicGroups<T>(vertices: Iterable<T>, next: (vertex: T) => readonly T[]): T[][] {
  const groups: T[][] = [];
  const stack: T[] = [];
  /** For each vertex that is not yet in a group, its place on the stack. */
  const places = new Map<T, number>();
  const lowest = recursive(function* (vertex: T): Step<T, number> {
    const place = stack.push(vertex) - 1;
    places.set(vertex, place);
    let low = Infinity;
    for (const other of next(vertex)) {
      const reached = places.get(other) ?? (yield other);
      if (places.has(other)) low = Math.min(low, reached);
    }
    if (low < place) return low;
    const group = stack.splice(place);
    for (const member of group) places.delete(member);
    if (low === place) groups.push(group);
    return Infinity;
  }, Infinity);
  for (const vertex of vertices) lowest(vertex);
  return groups;
}
