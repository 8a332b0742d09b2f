// Which parts to try first: those whose names stand in the error.
import { isList, isObject } from '../document/json';
import { type Node, resolve } from '../document/node';
import { stemOf } from '../document/sources';
import { toFlatCase } from '../naming/case';
import type { Description } from './description';
import type { Failure } from './failure';

/** Shorter names stand in any text by chance. */
const MIN_LENGTH = 3;

/** A name counts so much more in the error itself than in the lines around it. */
const ERROR_WEIGHT = 3;

const [FEW, SOME] = [4, 16];

/** What generated code or a message might call a part. */
function namesOf(part: Node): unknown[] {
  const { kind, key, parent, fields, value } = part;
  if (kind === 'Operation') {
    const path = parent?.key.replace(/[{}]/g, '') ?? '';
    return [fields.operationId, `${key}${path}`, `${path}${key}`, path];
  }
  const own = parent === undefined ? stemOf(part.file.source) : isList(parent.value) ? undefined : key;
  return [own, fields.title, resolve(part)?.fields.name, part.target?.key, typeof value === 'string' && value];
}

/** The keys and the one-word values in some data. */
function wordsIn(data: readonly unknown[]): Set<string> {
  const words = new Set<string>();
  const stack = [...data];
  while (stack.length > 0) {
    const value = stack.pop();
    if (typeof value === 'string' && value.length < 100 && !value.includes(' ')) words.add(value);
    if (!isObject(value) && !isList(value)) continue;
    for (const [key, item] of Object.entries(value)) {
      words.add(key);
      stack.push(item);
    }
  }
  return words;
}

/** The description's own names, by which they are told from those that a generator makes up. */
export function namesIn({ files }: Description): Set<string> {
  return new Set([...wordsIn(files.map(({ data }) => data))].map(toFlatCase));
}

/** How much each part is blamed for its own name. The longer a name, the less likely it stands there by chance. */
function blameByName(parts: readonly Node[], { error, context }: Failure): number[] {
  const [inError = '', nearby = ''] = [error, context].map(text => toFlatCase(text.replaceAll('~1', '/')));
  const weightOf = (name: string): number =>
    name.length < MIN_LENGTH
      ? 0
      : name.length * (inError.includes(name) ? ERROR_WEIGHT : Number(nearby.includes(name)));
  return parts.map(part =>
    Math.max(0, ...namesOf(part).map(name => (typeof name === 'string' ? weightOf(toFlatCase(name)) : 0))),
  );
}

/** The same for the names inside each part, such as its properties. The parts that hold a name share its blame. */
function blameByContent(parts: readonly Node[], { error, context }: Failure): number[] {
  const weights = new Map<string, number>();
  for (const [text, weight] of [[context, 1] as const, [error, ERROR_WEIGHT] as const]) {
    for (const word of (text.match(/[\p{L}\p{N}_]+/gu) ?? []).map(toFlatCase)) {
      if (word.length >= MIN_LENGTH) weights.set(word, weight * word.length);
    }
  }
  const held = parts.map(({ kind, value, parent }) => {
    const variables = kind === 'Operation' ? (parent?.key.match(/(?<=\{)[^{}]*/g) ?? []) : [];
    return new Set([...wordsIn([value, ...variables])].map(toFlatCase).filter(word => weights.has(word)));
  });
  const holders = new Map<string, number>();
  for (const word of held.flatMap(words => [...words])) holders.set(word, (holders.get(word) ?? 0) + 1);
  return held.map(words => Math.max(0, ...[...words].map(word => (weights.get(word) ?? 0) / (holders.get(word) ?? 1))));
}

/** The parts with the likeliest at the front, and the lengths at which that front is worth a try. */
export function bySuspicion(parts: readonly Node[], failure: Failure): { ordered: Node[]; guesses: number[] } {
  const [byName, byContent] = [blameByName(parts, failure), blameByContent(parts, failure)];
  const ranked = parts
    .map((part, index) => ({ part, blame: (byName[index] ?? 0) + (byContent[index] ?? 0) }))
    .sort((a, b) => b.blame - a.blame);
  const blamed = ranked.filter(({ blame }) => blame > 0);
  // A name that is much shorter than the best is likely just a piece of it.
  const likely = blamed.filter(({ blame }) => 2 * blame > (blamed[0]?.blame ?? 0));
  const guesses = [Math.min(likely.length, FEW), Math.min(blamed.length, SOME)];
  return { ordered: ranked.map(({ part }) => part), guesses: guesses.filter(length => length > 0) };
}
