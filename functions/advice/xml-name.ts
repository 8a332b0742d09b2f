// In XML, the root element of a body is named after its schema, unless "xml.name" says otherwise.
import { type Api, nodesOf } from '../document/api';
import { asText, isList, keysOf } from '../document/json';
import { at, child, type Node, reachable } from '../document/node';
import { operations, parametersOf } from '../document/operations';
import type { Edit } from '../report/finding';
import { unionMembers } from '../schema/composition';
import { memoize } from '../support/memoize';

function isXml(mediaType: unknown): boolean {
  return /[/+]xml\s*(?:;|$)/i.test(asText(mediaType));
}

/** What holds a schema that is sent as XML. 2.0 lists the media types apart from the schemas. */
function xmlHolders(api: Api): Node[] {
  if (api.version !== '2.0') return nodesOf(api, 'MediaType').filter(({ key }) => isXml(key));
  return operations(api).flatMap(operation => {
    const lists = ['consumes', 'produces'].map(key => operation.node.fields[key] ?? api.root.fields[key]);
    if (!lists.some(list => isList(list) && list.some(isXml))) return [];
    const responses = child(operation.node, 'responses')?.children ?? [];
    return [
      ...parametersOf(operation).map(({ parameter }) => parameter),
      ...responses.map(each => each.target ?? each),
    ];
  });
}

function withMembers(schemas: readonly (Node | undefined)[]): Node[] {
  const present = schemas.filter(schema => schema !== undefined);
  return [...reachable(present, schema => [schema.target, ...unionMembers(schema)])];
}

/** The members of a union at the root, and the items of a list there, are named after their schemas too. */
const roots = memoize((api: Api): ReadonlySet<Node | undefined> => {
  const schemas = withMembers(xmlHolders(api).map(holder => child(holder, 'schema')));
  const items = withMembers(schemas.map(schema => child(schema, 'items')));
  return new Set([...schemas, ...items].map(({ target }) => target));
});

/** Whether a named schema's name is on the wire. */
export function namesAnElement(api: Api, schema: Node): boolean {
  return roots(api).has(schema) && child(schema, 'xml')?.keys.includes('name') !== true;
}

/** The edits with which a schema's element keeps its name when the schema does not, if that can be done. */
export function keepingElementName(api: Api, schema: Node, name = schema.key): Edit[] | undefined {
  if (!namesAnElement(api, schema)) return [];
  if (schema.ref !== undefined) return undefined;
  const [xml, value] = [child(schema, 'xml'), { name }];
  if (xml === undefined) {
    const [after] = keysOf(schema.fields);
    return after === undefined ? undefined : [{ op: 'add', at: at(schema, 'xml'), value, after }];
  }
  const after = keysOf(xml.fields).at(-1);
  return [
    after === undefined ? { op: 'set', at: at(xml), value } : { op: 'add', at: at(xml, 'name'), value: name, after },
  ];
}
