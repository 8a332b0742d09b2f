import { memoize } from '../support/memoize';
import type { Document } from './inventory';

interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

/** What Spectral's parsers leave on a document. Only the YAML parser's tree has a `kind`. */
interface Parsed {
  readonly input?: string;
  readonly parserResult?: { readonly ast?: { readonly kind?: number }; readonly lineMap?: readonly number[] };
}

/** Where a document's lines start, in the offsets of its tree. */
const layoutOf = memoize((document: Document) => {
  const { input = '', parserResult: { ast, lineMap = [] } = {} } = document as Parsed;
  const bom = Number(input.startsWith('\ufeff'));
  // The YAML parser lists where each line ends, and drops a BOM from its offsets but not from that list.
  const [unlisted, dropped] = ast?.kind === undefined ? [0, 0] : [1, bom];
  return {
    lines: lineMap.length + unlisted,
    startOf: (line: number): number => (line === 0 ? bom : (lineMap[line - unlisted] ?? 0)) - dropped,
    characterAt: (offset: number): string | undefined => input[offset + dropped],
  };
});

function positionAt(document: Document, offset: number): Position {
  const { lines, startOf } = layoutOf(document);
  let [line, last] = [0, lines - 1];
  while (line < last) {
    const middle = Math.ceil((line + last) / 2);
    if (startOf(middle) <= offset) line = middle;
    else last = middle - 1;
  }
  return { line, character: offset - startOf(line) };
}

/** The lines and columns of a stretch of a syntax tree, alike with and without a BOM or CRLF. */
export function rangeOf(document: Document, start: number, end: number): Range {
  const carriageReturn = Number(layoutOf(document).characterAt(end - 1) === '\r');
  return { start: positionAt(document, start), end: positionAt(document, end - carriageReturn) };
}
