// Only numbers can lose something as the copy is written, so they are read back from its text, digit for digit.
import { isList, keysInOrder } from '../document/json';
import { exactNumber, spellingAt } from '../document/spelling';
import { pointerToHuman } from '../pointer/human';

/** The copy has a line for each plain value, after any dashes and its key. A text that looks like a number has quotes. */
const NUMBER_LINE = /(?:: |\n *(?:- )*)([-+.\d][-+.\w]*),?(?=\n)/g;

/** The first number of the data that the text does not have in its place, if there is one. */
export function numberLostIn(text: string, data: object): string | undefined {
  const written = text.matchAll(NUMBER_LINE);
  const search = (holder: object): string[] | undefined => {
    for (const key of isList(holder) ? Object.keys(holder) : keysInOrder(holder)) {
      const value: unknown = Reflect.get(holder, key);
      const below = typeof value === 'object' && value !== null ? search(value) : undefined;
      if (below !== undefined) return [key, ...below];
      if (typeof value !== 'number') continue;
      const [meant, read = ''] = [spellingAt(holder, key) ?? String(value), written.next().value?.[1]];
      if (meant !== read && exactNumber(meant) !== exactNumber(read)) return [key];
    }
    return undefined;
  };
  const path = search(data);
  return path && pointerToHuman(path);
}
