/** Puts `text` in place of the range from `start` to `end`. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The lines of a text, each with its line end. */
export function splitLines(text: string): string[] {
  return text === '' ? [] : text.split(/(?<=\n)/);
}

/** The splices must be in order. */
export function applySplices(text: string, splices: readonly Splice[]): string {
  const pieces: string[] = [];
  let from = 0;
  for (const splice of splices) {
    if (splice.start < from) throw new Error(`Two edits overlap at offset ${splice.start}.`);
    pieces.push(text.slice(from, splice.start), splice.text);
    from = splice.end;
  }
  return pieces.join('') + text.slice(from);
}

/** For each line of `after`, its number in `before`, or -1 if the splices made or changed it. */
export function followLines(before: string, after: string, splices: readonly Splice[]): number[] {
  const survivors = new Map<number, [number: number, line: string]>();
  let [offset, shift, next] = [0, 0, 0];
  for (const [number, line] of splitLines(before).entries()) {
    for (let splice = splices[next]; splice !== undefined && splice.end <= offset; splice = splices[++next]) {
      shift += splice.text.length - (splice.end - splice.start);
    }
    if ((splices[next]?.start ?? Infinity) > offset) survivors.set(offset + shift, [number, line]);
    offset += line.length;
  }
  offset = 0;
  return splitLines(after).map(line => {
    const [number = -1, old] = survivors.get(offset) ?? [];
    offset += line.length;
    return old === line ? number : -1;
  });
}
