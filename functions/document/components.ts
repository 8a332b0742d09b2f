import { formatPointer } from '../pointer/pointer';
import { fieldOf, isAvailable } from './kinds';
import { assertVersion, type Version } from './version';

export type ComponentKind =
  | 'schemas'
  | 'responses'
  | 'parameters'
  | 'examples'
  | 'requestBodies'
  | 'headers'
  | 'securitySchemes'
  | 'links'
  | 'callbacks'
  | 'pathItems'
  | 'mediaTypes';

/** The sections of `components` that 2.0 keeps at the root, with their names there. */
export const SECTIONS_2_0: ReadonlyMap<string, string> = new Map([
  ['schemas', 'definitions'],
  ['parameters', 'parameters'],
  ['responses', 'responses'],
  ['securitySchemes', 'securityDefinitions'],
]);

/** The `$ref` of a component in the given version, or `null` if that version has no such section. */
export function componentRef(kind: ComponentKind, name: string, version: Version): string | null {
  assertVersion(version);
  const field = fieldOf('Components', kind);
  if (field === undefined) throw new RangeError(`Unknown components section ${JSON.stringify(kind)}.`);
  if (!isAvailable(field, version)) return null;
  return formatPointer(version === '2.0' ? [SECTIONS_2_0.get(kind) ?? kind, name] : ['components', kind, name]);
}
