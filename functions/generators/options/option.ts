// An option of a generator that bears on what compiles, and the value that a user declares for it.
import { isList, isObject, keysOf } from '../../document/json';
import type { Sighting } from '../trait';

export type Pairs = ReadonlyMap<string, string>;

/** `names` is a list, or a map of which only the keys matter. */
interface Forms {
  readonly switch: boolean;
  readonly text: string;
  readonly pairs: Pairs;
  readonly names: readonly string[];
}

export type Value = Forms[keyof Forms];

export interface Option {
  readonly takes: keyof Forms;
  /** What changes in the generated code, for the manual. */
  readonly does: string;
  /** How a user gives it to the generator, with `%` for its argument, or `{%}` for a pair as a map. Only an option that a row names needs this. */
  readonly usage?: string;
  /** The argument that cures a place, or `undefined` if none does. Without this function it is `true`. */
  readonly argumentFor?: (sighting: Sighting) => string | undefined;
  /** Whether a declared value lifts a row at this place. By default `true` does. */
  readonly lifts?: (value: Value, sighting: Sighting) => boolean;
  /** Whether one line cures every such place, so that a message offers it first. */
  readonly curesAll?: true;
}

/** The declared options of one target, by their names. */
export class Values {
  constructor(private readonly byName: ReadonlyMap<string, Value> = new Map()) {}

  get(name: string): Value | undefined {
    return this.byName.get(name);
  }

  isOn(name: string, byDefault = false): boolean {
    return (this.get(name) ?? byDefault) === true;
  }

  text(name: string, byDefault = ''): string {
    const value = this.get(name);
    return typeof value === 'string' && value !== '' ? value : byDefault;
  }

  pairs(name: string): Pairs {
    const value = this.get(name);
    return value instanceof Map ? (value as Pairs) : new Map();
  }
}

export const NO_VALUES = new Values();

function isText(value: unknown): value is string {
  return typeof value === 'string';
}

/** The items of a list, or of a text with commas as a command line has it. */
function itemsOf(written: unknown): string[] | undefined {
  const items = isList(written) ? written : [written];
  return items.every(isText) ? items.flatMap(item => item.split(',')) : undefined;
}

function pairsOf(written: unknown): Pairs | undefined {
  const pairs = isObject(written)
    ? keysOf(written).map(key => [key, written[key]])
    : itemsOf(written)?.map(item => /^([^=]*)=(.*)$/s.exec(item)?.slice(1) ?? []);
  return pairs?.every(([, to]) => isText(to) && to !== '') ? new Map(pairs as [string, string][]) : undefined;
}

const SWITCHES = new Map<unknown, boolean>([
  [true, true],
  ['true', true],
  [false, false],
  ['false', false],
]);

/** For each form: what it is in words, and its value if it is written so, in YAML or as the text of `--option`. */
export const FORMS: {
  readonly [F in keyof Forms]: { readonly words: string; read(written: unknown): Forms[F] | undefined };
} = {
  switch: { words: 'true or false', read: written => SWITCHES.get(written) },
  text: { words: 'a text', read: written => (isText(written) ? written : undefined) },
  pairs: { words: 'a map, or "from=to" with commas between', read: pairsOf },
  names: {
    words: 'a list or a map of files',
    read: written =>
      isObject(written) ? [...keysOf(written)] : itemsOf(written)?.map(item => item.replace(/=.*/s, '')),
  },
};
