// Parts a description into its units: operations, components, and whatever stands beside them.
import { nodesOf } from '../document/api';
import { closest, type Node } from '../document/node';
import { type Description, isWithin, type Link } from './description';
import { isFixed } from './stubs';

export interface Layout {
  /** Components first, then operations, then the rest. No unit lies in another. */
  readonly units: readonly Node[];
  /** What only holds units: a file's root, `paths`, a path item, a section of `components`. */
  readonly containers: ReadonlySet<Node>;
  /** The references by which an operation, a path item or a whole section is kept in another place. */
  readonly conduits: readonly Link[];
}

/** What a description is made of above its units. */
function isStructure({ kind, parent }: Node): boolean {
  const isSection = kind.endsWith('Map') && parent?.kind !== 'Schema';
  return isSection || kind === 'Paths' || kind === 'PathItem' || kind === 'Components';
}

function isComponent({ parent }: Node): boolean {
  return (
    parent?.kind.endsWith('Map') === true && (parent.parent?.kind === 'Components' || parent.parent?.kind === 'Root')
  );
}

function outermost(nodes: readonly Node[]): Set<Node> {
  const all = new Set(nodes);
  return new Set(nodes.filter(node => !isWithin(node.parent, all)));
}

export function layoutOf(description: Description): Layout {
  const { api, links, files } = description;
  const components = [...api.byKind.values()].flatMap(({ nodes }) => nodes.filter(isComponent));
  const elsewhere = links.flatMap(({ target }) =>
    target !== undefined && target.file !== api.root.file ? target : [],
  );
  const cores = outermost([
    ...[...components, ...elsewhere].filter(node => !isStructure(node) && node.kind !== 'Operation'),
    ...nodesOf(api, 'Operation').filter(({ target }) => target === undefined),
  ]);

  const conduits = links.filter(({ holder, target }) => {
    const isStructural = isStructure(holder) || holder.kind === 'Operation';
    return isStructural && target !== undefined && !isWithin(holder, cores) && !isWithin(target.parent, cores);
  });
  const containers = new Set([api.root]);
  for (const start of [...[...cores].map(({ parent }) => parent), ...conduits.map(({ holder }) => holder)]) {
    for (let node = start; node !== undefined && !containers.has(node); node = node.parent) containers.add(node);
  }

  const beside = [...containers]
    // The fields of a path item belong to its operations, and are searched with them.
    .filter(({ kind }) => kind !== 'PathItem' && kind !== 'Operation')
    .flatMap(container => description.entriesOf(container));
  const rest = [...beside, ...files.map(file => description.rootOf(file))].filter(
    node => !containers.has(node) && !cores.has(node) && !isFixed(node),
  );
  return { units: [...cores, ...rest], containers, conduits };
}

/** The fields that an operation's path item has for all its operations. */
export function sharedFieldsOf(description: Description, { containers, conduits }: Layout, unit: Node): Node[] {
  if (unit.kind !== 'Operation') return [];
  const places = new Set([unit]);
  for (const place of places) {
    const item = closest(place.parent, ({ kind }) => kind === 'PathItem');
    if (item !== undefined) places.add(item);
    for (const { holder, target } of conduits) if (target === place) places.add(holder);
  }
  return [...places]
    .filter(({ kind }) => kind === 'PathItem')
    .flatMap(item => description.entriesOf(item))
    .filter(field => field.kind !== 'Operation' && !containers.has(field) && !isFixed(field));
}
