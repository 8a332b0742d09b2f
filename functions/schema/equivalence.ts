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

/** Sorts schemas into classes of equal ones, following references through any cycle. */
export function classify(
  api: Api,
  schemas: Iterable<Node>,
  { distinct, shape = shapeOf }: Comparison = {},
): Classifier {
  const bodyOf = standsFor(api);
  const vertices = new Map<Node, SchemaVertex>();
  const blocks = new Map<string | Node, Set<SchemaVertex>>();
  const rivals: SchemaVertex[] = [];

  const vertexOf = (schema: Node): SchemaVertex => {
    const body = bodyOf(schema);
    const known = vertices.get(body);
    if (known !== undefined) return known;
    const { label, edges } = distinct?.has(body) ? { label: body, edges: [] } : shape(api, body);
    const block = blocks.get(label) ?? new Set<SchemaVertex>();
    const vertex: SchemaVertex = { block, edges, incoming: [] };
    // A schema whose label is unique equals no other, so its subschemas are only read once it has a rival.
    if (block.size === 0) blocks.set(label, block);
    else if (edges.length > 0) rivals.push(...(block.size === 1 ? block : []), vertex);
    block.add(vertex);
    vertices.set(body, vertex);
    return vertex;
  };

  for (const schema of schemas) vertexOf(schema);
  for (const from of rivals) {
    for (const [name, schema] of from.edges) vertexOf(schema).incoming.push({ name, from });
  }
  refine(blocks.values());
  return schema => vertices.get(bodyOf(schema))?.block;
}
