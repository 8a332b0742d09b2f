// The parts of a description of which hey-api makes no code.
import { type Api, nodesOf } from '../../document/api';
import { isList, valueAt } from '../../document/json';
import { closest, entries, type Node, type Place } from '../../document/node';
import { isInFurtherMedia, isInUnused, isOutsideTypes, isShadowed } from '../description/unread';

/** Of these it reads only the first that a schema has. */
const ALTERNATIVES = ['enum', 'allOf', 'anyOf', 'oneOf'];

const OF_OBJECTS = ['properties', 'additionalProperties', 'required'];

/** A keyword of another type than the schema's, or a note for which it writes no comment. */
function isPassedOver({ node, keys: [key = ''] }: Place): boolean {
  const { type, parent } = node;
  if (key === 'title' || key === 'description') return parent?.kind === 'Schema' || parent?.kind === 'SchemaList';
  if (key === 'required' && entries(node, 'properties').length === 0) return !node.keys.includes('allOf');
  if (typeof type !== 'string') return false;
  return key === 'items' ? type !== 'array' : OF_OBJECTS.includes(key) && type !== 'object';
}

function isUnusedScheme({ kind, key }: Node, api: Api): boolean {
  const names = ({ fields: { security } }: Node): boolean =>
    isList(security) && security.some(requirement => valueAt(requirement, key) !== undefined);
  return kind === 'SecurityScheme' && ![api.root, ...nodesOf(api, 'Operation')].some(names);
}

/** An object other than a schema that belongs to no operation of the client. */
function isOutsideOperations(node: Node, api: Api): boolean {
  const isApart = ({ kind, key, parent }: Node): boolean =>
    kind === 'Callback' || (key === 'webhooks' && parent === api.root && api.version < '3.1');
  const isUnused = isInUnused(['Response', 'PathItem'], node.children[0] ?? node, api);
  return closest(node, isApart) !== undefined || isUnused || isUnusedScheme(node, api);
}

/** Its resolver follows every `$ref`, wherever that stands, unless that is beside another. */
export function isUnread(place: Place, api: Api): boolean {
  const { node } = place;
  if ([...node.keys, ...place.keys].includes('$ref') && node.target === undefined)
    return closest(node.parent, ({ ref }) => ref !== undefined) !== undefined;
  if (node.kind !== 'Schema') return isOutsideOperations(node, api);
  return (
    isPassedOver(place) ||
    isOutsideTypes(node, 'patternProperties') ||
    isShadowed(node, ALTERNATIVES) ||
    isInFurtherMedia(node) ||
    isInUnused(['Response'], node, api)
  );
}
