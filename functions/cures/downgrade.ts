// Writes a description of OpenAPI 3.2 as 3.1 has it. What 3.1 cannot say goes too, and the check of the wire format then objects.
import { type Api, nodesOf, nodesWith } from '../document/api';
import { isObject, type JsonObject } from '../document/json';
import { type Kind, layoutOf, OBJECT_KINDS } from '../document/kinds';
import type { Node } from '../document/node';
import { type Cure, editsOf } from './cure';

/** The fields that only 3.2 has, for each kind of object. */
function newFieldsOf(kind: Kind): string[] {
  const layout = layoutOf(kind);
  return layout?.type === 'object'
    ? [...layout.fields].flatMap(([key, { since }]) => (since === '3.2' ? key : []))
    : [];
}

/** Those of them that the check of the wire format does not read, though they decide what is sent. */
const WITHOUT_EQUAL = ['prefixEncoding', 'itemEncoding', 'encoding', 'mediaTypes'];

function xmlFields({ fields, parent }: Node): JsonObject {
  const isWrapper = fields.nodeType === 'element' && parent?.keys.includes('items') === true;
  return {
    nodeType: undefined,
    ...(fields.nodeType === 'attribute' && { attribute: true }),
    ...(isWrapper && { wrapped: true }),
  };
}

function exampleFields({ fields }: Node): JsonObject {
  const value = 'externalValue' in fields ? undefined : (fields.value ?? fields.dataValue ?? fields.serializedValue);
  return { dataValue: undefined, serializedValue: undefined, value };
}

/** A field that has no equal in 3.1 stays as an extension. */
function translated(node: Node, present: readonly string[]): JsonObject {
  if (node.kind === 'Xml') return xmlFields(node);
  if (node.kind === 'Example') return exampleFields(node);
  return Object.fromEntries(
    present.flatMap(key => [
      [key, undefined],
      [`x-${key.replace('$', '')}`, node.fields[key]],
    ]),
  );
}

function changesTo(node: Node, newFields: readonly string[]): JsonObject {
  const { kind, fields, keys, ref } = node;
  const present = ref === undefined || kind === 'PathItem' ? newFields.filter(key => keys.includes(key)) : [];
  const changes = present.length === 0 ? {} : translated(node, present);
  if (kind === 'Root') return { ...changes, openapi: '3.1.0' };
  if (kind === 'Parameter' && fields.style === 'cookie') return { style: 'form' };
  if (kind !== 'Response' || ref !== undefined || keys.includes('description')) return changes;
  return { summary: undefined, description: fields.summary ?? 'A response' };
}

function hasNoEqual(api: Api): boolean {
  const uses = (kind: Kind): boolean =>
    newFieldsOf(kind).some(key => WITHOUT_EQUAL.includes(key) && nodesWith(api, kind, key).length > 0);
  return OBJECT_KINDS.some(uses) || nodesWith(api, 'MediaType', '$ref').length > 0;
}

export const declare31: Cure = ({ api }) => {
  if (api.version !== '3.2' || hasNoEqual(api)) return undefined;
  const edits = OBJECT_KINDS.flatMap(kind => {
    const newFields = newFieldsOf(kind);
    const isAffected = newFields.length > 0 || kind === 'Parameter';
    const nodes = isAffected ? nodesOf(api, kind).filter(({ value }) => isObject(value)) : [];
    return nodes.flatMap(node => editsOf(node, changesTo(node, newFields)));
  });
  return { edits, note: 'converted it from OpenAPI 3.2 to 3.1' };
};
