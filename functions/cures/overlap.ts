// Whether two schemas are known to share no value. A `oneOf` rejects a value that two of its members accept.
import { canonicalJson, isList } from '../document/json';
import { type Node, resolve } from '../document/node';
import { unionMembers } from '../schema/composition';
import { mergedParts, mergedProperties } from '../schema/merging';
import { getSchemaTypes } from '../schema/types';

const MAX_DEPTH = 4;

function listedValues(schema: Node): readonly unknown[] | undefined {
  const lists = mergedParts(schema).map(({ fields }) => ('const' in fields ? [fields.const] : fields.enum));
  return lists.findLast(isList);
}

function jsonType(value: unknown): string {
  return value === null ? 'null' : isList(value) ? 'array' : typeof value;
}

/** The JSON types of all the values that a schema can accept, if it limits them. An integer is a number. */
export function typesOf(schema: Node, depth = 0): ReadonlySet<string> | undefined {
  const values = listedValues(schema);
  if (values !== undefined) return new Set(values.map(jsonType));
  const parts = mergedParts(schema);
  const types = parts.map(({ fields }) => getSchemaTypes(fields)).find(each => each.length > 0);
  const orNull = parts.some(({ fields }) => fields.nullable === true || fields['x-nullable'] === true) ? ['null'] : [];
  if (types !== undefined) return new Set([...types.map(type => (type === 'integer' ? 'number' : type)), ...orNull]);
  const members =
    depth < MAX_DEPTH ? unionMembers(resolve(schema) ?? schema).map(member => typesOf(member, depth + 1)) : [];
  if (members.length === 0 || members.includes(undefined)) return undefined;
  return new Set([...members.flatMap(each => [...(each ?? [])]), ...orNull]);
}

function requiredOf(schema: Node): unknown[] {
  return mergedParts(schema).flatMap(({ fields }) => (isList(fields.required) ? fields.required : []));
}

function forbids(schema: Node, name: unknown): boolean {
  return mergedParts(schema).some(
    ({ fields }) =>
      fields.additionalProperties === false &&
      !('patternProperties' in fields) &&
      !mergedProperties(schema).some(({ key }) => key === name),
  );
}

/** Whether one of two objects needs a property that the other forbids, or gives other values. */
function differAsObjects(a: Node, b: Node, depth: number): boolean {
  const [ofA, ofB] = [requiredOf(a), requiredOf(b)];
  if (ofA.some(name => forbids(b, name)) || ofB.some(name => forbids(a, name))) return true;
  return mergedProperties(a)
    .filter(({ key }) => ofA.includes(key) || ofB.includes(key))
    .some(first =>
      mergedProperties(b).some(second => second.key === first.key && shareNothing(first, second, depth + 1)),
    );
}

function shareNothing(a: Node, b: Node, depth: number): boolean {
  const [valuesOfA, valuesOfB] = [a, b].map(schema => listedValues(schema)?.map(value => canonicalJson(value)));
  if (valuesOfA && valuesOfB) return !valuesOfA.some(value => valuesOfB.includes(value));
  const [typesOfA, typesOfB] = [typesOf(a), typesOf(b)];
  const shared =
    typesOfA && typesOfB ? [...typesOfA].filter(type => typesOfB.has(type)) : [...(typesOfA ?? typesOfB ?? ['any'])];
  return shared.every(type => type === 'object' && depth < MAX_DEPTH && differAsObjects(a, b, depth));
}

/** Whether no value is accepted by one of `suspects` and by another member too. */
export function areDisjoint(members: readonly Node[], suspects = members): boolean {
  return suspects.every(suspect => members.every(other => other === suspect || shareNothing(suspect, other, 0)));
}
