// Moves inline schemas to named ones, so that their properties outlive a cure that takes their place.
import { extract } from '../advice/extract';
import { freeTypeName } from '../advice/type-name';
import { type Api, referrers } from '../document/api';
import { isObject, keysOf, valueAtPath } from '../document/json';
import { formatRef } from '../document/locator';
import { at, type Node, pathOf, pathOfPlace, reachable } from '../document/node';
import { type Entry, objectOf } from '../edit/data';
import { isNamed } from '../generators/description/sites';
import { formatPointer } from '../pointer/pointer';
import type { Edit } from '../report/finding';
import { describe, listOf, quote } from '../report/text';
import { writtenProperties } from '../schema/merging';
import { memoize } from '../support/memoize';
import { type Cure, type Remedy, remedyFrom } from './cure';

function sectionOf({ version }: Api): string[] {
  return version === '2.0' ? ['definitions'] : ['components', 'schemas'];
}

export function refTo(api: Api, name: string): string {
  return formatRef('', '', [...sectionOf(api), name]);
}

/** The edits that add named schemas, with the maps on the way that the description lacks. */
export function addingSchemas(api: Api, schemas: readonly Entry[]): Edit[] {
  const [{ root }, section] = [api, sectionOf(api)];
  const depth = section.findIndex((_key, index) => !isObject(valueAtPath(root.value, section.slice(0, index + 1))));
  const path = depth === -1 ? section : section.slice(0, depth);
  const after = keysOf(valueAtPath(root.value, path) as object).at(-1) ?? '';
  if (depth === -1 || schemas.length === 0)
    return schemas.map(([name, value]) => ({ op: 'add', at: at(root, ...path, name), value, after }));
  const value = section.slice(depth + 1).reduceRight<unknown>((inner, key) => ({ [key]: inner }), objectOf(schemas));
  return [{ op: 'add', at: at(root, ...section.slice(0, depth + 1)), value, after }];
}

function hasProperties(node: Node): boolean {
  return node.kind === 'Schema' && writtenProperties(node).length > 0;
}

/** The outermost schemas with properties at or below these nodes. */
export function objectsIn(nodes: readonly Node[]): Node[] {
  return [...reachable(nodes, node => (hasProperties(node) ? [] : node.children))].filter(hasProperties);
}

/** A remedy that takes these nodes away, with a named schema for each object in them. */
export function keepingObjects(api: Api, lost: readonly Node[], remedy: Remedy | undefined): Remedy | undefined {
  const objects = objectsIn(lost);
  if (remedy === undefined || objects.length === 0) return remedy;
  if (objects.some(object => isNamed(object, api))) return undefined;
  const named = objects.map((object): Entry => [freeTypeName(api, object), object.value]);
  const names = listOf(named.map(([name]) => quote(name)));
  return {
    ...remedy,
    edits: [...addingSchemas(api, named), ...remedy.edits],
    note: `${remedy.note}, and kept its objects as ${names}`,
  };
}

/** Gives each of the schemas a name, and leaves a `$ref` in its place. */
export function naming(api: Api, schemas: readonly Node[]): Remedy | undefined {
  const inline = schemas.filter(schema => schema.ref === undefined && !isNamed(schema, api));
  const [first, another] = inline;
  if (first === undefined || another === undefined) return first && remedyFrom(extract(api, first), at(first));
  const named = inline.map(schema => ({ schema, name: freeTypeName(api, schema) }));
  return {
    edits: [
      ...addingSchemas(
        api,
        named.map(({ schema, name }) => [name, schema.value]),
      ),
      ...named.map(({ schema, name }): Edit => ({ op: 'set', at: at(schema), value: { $ref: refTo(api, name) } })),
    ],
    note: `moved ${listOf(inline.map(schema => describe(schema)))} to named schemas`,
  };
}

export const nameIt: Cure = ({ api, node }) => (node.kind === 'Schema' ? naming(api, [node]) : undefined);

/** For each pointer, a schema below it that has no name, though a `$ref` leads to it. */
const targetsBelow = memoize((api: Api) => {
  const byPointer = new Map<string, Node>();
  const section = formatPointer(sectionOf(api));
  for (const target of referrers(api).keys()) {
    const path = pathOf(target);
    if (target.kind !== 'Schema' || formatPointer(path.slice(0, -1)) === section) continue;
    for (let length = 1; length < path.length; length++) byPointer.set(formatPointer(path.slice(0, length)), target);
  }
  return byPointer;
});

/** The remedy itself, or first the move of a schema that it would take away from under a `$ref`. */
export function afterRescue(api: Api, remedy: Remedy): Remedy {
  const destroyed = remedy.move ? [] : remedy.edits.filter(({ op }) => op === 'set' || op === 'remove');
  const [target] = destroyed.flatMap(edit => targetsBelow(api).get(formatPointer(pathOfPlace(edit.at))) ?? []);
  return (target && remedyFrom(extract(api, target), at(target))) ?? remedy;
}
