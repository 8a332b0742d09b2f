// The components that the parts of other files become in the copy, and their names.
import { isObject, keysOf, valueAt } from '../document/json';
import { stemOf } from '../document/sources';
import { entriesOf, type Entry, fill } from '../edit/data';
import type { Location } from '../files/location';
import { toFlatCase } from '../naming/case';

/** Whether the location is a whole file or one of its definitions, and so has a name. */
export function isWhole({ path }: Location): boolean {
  return path.length <= (path[0] === 'components' ? 3 : path[0] === 'definitions' ? 2 : 1);
}

/** The file's stem or the key, and then the same after the name of the folder or the file. */
function namesFor(target: Location): string[] {
  const { file, path } = target;
  const words = [
    ...file.source.split('/').slice(-2, -1),
    stemOf(file.source),
    ...path.filter(key => key !== 'properties').slice(isWhole(target) ? -1 : -2),
  ];
  const names = words.map((_word, index) => words.slice(-1 - index).join('_'));
  return names.map(name => name.replace(/[^\w.-]/g, '_')).slice(isWhole(target) ? 0 : 1);
}

/** One map of components, such as `components.schemas`, which is made if the data lacks it. */
export class Section {
  private readonly holder: object;
  private readonly taken: Set<string>;
  private readonly added: Entry[] = [];

  constructor(data: object, path: readonly string[]) {
    this.holder = path.reduce((holder, key) => {
      if (!isObject(valueAt(holder, key))) fill(holder, [...entriesOf(holder), [key, {}]]);
      return valueAt(holder, key) as object;
    }, data);
    this.taken = new Set(keysOf(this.holder).map(toFlatCase));
  }

  /** Adds what `make` gives for the first name that is free. */
  add(target: Location, make: (name: string) => unknown): void {
    const wishes = namesFor(target);
    const isFree = (name: string): boolean => !this.taken.has(toFlatCase(name));
    let name = wishes.find(isFree);
    for (let number = 2; name === undefined; number++) name = [`${wishes[0] ?? ''}${number}`].find(isFree);
    this.taken.add(toFlatCase(name));
    this.added.push([name, make(name)]);
  }

  /** Writes all additions into the data at once. */
  close(): void {
    fill(this.holder, [...entriesOf(this.holder), ...this.added]);
  }
}
