// Which parts to try first: those whose names stand in the error.
import { isList, isObject } from '../document/json';
import { type Node, resolve } from '../document/node';
import { toFlatCase } from '../naming/case';
import type { Description } from './description';
import type { Failure } from './failure';

/** Shorter names stand in any text by chance. */
const MIN_LENGTH = 3;
const MAX_SUSPECTS = 4;

function stemOf({ file }: Node): string {
  return file.source.replace(/^.*\//, '').replace(/\.[^.]*$/, '');
}

/** What generated code or a message might call a part. */
function namesOf(part: Node): unknown[] {
  const { kind, key, parent, fields, value } = part;
  if (kind === 'Operation') {
    const path = parent?.key.replace(/[{}]/g, '') ?? '';
    return [fields.operationId, `${key}${path}`, `${path}${key}`, path];
  }
  const own = parent === undefined ? stemOf(part) : isList(parent.value) ? undefined : key;
  return [own, fields.title, resolve(part)?.fields.name, part.target?.key, typeof value === 'string' && value];
}

/** The length of the longest name of the part that stands in a text, which is how sure that is. */
function evidenceIn(text: string, part: Node): number {
  const names = namesOf(part).flatMap(name => (typeof name === 'string' && name.length < 200 ? toFlatCase(name) : []));
  return Math.max(
    0,
    ...names.filter(name => name.length >= MIN_LENGTH && text.includes(name)).map(({ length }) => length),
  );
}

/** The parts with the likeliest at the front, and how many those are. */
export function bySuspicion(
  parts: readonly Node[],
  { error, context }: Failure,
): { ordered: Node[]; suspects: number } {
  const inError = toFlatCase(error.replaceAll('~1', '/'));
  const nearby = toFlatCase(context.replaceAll('~1', '/'));
  const ranked = parts
    .map(part => ({ part, weight: 3 * evidenceIn(inError, part) || evidenceIn(nearby, part) }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight);
  const first = new Set(ranked.map(({ part }) => part));
  // A name that is much shorter than the best is likely just a piece of it.
  const likely = ranked.filter(({ weight }) => 2 * weight > (ranked[0]?.weight ?? 0));
  return {
    ordered: [...first, ...parts.filter(part => !first.has(part))],
    suspects: Math.min(likely.length, MAX_SUSPECTS),
  };
}

/** The keys and the one-word values of a description, by which its own names are told from those that are made up. */
export function namesIn({ files }: Description): Set<string> {
  const written = new Set<string>();
  const stack = files.map(({ data }) => data);
  while (stack.length > 0) {
    const value = stack.pop();
    if (typeof value === 'string' && value.length < 100 && !value.includes(' ')) written.add(value);
    if (!isObject(value) && !isList(value)) continue;
    for (const [key, item] of Object.entries(value)) {
      written.add(key);
      stack.push(item);
    }
  }
  return new Set([...written].map(toFlatCase));
}
