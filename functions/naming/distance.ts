/** How many letters must be added, dropped, replaced or swapped with a neighbour to turn one word into the other. */
export function editDistance(a: string, b: string): number {
  let [older, last]: number[][] = [[], Array.from({ length: b.length + 1 }, (_cell, column) => column)];
  for (let row = 1; row <= a.length; row++) {
    const next = [row];
    for (let column = 1; column <= b.length; column++) {
      const isSwap = a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      next[column] = Math.min(
        (last?.[column] ?? Infinity) + 1,
        (next[column - 1] ?? Infinity) + 1,
        (last?.[column - 1] ?? Infinity) + (a[row - 1] === b[column - 1] ? 0 : 1),
        isSwap ? (older?.[column - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    [older, last] = [last, next];
  }
  return last?.[b.length] ?? 0;
}
