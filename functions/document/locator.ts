import { formatPointer, percentDecode, unescapeSegment } from '../pointer/pointer';
import { memoize } from '../support/memoize';
import { baseAt, identifiersIn, isAnchor, uriOf } from './identifiers';
import { valueAt } from './json';
import { createNode, type Node, type SourceFile } from './node';
import { relativeSource, resolveSource, splitRef } from './sources';

/** Gives another file of the description by its source, if it could be read. */
export type FileReader = (source: string) => SourceFile | undefined;

/** How many `$ref`s a single pointer may pass through on its way. */
const MAX_DETOURS = 8;

/** Reads a fragment as leniently as Spectral does. */
export function fragmentSegments(fragment: string): string[] | undefined {
  if (fragment === '' || fragment === '/') return [];
  if (!fragment.startsWith('/')) return undefined;
  const segments = fragment.slice(1).split('/');
  return segments.map(segment => unescapeSegment(percentDecode(segment) ?? segment));
}

/** The `$ref` by which the file `base` refers to a path in the file `source`. */
export function formatRef(base: string, source: string, path: readonly string[]): string {
  const address = relativeSource(base, source);
  if (path.length === 0 && address !== '') return address;
  return `${address}#${formatPointer(path).slice(1).replaceAll('#', '%23')}`;
}

/** Finds the node that a reference names, creating the nodes on the way that the walk has not met. */
export class Locator {
  private readonly roots = new Map<string, Node | undefined>();
  private readonly located = new Map<SourceFile, Map<string, Node | undefined>>();
  private readonly identifiersIn = memoize(identifiersIn);

  constructor(private readonly read: FileReader) {}

  rootOf(source: string): Node | undefined {
    if (!this.roots.has(source)) {
      const file = this.read(source);
      this.roots.set(source, file && createNode(file, undefined, '', file.data));
    }
    return this.roots.get(source);
  }

  locate(file: SourceFile, ref: string, detours = 0): Node | undefined {
    let cache = this.located.get(file);
    if (cache === undefined) this.located.set(file, (cache = new Map<string, Node | undefined>()));
    const known = cache.get(ref);
    if (known !== undefined) return known;
    if (!cache.has(ref)) {
      cache.set(ref, undefined);
      const [address, fragment] = splitRef(ref.trim());
      const root = this.rootOf(resolveSource(file.source, address));
      const anchored = root && isAnchor(fragment) ? this.identifiersIn(root.file).anchors.get(fragment) : undefined;
      cache.set(ref, anchored ? this.follow(root, anchored, detours) : this.descend(root, fragment, detours));
    }
    return cache.get(ref);
  }

  /** What a reference at a path names by an `$id` or by `$self`, among the files that have been read. */
  identify(file: SourceFile, path: readonly string[], ref: string): Node | undefined {
    const [address, fragment] = splitRef(ref.trim());
    const base = baseAt(file, path);
    const uri = address === '' ? base : uriOf(address, base);
    for (const root of uri === undefined ? [] : this.roots.values()) {
      const known = root && this.identifiersIn(root.file);
      const start = known?.resources.get(uri ?? '');
      if (start === undefined) continue;
      const anchored = isAnchor(fragment) ? known?.anchors.get(fragment) : undefined;
      return anchored ? this.follow(root, anchored, 0) : this.descend(this.follow(root, start, 0), fragment);
    }
    return undefined;
  }

  descend(from: Node | undefined, fragment: string, detours = 0): Node | undefined {
    const segments = fragmentSegments(fragment);
    return segments && this.follow(from, segments, detours);
  }

  /** The files that have been read so far. */
  get files(): Node[] {
    return [...this.roots.values()].filter(root => root !== undefined);
  }

  private follow(from: Node | undefined, path: readonly string[], detours: number): Node | undefined {
    return path.reduce((node, key) => node && this.step(node, key, detours), from);
  }

  /** Like Spectral, a pointer that meets a `$ref` on its way carries on in the target. */
  private step(node: Node, key: string, detours: number): Node | undefined {
    const found = this.below(node, key);
    const ref = valueAt(node.value, '$ref');
    if (found !== undefined || typeof ref !== 'string' || detours >= MAX_DETOURS) return found;
    const target = this.locate(node.file, ref, detours + 1);
    return target && this.step(target, key, detours + 1);
  }

  /** The node under a key, even where the walk does not go. */
  below(node: Node, key: string): Node | undefined {
    const known = (node.byKey ??= new Map(node.children.map(child => [child.key, child])));
    if (!known.has(key)) {
      const value = valueAt(node.value, key);
      if (value !== undefined) known.set(key, createNode(node.file, node, key, value));
    }
    return known.get(key);
  }
}
