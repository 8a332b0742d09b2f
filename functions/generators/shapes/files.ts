// The schemas that stand for a file on the wire, for which the usual advice to loosen a type would send text.
import { type Api, nodesOf } from '../../document/api';
import { child, entries, type Node, reachable } from '../../document/node';
import { parts } from '../../schema/composition';
import { memoize } from '../../support/memoize';

function withParts(schemas: readonly Node[]): Node[] {
  return [...reachable(schemas, schema => [...parts(schema), child(schema, 'items')])];
}

/** The schemas of multipart fields, and those of bodies that are neither JSON nor a form. */
const outsideJson = memoize((api: Api): ReadonlySet<Node> => {
  const schemas = nodesOf(api, 'MediaType').flatMap(media => {
    const schema = /json|urlencoded/i.test(media.key) ? undefined : child(media, 'schema');
    if (schema === undefined || !/^multipart\//i.test(media.key)) return schema ?? [];
    return withParts([schema]).flatMap(part => entries(part, 'properties'));
  });
  return new Set(withParts(schemas));
});

export function holdsFile(api: Api, schema: Node): boolean {
  return outsideJson(api).has(schema) && withParts([schema]).some(({ fields }) => fields.format === 'binary');
}

export const KEEP_THE_FILE =
  'Write it as "type: string, format: binary" or as a list of such, in a schema that no JSON body shares. Without that format a file is sent as text';
