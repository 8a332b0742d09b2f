import { variablesIn } from '../../advice/path-parameters';
import { asText } from '../../document/json';
import { at, child, entries, type Node, resolve } from '../../document/node';
import { operationsAt, parametersOf } from '../../document/operations';
import { listOf, quote } from '../../report/text';
import { unionMembers } from '../../schema/composition';
import { unwrap } from '../../schema/merging';
import { getPrimaryType } from '../../schema/types';
import { firstOfEach } from '../../support/collections';
import { type Endpoint, endpoints, tagsOf } from '../names/operations';
import type { Finder } from '../profile';
import type { Spelling } from '../spelling';
import { payloadsOf } from './media';

/** Operations that are written once for each of their tags. */
export function severalTags(spell: Spelling, applies: (endpoint: Endpoint) => boolean = () => true): Finder {
  return api =>
    endpoints(api).flatMap(endpoint => {
      const tags = firstOfEach(tagsOf(endpoint), spell);
      if (tags.length < 2 || !applies(endpoint)) return [];
      const what = `This operation's types are declared once for each of the tags ${listOf(tags.map(tag => quote(tag, 60)))}`;
      return {
        at: at(endpoint.node, 'tags'),
        what,
        cure: 'Keep one tag, or pass --openapi-normalizer KEEP_ONLY_FIRST_TAG_IN_OPERATION=true',
      };
    });
}

/** Parameters that pass a test, which also gets the schema that theirs stands for, and each operation. */
export function parametersWhere(
  test: (parameter: Node, schema: Node, endpoint: Endpoint) => boolean,
  what: string,
  cure: string,
): Finder {
  return api =>
    endpoints(api).flatMap(endpoint =>
      parametersOf(endpoint).flatMap(({ parameter }) => {
        const schema = child(parameter, 'schema');
        return schema && resolve(schema) && test(parameter, unwrap(schema), endpoint)
          ? { at: at(parameter), what, cure }
          : [];
      }),
    );
}

export const complexHeaders = parametersWhere(
  ({ fields }, schema) => {
    if (
      fields.in !== 'header' ||
      'enum' in schema.fields ||
      unionMembers(schema).length > 0 ||
      Array.isArray(schema.fields.type)
    )
      return false;
    const type = getPrimaryType(schema.fields);
    if (schema.fields.nullable === true) return false;
    return type === 'string'
      ? ['date', 'date-time', 'binary'].includes(schema.fields.format as string)
      : !['integer', 'number', 'boolean'].includes(type ?? '');
  },
  'This header is not a plain string, number or boolean',
  'Write "type: string", without a date format',
);

export const joinedEnumLists = parametersWhere(
  ({ fields }, schema) =>
    fields.in === 'query' && fields.explode === false && schema.fields.type === 'array' && 'enum' in schema.fields,
  'The "enum" of this list parameter stands on the list',
  'Move it under "items"',
);

export const oddPathVariables = parametersWhere(
  ({ fields }) => fields.in === 'path' && !/^[A-Za-z_][\w-]*$/.test(asText(fields.name)),
  'The name of this path parameter has a dot or another symbol, or starts with a digit',
  'Rename it and its variable, which changes nothing on the wire',
);

export const earlyDefaults = parametersWhere(
  ({ fields }, schema, endpoint) => {
    if (fields.in !== 'path' || (schema.fields.default ?? null) === null) return false;
    const later = variablesIn(endpoint.path).slice(variablesIn(endpoint.path).indexOf(fields.name as string) + 1);
    return parametersOf(endpoint).some(
      ({ name, parameter }) =>
        later.includes(name) &&
        parameter.fields.in === 'path' &&
        resolve(child(parameter, 'schema'))?.fields.default === undefined,
    );
  },
  'This path parameter has a default, and a later one has none',
  'Remove the default, which a required parameter never uses',
);

/** The bodies and responses of webhooks whose schema passes the test. */
export function inWebhooks(test: (schema: Node) => boolean): Finder {
  return api =>
    entries(api.root, 'webhooks')
      .flatMap(route => operationsAt(route))
      .filter(operation => payloadsOf(operation).some(schema => test(resolve(schema) ?? schema)))
      .map(({ node }) => ({
        at: at(node),
        what: 'This webhook takes or returns a model',
        cure: 'Leave the webhooks out of the description that this generator reads',
      }));
}
