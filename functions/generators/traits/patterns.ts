// Patterns that the generated code cannot hold or read.
import type { Node } from '../../document/node';
import { shape } from '../shapes/shape';
import { sortOf, SORTS, valuesOf } from '../shapes/sorts';

const IN_PATTERNS = [
  ['`', 'a backtick'],
  ['"', 'a double quote'],
  ['\n', 'a line break'],
  ['*/', '"*/"'],
  ['\\u', '"\\u"'],
  ['\\p{', '"\\p"'],
] as const;

function rowOfPattern(schema: Node): string | undefined {
  const { pattern } = schema.fields;
  const sort = sortOf(schema);
  if (typeof pattern !== 'string') return undefined;
  if (sort === 'date' || sort === 'date-time' || sort === 'uuid' || sort === 'integer' || sort === 'list')
    return `${SORTS[sort][0]} with a pattern`;
  const odd = sort === 'string' ? IN_PATTERNS.find(([text]) => pattern.includes(text)) : undefined;
  return odd && `a string with ${odd[1]} in its pattern`;
}

/** Whether JavaScript reads it as a regular expression with the flags. */
export function compiles(pattern: string, flags = ''): boolean {
  try {
    return new RegExp(pattern, flags).source !== '';
  } catch (error) {
    if (error instanceof SyntaxError) return false;
    throw error;
  }
}

const ESCAPE = /\\(?:\d+|x[\da-fA-F]{2}|u[\da-fA-F]{4}|[^])/g;

function countOfGroups(pattern: string): number {
  const outsideClasses = pattern.replace(ESCAPE, '').replace(/\[[^\]]*\]/g, '');
  return outsideClasses.match(/\((?!\?)|\(\?<(?![=!])/g)?.length ?? 0;
}

/** What browsers read for the sake of old pages, and a compiler refuses. */
function oddityOf(pattern: string): string | undefined {
  // A Unicode property is read only in the strict mode of regular expressions.
  if (/\\[pP]\{/.test(pattern))
    return compiles(pattern, 'u') ? undefined : 'a Unicode property, and what its strict mode forbids';
  const escapes: readonly string[] = pattern.match(ESCAPE) ?? [];
  if (escapes.includes('\\x') || escapes.includes('\\u')) return 'an escape that lacks its hexadecimal digits';
  const groups = countOfGroups(pattern);
  const isOctal = (digits: string): boolean => /^0\d/.test(digits) || Number(digits) > groups;
  return escapes.some(escape => isOctal(escape.slice(1))) ? 'an octal escape' : undefined;
}

function rowOfOddPattern(schema: Node): string | undefined {
  const { pattern } = schema.fields;
  if (typeof pattern !== 'string' || !pattern.includes('\\') || !compiles(pattern)) return undefined;
  const oddity = sortOf(schema) === 'string' && valuesOf(schema) === undefined ? oddityOf(pattern) : undefined;
  return oddity && `a string whose pattern has ${oddity}`;
}

export const PATTERN_TRAITS = {
  'unusual-pattern': shape({
    summary: 'A "pattern" on what becomes no string, or one that the generated code cannot hold or read.',
    cure: 'Write it in another way, or remove it',
    keywords: ['pattern'],
    isAtKeyword: true,
    rowOf: rowOfPattern,
  }),

  'nonstandard-pattern': shape({
    summary: 'A "pattern" in the dialect of another language, as with "\\x{20}", "\\033" or "\\p{Print}".',
    cure: 'Write it as JavaScript does, with "\\x1b" or "\\u001b" for a character, or remove it',
    keywords: ['pattern'],
    isAtKeyword: true,
    rowOf: rowOfOddPattern,
  }),
};
