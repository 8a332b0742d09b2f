// Responses and their media types.
import { extract } from '../../advice/extract';
import { type Api, nodesOf } from '../../document/api';
import { at, type Node } from '../../document/node';
import { listOf, quote } from '../../report/text';
import { unionMembers } from '../../schema/composition';
import { endpoints, responsesOf } from '../description/endpoints';
import { isBinary, isOfType, mediaOf, mediaUnlessShared, mentionsJson, schemaOf } from '../description/media';
import { isStructured } from '../description/shapes';
import { trait } from '../trait';

/** The media types that stand for one notation. */
const NOTATIONS = {
  XML: /^(?:application|text)\/xml$|^application\/problems\+xml$/,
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

/** A client that finds no JSON among an operation's responses, and no binary success, reads them all as text. */
function areReadAsText(responses: readonly Node[]): boolean {
  const successes = responses.filter(({ key }) => key.startsWith('2'));
  return (
    !responses.flatMap(mediaUnlessShared).some(mentionsJson) && !successes.flatMap(mediaUnlessShared).some(isBinary)
  );
}

/** A response without content can be the empty text. */
function canBeText(response: Node): boolean {
  const all = mediaUnlessShared(response);
  return all.length === 0 || all.some(media => !isStructured(schemaOf(media)));
}

export const RESPONSE_TRAITS = {
  'response-without-description': trait({
    kind: 'unsupported',
    summary: 'A response without a "description".',
    cure: 'Add one to the response',
    find: api =>
      nodesOf(api, 'Response')
        .filter(({ ref, fields }) => ref === undefined && !('description' in fields))
        .map(node => ({ at: at(node), what: 'This response has no "description"' })),
  }),

  'unknown-status': trait({
    kind: 'unsupported',
    summary: 'A key under "responses" that is no status code.',
    cure: 'Write a code such as 200, a range such as 2XX, or "default"',
    find: api =>
      nodesOf(api, 'Response')
        .filter(({ parent, key }) => parent?.kind === 'Responses' && !/^(?:[1-5](?:\d\d|XX|xx)|default)$/.test(key))
        .map(node => ({ at: at(node), what: `${quote(node.key)} is no status code` })),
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
      'A response that is not JSON, whose schema is an inline union or an inline object with further properties.',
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

  'structured-text-response': trait({
    kind: 'unsupported',
    summary: 'An operation whose responses are neither JSON nor binary, though none of them can be text.',
    cure: 'Write "application/json" if that is what the server sends, or else "type: string"',
    *find(api) {
      for (const responses of endpoints(api).map(responsesOf)) {
        const [first] = mediaOf(responses[0]);
        if (first === undefined || !areReadAsText(responses) || responses.some(canBeText)) continue;
        yield { at: at(first), what: `This response is not text, yet its media type ${quote(first.key)} is not JSON` };
      }
    },
  }),
};
