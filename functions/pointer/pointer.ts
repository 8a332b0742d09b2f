export type Segments = readonly (string | number)[];

export function escapeSegment(segment: string | number): string {
  const text = String(segment);
  return /[~/]/.test(text) ? text.replaceAll('~', '~0').replaceAll('/', '~1') : text;
}

export function unescapeSegment(segment: string): string {
  return segment.includes('~') ? segment.replaceAll('~1', '/').replaceAll('~0', '~') : segment;
}

/** Whether the text holds a `~` that RFC 6901 does not allow. */
export function hasBareTilde(text: string): boolean {
  return /~(?![01])/.test(text);
}

/** The text with its percent-escapes decoded, or `undefined` if one of them is malformed. */
export function percentDecode(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch (error) {
    if ((error as Error).name === 'URIError') return undefined;
    throw error;
  }
}

/**
 * The segments of a JSON Pointer (RFC 6901), given as `/a/b` or in the percent-encoded fragment form `#/a/b`.
 * @throws SyntaxError if the pointer is malformed.
 */
export function parsePointer(text: string): string[] {
  const malformed = (reason: string): Error =>
    new SyntaxError(`Malformed JSON Pointer ${JSON.stringify(text)}: ${reason}.`);
  if (typeof text !== 'string') throw malformed('it must be a string');
  const pointer = text.startsWith('#') ? percentDecode(text.slice(1)) : text;
  if (pointer === undefined) throw malformed('a "%" that starts no UTF-8 escape is written "%25"');
  if (pointer === '') return [];
  if (!pointer.startsWith('/')) throw malformed('it must start with "/" or "#/"');
  if (hasBareTilde(pointer)) throw malformed('a "~" in a key is written "~0"');
  return pointer.slice(1).split('/').map(unescapeSegment);
}

/** The fragment form of a pointer. Only `%` is percent-encoded, so braces and spaces stay readable. */
export function formatPointer(segments: Segments): string {
  return `#${segments.map(segment => `/${escapeSegment(segment).replaceAll('%', '%25')}`).join('')}`;
}
