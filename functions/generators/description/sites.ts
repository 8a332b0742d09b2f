// The words by which a target's row says where a trait does harm.
import { type Api, referrers } from '../../document/api';
import { closest, type Node } from '../../document/node';
import { namedByNode } from '../../schema/named';
import { isForm } from './media';
import { isClass, isModel } from './shapes';

export function isNamed(schema: Node, api: Api): boolean {
  return namedByNode(api).has(schema);
}

/** The schema that a component holds, or keeps in a file of its own. */
function namedBody(node: Node, api: Api): Node | undefined {
  return namedByNode(api).get(node)?.body;
}

function isNamedClass(node: Node, api: Api): boolean {
  const body = namedBody(node, api);
  return body !== undefined && isClass(body);
}

function isProperty({ parent }: Node): boolean {
  return parent?.kind === 'SchemaMap' && parent.key === 'properties';
}

function isFormField(node: Node): boolean {
  return isProperty(node) && isForm(node.parent?.parent?.parent);
}

/** Whether an operation takes or returns the named schema itself, or a list of it, so that its file imports it. */
export function isPayload(schema: Node, api: Api): boolean {
  const isDirect = (from: Node): boolean => closest(from, node => isProperty(node) || isNamed(node, api)) === undefined;
  return referrers(api).get(schema)?.some(isDirect) ?? false;
}

export function isBodySchema({ parent }: Node): boolean {
  return parent?.parent?.parent?.kind === 'RequestBody';
}

/** Each site with its words for the manual, and its test. */
export const SITES = {
  named: { text: 'a named schema', test: isNamed },
  namedClass: { text: 'a named object or union', test: isNamedClass },
  insideNamed: {
    text: 'a part of a named schema',
    test: (node, api) => closest(node, above => isNamed(above, api)) !== undefined,
  },
  model: { text: 'an object, a union or an enum', test: node => node.kind === 'Schema' && isModel(node) },
  payload: { text: 'a named schema that an operation takes or returns', test: isPayload },
  property: { text: 'a property', test: isProperty },
  modelProperty: { text: 'a property outside an inline form', test: node => isProperty(node) && !isFormField(node) },
  formField: { text: 'a field of an inline form', test: isFormField },
  oneOfMember: { text: 'a member of a "oneOf"', test: ({ parent }) => parent?.key === 'oneOf' },
  bodySchema: { text: 'the schema of a request body', test: isBodySchema },
  operation: { text: 'an operation', test: ({ kind }) => kind === 'Operation' },
  parameter: { text: 'a parameter', test: ({ kind }) => kind === 'Parameter' },
  requestBody: { text: 'a request body', test: ({ kind }) => kind === 'RequestBody' },
} satisfies Record<string, { text: string; test: (node: Node, api: Api) => boolean }>;

export type Site = keyof typeof SITES;

export function isAtSite(sites: readonly Site[], node: Node, api: Api): boolean {
  return sites.some(site => SITES[site].test(node, api));
}
