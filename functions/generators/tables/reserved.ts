// The names that broke each target when the harness tried them. `npm run generators -- --words` writes the table.
import TABLE from './reserved.json';

/** What a word was tried as. A `lowerSchema` is a schema whose name is in lower case, and a `bareOperation` has no arguments. */
export type Role =
  'schema' | 'lowerSchema' | 'property' | 'pathParameter' | 'parameter' | 'operation' | 'bareOperation' | 'enumValue';

/**
 * What else a description must have for a word to do harm, since generated code declares and imports only what it
 * needs. For a parameter, `body`, `query` and `response` are those of its operation. For a schema, `body` is that of any operation,
 * `payload` is an operation that takes or returns it, and `part` a schema that has it in a property or as a member.
 * A word under `use` compiles, and fails once its model is used.
 */
export type Circumstance = 'always' | 'body' | 'query' | 'response' | 'payload' | 'part' | 'use';

/** Lists of words with spaces between them, by their circumstance, or by several with " and " between. */
export type ReservedWords = { readonly [R in Role]?: Readonly<Record<string, string>> };

export const RESERVED: Readonly<Record<string, ReservedWords | undefined>> = TABLE;

/** The same lists for a generator that has been told to give one of its own types another name. */
export function withWordReplaced(reserved: ReservedWords = {}, word: string, replacement: string): ReservedWords {
  const change = (list: string): string =>
    list
      .split(' ')
      .map(each => (each === word ? replacement : each))
      .join(' ');
  const roles = Object.entries(reserved).map(([role, lists]) => {
    return [role, Object.fromEntries(Object.entries(lists).map(([when, list]) => [when, change(list)]))] as const;
  });
  return Object.fromEntries(roles);
}
