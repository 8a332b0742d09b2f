import { type Api, propertiesByName, schemasWith } from '../document/api';
import { entries, type Node } from '../document/node';
import { toFlatCase } from '../naming/case';
import { type Collision, collisionKey, type Identify, type Name } from '../naming/collisions';
import { sharing } from '../support/collections';
import { recursive, type Step } from '../support/recursion';
import { memberNameOverride } from './extensions';

interface Property extends Name {
  readonly node: Node;
  readonly key: string;
  readonly identifier: string;
  /** Whether it came by `$ref`, so that it is written outside the schema at hand. */
  readonly inherited: boolean;
}

export interface PropertyCollision extends Collision<Property> {
  /** Where to report it: a property, or the `allOf` member that brings the later one. */
  readonly culprit: Node;
}

/** A schema's properties by their spelling, those that it merges included. */
type Merged = ReadonlyMap<string, Property>;

const NOTHING: Merged = new Map();

/** The properties whose name collides with another spelling somewhere in the description. Only these are merged. */
function findSuspects(api: Api, identify: Identify): Set<Node> {
  const byName = propertiesByName(api);
  const names = sharing(sharing([...byName.keys()], toFlatCase), identify);
  return new Set(names.flatMap(name => byName.get(name) ?? []));
}

/** Adds parts to one object in turn, and notes the collisions between them. */
class Merger {
  readonly merged = new Map<string, Property>();
  private readonly firstByKey = new Map<string, Property>();

  constructor(private readonly collisions: PropertyCollision[]) {}

  add(properties: Merged, part: Node, byRef: boolean): void {
    for (const property of properties.values()) {
      if (this.merged.has(property.name)) continue;
      const later = byRef && !property.inherited ? { ...property, inherited: true } : property;
      const earlier = this.firstByKey.get(later.key);
      this.merged.set(later.name, later);
      if (earlier === undefined) this.firstByKey.set(later.key, later);
      // When the part holds both spellings, the collision is the part's own.
      else if (!properties.has(earlier.name)) {
        const culprit = [later, earlier].find(({ inherited }) => !inherited)?.node ?? part;
        this.collisions.push({ culprit, earlier, later, identifier: later.identifier });
      }
    }
  }
}

/** The collisions among each object's properties, found in the schema that first brings the two together. */
export function findPropertyCollisions(api: Api, identify: Identify): PropertyCollision[] {
  const suspects = findSuspects(api, identify);
  const collisions: PropertyCollision[] = [];
  const merge = recursive(function* (schema: Node): Step<Node, Merged> {
    const merger = new Merger(collisions);
    if (schema.target !== undefined) merger.add(yield schema.target, schema, true);
    // Before 3.1 a $ref's siblings are ignored.
    if (schema.ref !== undefined && api.version < '3.1') return merger.merged;
    for (const member of entries(schema, 'allOf')) merger.add(yield member, member, false);
    for (const node of entries(schema, 'properties')) {
      const identifier = suspects.has(node) ? identify(node.key) : undefined;
      if (identifier === undefined) continue;
      const name = { name: node.key, override: memberNameOverride(node) };
      const property = { ...name, node, identifier, key: collisionKey(name, identifier), inherited: false };
      merger.add(new Map([[node.key, property]]), node, false);
    }
    return merger.merged.size === 0 ? NOTHING : merger.merged;
  }, NOTHING);
  for (const { parent } of suspects) if (parent?.parent !== undefined) merge(parent.parent);
  // Most `allOf`s only put a description beside a reference, and bring nothing together.
  const bringsProperties = (member: Node): boolean =>
    member.target !== undefined || member.children.some(({ key }) => key === 'properties' || key === 'allOf');
  for (const schema of suspects.size === 0 ? [] : schemasWith(api, 'allOf')) {
    if (schema.target !== undefined || entries(schema, 'allOf').filter(bringsProperties).length > 1) merge(schema);
  }
  return collisions;
}
