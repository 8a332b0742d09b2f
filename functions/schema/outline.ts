import { isList } from '../document/json';
import { allEntries, type Node, rareField } from '../document/node';

function weigh(text: unknown): number {
  return typeof text === 'string' ? text.length * 131 + (text.charCodeAt(0) || 0) : 0;
}

/** A cheap summary that equal schemas share, to spare most schemas the full comparison. */
export function outline(schema: Node): number {
  let sum = 0;
  for (const { key } of allEntries(schema, 'properties')) sum += weigh(key);
  const values = rareField(schema, 'enum');
  if (isList(values)) for (const value of new Set(values)) sum += weigh(value);
  return sum;
}
