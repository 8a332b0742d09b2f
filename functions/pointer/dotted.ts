import { METHODS } from './methods';
import { unescapeSegment } from './pointer';

const OPERATION_FIELD =
  /^(?:tags|summary|description|externalDocs|operationId|parameters|requestBody|responses|callbacks|deprecated|security|servers|consumes|produces|schemes|x-.*)$/;

/** Whether `field`, followed by `next`, reads as the inside of a path item rather than as more of its key. */
function entersPathItem(field: string, next: string | undefined): boolean {
  if (METHODS.includes(field)) return next === undefined || OPERATION_FIELD.test(next);
  if (field === 'parameters' || field === 'servers') return next === undefined || /^\d+$/.test(next);
  if (field === 'summary' || field === 'description' || field === '$ref') return next === undefined;
  return field === 'additionalOperations' || /^x-[^/]*$/.test(field);
}

/** Whether the segment after `before` is the key of a path item, which may hold dots. */
function precedesPathItem(before: readonly string[]): boolean {
  if (before.length === 1) return before[0] === 'paths' || before[0] === 'webhooks';
  return before.at(-2) === 'callbacks' && before.at(-3) !== 'properties';
}

/** The segments of a location as Spectral prints it: `paths./v1.0/pets.get.parameters[0]`. */
export function parseDotted(text: string): string[] {
  const pieces = text
    .replace(/\[(\d+)\](?=$|[.[])/g, '.$1')
    .split('.')
    .map(unescapeSegment);
  const segments: string[] = [];
  for (let start = 0, end = 1; start < pieces.length; start = end++) {
    if (precedesPathItem(segments)) {
      while (end < pieces.length && !entersPathItem(pieces[end] ?? '', pieces[end + 1])) end++;
    }
    segments.push(pieces.slice(start, end).join('.'));
  }
  return segments;
}
