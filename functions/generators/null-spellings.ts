// Which spellings of null a generator reads although OpenAPI does not, so that a message can say so of the named ones.
import type { Finding } from '../report/finding';
import { listOf } from '../report/text';
import type { Target } from './target';

/** The spellings that were run. Of any other, nothing is known. */
export const NULL_SPELLINGS = [
  'nullable in 2.0',
  'nullable in 3.1',
  'x-nullable in 3.0',
  'x-nullable in 3.1',
  'nullable beside $ref in 3.0',
] as const;

export type NullSpelling = (typeof NULL_SPELLINGS)[number];

/** A finding's message, with the targets by name where it speaks of generators at large. */
export function tailoredMessage({ message, ignored }: Finding, targets: readonly Target[]): string {
  const spelling = NULL_SPELLINGS.find(each => each === ignored?.spelling);
  if (ignored === undefined || spelling === undefined || targets.length === 0) return message;
  const reading = targets.filter(({ readsNull }) => readsNull?.includes(spelling)).map(({ id }) => id);
  const ignoring = targets.map(({ id }) => id).filter(id => !reading.includes(id));
  const exception = reading.length === 0 ? '' : ` (but not ${listOf(reading, Infinity)})`;
  return message.replace(ignored.vagueWords, () => listOf(['validators', ...ignoring], Infinity) + exception);
}
