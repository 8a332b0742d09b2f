import { schemasWith, typedNodesWith } from '../document/api';
import { at, child, entries, type Node, reachable } from '../document/node';
import { listOf } from '../report/text';
import { type Composition, COMPOSITIONS, hasDiscriminator } from '../schema/composition';
import { hasType, typesBesidesNull } from '../schema/types';
import { membersBesidesNull, soleMemberOrNull } from '../schema/unions';
import { defineRule } from '../spectral/rule';

const UNION = 'a "oneOf" of $refs with a "discriminator"';

function compositionProblem(schema: Node, keyword: Composition): string | undefined {
  if (entries(schema, keyword).length === 0 || soleMemberOrNull(schema, keyword) !== undefined) return undefined;
  if (keyword === 'allOf')
    return 'Protobuf messages cannot be merged by "allOf". List the properties in one schema, or make each part a property.';
  if (keyword === 'anyOf') return `Protobuf has no "anyOf". Write ${UNION}, or an optional property for each member.`;
  const needs = [
    ...(hasDiscriminator(schema) ? [] : ['add a "discriminator"']),
    ...(membersBesidesNull(schema, keyword).every(member => member.ref !== undefined)
      ? []
      : ['move each inline member to a named schema']),
  ];
  return needs.length === 0
    ? undefined
    : `A "oneOf" maps to protobuf only as named variants that a property tells apart. To get there, ${listOf(needs)}.`;
}

/** Whether the schema is an array, looking through `$ref`s and "this schema or null". */
function isArray(schema: Node): boolean {
  const wrapped = reachable([schema], node => [
    node.target,
    ...COMPOSITIONS.map(keyword => soleMemberOrNull(node, keyword)),
  ]);
  return [...wrapped].some(
    ({ fields }) => hasType(fields, 'array') || (fields.type === undefined && 'items' in fields),
  );
}

export const protobufUnsupported = defineRule('protobufUnsupported', function* (api) {
  for (const keyword of COMPOSITIONS) {
    for (const schema of schemasWith(api, keyword)) {
      const message = compositionProblem(schema, keyword);
      if (message !== undefined) yield { at: at(schema, keyword), message };
    }
  }
  for (const schema of schemasWith(api, 'not')) {
    if (child(schema, 'not') !== undefined) {
      yield { at: at(schema, 'not'), message: 'Protobuf has no "not". Describe what is allowed, or check it in code.' };
    }
  }
  for (const schema of typedNodesWith(api, 'items')) {
    const items = child(schema, 'items');
    if (items?.kind === 'Schema' && isArray(items)) {
      yield {
        at: at(schema, 'items'),
        message: 'Protobuf has no array of arrays. Make the items objects that hold the inner array.',
      };
    }
  }
  for (const schema of typedNodesWith(api, 'type')) {
    const types = typesBesidesNull(schema.fields);
    if (types.length > 1) {
      yield {
        at: at(schema, 'type'),
        message: `A protobuf field has one type, and this has ${types.length}. Keep one, or write an optional property for each.`,
      };
    }
  }
});
