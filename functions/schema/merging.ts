import { entries, type Node, reachable, resolve } from '../document/node';
import { memoize } from '../support/memoize';
import { composedInto, COMPOSITIONS } from './composition';

/** Real hierarchies are far smaller. The limit keeps a chain of thousands from taking quadratic time. */
const MAX_PARTS = 64;

/** A schema and all that it merges by `$ref` and `allOf`, with what is inherited first. */
export function mergedParts(schema: Node): readonly Node[] {
  if (schema.target === undefined && !schema.keys.includes('allOf')) return [schema];
  return partsOf(schema);
}

const partsOf = memoize((schema: Node): readonly Node[] => {
  const [seen, parts] = [new Set<Node>(), [] as Node[]];
  const visit = (part: Node | undefined): void => {
    if (part === undefined || seen.has(part) || seen.size >= MAX_PARTS) return;
    seen.add(part);
    visit(part.target);
    for (const member of entries(part, 'allOf')) visit(member);
    parts.push(part);
  };
  visit(schema);
  return parts;
});

/** The properties of all those parts. A name that is stated twice comes twice. */
export function mergedProperties(schema: Node): readonly Node[] {
  const parts = mergedParts(schema);
  return parts.length === 1 ? entries(schema, 'properties') : parts.flatMap(part => entries(part, 'properties'));
}

/** The properties that are written in a schema, or in the inline members of its `allOf`. */
export function writtenProperties(schema: Node): readonly Node[] {
  if (!schema.keys.includes('allOf')) return entries(schema, 'properties');
  return [...reachable([schema], part => entries(part, 'allOf'))].flatMap(part => entries(part, 'properties'));
}

/** Whether the schema is a type of its own, and not just a member of another's `allOf`. */
export function isWhole(schema: Node): boolean {
  return composedInto(schema, ['allOf']) === undefined;
}

/** What a schema stands for, through `$ref`s and compositions that only wrap one. */
export function unwrap(schema: Node): Node {
  let step = resolve(schema) ?? schema;
  for (let depth = 0; depth < MAX_PARTS && step.children.length > 0 && !step.keys.includes('properties'); depth++) {
    const [only, another] = COMPOSITIONS.flatMap(keyword => entries(step, keyword));
    if (only === undefined || another !== undefined) break;
    step = resolve(only) ?? only;
  }
  return step;
}
