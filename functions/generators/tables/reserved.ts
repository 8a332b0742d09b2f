// The names that broke each target when the harness tried them. `npm run generators -- --words` writes the table.
import TABLE from './reserved.json';

/** What a word was tried as. A `lowerSchema` is a schema whose name is in lower case, and a `bareOperation` has no arguments. */
export type Role =
  'schema' | 'lowerSchema' | 'property' | 'pathParameter' | 'parameter' | 'operation' | 'bareOperation' | 'enumValue';

/**
 * What else a description must have for a word to do harm, since generated code declares and imports only what it
 * needs. For a parameter, `body` and `query` are those of its operation. For a schema, `body` is that of any operation,
 * and `payload` is an operation that takes or returns it. A word under `use` compiles, and fails once its model is used.
 */
export type Circumstance = 'always' | 'body' | 'query' | 'payload' | 'use';

/** Lists of words with spaces between them. */
export type ReservedWords = { readonly [R in Role]?: { readonly [C in Circumstance]?: string } };

export const RESERVED: Readonly<Record<string, ReservedWords | undefined>> = TABLE;
