// `true` and `false` in the place of a schema, which 3.1 allows and few generators expect.
import { type Api, booleanSchemas } from '../../document/api';
import { at, type Node } from '../../document/node';
import { composedInto } from '../../schema/composition';
import { messagePartOf } from '../description/sites';
import { type CellSighting, measured } from '../measured';

/** Every generator takes one under `additionalProperties`, and a tuple's `items` are a row of its own. */
function roleOf(schema: Node): string | undefined {
  const { parent, key } = schema;
  if (parent?.kind === 'SchemaMap') {
    if (parent.parent?.kind !== 'Schema') return 'a named schema';
    return parent.key === 'properties' ? 'a property' : undefined;
  }
  if (composedInto(schema) !== undefined) return `a member of "${parent?.key ?? ''}"`;
  if (parent?.kind === 'Schema') return key === 'items' && !parent.keys.includes('prefixItems') ? 'items' : undefined;
  return messagePartOf(schema);
}

/** Whether the node has this trait, and so is no field of the wrong type. */
export function isBooleanSchema(node: Node | undefined): boolean {
  return node?.kind === 'Schema' && typeof node.value === 'boolean' && roleOf(node) !== undefined;
}

function* cellsIn(api: Api): Iterable<CellSighting> {
  for (const schema of booleanSchemas(api)) {
    const role = roleOf(schema);
    if (role === undefined) continue;
    const [place, isTrue] = [at(schema), schema.value === true];
    yield {
      at: place,
      row: `${String(isTrue)} as ${role}`,
      what: `This schema is just "${String(isTrue)}"`,
      cure: isTrue ? 'Write "{}", which means the same' : 'Remove it, or write "{}", which loosens its type',
      fix: isTrue ? { edits: [{ op: 'set', at: place, value: {} }] } : undefined,
    };
  }
}

export const BOOLEAN_SCHEMA_TRAITS = {
  'boolean-schema': measured({
    summary: 'A schema that is just "true" or "false", anywhere but under "additionalProperties".',
    cure: 'Write "{}" for "true", and remove what is "false"',
    table: 'malformed',
    cellsIn,
  }),
};
