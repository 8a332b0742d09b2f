import { type Api, schemasWith } from '../document/api';
import { isList } from '../document/json';
import { entries, type Node, reachable } from '../document/node';
import { bodyHolders, operations, ownParameters, routeParameters } from '../document/operations';
import { memoize } from '../support/memoize';
import { composedInto } from './composition';

/** The schemas that PATCH bodies use and nothing else does. */
export function patchOnlySchemas(api: Api): Set<Node> {
  const [patch, other]: [Node[], Node[]] = [[], []];
  for (const operation of operations(api)) {
    const { node, route, method } = operation;
    (method === 'PATCH' ? patch : other).push(...bodyHolders(operation));
    const parameters = [...ownParameters(node), ...routeParameters(route)].map(({ parameter }) => parameter);
    other.push(...parameters.filter(({ fields }) => fields.in !== 'body'), ...entries(node, 'responses'));
  }
  const below = (node: Node): (Node | undefined)[] => [node.target, ...node.children];
  const usedElsewhere = reachable(other, below);
  return new Set([...reachable(patch, below)].filter(node => !usedElsewhere.has(node)));
}

const requiredBy = memoize(({ fields }: Node) => new Set(isList(fields.required) ? fields.required : []));

const requiredAnywhere = memoize((api: Api) => {
  return new Set(
    schemasWith(api, 'required').flatMap(({ fields }) => (isList(fields.required) ? fields.required : [])),
  );
});

/** Whether the schema requires the property, or a schema that it is written in or merged with does. */
export function isRequired(api: Api, schema: Node, name: string): boolean {
  if (!requiredAnywhere(api).has(name)) return false;
  if (requiredBy(schema).has(name)) return true;
  const enclosing = reachable([schema], node => [composedInto(node)]);
  const applying = reachable(enclosing, node => [node.target, ...entries(node, 'allOf')]);
  return [...applying].some(node => requiredBy(node).has(name));
}
