// The names by which a `$ref` can reach a schema without its place: `$anchor`, `$id`, and a description's `$self`.
import { isObject, keysOf, valueAt } from './json';
import type { SourceFile } from './node';
import { isRemote } from './sources';

export function isAnchor(fragment: string): boolean {
  return /^[A-Za-z_][-\w.]*$/.test(fragment);
}

type Path = readonly string[];

export interface Identifiers {
  /** Of two anchors with one name, which `$id`s may keep apart, the shallower counts. */
  readonly anchors: ReadonlyMap<string, Path>;
  /** By absolute URI. */
  readonly resources: ReadonlyMap<string, Path>;
}

/** The absolute URI of an address, without a fragment. */
export function uriOf(address: string, base: string): string | undefined {
  return URL.canParse(address, base) ? new URL(address, base).href.replace(/#.*/s, '') : undefined;
}

function identifierOf(value: unknown, isRoot: boolean): string | undefined {
  const id = isObject(value) ? ((isRoot ? value.$self : undefined) ?? value.$id) : undefined;
  return typeof id === 'string' ? id : undefined;
}

function addressOf({ source }: SourceFile): string {
  return isRemote(source) ? source : `file:///${source.replace(/^\//, '')}`;
}

/** The URI against which a reference at this path is read. */
export function baseAt(file: SourceFile, path: Path): string {
  let [value, base] = [file.data, addressOf(file)];
  for (let depth = 0; depth <= path.length; value = valueAt(value, path[depth++] ?? '')) {
    const id = identifierOf(value, depth === 0);
    if (id !== undefined) base = uriOf(id, base) ?? base;
  }
  return base;
}

export function identifiersIn(file: SourceFile): Identifiers {
  const [anchors, resources] = [new Map<string, Path>(), new Map<string, Path>()];
  // It grows as it is read, and takes each object once, since data that was built in memory may hold a cycle.
  const paths = new Map<unknown, Path>([[file.data, []]]);
  for (const [value, path] of paths) {
    if (typeof value !== 'object' || value === null) continue;
    const name = isObject(value) ? (value.$anchor ?? value.$dynamicAnchor) : undefined;
    if (typeof name === 'string' && !anchors.has(name)) anchors.set(name, path);
    const uri = identifierOf(value, path.length === 0) === undefined ? undefined : baseAt(file, path);
    if (uri !== undefined && !resources.has(uri)) resources.set(uri, path);
    for (const key of keysOf(value)) {
      const inner = valueAt(value, key);
      if (typeof inner === 'object' && !paths.has(inner)) paths.set(inner, [...path, key]);
    }
  }
  return { anchors, resources };
}
