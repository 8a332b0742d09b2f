import { formatPointer, parsePointer } from '../pointer/pointer';
import { SECTIONS_2_0 } from './components';
import { isList, valueAt, valueAtPath } from './json';
import { fieldOf, type Kind } from './kinds';
import { fragmentSegments } from './locator';
import { assertVersion, type Version } from './version';

/** A pointer partly translated: `done` leads to a node of `kind`, and `rest` is still to come. */
interface Progress {
  readonly kind: Kind;
  readonly done: readonly string[];
  readonly rest: readonly string[];
}

function isBodyParameter(document: unknown, parameter: unknown): boolean {
  const seen = new Set<unknown>();
  let step = parameter;
  for (let ref = valueAt(step, '$ref'); typeof ref === 'string' && !seen.has(ref); ref = valueAt(step, '$ref')) {
    seen.add(ref);
    const path = ref.startsWith('#') ? fragmentSegments(ref.slice(1)) : undefined;
    step = path && valueAtPath(document, path);
  }
  return valueAt(step, 'in') === 'body';
}

/** The path of an operation's body parameter, which it may inherit from its path item. */
function findBodyParameter(document: unknown, operation: readonly string[]): string[] | undefined {
  if (valueAtPath(document, operation) === undefined) return undefined;
  for (const owner of [operation, operation.slice(0, -1)]) {
    const list = valueAtPath(document, [...owner, 'parameters']);
    const index = isList(list) ? list.findIndex(parameter => isBodyParameter(document, parameter)) : -1;
    if (index !== -1) return [...owner, 'parameters', String(index)];
  }
  return undefined;
}

function translateRequestBody({ done, rest }: Progress, document: unknown): Progress | null {
  const parameter = findBodyParameter(document, done);
  const [, field, mediaType, inner] = rest;
  if (parameter === undefined) return null;
  if (field !== 'content') return { kind: 'Parameter', done: parameter, rest: rest.slice(1) };
  const exists = inner === undefined ? mediaType !== undefined : inner === 'schema' || inner.startsWith('x-');
  return exists ? { kind: 'Parameter', done: parameter, rest: rest.slice(3) } : null;
}

/** The next step where 2.0 is laid out differently: `null` if it has no counterpart, `undefined` if it is the same. */
function stepInto2(progress: Progress, document: unknown): Progress | null | undefined {
  const { kind, done, rest } = progress;
  const [key, next = '', inner] = rest;
  if (kind === 'Root' && key === 'components') {
    const section = SECTIONS_2_0.get(next);
    return section === undefined ? null : { kind, done, rest: [section, ...rest.slice(2)] };
  }
  if (kind === 'Operation' && key === 'requestBody') return translateRequestBody(progress, document);
  if (kind === 'Response' && key === 'content') {
    if (inner === 'example') return { kind: 'Unknown', done: [...done, 'examples', next], rest: rest.slice(3) };
    return inner === 'schema' ? { kind, done, rest: rest.slice(2) } : null;
  }
  const simple = kind === 'Header' || (kind === 'Parameter' && !isBodyParameter(document, valueAtPath(document, done)));
  return simple && key === 'schema' ? { kind: 'Schema', done, rest: rest.slice(1) } : undefined;
}

function stepInto({ kind, done, rest }: Progress, version: Version): Progress | null {
  const key = rest[0] ?? '';
  const field = fieldOf(kind, key);
  if ((field?.since ?? version) > version) return null;
  return { kind: field?.kind ?? 'Unknown', done: [...done, key], rest: rest.slice(1) };
}

/**
 * Turns a pointer in 3.2's layout into the given version's, or `null` where that version has no such thing.
 * `document` is the 2.0 document, which is needed to find a body parameter.
 * @throws if the pointer is malformed or the version unknown.
 */
export function getVersionedPointer(pointer: string, version: Version, document?: unknown): string | null {
  assertVersion(version);
  let progress: Progress | null = { kind: 'Root', done: [], rest: parsePointer(pointer) };
  while (progress !== null && progress.rest.length > 0 && progress.kind !== 'Unknown') {
    const moved: Progress | null | undefined = version === '2.0' ? stepInto2(progress, document) : undefined;
    progress = moved === undefined ? stepInto(progress, version) : moved;
  }
  return progress && formatPointer([...progress.done, ...progress.rest]);
}
