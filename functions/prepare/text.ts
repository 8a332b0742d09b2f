// Writes the copy as JSON or YAML. `JSON.stringify` would put keys such as "200" first, and round a 64-bit number.
import { isList, keysInOrder } from '../document/json';
import { spellingAt } from '../document/spelling';
import { escapeUnprintable } from '../report/text';

/** YAML forbids some characters that JSON allows, and many generators read both as YAML. */
function quoted(text: string): string {
  const json = JSON.stringify(text);
  return /[\x7f-\x9f\u2028\u2029]/.test(json) ? escapeUnprintable(json) : json;
}

/** YAML 1.1 takes an exponent only after a dot, and only with a sign. */
function forEveryYaml(number: string): string {
  return number.replace(/^(-?\d+)(?=e)/i, '$1.0').replace(/e(?=\d)/i, '$&+');
}

/** The spelling of a number, a flag or null that JSON has for it, with all its digits. */
export function jsonSpellingAt(holder: object, key: string): string {
  const value: unknown = Reflect.get(holder, key);
  const text = typeof value === 'number' ? spellingAt(holder, key) : undefined;
  if (text === undefined || !/\d/.test(text))
    return typeof value === 'number' ? forEveryYaml(JSON.stringify(value)) : JSON.stringify(value);
  if (/^0[xo]/.test(text)) return BigInt(text).toString();
  return text
    .replace(/^\+/, '')
    .replace(/(?<=^-?)0+(?=\d)/, '')
    .replace(/(?<=^-?)\./, '0.')
    .replace(/\.(?!\d)/, '.0');
}

export function toJson(data: unknown): string {
  const write = (holder: object, key: string, margin: string): string => {
    const value: unknown = Reflect.get(holder, key);
    if (typeof value === 'string') return quoted(value);
    if (typeof value !== 'object' || value === null) return jsonSpellingAt(holder, key);
    const inner = `${margin}  `;
    let text = '';
    if (isList(value))
      for (const index of value.keys()) text += `${text && ','}${inner}${write(value, String(index), inner)}`;
    else
      for (const name of keysInOrder(value))
        text += `${text && ','}${inner}${quoted(name)}: ${write(value, name, inner)}`;
    return isList(value) ? `[${text && text + margin}]` : `{${text && text + margin}}`;
  };
  return `${write({ data }, 'data', '\n')}\n`;
}

/** Text that every version of YAML reads as itself without quotes. */
const PLAIN = /^(?!(?:null|true|false|yes|no|on|off|y|n)$)[A-Za-z_$/](?:[\w$/.,()'{} +-]*[\w$/.)}])?$/i;

/** A longer key must be marked as one. */
const MAX_PLAIN_KEY = 1000;

function yamlText(text: string): string {
  return PLAIN.test(text) ? text : quoted(text);
}

/** `wasJson` says that the numbers were spelled for JSON, in which `1e3` is surely one. */
export function toYaml(data: unknown, wasJson = false): string {
  const scalar = (holder: object, key: string): string => {
    const value: unknown = Reflect.get(holder, key);
    const written = spellingAt(holder, key);
    if (typeof value === 'string') return yamlText(value);
    if (written !== undefined) return wasJson ? forEveryYaml(written) : written;
    if (typeof value !== 'number' || Number.isFinite(value)) return jsonSpellingAt(holder, key);
    return Number.isNaN(value) ? '.nan' : `${value < 0 ? '-' : ''}.inf`;
  };
  /** What follows a colon or a dash. */
  const write = (holder: object, key: string, margin: string): string => {
    const value: unknown = Reflect.get(holder, key);
    if (typeof value !== 'object' || value === null) return ` ${scalar(holder, key)}`;
    const lines = isList(value)
      ? value.map((_item, index) => `-${write(value, String(index), `${margin}  `)}`)
      : keysInOrder(value).map(name => {
          const written = yamlText(name);
          return `${written.length > MAX_PLAIN_KEY ? `? ${written}${margin}` : written}:${write(value, name, `${margin}  `)}`;
        });
    if (lines.length === 0) return isList(value) ? ' []' : ' {}';
    return (isList(holder) ? ' ' : margin) + lines.join(margin);
  };
  return `${write({ data }, 'data', '\n').slice(1)}\n`;
}

/** Whether the keys and texts alone have more characters than a limit, which spares writing them to find out. */
export function exceeds(data: object, limit: number): boolean {
  const pending: unknown[] = [data];
  let length = 0;
  while (length <= limit && pending.length > 0) {
    const value = pending.pop();
    if (typeof value === 'string') length += /[\ud800-\udbff]/.test(value) ? value.length / 2 : value.length;
    if (typeof value !== 'object' || value === null) continue;
    for (const key of Object.keys(value)) {
      pending.push(Reflect.get(value, key));
      if (!isList(value)) pending.push(key);
    }
  }
  return length > limit;
}
