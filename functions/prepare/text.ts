// Writes the copy as JSON or YAML. `JSON.stringify` would put keys such as "200" first, and round a 64-bit bound.
import { isList, keysOf } from '../document/json';
import { escapeUnprintable } from '../report/text';

/** By its nearest double, how the files spell each number that is too long for one. */
export type Spellings = ReadonlyMap<number, string>;

export function spellingsIn(texts: readonly string[]): Spellings {
  const long = texts.flatMap(text => text.match(/(?<=[\s:,[])-?[1-9]\d{15,}(?=\s*(?:[,\]}#]|$))/gm) ?? []);
  return new Map(long.reverse().map(digits => [Number(digits), digits]));
}

/** YAML forbids some characters that JSON allows, and many generators read both as YAML. */
function quoted(text: string): string {
  const json = JSON.stringify(text);
  return /[\x7f-\x9f\u2028\u2029]/.test(json) ? escapeUnprintable(json) : json;
}

/** YAML 1.1 takes an exponent only after a dot. */
function scalar(value: unknown, spellings: Spellings): string {
  if (typeof value === 'string') return quoted(value);
  if (typeof value !== 'number') return JSON.stringify(value);
  return spellings.get(value) ?? JSON.stringify(value).replace(/^(-?\d)e/, '$1.0e');
}

export function toJson(data: unknown, spellings: Spellings): string {
  const write = (value: unknown, margin: string): string => {
    if (typeof value !== 'object' || value === null) return scalar(value, spellings);
    const inner = `${margin}  `;
    let text = '';
    if (isList(value)) for (const item of value) text += `${text && ','}${inner}${write(item, inner)}`;
    else
      for (const key of keysOf(value))
        text += `${text && ','}${inner}${quoted(key)}: ${write(Reflect.get(value, key), inner)}`;
    return isList(value) ? `[${text && text + margin}]` : `{${text && text + margin}}`;
  };
  return `${write(data, '\n')}\n`;
}

/** Text that every version of YAML reads as itself without quotes. */
const PLAIN = /^(?!(?:null|true|false|yes|no|on|off|y|n)$)[A-Za-z_$/](?:[\w$/.,()'{} +-]*[\w$/.)}])?$/i;

/** A longer key must be marked as one. */
const MAX_PLAIN_KEY = 1000;

export function toYaml(data: unknown, spellings: Spellings): string {
  const text = (value: unknown): string =>
    typeof value === 'string' && PLAIN.test(value) ? value : scalar(value, spellings);
  /** What follows a colon or a dash. */
  const write = (value: unknown, margin: string, isItem: boolean): string => {
    if (typeof value !== 'object' || value === null) return ` ${text(value)}`;
    const lines = isList(value)
      ? value.map(item => `-${write(item, `${margin}  `, true)}`)
      : keysOf(value).map(key => {
          const written = text(key);
          return `${written.length > MAX_PLAIN_KEY ? `? ${written}${margin}` : written}:${write(Reflect.get(value, key), `${margin}  `, false)}`;
        });
    if (lines.length === 0) return isList(value) ? ' []' : ' {}';
    return (isItem ? ' ' : margin) + lines.join(margin);
  };
  return `${write(data, '\n', false).slice(1)}\n`;
}
