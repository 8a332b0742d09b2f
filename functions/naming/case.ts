export type Convention = 'snake' | 'pascal';

const SEPARATOR = /[^\p{L}\p{M}\p{N}]+/u;
const STEP_UP = /([\p{Ll}\p{N}]\p{M}*)(?=\p{Lu})/gu;
const ACRONYM_END = /(\p{Lu}\p{M}*)(?=\p{Lu}\p{M}*\p{Ll})/gu;
const ASCII = /^[ -~]*$/;
/** The same words in one pass, for the usual name, which is all ASCII. */
const ASCII_WORD = /[A-Z]+(?=[A-Z][a-z])|[A-Z]*[a-z0-9]+|[A-Z]+/g;
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

/** The words that a generator sees in a name, in lower case. */
export function splitWords(name: string): string[] {
  const words = ASCII.test(name)
    ? (name.match(ASCII_WORD) ?? [])
    : name
        .replace(STEP_UP, '$1 ')
        .replace(ACRONYM_END, '$1 ')
        .split(SEPARATOR)
        .filter(word => word !== '');
  return words.map(word => word.toLowerCase());
}

export function upperFirst(word: string): string {
  const width = (word.codePointAt(0) ?? 0) > 0xffff ? 2 : 1;
  return word.slice(0, width).toUpperCase() + word.slice(width);
}

/** `userId` is `user_id`, and `HTTPStatus` is `http_status`. */
export function toSnakeCase(name: string): string {
  return splitWords(name).join('_');
}

/** `user_id` is `UserId`, and `USER` is `User`. */
export function toPascalCase(name: string): string {
  return splitWords(name).map(upperFirst).join('');
}

/** Whether anything of the name is left once a generator drops its punctuation. */
export function hasIdentifier(name: string): boolean {
  return /[A-Za-z0-9]/.test(name) || LETTER_OR_DIGIT.test(name);
}

/** PascalCase in lower case. Names that collide agree in it, and it is much quicker to make. */
export function toFlatCase(name: string): string {
  return (ASCII.test(name) ? name.replace(/[^A-Za-z0-9]+/g, '') : toPascalCase(name)).toLowerCase();
}
