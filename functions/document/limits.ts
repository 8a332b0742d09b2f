/** Beyond these limits a file is refused, before it can take minutes or exhaust the memory. */
export const MAX_BYTES = 200_000_000;
export const MAX_DEPTH = 2000;
/** How many values YAML aliases may add to a file. */
export const MAX_ALIASED_VALUES = 2_000_000;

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
