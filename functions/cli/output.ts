import { escapeUnprintable } from '../report/text';

/** Prints lines that may hold text from a document, which must not be able to steer the terminal. */
export function printLines(stream: NodeJS.WritableStream, lines: Iterable<string>): void {
  stream.write([...lines].map(line => `${escapeUnprintable(line)}\n`).join(''));
}
