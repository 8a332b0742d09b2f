import type { Api } from '../document/api';
import type { Node } from '../document/node';
import { refine, type Vertex } from './refine';
import { type Edge, type Shape, shapeOf } from './shape';
import { standsFor } from './significance';

export interface Comparison {
  /** Schemas that equal nothing but themselves. */
  readonly distinct?: ReadonlySet<Node>;
  readonly shape?: (api: Api, schema: Node) => Shape;
}

/** Gives one and the same object for those of the compared schemas that are equal. */
export type Classifier = (schema: Node) => object | undefined;

interface SchemaVertex extends Vertex {
  readonly edges: readonly Edge[];
}

/** A tree of labels, one step for each of their items. Most labels are short, and this spares joining them. */
interface Branch {
  next?: Map<unknown, Branch>;
  block?: Set<SchemaVertex>;
}

function branchFor(root: Branch, label: readonly unknown[]): Branch {
  let branch = root;
  for (const item of label) {
    const next = (branch.next ??= new Map<unknown, Branch>());
    const known = next.get(item);
    if (known === undefined) next.set(item, (branch = {}));
    else branch = known;
  }
  return branch;
}

/** Sorts schemas into classes of equal ones, following references through any cycle. */
export function classify(
  api: Api,
  schemas: Iterable<Node>,
  { distinct, shape = shapeOf }: Comparison = {},
): Classifier {
  const bodyOf = standsFor(api);
  const vertices = new Map<Node, SchemaVertex>();
  const labels: Branch = {};
  const blocks: Set<SchemaVertex>[] = [];
  const rivals: SchemaVertex[] = [];

  const vertexOf = (schema: Node): SchemaVertex => {
    const body = bodyOf(schema);
    const known = vertices.get(body);
    if (known !== undefined) return known;
    const { label, edges } = distinct?.has(body) ? { label: [body], edges: [] } : shape(api, body);
    const block = (branchFor(labels, label).block ??= new Set());
    const vertex: SchemaVertex = { block, edges, incoming: [] };
    // A schema whose label is unique equals no other, so its subschemas are only read once it has a rival.
    if (block.size === 0) blocks.push(block);
    else if (edges.length > 0) rivals.push(...(block.size === 1 ? block : []), vertex);
    block.add(vertex);
    vertices.set(body, vertex);
    return vertex;
  };

  for (const schema of schemas) vertexOf(schema);
  for (const from of rivals) {
    for (const [slot, schema] of from.edges) vertexOf(schema).incoming.push({ slot, from });
  }
  refine(blocks);
  return schema => vertices.get(bodyOf(schema))?.block;
}
