import { toPascalCase, toSnakeCase } from '../../naming/case';
import { uniqueNames } from '../../naming/unique';
import { sharing } from '../../support/collections';

const SYMBOLS: Readonly<Record<string, string>> = {
  '!': 'Not',
  '"': 'Quote',
  '#': 'Hash',
  $: 'Dollar',
  '%': 'Percent',
  '&': 'And',
  "'": 'Prime',
  '*': 'Star',
  '+': 'Plus',
  '-': 'Minus',
  '.': 'Dot',
  '/': 'Slash',
  ':': 'Colon',
  '<': 'Less',
  '=': 'Equal',
  '>': 'Greater',
  '?': 'Question',
  '@': 'At',
  '[': 'List',
  '^': 'Caret',
  _: 'Underscore',
  '|': 'Or',
  '~': 'Tilde',
  '°': 'Degree',
  µ: 'Micro',
};

/** A symbol that means something: any but one that only parts two words. */
const TELLING = /(?<![\p{L}\p{N}])[-_.]|\.(?=\d)|[-_.]$|[^\p{L}\p{N}\s_.-]|µ/gu;

export function hasTellingSymbol(name: string): boolean {
  return name.search(TELLING) !== -1;
}

/** A name's words in ASCII, with its symbols spelled out. It is empty for a name in another script. */
function inWords(name: string): string {
  return name
    .replace(TELLING, symbol => ` ${SYMBOLS[symbol] ?? ''} `)
    .normalize('NFD')
    .replace(/[^ -~]/g, '')
    .trim();
}

/** What sets a spelling apart from another of the same words. */
function styleOf(name: string): string {
  const separator = { _: 'Snake', '-': 'Dashed', '.': 'Dotted', ' ': 'Spaced' }[/[-_. ]/.exec(name)?.[0] ?? ''];
  if (name === name.toUpperCase()) return `Upper ${separator ?? ''}`;
  if (separator !== undefined) return separator;
  return name === name.toLowerCase() ? 'Lower' : /^[a-z]/.test(name) ? 'Camel' : 'Mixed';
}

/** An identifier for a property or parameter that is unlike its rival's: `MinusAge` for `-age`, `UserIdSnake` for `user_id`. */
export function memberName(name: string, qualifier = hasTellingSymbol(name) ? '' : styleOf(name)): string | undefined {
  const words = inWords(name);
  return words === '' ? undefined : toPascalCase(`${words} ${qualifier}`).replace(/^(?=\d)/, 'N');
}

/** Distinct names for all values of an enum, which every language takes, or `undefined` if one has no spelling. */
export function valueNames(values: readonly string[], prefix: string): string[] | undefined {
  const spelled = values.map(value => ({ value, words: value === '' ? 'empty' : inWords(value) }));
  if (spelled.some(({ words }) => words === '')) return undefined;
  const alike = new Set(sharing(spelled, ({ words }) => toPascalCase(words).toLowerCase()));
  const names = spelled.map(each =>
    toSnakeCase(`${prefix} ${each.words} ${alike.has(each) ? styleOf(each.value) : ''}`).replace(/^(?=\d)/, 'value_'),
  );
  return uniqueNames(names).map(name => name.toUpperCase());
}
