import { boundFinding, constFinding, declaresDraft } from '../advice/keyword';
import { type Api, booleanSchemas, nodesWith, schemasWith, typedNodesWith } from '../document/api';
import { isList } from '../document/json';
import { type Availability, type Field, fieldOf, isAvailable } from '../document/kinds';
import { at, isInline, type Node } from '../document/node';
import type { Census } from '../document/walk';
import type { Finding } from '../report/finding';
import { snippet } from '../report/text';
import { defineRule } from '../spectral/rule';

function foreign({ version }: Api, what: string, { since, until, instead, instead2 }: Availability): string {
  const home = since !== undefined && since > version ? `needs OpenAPI ${since}` : `belongs to OpenAPI ${until ?? ''}`;
  const local = version === '2.0' ? (instead2 ?? instead) : instead;
  const fallback = until === undefined ? `Remove it, or move the document to ${since ?? ''}` : 'Remove it';
  return `${what} ${home}, and this document is ${version}. ${local ? `Write ${local} instead` : fallback}.`;
}

function checkField(api: Api, node: Node, key: string, field: Field): Finding | undefined {
  if (!isAvailable(field, api.version)) {
    return key === 'const' ? constFinding(api, node) : { at: at(node, key), message: foreign(api, `"${key}"`, field) };
  }
  const value = node.fields[key];
  const restricted =
    typeof value === 'string' && field.values && Object.hasOwn(field.values, value) && field.values[value];
  if (!restricted || isAvailable(restricted, api.version)) return undefined;
  return { at: at(node, key), message: foreign(api, `"${key}: ${value}"`, restricted) };
}

function checkBooleanSchema(api: Api, schema: Node): Finding | undefined {
  // Under a keyword that the version lacks, the keyword is the fault.
  const holder = schema.parent?.kind === 'Schema' && isInline(schema) ? schema.key : '';
  if (!['', 'items', 'not'].includes(holder)) return undefined;
  const instead = schema.value ? '"{}"' : '"not: {}"';
  return {
    at: at(schema),
    message: foreign(api, 'A boolean schema', { since: '3.1', instead, ...(!schema.value && { instead2: '' }) }),
  };
}

/** The fields whose versions depend on the form of their value, or on their neighbours. */
function* checkForms(api: Api): Iterable<Finding> {
  const { version } = api;
  const finding = (node: Node, key: string, what: string, where: Availability): Finding => ({
    at: at(node, key),
    message: foreign(api, what, where),
  });
  if (version === '2.0') {
    for (const parameter of nodesWith(api, 'Parameter', 'schema').filter(hasOwnFields)) {
      if (typeof parameter.fields.in !== 'string' || parameter.fields.in === 'body') continue;
      yield finding(parameter, 'schema', '"schema" on a parameter that is not the body', {
        since: '3.0',
        instead: '"type" on the parameter itself',
      });
    }
    return;
  }
  for (const schema of schemasWith(api, 'discriminator')) {
    const { discriminator: propertyName } = schema.fields;
    if (typeof propertyName !== 'string') continue;
    yield finding(schema, 'discriminator', 'A string as "discriminator"', {
      until: '2.0',
      instead: snippet({ discriminator: { propertyName } }),
    });
  }
  for (const schema of schemasWith(api, 'items')) {
    if (!isList(schema.fields.items) || (version >= '3.1' && declaresDraft(api, schema))) continue;
    const instead = version === '3.0' ? 'one schema, such as an "anyOf" of these,' : '"prefixItems"';
    yield finding(schema, 'items', 'A list under "items"', { until: '2.0', instead });
  }
  for (const node of version === '3.2' ? [] : nodesWith(api, 'MediaType', '$ref')) {
    if (node.ref !== undefined)
      yield finding(node, '$ref', 'A $ref as a media type', {
        since: '3.2',
        instead: 'the media type in place, with a $ref under "schema",',
      });
  }
}

/** The siblings of a Reference Object are no fields of its target. */
function hasOwnFields({ kind, ref }: Node): boolean {
  return ref === undefined || kind === 'Schema' || kind === 'PathItem';
}

/** Nearly every schema has a `type`, and few have one that depends on the version. */
function withRestrictedType(byType: Census['byType'], { values = {} }: Field): Node[] {
  return Object.keys(values).flatMap(type => byType.get(type) ?? []);
}

function* check(api: Api): Iterable<Finding | undefined> {
  for (const [kind, { slots, byType }] of api.byKind) {
    for (const [key, { holders }] of slots) {
      const field = fieldOf(kind, key);
      if (field === undefined || (isAvailable(field, api.version) && field.values === undefined)) continue;
      const suspects = key === 'type' && isAvailable(field, api.version) ? withRestrictedType(byType, field) : holders;
      for (const node of suspects.filter(hasOwnFields)) yield checkField(api, node, key, field);
    }
  }
  for (const key of ['exclusiveMinimum', 'exclusiveMaximum']) {
    for (const schema of typedNodesWith(api, key)) yield boundFinding(api, schema, key);
  }
  yield* checkForms(api);
  for (const schema of api.version < '3.1' ? booleanSchemas(api) : []) yield checkBooleanSchema(api, schema);
}

export const versionKeyword = defineRule('versionKeyword', api => [...check(api)].filter(found => found !== undefined));
