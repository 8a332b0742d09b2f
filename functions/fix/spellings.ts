// A fix works with parsed numbers. Those that it writes get their spelling back from the schemas that they came from.
import { isList } from '../document/json';
import { child, entries, type Node, reachable } from '../document/node';
import { keepSpelling, spellingAt } from '../document/spelling';
import type { Edit } from '../report/finding';
import { parts } from '../schema/composition';
import { addTo } from '../support/collections';

interface Written {
  /** The keyword that holds the number, or the list of it. */
  readonly keyword: string;
  readonly text: string;
}

function sourcesOf(node: Node): Set<Node> {
  return reachable([node], each => [...parts(each), child(each, 'schema'), ...entries(each, 'prefixItems')]);
}

/** By value, the numbers that stand under the keywords of a node and of what it is made of, in order. */
function numbersOf(node: Node): Map<unknown, Written[]> {
  const numbers = new Map<unknown, Written[]>();
  for (const { fields, keys } of sourcesOf(node)) {
    for (const keyword of keys) {
      const value = fields[keyword];
      const [holder, names] = isList(value) ? [value, Object.keys(value)] : [fields, [keyword]];
      for (const name of names) {
        const text = spellingAt(holder, name);
        if (text !== undefined) addTo(numbers, Reflect.get(holder, name), { keyword, text });
      }
    }
  }
  return numbers;
}

/** Keywords between which a fix moves numbers. */
function familyOf(keyword: string): string {
  return keyword === 'const' ? 'enum' : keyword.replace(/^exclusiveM/, 'm');
}

/** Notes the spellings of the numbers inside an edit's value, and gives that of the value itself. */
export function inheritSpellings(edit: Edit): string | undefined {
  let numbers: Map<unknown, Written[]> | undefined;
  const take = (keyword: string, value: number): string | undefined => {
    const written = (numbers ??= numbersOf(edit.at.node)).get(value) ?? [];
    const index = written.findIndex(each => familyOf(each.keyword) === familyOf(keyword));
    // Long numbers that share a double come in the order in which they were written.
    return index === -1 ? undefined : written.splice(index, 1)[0]?.text;
  };
  const visit = (holder: object, above: string): void => {
    for (const [key, value] of Object.entries(holder) as [string, unknown][]) {
      const keyword = isList(holder) ? above : key;
      if (typeof value === 'object' && value !== null) visit(value, keyword);
      const text = typeof value === 'number' && spellingAt(holder, key) === undefined && take(keyword, value);
      if (typeof text === 'string') keepSpelling(holder, key, text);
    }
  };
  const [value, keyword = ''] = [
    'value' in edit ? edit.value : undefined,
    edit.at.keys.findLast(key => !/^\d+$/.test(key)),
  ];
  if (typeof value === 'object' && value !== null) visit(value, keyword);
  return typeof value === 'number' ? take(keyword, value) : undefined;
}
