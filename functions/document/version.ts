import { isObject } from './json';

/** Versions compare in release order as strings. */
export type Version = '2.0' | '3.0' | '3.1' | '3.2';

const VERSIONS: readonly unknown[] = ['2.0', '3.0', '3.1', '3.2'];

export function assertVersion(version: unknown): asserts version is Version {
  if (VERSIONS.includes(version)) return;
  const shown = typeof version === 'string' ? JSON.stringify(version) : String(version);
  throw new RangeError(`Unknown OpenAPI version ${shown}: use the string "2.0", "3.0", "3.1" or "3.2".`);
}

function textOf(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
}

/** The version that a document declares. An unquoted `3.0` is the number 3, and a later 3.x reads as 3.2. */
export function declaredVersion(document: unknown): Version | undefined {
  if (!isObject(document)) return undefined;
  const match = /^3(?:\.(\d+)|(?!\d))/.exec(textOf(document.openapi));
  if (match === null) return /^2(?!\d)/.test(textOf(document.swagger)) ? '2.0' : undefined;
  const minor = Number(match[1] ?? 0);
  if (minor === 0) return '3.0';
  return minor === 1 ? '3.1' : '3.2';
}
