import { type Api, schemasWith, typedNodesWith } from '../document/api';
import { at, closest, entries, type Node } from '../document/node';
import { findCollisions } from '../naming/collisions';
import { toProtoEnumLabel, toProtoEnumValueName, toProtoFieldName, toProtoJsonName } from '../naming/proto';
import type { Finding } from '../report/finding';
import { clip, quote } from '../report/text';
import { enumStrings } from '../schema/extensions';
import { namedByNode } from '../schema/named';
import { defineRule } from '../spectral/rule';

function* checkFields(schema: Node): Iterable<Finding> {
  const properties = entries(schema, 'properties').map(node => ({
    node,
    name: node.key,
    field: toProtoFieldName(node.key),
  }));
  for (const { node, name, field } of properties) {
    if (field !== undefined) continue;
    yield {
      at: at(node),
      message: `Property ${quote(name)} cannot be a protobuf field name. Rename it to start with an ASCII letter.`,
    };
  }
  // Fields with one name have one JSON name too, so a single pass finds both.
  const jsonName = (name: string): string | undefined => {
    const field = toProtoFieldName(name);
    return field && toProtoJsonName(field);
  };
  for (const { earlier, later, identifier } of findCollisions(properties, jsonName)) {
    const shared =
      earlier.field === later.field
        ? `become the protobuf field ${clip(later.field ?? '')}`
        : `get the protobuf JSON name ${clip(identifier)}`;
    yield {
      at: at(later.node),
      partner: at(earlier.node),
      message: `Properties ${quote(earlier.name)} and ${quote(later.name)} both ${shared}, which the compiler refuses. Rename one.`,
    };
  }
}

/** An enum is named after its schema, its property or its parameter. */
function enumNameOf(api: Api, schema: Node): string {
  const named = namedByNode(api);
  const owner = closest(
    schema,
    node => named.has(node) || node.parent?.kind === 'SchemaMap' || node.kind === 'Parameter',
  );
  const name = owner?.kind === 'Parameter' ? owner.fields.name : owner && (named.get(owner)?.name ?? owner.key);
  return typeof name === 'string' ? name : 'Enum';
}

function* checkValues(api: Api, schema: Node): Iterable<Finding> {
  const enumName = enumNameOf(api, schema);
  const values = enumStrings(schema).map(({ name, index }) => ({ name, index }));
  for (const { earlier, later, identifier } of findCollisions(values, value => toProtoEnumLabel(enumName, value))) {
    const [first = '', second = ''] = [earlier, later].map(({ name }) => clip(toProtoEnumValueName(enumName, name)));
    const outcome =
      first === second
        ? `both become ${first}`
        : `become ${first} and ${second}, both ${clip(identifier)} without the prefix`;
    yield {
      at: at(schema, 'enum', later.index),
      partner: at(schema, 'enum', earlier.index),
      message: `Enum values ${quote(earlier.name)} and ${quote(later.name)} ${outcome}, which the protobuf compiler refuses. Rename one.`,
    };
  }
}

export const protobufName = defineRule('protobufName', function* (api) {
  for (const schema of schemasWith(api, 'properties')) yield* checkFields(schema);
  for (const schema of typedNodesWith(api, 'enum')) yield* checkValues(api, schema);
});
