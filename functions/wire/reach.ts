// Which operations and schemas some edits can bear on. All others need no comparing, which in a large description is nearly all.
import { type Api, referrers, schemasWith } from '../document/api';
import { isList } from '../document/json';
import { closest, type Node, reachable, type SourceFile } from '../document/node';
import { spellingAt } from '../document/spelling';
import { wireOf } from './read';
import type { Schema } from './schemas';

export interface EditedPlace {
  readonly file: SourceFile;
  readonly path: readonly string[];
}

/** The parts of a description that bear only on what refers to them, unlike its version, servers and security. */
const LOCAL = /^(?:paths|webhooks|components\/(?!securitySchemes)|definitions|parameters|responses|info|tags|x-)/;

/** The node at a place with all below it, or else the nearest one above it. */
function nodesOn({ locator }: Api, root: Node, path: readonly string[]): Iterable<Node> {
  let node = root;
  for (const key of path) {
    const next = locator.below(node, key);
    if (next === undefined) return [node];
    node = next;
  }
  return reachable([node], ({ children }) => children);
}

/**
 * The edited nodes and all that holds them or refers to them. A discriminator counts too, since its variants may be heirs
 * that it does not refer to. They are read here, so this must be called before the edits are made.
 */
export function readReachOf(api: Api, places: readonly EditedPlace[]): ReadonlySet<Node> {
  const roots = new Map(api.locator.files.map(root => [root.file, root]));
  const edited = places.flatMap(({ file, path }) => {
    const root = roots.get(file);
    return root === undefined ? [] : [...nodesOn(api, root, path)];
  });
  const isGlobal = places.some(({ file, path }) => file === api.root.file && !LOCAL.test(path.slice(0, 2).join('/')));
  const bearsOnAll =
    isGlobal || edited.some(node => closest(node, ({ kind }) => /^Se(?:rver|curityScheme)/.test(kind)));
  const all = bearsOnAll ? [...api.byKind.values()].flatMap(({ nodes }) => nodes) : schemasWith(api, 'discriminator');
  const seeds = edited.length === 0 ? [] : [...edited, ...all];
  const reach = reachable(seeds, node => [node.parent, ...(referrers(api).get(node) ?? [])]);
  const { schemas, operations } = wireOf(api);
  for (const { nodes, operation } of [...operations.values()].flat())
    if (nodes.some(node => reach.has(node))) operation();
  for (const node of reach) if (node.kind === 'Schema') schemas.filled(schemas.of(node));
  return reach;
}

function isSamePlace(a: Node | undefined, b: Node | undefined): boolean {
  if (a === undefined || b === undefined) return a === b;
  return (
    a.key === b.key &&
    (a.parent === undefined ? a.file.source === b.file.source : true) &&
    isSamePlace(a.parent, b.parent)
  );
}

/** Whether a node stands where it did, and no edit bears on it. Without `reach`, any part may have changed. */
export function isUntouched(before: Node, after: Node | undefined, reach: ReadonlySet<Node> | undefined): boolean {
  return reach?.has(before) === false && isSamePlace(before, after);
}

/** Numbers may differ in digits that their values do not show. */
function hasSameValue(a: object, b: object, key: string): boolean {
  const [one, other] = [Reflect.get(a, key) as unknown, Reflect.get(b, key) as unknown];
  if (!isList(one)) return one === other && (typeof one !== 'number' || spellingAt(a, key) === spellingAt(b, key));
  return (
    isList(other) && one.length === other.length && Object.keys(one).every(index => hasSameValue(one, other, index))
  );
}

/** Whether two nodes are written alike, but for their examples, and neither depends on another part of the description. */
function areWrittenAlike(a: Node, b: Node | undefined): boolean {
  if (b?.kind !== a.kind || a.ref !== undefined || a.kind === 'Unknown') return false;
  if (typeof a.value === 'boolean' || typeof b.value === 'boolean') return a.value === b.value;
  if (a.keys.length !== b.keys.length || a.children.length !== b.children.length) return false;
  const isAlike = (key: string, index: number): boolean =>
    key === b.keys[index] &&
    key !== 'discriminator' &&
    (key === 'example' ||
      key === 'examples' ||
      hasSameValue(a.fields, b.fields, key) ||
      a.children.some(each => each.key === key));
  return (
    a.keys.every(isAlike) &&
    a.children.every((each, index) => each.key === b.children[index]?.key && areWrittenAlike(each, b.children[index]))
  );
}

/** Whether a schema is surely the same as before. */
export function isUnchanged({ node: before }: Schema, { node: after }: Schema, reach?: ReadonlySet<Node>): boolean {
  if (before?.kind !== 'Schema' || after?.kind !== 'Schema' || reach?.has(before) === true) return false;
  return isUntouched(before, after, reach) || areWrittenAlike(before, after);
}
