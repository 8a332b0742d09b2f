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
  /** Schemas without subschemas are equal if their labels are, so they share one vertex. */
  leaf?: SchemaVertex;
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
    const branch = branchFor(labels, label);
    if (branch.leaf !== undefined) {
      if (body !== schema) vertices.set(body, branch.leaf);
      return branch.leaf;
    }
    const block = (branch.block ??= new Set());
    const vertex: SchemaVertex = { block, edges, incoming: [] };
    if (edges.length === 0) branch.leaf = vertex;
    // A schema whose label is unique equals no other, so its subschemas are only read once it has a rival.
    if (block.size === 0) blocks.push(block);
    else rivals.push(...(block.size === 1 ? block : []), vertex);
    block.add(vertex);
    vertices.set(body, vertex);
    return vertex;
  };

  const compared = new Map(Array.from(schemas, schema => [schema, vertexOf(schema)]));
  for (const from of rivals) {
    for (const { slot, schema } of from.edges) vertexOf(schema).incoming.push({ slot, from });
  }
  refine(blocks);
  return schema => compared.get(schema)?.block;
}
