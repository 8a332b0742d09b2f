import type { JsonObject } from './json';
import { fieldOf, type Kind } from './kinds';
import type { Tree } from './syntax';

/** One file as it is written. `source` is its path or URL, and empty for a document given as text. */
export interface SourceFile {
  readonly source: string;
  readonly data: unknown;
  /** Whether the data is known to hold no object twice, which spares the walk its guard against cycles. */
  readonly isTree?: boolean;
  /** Whether its objects are Spectral's frozen proxies, which are slow to read. The walk then copies their fields. */
  readonly isProxied?: boolean;
  /** Where its values stand, if it was read from text. */
  readonly tree?: Tree | undefined;
  /** The paths of the keys that a map has twice, of which the data holds the last. */
  readonly repeatedKeys?: readonly (readonly string[])[];
  /** Only the commands know it, since Spectral reads every file as UTF-8. */
  readonly encoding?: string;
}

/** A value of a file that the walk has reached. */
export interface Node {
  kind: Kind;
  readonly file: SourceFile;
  readonly parent: Node | undefined;
  readonly key: string;
  readonly value: unknown;
  /** The value, if it is an object with fixed fields. Empty for maps, lists and boolean schemas. */
  fields: JsonObject;
  /** The keys of `fields`, which are slow to list. */
  keys: readonly string[];
  /** Every entry of a map or list, or those fields of an object that hold nodes, in document order. */
  children: readonly Node[];
  /** The nodes below it by key, once a pointer has been followed through it. */
  byKey: Map<string, Node> | undefined;
  /** Its field `type`, which is read once, since many rules ask and Spectral's proxy is slow to answer. */
  type: unknown;
  ref: string | undefined;
  /** What its `$ref` leads to, if that is a node of the same kind. */
  target: Node | undefined;
  /** Its rank in the walk, which is document order within the root file. */
  order: number;
}

/** A node, or a key path below one. */
export interface Place {
  readonly node: Node;
  readonly keys: readonly string[];
}

const NO_FIELDS: JsonObject = Object.freeze({});
const NO_KEYS: readonly string[] = [];
const NO_NODES: readonly Node[] = [];

export function createNode(file: SourceFile, parent: Node | undefined, key: string, value: unknown): Node {
  return {
    kind: 'Unknown',
    file,
    parent,
    key,
    value,
    fields: NO_FIELDS,
    keys: NO_KEYS,
    children: NO_NODES,
    byKey: undefined,
    type: undefined,
    ref: undefined,
    target: undefined,
    order: -1,
  };
}

export function at(node: Node, ...keys: (string | number)[]): Place {
  return { node, keys: keys.map(String) };
}

/** The path from the root of the node's file. */
export function pathOf(node: Node): string[] {
  const path: string[] = [];
  for (let step = node; step.parent !== undefined; step = step.parent) path.push(step.key);
  return path.reverse();
}

export function pathOfPlace({ node, keys }: Place): string[] {
  return [...pathOf(node), ...keys];
}

/** The node itself or its nearest ancestor that passes the test. */
export function closest(node: Node | undefined, test: (node: Node) => boolean): Node | undefined {
  let step = node;
  while (step !== undefined && !test(step)) step = step.parent;
  return step;
}

/** The end of a node's chain of `$ref`s, or `undefined` if the chain dangles or loops. */
export function resolve(node: Node | undefined): Node | undefined {
  let step = node;
  let lagging = node;
  for (let hops = 1; step !== undefined && step.ref !== undefined; hops++) {
    step = step.target;
    if (hops % 2 === 0) lagging = lagging?.target;
    if (step === lagging) return undefined;
  }
  return step;
}

/** The value of a field that is mostly absent. Its keys say so sooner than Spectral's proxy would. */
export function rareField({ keys, fields }: Node, key: string): unknown {
  return keys.includes(key) ? fields[key] : undefined;
}

/** The well-formed node under a key. */
export function child(node: Node | undefined, key: string): Node | undefined {
  for (const candidate of node?.children ?? NO_NODES) {
    if (candidate.key === key && candidate.kind !== 'Unknown') return candidate;
  }
  return undefined;
}

/** All entries, malformed ones too, of the map or list under a key. A map may be a `$ref` to another. */
export function allEntries(node: Node | undefined, key: string): readonly Node[] {
  return resolve(child(node, key))?.children ?? NO_NODES;
}

/** The well-formed entries of the map or list under a key. */
export function entries(node: Node | undefined, key: string): readonly Node[] {
  const all = allEntries(node, key);
  return all.some(entry => entry.kind === 'Unknown') ? all.filter(entry => entry.kind !== 'Unknown') : all;
}

/** Whether the node is written inside another as a part of it, rather than standing alone for a `$ref` to reach. */
export function isInline(node: Node): boolean {
  return node.parent !== undefined && fieldOf(node.parent.kind, node.key)?.kind !== undefined;
}

/** Everything that `next` leads to from the seeds, in any number of steps, the seeds included. */
export function reachable(seeds: Iterable<Node>, next: (node: Node) => Iterable<Node | undefined>): Set<Node> {
  const reached = new Set(seeds);
  for (const node of reached) for (const step of next(node)) if (step !== undefined) reached.add(step);
  return reached;
}
