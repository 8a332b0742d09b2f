/** Beyond these limits a file is refused, before it can take minutes or exhaust the memory. */
export const MAX_BYTES = 200_000_000;
export const MAX_DEPTH = 2000;
/** How much YAML aliases may add to a file. */
export const MAX_ALIASED = { values: 2_000_000, characters: 50_000_000 } as const;

/** Why a text cannot be read, and the offset at which that shows. */
export class ParseError extends Error {
  constructor(
    message: string,
    readonly offset?: number,
  ) {
    super(message);
  }
}

export function tooDeep(offset?: number): ParseError {
  return new ParseError(`it nests deeper than the limit of ${MAX_DEPTH} levels`, offset);
}
