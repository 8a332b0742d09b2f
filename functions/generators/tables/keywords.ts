// The words that each generator escapes by itself. `npm run generators -- --spelling --write` asks it for them.
import TABLE from './keywords.json';

type List = 'words' | 'types';

const KEYWORDS: Readonly<Record<string, Partial<Record<List, string>> | undefined>> = TABLE;

/** A test for one of a generator's lists. `types` are the names of its language's own types. */
export function keywordsOf(id: string, list: List = 'words'): (name: string) => boolean {
  // Most runs use one target, so a list is split only when it is needed.
  let words: ReadonlySet<string> | undefined;
  return name => (words ??= new Set(KEYWORDS[id]?.[list]?.split(' '))).has(name);
}
