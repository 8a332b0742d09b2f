import { indexApi } from '../document/api';
import { canonicalJson } from '../document/json';
import { type Node, reachable } from '../document/node';
import { type Shape, shapeOf } from './shape';
import { standsFor } from './significance';
import type { SchemaLike } from './types';

const MULTIPLIERS = [0x9e3779b1, 0x85ebca77, 0xc2b2ae3d, 0x27d4eb2f];

/** 128 bits as hexadecimal. Not cryptographic. */
function digest(text: string): string {
  return MULTIPLIERS.map(multiplier => {
    let state = multiplier ^ text.length;
    for (let index = 0; index < text.length; index++) {
      state = Math.imul(state ^ text.charCodeAt(index), multiplier);
      state ^= state >>> 15;
    }
    return (state >>> 0).toString(16).padStart(8, '0');
  }).join('');
}

/**
 * A hash that is equal for schemas which differ only in notes, order and equal spellings.
 * A `$ref` that leads out of the schema counts by its text.
 */
export function hashSchema(schema: SchemaLike): string {
  const api = indexApi({ source: '', data: schema }, { version: '3.1', rootKind: 'Schema' });
  if (api.root.kind !== 'Schema') return digest(canonicalJson(schema));
  const bodyOf = standsFor(api);
  const shapes = new Map<Node, Shape>();
  reachable([bodyOf(api.root)], node => {
    const shape = shapeOf(api, node);
    shapes.set(node, shape);
    return shape.edges.map(edge => bodyOf(edge.schema));
  });
  // Each round mixes in the subschemas' hashes. Once a round tells no more schemas apart, the set of hashes
  // describes the whole graph, cycles included.
  let hashes = new Map([...shapes].map(([node, { label }]) => [node, digest(canonicalJson(label))]));
  for (let count = 0; count !== (count = new Set(hashes.values()).size);) {
    const previous = hashes;
    hashes = new Map();
    for (const [node, { edges }] of shapes) {
      const below = edges.map(edge => [previous.get(bodyOf(edge.schema)), edge.slot].join());
      hashes.set(node, digest(JSON.stringify([previous.get(node), below.sort()])));
    }
  }
  return digest([hashes.get(bodyOf(api.root)), ...[...new Set(hashes.values())].sort()].join());
}
