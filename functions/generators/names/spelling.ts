import { upperFirst } from '../../naming/case';

/** How a generator turns a name into an identifier. */
export type Spelling = (name: string) => string;

export const asWritten: Spelling = name => name;

export function lowerFirst(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}

/** Names recur a great deal, so this spells each only once. It keeps them all, so make one for each run. */
export function cached(spell: Spelling): Spelling {
  const known = new Map<string, string>();
  return name => {
    let identifier = known.get(name);
    if (identifier === undefined) known.set(name, (identifier = spell(name)));
    return identifier;
  };
}

/** Joins the words that `word` matches, each with a capital, and leaves the case inside them alone. */
export function capitalised(word: RegExp): Spelling {
  return name => (name.match(word) ?? []).map(upperFirst).join('');
}

/** Applies spellings in turn. */
export function chain(...steps: readonly Spelling[]): Spelling {
  return name => steps.reduce((text, step) => step(text), name);
}

export function replacing(pattern: RegExp, replacement: string): Spelling {
  return name => name.replace(pattern, replacement);
}

export function startsWithDigit(name: string): boolean {
  return /^\d/.test(name);
}

/** Puts a prefix before a name that starts with a digit. */
export function prefixingDigit(prefix: string): Spelling {
  return name => (startsWithDigit(name) ? prefix + name : name);
}

/** Escapes a name that is a keyword or starts with a digit, as many generators do in one step. */
export function escaping(isKeyword: (name: string) => boolean, escape: Spelling): Spelling {
  return name => (isKeyword(name) || startsWithDigit(name) ? escape(name) : name);
}
