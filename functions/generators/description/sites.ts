// The words by which a target's row says where a trait does harm.
import { type Api, referrers } from '../../document/api';
import { closest, type Node } from '../../document/node';
import { namedByNode } from '../../schema/named';
import { isForm, isFormOnly } from './media';
import { isModel } from './shapes';

export function isNamed(schema: Node, api: Api): boolean {
  return namedByNode(api).has(schema);
}

function isProperty({ parent }: Node): boolean {
  return parent?.kind === 'SchemaMap' && parent.key === 'properties';
}

function isFormField(node: Node): boolean {
  return isProperty(node) && isForm(node.parent?.parent?.parent);
}

/** The fields of a form become arguments, and get no model unless something else uses their schema. */
function isModelProperty(node: Node, api: Api): boolean {
  return isProperty(node) && !isFormField(node) && !isFormOnly(node.parent?.parent ?? node, api);
}

/** Whether an operation takes or returns the named schema itself, or a list of it, so that its file imports it. */
export function isPayload(schema: Node, api: Api): boolean {
  const isDirect = (from: Node): boolean => closest(from, node => isProperty(node) || isNamed(node, api)) === undefined;
  return referrers(api).get(schema)?.some(isDirect) ?? false;
}

export function isBodySchema({ parent }: Node): boolean {
  return (
    parent?.parent?.parent?.kind === 'RequestBody' || (parent?.kind === 'Parameter' && parent.fields.in === 'body')
  );
}

/** In the words of the tables, the part of an operation that a schema is the whole schema of, if any. */
export function messagePartOf({ parent }: Node): string | undefined {
  if (parent?.kind === 'Parameter') return "a parameter's schema";
  const holder = parent?.kind === 'MediaType' ? parent.parent?.parent : parent;
  if (holder?.kind === 'Response') return "a response's schema";
  return holder?.kind === 'RequestBody' ? "a body's schema" : undefined;
}

/** Some nodes of a description, with their words for the manual. */
export interface Region {
  readonly text: string;
  readonly test: (node: Node, api: Api) => boolean;
}

export const SITES = {
  named: { text: 'a named schema', test: isNamed },
  model: { text: 'an object, a union or an enum', test: node => node.kind === 'Schema' && isModel(node) },
  payload: { text: 'a named schema that an operation takes or returns', test: isPayload },
  property: { text: 'a property', test: isProperty },
  modelProperty: { text: "a model's property", test: isModelProperty },
  formField: { text: "an inline form's field", test: isFormField },
  oneOfMember: { text: 'a member of a "oneOf"', test: ({ parent }) => parent?.key === 'oneOf' },
  bodySchema: { text: "a request body's schema", test: isBodySchema },
  parameterSchema: { text: "a parameter's schema", test: ({ parent }) => parent?.kind === 'Parameter' },
  operation: { text: 'an operation', test: ({ kind }) => kind === 'Operation' },
  parameter: { text: 'a parameter', test: ({ kind }) => kind === 'Parameter' },
  requestBody: { text: 'a request body', test: ({ kind }) => kind === 'RequestBody' },
} satisfies Record<string, Region>;

export type Site = keyof typeof SITES;

export function isAtSite(sites: readonly Site[], node: Node, api: Api): boolean {
  return sites.some(site => SITES[site].test(node, api));
}
