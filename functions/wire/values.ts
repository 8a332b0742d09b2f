// The values of enums and defaults, digit for digit, and the flags and words that authors spell in several ways.
import { isList, keysOf } from '../document/json';
import { exactNumber, spellingAt } from '../document/spelling';

/** Quotes are no part of a value, since `type` says whether it is text. */
export interface Value {
  /** As it is written, which is what is sent where the type is string. */
  readonly text: string;
  /** The same for all spellings of one number or flag. */
  readonly meaning: string;
}

export function valueUnder(holder: object, key: string): Value {
  const value: unknown = Reflect.get(holder, key);
  if (typeof value === 'object' && value !== null) {
    const keys = isList(value) ? Object.keys(value) : keysOf(value).sort();
    const textBy = (form: keyof Value, parts: readonly Value[]): string =>
      parts.map((part, index) => (isList(value) ? part[form] : `${keys[index] ?? ''}: ${part[form]}`)).join(', ');
    const parts = keys.map(each => valueUnder(value, each));
    return { text: `[${textBy('text', parts)}]`, meaning: `[${textBy('meaning', parts)}]` };
  }
  const text = typeof value === 'string' ? value : (spellingAt(holder, key) ?? String(value));
  const isWord = typeof value !== 'string' || /^(?:true|false)$/i.test(text);
  return { text, meaning: exactNumber(text) ?? (isWord ? String(value).toLowerCase() : text) };
}

/** A name, which YAML may have read as a number. */
export function nameUnder(holder: object, key: string): string | undefined {
  const value: unknown = Reflect.get(holder, key);
  return value === undefined || typeof value === 'object' ? undefined : valueUnder(holder, key).text;
}

/** The names in a list, or the one that stands in its place. */
export function namesUnder(holder: object, key: string): string[] {
  const value: unknown = Reflect.get(holder, key);
  const names = isList(value) ? Object.keys(value).map(index => nameUnder(value, index)) : [nameUnder(holder, key)];
  return names.filter(name => name !== undefined);
}

export function wordUnder(holder: object, key: string): string {
  return nameUnder(holder, key)?.trim().toLowerCase() ?? '';
}

export function flagUnder(holder: object, key: string): boolean | undefined {
  const word = wordUnder(holder, key);
  if (/^(?:true|yes|y|on|1)$/.test(word)) return true;
  return /^(?:false|no|n|off|0)$/.test(word) ? false : undefined;
}
