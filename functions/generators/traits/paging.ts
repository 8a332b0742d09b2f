// The parameter of a GET that a generator takes for the key of its pages, by its name alone.
import type { Api } from '../../document/api';
import { at, child, type Node, resolve } from '../../document/node';
import { parametersOf, type ParameterUse } from '../../document/operations';
import { quote } from '../../report/text';
import { mergedProperties } from '../../schema/merging';
import { getPrimaryType } from '../../schema/types';
import { type Endpoint, endpoints, responsesOf } from '../description/endpoints';
import { mediaOf, schemasIn } from '../description/media';
import { isInFurtherMedia } from '../description/unread';
import { admitsNull } from '../shapes/fit';
import { SCALARS } from '../shapes/sorts';
import { type Sighting, trait } from '../trait';

const RENAME = 'Rename it, which changes the wire format';

const PAGE_ORDER = ['cookie', 'header', 'path', 'query'];

/** The parameter that is taken for the key of the pages. */
interface Paging {
  readonly parameter: Node;
  /** The property of its schema that has the name, unless the parameter has that itself. */
  readonly property: Node | undefined;
}

function schemaOfParameter(parameter: Node): Node | undefined {
  return resolve(child(parameter, 'schema') ?? schemasIn(parameter)[0]);
}

function pagingBy({ name, parameter }: ParameterUse, names: readonly string[]): Paging | undefined {
  if (names.includes(name)) return { parameter, property: undefined };
  const schema = schemaOfParameter(parameter);
  const isKey = ({ key, fields }: Node): boolean =>
    names.includes(key) && SCALARS.some(sort => sort === getPrimaryType(fields));
  const property = schema && mergedProperties(schema).find(isKey);
  return property && { parameter, property };
}

/** The key is found in all that the schema merges, and then looked up among the properties of a plain object. */
function isOutOfReach(parameter: Node): boolean {
  const schema = schemaOfParameter(parameter);
  return schema !== undefined && (schema.keys.includes('allOf') || admitsNull(schema));
}

/** The compiler then finds fault with another line, which the code has silenced. */
function hasRequiredGroup(endpoint: Endpoint): boolean {
  return parametersOf(endpoint).some(
    ({ parameter: { fields } }) => fields.in === 'path' || (fields.in === 'header' && fields.required === true),
  );
}

function faultOf(endpoint: Endpoint, { parameter, property }: Paging): Sighting | undefined {
  const place = at(parameter);
  if (property === undefined) {
    if (parameter.fields.in === 'query' || hasRequiredGroup(endpoint)) return undefined;
    return { at: place, what: 'This parameter is taken for the key of the pages', cure: RENAME };
  }
  const what = `The property ${quote(property.key)} of this parameter is taken for a parameter`;
  if (isOutOfReach(parameter)) return { at: place, what };
  // A key that may be null gets a type so loose that the code compiles.
  return admitsNull(property) || hasRequiredGroup(endpoint) ? undefined : { at: place, partner: at(property), what };
}

function isStream(endpoint: Endpoint): boolean {
  return responsesOf(endpoint)
    .flatMap(mediaOf)
    .some(media => media.key === 'text/event-stream' && !isInFurtherMedia(media));
}

function* pagedEndpoints(api: Api, names: readonly string[]): Iterable<[Endpoint, Paging]> {
  for (const endpoint of endpoints(api).filter(({ method }) => method === 'GET')) {
    const all = parametersOf(endpoint);
    const [first] = PAGE_ORDER.flatMap(location =>
      all.filter(({ parameter }) => parameter.fields.in === location).flatMap(use => pagingBy(use, names) ?? []),
    );
    if (first !== undefined) yield [endpoint, first];
  }
}

export const PAGING_TRAITS = {
  'paged-object-parameter': trait<{ names: readonly string[] }>({
    kind: 'unsupported',
    summary:
      'An object in the query of a GET with a property that is taken for the key of its pages, as in a "Pageable", or a header or cookie that is.',
    cure: 'Write its properties as parameters of their own, which keeps the wire format unless it is a "deepObject"',
    arguments: { names: 'with the name' },
    find: (api, { names }) =>
      [...pagedEndpoints(api, names)].flatMap(([endpoint, paging]) => faultOf(endpoint, paging) ?? []),
  }),

  'paged-stream': trait<{ names: readonly string[] }>({
    kind: 'unsupported',
    summary: 'A GET that answers with "text/event-stream", and has a parameter that is taken for the key of its pages.',
    cure: RENAME,
    arguments: { names: 'with the name' },
    *find(api, { names }) {
      for (const [endpoint, paging] of pagedEndpoints(api, names)) {
        if (isStream(endpoint))
          yield {
            at: at(paging.parameter),
            what: 'This parameter is taken for the key of pages, but the response is a stream of events',
          };
      }
    },
  }),
};
