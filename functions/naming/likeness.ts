import { splitWords } from './case';

/** A word that puts a name in a family which is kept beside another on purpose. */
const FAMILY = /^(?:v\d+\w*|(?:alpha|beta)\d*|preview|experimental|legacy)$/;

/** Words that a tool or an author adds to tell a copy from its original. */
const FILLERS = new Set(['copy', 'dto', 'model', 'schema', 'object', 'enum'].map(stemOf));

export interface Reading {
  /** Equal for two names that have the same words, but for a number, a namespace or their order. */
  readonly key: string;
  /** Such as `beta` or `v2`, and empty for most names. */
  readonly family: string;
  /** The words after any namespace, in the singular and without numbers. */
  readonly words: readonly string[];
}

/** A word without its number or plural ending. */
export function stemOf(word: string): string {
  return word.replace(/\d+/g, '').replace(/(?<=..)(?:ies|y|e?s|e)$/, '');
}

export function readName(name: string): Reading {
  const family = splitWords(name)
    .filter(word => FAMILY.test(word))
    .sort()
    .join(' ');
  const local =
    name
      .split(/[./]|::/)
      .filter(part => /\p{L}/u.test(part))
      .at(-1) ?? name;
  const all = splitWords(local)
    .filter(word => !FAMILY.test(word))
    .map(stemOf)
    .filter(Boolean);
  const words = all.some(word => !FILLERS.has(word)) ? all.filter(word => !FILLERS.has(word)) : all;
  const plural = /[^s]s$/.test(local) ? 's' : '';
  return { key: `${family}:${[...words].sort().join(' ')}:${plural}`, family, words };
}

/**
 * The names without a last letter that counts copies: `Crate` for both `CrateA` and `CrateB`. Letters count if they run
 * from A, or from B beside the name without one. So those of `AxisX` and `AxisY` do not, and stay.
 */
export function withoutCountingLetters(names: readonly string[]): Map<string, string> {
  const present = new Set(names);
  const result = new Map<string, string>();
  for (const name of [...present].sort()) {
    const [, stem = '', joint = '', letter = ''] =
      /^(.*[\p{Ll}\d](?=[A-Z]$)|.+(?=[_. -].$))([_. -]?)([A-Za-z])$/u.exec(name) ?? [];
    const before = stem + joint + String.fromCharCode(letter.charCodeAt(0) - 1);
    const counts = /a/i.test(letter) || (/b/i.test(letter) && present.has(stem)) || result.get(before) === stem;
    result.set(name, counts ? stem : name);
  }
  return result;
}

const LONG_WORD = 6;

/**
 * A reading's key as it is, and without each inner letter of each long word. Two names that share one of these differ
 * by a slip, as `Address` and `Adress` do. A first or last letter makes another word: `Employee` and `Employer`.
 */
export function slipsOf({ key }: Reading): string[] {
  const shortened = [...key.matchAll(/\p{L}+/gu)]
    .filter(([word]) => word.length >= LONG_WORD)
    .flatMap(({ 0: word, index }) =>
      Array.from(
        { length: word.length - 2 },
        (_letter, at) => key.slice(0, index + at + 1) + key.slice(index + at + 2),
      ),
    );
  return [key, ...shortened];
}

/** Whether `longer` is `name` with something added: `WidgetCopy`, `Widget2` or `OldWidget` for `Widget`. */
export function addsTo(longer: string, name: string): boolean {
  const rest = splitWords(longer).flatMap(word => word.match(/\d+|\D+/g) ?? []);
  const words = splitWords(name).flatMap(word => word.match(/\d+|\D+/g) ?? []);
  return words.length < rest.length && words.every(word => rest.includes(word));
}

/** Tells the schemas that a property or parameter is named after: `HatchState` for `hatchState` and for `Hatch.state`. */
export function namesakeTest(member: string, owner = ''): (schema: Reading) => boolean {
  const singular = ({ words }: Reading): string => ` ${words.join(' ')}`;
  const own = singular(readName(member));
  const whole = singular(readName(owner)) + own;
  return schema => own.endsWith(singular(schema)) || whole === singular(schema);
}

/** The numbers in a name that say what it is, as a status or a codec does, and do not merely count copies. */
export function codesIn(name: string): string {
  const numbers = /^inline/i.test(name) ? [] : (name.match(/\d+/g) ?? []);
  return numbers.filter(number => number.length >= 3 || /^(?:16|32|64)$/.test(number)).join();
}

/** What is left of a name of several words without each of them. Two names that share one swap a word for another. */
export function framesOf(name: string): string[] {
  const { words } = readName(name);
  return words.length < 2
    ? []
    : words.map((_word, index) => words.map((word, at) => (at === index ? '*' : word)).join(' '));
}
