import { keepKeyOrder } from './json';
import { entriesIn, finiteValue, MERGE_KEY, type Syntax, type Tree, writtenEntries } from './syntax';
import { memoize } from '../support/memoize';
import { MAX_ALIASED, MAX_DEPTH, ParseError, tooDeep } from './limits';

interface Size {
  readonly values: number;
  readonly characters: number;
}

/** How much there is once the aliases are expanded, which is known without expanding them. */
const sizeOf = memoize((value: Syntax): Size => {
  const target = finiteValue(value);
  if (target !== value) return target === undefined ? { values: 1, characters: 0 } : sizeOf(target);
  let [values, characters] = [1, value.type === 'scalar' ? value.end - value.start : 0];
  for (const entry of value.entries) {
    const size = sizeOf(entry.value);
    values += size.values;
    characters += size.characters + entry.keyEnd - entry.start;
  }
  return { values, characters };
});

/** The data of a YAML file, with a copy for each alias as Spectral makes one. */
export function yamlData(tree: Tree): { data: unknown; hasRepeatedKey: boolean } {
  const aliased = { values: 0, characters: 0 };
  let inAlias = 0;
  let hasRepeatedKey = false;

  const charge = (alias: Syntax): void => {
    for (const unit of inAlias === 0 ? (['values', 'characters'] as const) : []) {
      if ((aliased[unit] += sizeOf(alias)[unit]) <= MAX_ALIASED[unit]) continue;
      const limit = MAX_ALIASED[unit].toLocaleString('en');
      throw new ParseError(`its aliases expand to more than the limit of ${limit} ${unit}`, alias.start);
    }
  };

  const readMap = (map: Syntax, depth: number): object => {
    const merges = map.entries.filter(({ key }) => key === MERGE_KEY);
    for (const { value } of merges) charge(value);
    const entries = merges.length === 0 ? map.entries : [...entriesIn(tree, map).values()];
    hasRepeatedKey ||= merges.length > 0 && writtenEntries(map).size < map.entries.length - merges.length + 1;
    const object: Record<string, unknown> = {};
    let numeric = false;
    for (const entry of entries) {
      const { key } = entry;
      const value = read(entry.value, depth + 1);
      hasRepeatedKey ||= Object.hasOwn(object, key);
      if (key !== '__proto__') object[key] = value;
      else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
      numeric ||= key.charCodeAt(0) <= 57 && key.charCodeAt(0) >= 48;
    }
    if (numeric)
      keepKeyOrder(
        object,
        entries.map(({ key }) => key),
      );
    return object;
  };

  const read = (value: Syntax, depth: number): unknown => {
    if (value.type === 'scalar') return value.data;
    if (depth > MAX_DEPTH) throw tooDeep(value.start);
    if (value.type === 'map') return readMap(value, depth);
    if (value.type === 'list') return value.entries.map(item => read(item.value, depth + 1));
    const target = finiteValue(value);
    if (target === undefined) return null;
    charge(value);
    inAlias++;
    const copy = read(target, depth);
    inAlias--;
    return copy;
  };

  return { data: tree.root && read(tree.root, 0), hasRepeatedKey };
}
