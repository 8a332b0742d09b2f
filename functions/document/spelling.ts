// How a file spells its numbers and flags. Parsed data forgets that 1.10 is not 1.1, and the last digits of a 64-bit integer.
import { entriesIn, finiteValue, type Syntax, type Tree } from './syntax';

interface Spelled {
  readonly value: unknown;
  readonly text: string;
}

const spellings = new WeakMap<object, Map<string, Spelled>>();

export function keepSpelling(holder: object, key: string, text: string): void {
  const known = spellings.get(holder) ?? new Map<string, Spelled>();
  spellings.set(holder, known.set(key, { value: Reflect.get(holder, key), text }));
}

/** The text from which the value under a key was read, unless another value has taken its place. */
export function spellingAt(holder: object, key: string): string | undefined {
  const spelled = spellings.get(holder)?.get(key);
  return spelled !== undefined && Object.is(spelled.value, Reflect.get(holder, key)) ? spelled.text : undefined;
}

/** Gives a copy the spellings of those values that it has under the same keys as its original. */
export function withSpellingsOf<T extends object>(original: unknown, copy: T): T {
  const known = typeof original === 'object' && original !== null ? spellings.get(original) : undefined;
  if (known !== undefined) spellings.set(copy, new Map([...(spellings.get(copy) ?? []), ...known]));
  return copy;
}

const alreadyRead = new WeakSet<Tree>();

/** Notes the spelling of each number of a file, and in YAML that of each flag and null, which may be `True` or `~`. */
export function readSpellings({ data, tree }: { readonly data: unknown; readonly tree?: Tree | undefined }): void {
  if (tree === undefined || alreadyRead.has(tree)) return;
  alreadyRead.add(tree);
  // The entries of JSON are read only when they are asked for, and most objects hold no number.
  const visit = (holder: object, syntaxOf: () => Syntax | undefined): void => {
    let syntax: Syntax | undefined;
    const syntaxAt = (key: string): Syntax | undefined => {
      const entry = (syntax ??= syntaxOf()) && entriesIn(tree, syntax).get(key);
      return entry && finiteValue(entry.value);
    };
    for (const key of Object.keys(holder)) {
      const value: unknown = Reflect.get(holder, key);
      if (typeof value === 'object' && value !== null) visit(value, () => syntaxAt(key));
      else if (typeof value === 'number' || (typeof value !== 'string' && !tree.isJson)) {
        const { start = 0, end = 0 } = syntaxAt(key) ?? {};
        const text = tree.text.slice(start, end);
        if (/^[-+.\w~]+$/.test(text)) keepSpelling(holder, key, text);
      }
    }
  };
  if (typeof data === 'object' && data !== null) visit(data, () => tree.root);
}

const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([-+]?\d+))?$/;

/** One text for all spellings of a number, with every digit, and nothing for a text that is no finite number. */
export function exactNumber(text: string): string | undefined {
  const decimal = /^0(?:x[\dA-Fa-f]+|o[0-7]+)$/.test(text) ? BigInt(text).toString() : text;
  const [all, sign, whole = '', fraction = '', exponent = '0'] = DECIMAL.exec(decimal) ?? [];
  if (all === undefined) return undefined;
  const digits = (whole + fraction).replace(/^0+/, '');
  let length = digits.length;
  while (digits[length - 1] === '0') length--;
  const power = Number(exponent) - fraction.length + digits.length - length;
  return length === 0 ? '0' : `${sign === '-' ? '-' : ''}${digits.slice(0, length)}e${power}`;
}

/** The digits of a number that a double cannot hold, and nothing for any other value. */
export function longNumberAt(holder: object, key: string): string | undefined {
  const value: unknown = Reflect.get(holder, key);
  const text = typeof value === 'number' ? spellingAt(holder, key) : undefined;
  const exact = text === undefined || text.length <= 15 ? undefined : exactNumber(text);
  return exact === undefined || exact === exactNumber(String(value)) ? undefined : exact;
}
