// Responses and their media types.
import { extract } from '../../advice/extract';
import { type Api, nodesOf } from '../../document/api';
import { asText, isList } from '../../document/json';
import { at, child, entries, type Node, reachable, resolve } from '../../document/node';
import { findClashes } from '../../naming/collisions';
import { listOf, quote } from '../../report/text';
import { unionMembers } from '../../schema/composition';
import { unwrap, writtenProperties } from '../../schema/merging';
import { getPrimaryType } from '../../schema/types';
import { type Endpoint, endpoints, responsesOf } from '../description/endpoints';
import {
  isBinaryType,
  isOfType,
  mediaOf,
  mediaUnlessShared,
  mentionsJson,
  schemaOf,
  schemasIn,
} from '../description/media';
import { isEnum, isStructured } from '../description/shapes';
import { measured } from '../measured';
import { isNullMember, valuesOf } from '../shapes/sorts';
import { trait } from '../trait';

/** The media types that stand for one notation. */
const NOTATIONS = {
  XML: /^(?:application|text)\/xml$|^application\/problems\+xml$/,
  HAL: /^application\/hal\+json$/,
  YAML: /^(?:application|text)\/(?:x-)?yaml$/,
};

interface Notations {
  readonly notations: readonly (keyof typeof NOTATIONS)[];
}

function allResponses(api: Api): Node[] {
  return endpoints(api).flatMap(responsesOf);
}

function isOpenObject({ keys, fields }: Node): boolean {
  return keys.includes('properties') && (fields.additionalProperties ?? false) !== false;
}

function isSharedText(media: Node): boolean {
  const isShared = media.parent?.parent?.parent?.kind !== 'Responses';
  return isShared && (mentionsJson(media) || media.key === 'text/plain');
}

/** One schema or null is a pointer to it. */
function needsType(schema: Node): boolean {
  const members = unionMembers(schema);
  if (members.length > 0) return members.length !== 2 || !members.some(isNullMember);
  return isOpenObject(schema) || (valuesOf(schema) !== undefined && getPrimaryType(schema.fields) !== undefined);
}

/** The outermost inline schemas that need a type, below properties and items. A list of enums alone is one of strings. */
function innerTypesOf(root: Node | undefined): Node[] {
  const below = (schema: Node): Node[] => {
    const isEnd = schema.ref !== undefined || unionMembers(schema).length > 0 || (schema !== root && needsType(schema));
    return isEnd ? [] : [...writtenProperties(schema), child(schema, 'items') ?? []].flat();
  };
  return [...reachable([root ?? []].flat(), below)].filter(
    schema =>
      schema !== root && schema.ref === undefined && needsType(schema) && !(schema.parent === root && isEnum(schema)),
  );
}

/** One media type of a response, in 3.x or by the `produces` of 2.0. */
interface Offer {
  readonly node: Node;
  readonly key: string;
  readonly schema: Node | undefined;
}

function offersOf(response: Node, { node }: Endpoint, { root, version }: Api): Offer[] {
  if (version !== '2.0')
    return mediaUnlessShared(response)
      .map(media => ({ node: media, key: media.key, schema: schemaOf(media) }))
      .filter(offer => offer.schema !== undefined || isBlob(offer));
  const schema = child(resolve(response), 'schema');
  const types = node.fields.produces ?? root.fields.produces;
  const keys = isList(types) && types.length > 0 ? types.map(asText) : ['application/json'];
  return schema === undefined ? [] : keys.map(key => ({ node: schema, key, schema }));
}

function isBlob({ key, schema }: Offer): boolean {
  return isBinaryType(key) || resolve(schema)?.fields.format === 'binary' || schema?.fields.type === 'file';
}

function takesAnyText(offer: Offer): boolean {
  return !isStructured(offer.schema) && !isBlob(offer) && !(offer.schema && isEnum(unwrap(offer.schema)));
}

/**
 * A client that finds no JSON among an operation's responses, and no binary success, reads them all as text. That
 * compiles if one of them takes any text, as one without content does unless it is shared. A media type without a
 * schema is passed over.
 */
function misreadOffer(endpoint: Endpoint, api: Api): Offer | undefined {
  const responses = responsesOf(endpoint).map(response => ({ response, offers: offersOf(response, endpoint, api) }));
  const isFine = responses.some(
    ({ response: { key, ref, keys }, offers }) =>
      (offers.length === 0 && ref === undefined && !keys.includes('content')) ||
      offers.some(offer => mentionsJson(offer) || takesAnyText(offer) || (key.startsWith('2') && isBlob(offer))),
  );
  return isFine ? undefined : responses.flatMap(({ offers }) => offers)[0];
}

function rowOfStatus(key: string): string {
  if (/^[1-5]xx$/i.test(key)) return 'a range in lower case';
  if (/^[6-9]\d\d$/.test(key)) return 'a code beyond 599';
  return /^[1-5]/.test(key) ? 'a code with more after it' : 'a word';
}

export const RESPONSE_TRAITS = {
  'unknown-status': measured({
    summary: 'A key under "responses" that is no status code.',
    cure: 'Write a code such as 200, a range such as 2XX, or "default"',
    table: 'malformed',
    cellsIn: api =>
      nodesOf(api, 'Response')
        .filter(({ parent, key }) => parent?.kind === 'Responses' && !/^(?:[1-5](?:\d\d|XX)|default)$/.test(key))
        .map(node => ({
          at: at(node),
          row: rowOfStatus(node.key) + (schemasIn(node).length > 0 ? ', with a schema' : ''),
          what: `${quote(node.key)} is no status code`,
        })),
  }),

  'unsupported-response': trait<{ reads: readonly string[] }>({
    kind: 'unsupported',
    summary: 'A response that has no media type which the client can read.',
    cure: 'Offer it as JSON, text or application/octet-stream too, which the server must then send',
    arguments: { reads: 'since it reads only' },
    *find(api, { reads }) {
      for (const all of allResponses(api).map(mediaOf)) {
        if (all[0] === undefined || all.some(media => isOfType(media, reads))) continue;
        yield { at: at(all[0]), what: `This response is only ${listOf(all.map(({ key }) => quote(key)))}` };
      }
    },
  }),

  'twin-media-types': trait<Notations>({
    kind: 'unsupported',
    summary: 'A response with two media types for one notation, such as "application/xml" and "text/xml".',
    cure: 'Keep one of them under "content"',
    arguments: { notations: 'for' },
    *find(api, { notations }) {
      for (const all of allResponses(api).map(mediaOf)) {
        for (const notation of all.length > 1 ? notations : []) {
          const [first, ...twins] = all.filter(media => NOTATIONS[notation].test(media.key) && schemaOf(media));
          for (const twin of twins) {
            yield {
              at: at(twin),
              partner: first && at(first),
              what: `${quote(first?.key ?? '')} and ${quote(twin.key)} get one field in this response`,
            };
          }
        }
      }
    },
  }),

  'inline-union-response': trait<Notations>({
    kind: 'unsupported',
    summary:
      'A response that is not plain JSON, whose schema is an inline union or an inline object with further properties.',
    cure: 'Move it to a named schema',
    arguments: { notations: 'for' },
    *find(api, { notations }) {
      const written = allResponses(api).filter(({ ref }) => ref === undefined);
      for (const media of written.flatMap(mediaOf)) {
        const schema = notations.some(notation => NOTATIONS[notation].test(media.key)) ? schemaOf(media) : undefined;
        if (schema === undefined || (unionMembers(schema).length === 0 && !isOpenObject(schema))) continue;
        const shape = isOpenObject(schema) ? 'object with additional properties' : 'union';
        yield {
          at: at(schema),
          what: `This ${quote(media.key)} response is an inline ${shape}`,
          fix: extract(api, schema),
        };
      }
    },
  }),

  'inline-type-in-response': trait<{ xmlOnly?: true }>({
    kind: 'unsupported',
    summary:
      'An inline enum, union or open object inside a shared response, or inside one that is XML, whose type is then never declared.',
    cure: 'Move it to a named schema',
    arguments: { xmlOnly: 'only in XML' },
    *find(api, { xmlOnly }) {
      const media = [...new Set(allResponses(api).flatMap(mediaOf))].filter(
        each => NOTATIONS.XML.test(each.key) || (!xmlOnly && isSharedText(each)),
      );
      for (const schema of media.flatMap(each => innerTypesOf(schemaOf(each))))
        yield {
          at: at(schema),
          what: 'This inline schema needs a type of its own inside a response',
          fix: extract(api, schema),
        };
    },
  }),

  'header-collision': trait({
    kind: 'collision',
    summary: 'Two headers of one response that get one identifier.',
    cure: 'Remove one of them',
    find: (api, _row, { spell }) =>
      [...new Set(allResponses(api).map(resolve))]
        .map(response => entries(response, 'headers'))
        .flatMap(headers => (headers.length > 1 ? findClashes(headers, ({ key }) => spell.property(key)) : []))
        .map(({ keeper, culprit }) => ({
          at: at(culprit),
          partner: at(keeper),
          what: `The headers ${quote(keeper.key)} and ${quote(culprit.key)} get one field in this response`,
        })),
  }),

  'structured-text-response': trait({
    kind: 'unsupported',
    summary: 'An operation whose responses are neither JSON nor binary, though none of them can be text.',
    cure: 'Write "application/json" if that is what the server sends, or else "type: string"',
    *find(api) {
      for (const offer of endpoints(api).flatMap(endpoint => misreadOffer(endpoint, api) ?? []))
        yield {
          at: at(offer.node),
          what: `This response is not just any text, yet its media type ${quote(offer.key)} is not JSON`,
        };
    },
  }),
};
