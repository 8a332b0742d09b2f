// Which operations and schemas some edits can bear on. All others need no comparing, which in a large description is nearly all.
import { type Api, referrers, schemasWith } from '../document/api';
import { closest, type Node, reachable, type SourceFile } from '../document/node';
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

/** Whether two schemas hold no others and say the same. Numbers may differ in digits that their values do not show. */
function areEqualLeaves(a: Node, b: Node): boolean {
  if (a.children.length > 0 || a.ref !== undefined || a.keys.length !== b.keys.length || a.keys.length === 0)
    return false;
  return a.keys.every(
    key => a.fields[key] === b.fields[key] && (typeof a.fields[key] !== 'number' || key === 'example'),
  );
}

/** Whether a schema is surely the same as before. */
export function isUnchanged({ node: before }: Schema, { node: after }: Schema, reach?: ReadonlySet<Node>): boolean {
  if (before?.kind !== 'Schema' || after?.kind !== 'Schema' || reach?.has(before) === true) return false;
  return isUntouched(before, after, reach) || areEqualLeaves(before, after);
}
