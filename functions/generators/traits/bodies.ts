// Request bodies and their media types.
import { setKey } from '../../advice/set-key';
import { isList } from '../../document/json';
import { at, type Node, resolve } from '../../document/node';
import { type Operation, parametersOf } from '../../document/operations';
import { describe, listOf, quote } from '../../report/text';
import { unionMembers } from '../../schema/composition';
import { getSchemaTypes } from '../../schema/types';
import { bodyOf, endpoints, requestBodies } from '../description/endpoints';
import {
  isBinary,
  isForm,
  isOfType,
  mediaOf,
  mediaUnlessShared,
  mentionsJson,
  schemaOf,
  soleBodyMedia,
} from '../description/media';
import { isStructured } from '../description/shapes';
import { SCALARS, type Sort, sortBehind, sortOf } from '../shapes/sorts';
import { type Sighting, trait } from '../trait';

const ADD_SCHEMA = 'Add a "schema" to the media type, or "schema: {}" for any value';

interface Sendable {
  readonly sends: readonly string[];
}

function withoutSchema(media: Node): Sighting {
  const fix = setKey(media, 'schema', {}, `gave ${describe(media)} a schema for any value`);
  return { at: at(media), what: 'This body has no schema', cure: ADD_SCHEMA, fix };
}

function sendableMedia(body: Node | undefined, { sends }: Sendable): Node[] {
  return mediaOf(body).filter(media => isOfType(media, sends) && schemaOf(media) !== undefined);
}

function hasOptionalParameter(operation: Operation): boolean {
  return parametersOf(operation).some(({ parameter: { fields } }) => fields.required !== true && 'schema' in fields);
}

const PLAIN: readonly Sort[] = [...SCALARS, 'uri', 'any', 'null'];

function isUnionOfPlainValues(schema: Node): boolean {
  const members = unionMembers(schema);
  if (members.length > 0) return members.length > 1 && members.every(member => PLAIN.includes(sortBehind(member)));
  const types = getSchemaTypes(schema.fields);
  const isUnion = isList(schema.fields.type) || (schema.fields.nullable === true && types.length > 0);
  return (
    isUnion &&
    (sortOf(schema) === 'union'
      ? !types.some(type => type === 'object' || type === 'array')
      : PLAIN.includes(sortOf(schema)))
  );
}

const BODY_KINDS = {
  'multipart forms': ({ key }) => key.startsWith('multipart/'),
  'neither JSON, a form nor plain text': media =>
    !mentionsJson(media) && !/^multipart\/|^text\/plain$|^application\/x-www-form-urlencoded$/.test(media.key),
} satisfies Record<string, (media: Node) => boolean>;

export const BODY_TRAITS = {
  'body-without-schema': trait({
    kind: 'unsupported',
    summary: 'A request body whose first media type is no form, and has no schema.',
    cure: ADD_SCHEMA,
    find: api =>
      requestBodies(api)
        .flatMap(body => mediaOf(body).slice(0, 1))
        .filter(media => !isForm(media) && schemaOf(media) === undefined)
        .map(withoutSchema),
  }),

  'unsupported-body': trait<Sendable>({
    kind: 'unsupported',
    summary: 'A request body that has no media type, with a schema, which the client can send.',
    cure: 'Offer it as JSON, a form or application/octet-stream too, which the server must then accept',
    arguments: { sends: 'since it sends only' },
    *find(api, row) {
      for (const body of requestBodies(api)) {
        const all = mediaOf(body);
        if (all[0] === undefined || sendableMedia(body, row).length > 0) continue;
        const known = all.find(media => isOfType(media, row.sends));
        if (known !== undefined) yield withoutSchema(known);
        else yield { at: at(all[0]), what: `This body is only ${listOf(all.map(({ key }) => quote(key)))}` };
      }
    },
  }),

  'required-body-choice': trait<Sendable>({
    kind: 'unsupported',
    summary: 'A required body of several media types, in an operation that has nothing optional.',
    cure: 'Keep one media type, or write "required: false" in the body',
    arguments: { sends: 'among' },
    *find(api, row) {
      for (const endpoint of endpoints(api)) {
        const body = resolve(bodyOf(endpoint));
        if (body?.fields.required !== true || sendableMedia(body, row).length < 2) continue;
        // An optional parameter brings in the import that the code for the choice forgets.
        if (hasOptionalParameter(endpoint)) continue;
        yield {
          at: at(body, 'required'),
          what: 'This required body has several media types, and its operation no optional parameter',
        };
      }
    },
  }),

  'optional-plain-body': trait({
    kind: 'unsupported',
    summary:
      'An optional JSON body that is a union, or may be null, and has only plain values or requirements as members.',
    cure: 'Write "required: true" in the body, or remove the union',
    find: api =>
      requestBodies(api)
        .filter(body => body.fields.required !== true)
        .flatMap(body => mediaOf(body).filter(mentionsJson))
        .flatMap(media => schemaOf(media) ?? [])
        .filter(schema => isUnionOfPlainValues(resolve(schema) ?? schema))
        .map(schema => ({ at: at(schema), what: 'This optional body is a union in which no member is a model' })),
  }),

  'structured-text-body': trait<{ amongOthersToo?: true }>({
    kind: 'unsupported',
    summary: 'A "text/plain" body whose schema is no string.',
    cure: 'Write "application/json" if that is what the server takes, or else "type: string"',
    arguments: { amongOthersToo: 'even beside other media types, and for a binary string' },
    find: (api, { amongOthersToo }) =>
      (amongOthersToo ? requestBodies(api).flatMap(mediaOf) : soleBodyMedia(api))
        .filter(({ key }) => key.toLowerCase() === 'text/plain')
        .filter(media => isStructured(schemaOf(media)) || (amongOthersToo && isBinary(media)))
        .map(media => ({ at: at(media), what: 'This body is not text, yet its media type is "text/plain"' })),
  }),

  'twin-body-types': trait<{ kinds: readonly (keyof typeof BODY_KINDS)[] }>({
    kind: 'collision',
    summary: 'A body with two media types that the generated code has one name for.',
    cure: 'Keep one of them under "content"',
    arguments: { kinds: 'for two that are' },
    *find(api, { kinds }) {
      for (const all of requestBodies(api).map(mediaOf)) {
        for (const kind of all.length > 1 ? kinds : []) {
          const [first, ...twins] = all.filter(BODY_KINDS[kind]);
          for (const twin of twins) {
            const what = `${quote(first?.key ?? '')} and ${quote(twin.key)} get one name in this body`;
            yield { at: at(twin), partner: first && at(first), what };
          }
        }
      }
    },
  }),

  'binary-or-structured-body': trait({
    kind: 'unsupported',
    summary: 'A body with one media type that is binary, and another that is structured.',
    cure: 'Keep one media type under "content"',
    *find(api) {
      for (const endpoint of endpoints(api)) {
        const all = mediaUnlessShared(bodyOf(endpoint));
        const binary = all.find(isBinary);
        if (binary === undefined || !all.some(media => !isBinary(media) && isStructured(schemaOf(media)))) continue;
        yield {
          at: at(binary),
          what: 'This body may be either binary or structured, and is sent as it is in both cases',
        };
      }
    },
  }),
};
