import { type Api, propertiesByName, schemasWith } from '../document/api';
import { entries, type Node } from '../document/node';
import { toFlatCase } from '../naming/case';
import { type Collision, collisionKey, findClashes, type Identify, type Judge, type Name } from '../naming/collisions';
import { firstOfEach, sharing } from '../support/collections';
import { recursive, type Step } from '../support/recursion';
import { chosenName, NAME_EXTENSIONS } from './extensions';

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
  /** Where it would be reported if the two changed places. */
  readonly partner: Node;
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

/** A property as one part of an object brings it in: a `$ref`, a member of the `allOf`, or the property itself. */
interface Contribution {
  readonly property: Property;
  readonly part: Node;
  /** All that the same part brings. */
  readonly company: Merged;
}

function contributionsOf(part: Node, company: Merged, byRef = false): Contribution[] {
  return [...company.values()].map(property => ({
    property: byRef && !property.inherited ? { ...property, inherited: true } : property,
    part,
    company,
  }));
}

/** When one part holds both spellings, the collision is that part's own. */
const unlessBroughtTogether: Judge<Contribution> = (earlier, later) =>
  later.company.has(earlier.property.name) ? undefined : later;

function collisionsAmong(contributions: readonly Contribution[]): PropertyCollision[] {
  return findClashes(contributions, ({ property }) => property.key, unlessBroughtTogether).map(clash => {
    const [earlier, later] = [clash.keeper.property, clash.culprit.property];
    const culprit = [later, earlier].find(({ inherited }) => !inherited)?.node ?? clash.culprit.part;
    const partner = [earlier, later].find(({ inherited }) => !inherited)?.node ?? clash.keeper.part;
    return { culprit, partner, earlier, later, identifier: later.identifier };
  });
}

/** The collisions among each object's properties, found in the schema that first brings the two together. */
export function findPropertyCollisions(api: Api, identify: Identify): PropertyCollision[] {
  const suspects = findSuspects(api, identify);
  const collisions: PropertyCollision[] = [];
  const merge = recursive(function* (schema: Node): Step<Node, Merged> {
    const parts: Contribution[][] = [];
    if (schema.target !== undefined) parts.push(contributionsOf(schema, yield schema.target, true));
    // Before 3.1 a $ref's siblings are ignored.
    if (schema.ref === undefined || api.version >= '3.1') {
      for (const member of entries(schema, 'allOf')) parts.push(contributionsOf(member, yield member));
      for (const node of entries(schema, 'properties')) {
        const identifier = suspects.has(node) ? identify(node.key) : undefined;
        if (identifier === undefined) continue;
        const name = { name: node.key, override: chosenName(node, NAME_EXTENSIONS.property) };
        const property = { ...name, node, identifier, key: collisionKey(name, identifier), inherited: false };
        parts.push(contributionsOf(node, new Map([[node.key, property]])));
      }
    }
    // The same spelling twice is a refinement.
    const all = firstOfEach(parts.flat(), ({ property }) => property.name);
    for (const collision of collisionsAmong(all)) collisions.push(collision);
    return all.length === 0 ? NOTHING : new Map(all.map(({ property }) => [property.name, property]));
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
