// How an inline schema gets a name from what it is written in: `Lamp` and its property `shade` give `LampShade`.
import { child, type Node } from '../document/node';
import type { Name } from '../naming/collisions';
import { unionMembers } from './composition';
import { writtenProperties } from './merging';

/** A schema at which naming starts: a named schema, or that of a body, a response or a parameter. */
export interface Root {
  readonly schema: Node | undefined;
  /** The finished name of what holds it, such as its operation. */
  readonly prefix?: string;
  readonly words: string;
  /** For a component, its entry. */
  readonly entry?: Node;
  /** The name that an extension gives it. */
  readonly chosen?: string | undefined;
}

/** One way to name inline schemas. */
export interface Nesting {
  /** Adds words to a finished name, which may be empty. */
  readonly join: (prefix: string, words: string) => string;
  readonly isType: (schema: Node) => boolean;
  /** The properties to enter. By default they are all that are written in the schema. */
  readonly propertiesOf?: (schema: Node) => readonly Node[];
  /** The words for a list's items, a map's values and a union's member. Without them, these are not entered. */
  readonly parts?: { readonly item: string; readonly value: string; readonly member: (index: number) => string };
  /** A title that takes the place of the schema's own words. A root is passed along with its schema. */
  readonly titleOf?: (schema: Node, root: Root | undefined) => string | undefined;
  /** Whether a title takes the place of the prefix too. */
  readonly titleStandsAlone?: (schema: Node) => boolean;
  /** What a type without a title adds to its words. */
  readonly suffixOf?: (schema: Node) => string;
  /** A name from an extension, which the schema's properties then start with. */
  readonly chosenFor?: (schema: Node) => string | undefined;
}

export interface TypeName extends Name {
  readonly node: Node;
  /** For a property's type, the type that has the property. */
  readonly owner?: TypeName | undefined;
}

export interface NestedType extends TypeName {
  /** The root whose own schema this is, if it is one. */
  readonly root: Root | undefined;
  /** How many steps it lies below its root. */
  readonly depth: number;
}

interface Step {
  readonly schema: Node | undefined;
  readonly prefix: string;
  readonly words: string;
  readonly depth: number;
  readonly owner?: TypeName;
}

/** The name that a step's schema has or would have as a type, and the steps that go on from it. */
function take(step: Step, schema: Node, root: Root | undefined, nesting: Nesting): [NestedType, Step[]] {
  const { join, parts, propertiesOf = writtenProperties } = nesting;
  const title = nesting.titleOf?.(schema, root);
  const prefix = title !== undefined && nesting.titleStandsAlone?.(schema) === true ? '' : step.prefix;
  const words = title ?? step.words;
  const name = join(prefix, title ?? words + (nesting.suffixOf?.(schema) ?? ''));
  const override = root === undefined ? nesting.chosenFor?.(schema) : root.chosen;
  const type = { name, override, node: schema, owner: step.owner, root, depth: step.depth };

  const depth = step.depth + 1;
  const next: Step[] = [];
  for (const property of propertiesOf(schema)) {
    if (property.children.length > 0 || nesting.isType(property))
      next.push({ schema: property, prefix: override ?? name, words: property.key, depth, owner: type });
  }
  if (parts === undefined || schema.children.length === 0) return [type, next];
  // Items and members add to the schema's words, where a map's values add to its finished name.
  next.push({ schema: child(schema, 'items'), prefix, words: words + parts.item, depth });
  next.push({ schema: child(schema, 'additionalProperties'), prefix: name, words: parts.value, depth });
  for (const [index, member] of unionMembers(schema).entries()) {
    next.push({ schema: member, prefix, words: words + parts.member(index), depth });
  }
  return [type, next];
}

/** The types that are made from the roots and from what is written in them, in the order of the roots. */
export function nestedTypes(roots: Iterable<Root>, nesting: Nesting): NestedType[] {
  const types: NestedType[] = [];
  for (const root of roots) {
    // Data that was built in memory can hold a schema inside itself.
    const seen = new Set<Node>();
    const stack: Step[] = [{ schema: root.schema, prefix: root.prefix ?? '', words: root.words, depth: 0 }];
    for (let step = stack.pop(); step !== undefined; step = stack.pop()) {
      const { schema, depth } = step;
      if (schema?.kind !== 'Schema' || (schema.ref !== undefined && depth > 0) || seen.has(schema)) continue;
      const isType = nesting.isType(schema);
      if (!isType && schema.children.length === 0) continue;
      seen.add(schema);
      const [type, next] = take(step, schema, depth === 0 ? root : undefined, nesting);
      if (isType) types.push(type);
      for (const each of next.reverse()) stack.push(each);
    }
  }
  return types;
}
