import { extract } from '../../advice/extract';
import { setKey } from '../../advice/set-key';
import { type Api, nodesOf, referrers } from '../../document/api';
import { canonicalJson } from '../../document/json';
import { at, child, entries, type Node, resolve } from '../../document/node';
import { type Operation, parametersOf } from '../../document/operations';
import type { Fault } from '../../report/finding';
import { describe, listOf, quote } from '../../report/text';
import { COMPOSITIONS, unionMembers } from '../../schema/composition';
import { mergedProperties, unwrap } from '../../schema/merging';
import { getPrimaryType } from '../../schema/types';
import { bodyOf, type Endpoint, endpoints } from '../names/operations';
import type { Finder } from '../profile';

export const FORMS = /^(?:multipart\/form-data|application\/x-www-form-urlencoded)\b/i;

/** The entries of a body's or a response's `content`. */
export function mediaOf(holder: Node | undefined): readonly Node[] {
  return entries(resolve(holder), 'content');
}

export function schemaOf(media: Node | undefined): Node | undefined {
  return child(resolve(media), 'schema');
}

export function responsesOf({ node }: Operation): readonly Node[] {
  return entries(node, 'responses');
}

function isComposed({ keys }: Node): boolean {
  return COMPOSITIONS.some(keyword => keys.includes(keyword));
}

/** Whether a value of the schema can never be just any text. */
export function isStructured(schema: Node | undefined): boolean {
  if (schema === undefined) return false;
  const body = unwrap(schema);
  const type = getPrimaryType(body.fields);
  const members = unionMembers(body);
  if (members.length > 0)
    return members.every(member => unionMembers(unwrap(member)).length === 0 && isStructured(member));
  return type === undefined ? mergedProperties(body).length > 0 || 'items' in body.fields : type !== 'string';
}

function bodies(api: Api): Node[] {
  return [...new Set(endpoints(api).flatMap(endpoint => resolve(bodyOf(endpoint)) ?? []))];
}

function withoutSchema(media: Node): Fault {
  const fix = setKey(media, 'schema', {}, `gave ${describe(media)} a schema for any value`);
  return { at: at(media), what: 'This body has no schema', cure: 'Add one, or "schema: {}" for any value', fix };
}

export const emptyBodies: Finder = api =>
  nodesOf(api, 'RequestBody')
    .filter(body => body.ref === undefined && mediaOf(body).length === 0)
    .map(body => ({
      at: at(body),
      what: 'This request body has no media type',
      cure: 'List one under "content", or remove the body',
    }));

/** Bodies whose first media type has no schema. */
export const bodiesWithoutSchema: Finder = api =>
  bodies(api).flatMap(body => {
    const [first] = mediaOf(body);
    return first === undefined || FORMS.test(first.key) || schemaOf(first) !== undefined ? [] : withoutSchema(first);
  });

/** Bodies that are JSON first, and may be a form whose schema only forms use. */
export const formsBesideJson: Finder = api => {
  const isForm = ({ parent }: Node): boolean => parent?.kind === 'MediaType' && FORMS.test(parent.key);
  return bodies(api).flatMap(body => {
    const [first, ...rest] = mediaOf(body);
    return (first === undefined || FORMS.test(first.key) ? [] : rest).flatMap(media => {
      const schema = schemaOf(media);
      if (schema === undefined || !isForm(schema) || mergedProperties(schema).length === 0) return [];
      const isShared = schema.target
        ? !referrers(api).get(schema.target)?.every(isForm)
        : canonicalJson(schema.value) === canonicalJson(schemaOf(first)?.value);
      return isShared
        ? []
        : {
            at: at(media),
            what: `This form has another schema than ${quote(first?.key ?? '')}, and no model is made for it`,
            cure: 'Give both one schema, or pass --global-property skipFormModel=false and silence this',
          };
    });
  });
};

/** Bodies that have no media type, with a schema, which the generator can send. */
export function unsupportedBodies(supported: RegExp, examples: string): Finder {
  return api =>
    bodies(api).flatMap(body => {
      const all = mediaOf(body);
      const [first] = all;
      if (first === undefined || all.some(media => supported.test(media.key) && schemaOf(media))) return [];
      const known = all.find(({ key }) => supported.test(key));
      if (known !== undefined) return withoutSchema(known);
      return {
        at: at(first),
        what: `This body is only ${listOf(all.map(({ key }) => quote(key)))}`,
        cure: `Offer it as ${examples} too`,
      };
    });
}

/** Responses that have no media type which the generator can read. */
export function unsupportedResponses(supported: RegExp, examples: string): Finder {
  return api =>
    endpoints(api)
      .flatMap(responsesOf)
      .flatMap(response => {
        const all = mediaOf(response);
        if (all[0] === undefined || all.some(({ key }) => supported.test(key))) return [];
        return {
          at: at(all[0]),
          what: `This response is only ${listOf(all.map(({ key }) => quote(key)))}`,
          cure: `Offer it as ${examples} too`,
        };
      });
}

/** Required bodies of several such media types, in an operation that has nothing optional. */
export function requiredChoices(supported: RegExp): Finder {
  return api =>
    endpoints(api).flatMap(endpoint => {
      const body = resolve(bodyOf(endpoint));
      const choices = mediaOf(body).filter(media => supported.test(media.key) && schemaOf(media));
      const hasOptional = parametersOf(endpoint).some(
        ({ parameter }) => parameter.fields.required !== true && 'schema' in parameter.fields,
      );
      if (body?.fields.required !== true || choices.length < 2 || hasOptional) return [];
      return {
        at: at(body, 'required'),
        what: 'This required body has several media types, and its operation no optional parameter',
        cure: 'Keep one media type, or make the body optional',
      };
    });
}

/** Responses with two media types of one family. */
export function twinMediaTypes(...families: readonly RegExp[]): Finder {
  return api =>
    endpoints(api)
      .flatMap(responsesOf)
      .flatMap(response =>
        families.flatMap(family => {
          const [first, ...rest] = mediaOf(response).filter(media => family.test(media.key) && schemaOf(media));
          return rest.map(media => ({
            at: at(media),
            what: `${quote(first?.key ?? '')} and ${quote(media.key)} get one field in this response`,
            cure: 'Keep one of them',
          }));
        }),
      );
}

/** Inline unions and open objects in the responses of these media types. */
export function inlineUnionsIn(types: RegExp): Finder {
  return api =>
    endpoints(api)
      .flatMap(responsesOf)
      .flatMap(response =>
        (response.ref === undefined ? mediaOf(response) : []).flatMap(media => {
          const schema = types.test(media.key) ? schemaOf(media) : undefined;
          const isOpen =
            schema?.keys.includes('properties') === true && (schema.fields.additionalProperties ?? false) !== false;
          if (schema === undefined || (unionMembers(schema).length === 0 && !isOpen)) return [];
          return {
            at: at(schema),
            what: `This ${quote(media.key)} response is an inline ${isOpen ? 'object with additional properties' : 'union'}`,
            cure: 'Move it to a named schema',
            fix: extract(api, schema),
          };
        }),
      );
}

const BINARY = /^(?:image|audio|video|font)\/|^application\/(?:octet-stream|pdf|zip)\b/i;

function isBinary(media: Node): boolean {
  return BINARY.test(media.key) || resolve(schemaOf(media))?.fields.format === 'binary';
}

/** The first of each response's media types where it is shared, since no more of those is read. */
function mediaRead(holder: Node): readonly Node[] {
  return holder.ref === undefined ? mediaOf(holder) : mediaOf(holder).slice(0, 1);
}

/** Operations whose responses are all read as text, though none of them can be text. */
export const structuredText: Finder = api =>
  endpoints(api).flatMap(endpoint => {
    const responses = responsesOf(endpoint);
    const all = responses.flatMap(mediaRead);
    const successes = responses.filter(({ key }) => key.startsWith('2')).flatMap(mediaRead);
    const [first] = all;
    if (first === undefined || all.some(({ key }) => /json/i.test(key)) || successes.some(isBinary)) return [];
    if (
      responses.some(response => mediaOf(response).length === 0) ||
      !all.every(media => isStructured(schemaOf(media)))
    )
      return [];
    return {
      at: at(first),
      what: `This response is not text, yet its media type ${quote(first.key)} is not JSON`,
      cure: 'Write "application/json" if that is what the server sends, or else "type: string"',
    };
  });

/** The media type of each body that has just one. */
function soleMedia(api: Api): Node[] {
  return endpoints(api).flatMap(endpoint => {
    const body = bodyOf(endpoint);
    const all = body === undefined ? [] : mediaRead(body);
    return all.length === 1 ? all : [];
  });
}

export const structuredPlainBodies: Finder = api =>
  soleMedia(api)
    .filter(media => media.key.toLowerCase() === 'text/plain' && isStructured(schemaOf(media)))
    .map(media => ({
      at: at(media),
      what: 'This body is not text, yet its media type is "text/plain"',
      cure: 'Write "application/json" if that is what the server takes, or else "type: string"',
    }));

export const binaryChoices: Finder = api =>
  endpoints(api).flatMap(endpoint => {
    const body = bodyOf(endpoint);
    const all = body === undefined ? [] : mediaRead(body);
    const binary = all.find(isBinary);
    if (binary === undefined || !all.some(media => !isBinary(media) && isStructured(schemaOf(media)))) return [];
    return {
      at: at(binary),
      what: 'This body may be either binary or structured, and is sent as it is in both cases',
      cure: 'Keep one media type',
    };
  });

/** Whether some of an operation's responses are JSON and some are not. */
export function hasMixedResponses(endpoint: Endpoint): boolean {
  return (
    new Set(
      responsesOf(endpoint)
        .flatMap(mediaRead)
        .map(({ key }) => /json/i.test(key)),
    ).size > 1
  );
}

/** Forms whose schema, or one of whose multipart fields, does not say what it is. */
export const untypedForms: Finder = function* (api) {
  for (const media of soleMedia(api).filter(({ key }) => FORMS.test(key))) {
    const schema = resolve(schemaOf(media));
    if (schema === undefined) continue;
    const type = getPrimaryType(schema.fields);
    if (type === undefined && !isComposed(schema)) {
      const fix =
        'properties' in schema.fields
          ? setKey(schema, 'type', 'object', `gave ${describe(schema)} "type: object"`)
          : undefined;
      yield { at: at(schema), what: 'This schema of a form has no type', cure: 'Add "type: object"', fix };
    } else if (type === 'array' && isStructured(child(schema, 'items'))) {
      yield {
        at: at(schema),
        what: 'This schema of a form is a list of objects',
        cure: 'Describe the form as an object, with a property for each field',
      };
    }
    for (const field of type === 'object' && /^multipart/i.test(media.key) ? mergedProperties(schema) : []) {
      const body = resolve(field);
      if (
        body === undefined ||
        ['type', 'enum', 'const'].some(key => key in body.fields) ||
        isComposed(body) ||
        body.fields.readOnly === true
      )
        continue;
      yield {
        at: at(field),
        what: `The form field ${quote(field.key)} has no type`,
        cure: 'Give it one, or "type: string" with "format: binary" for a file',
      };
    }
  }
};

/** Whether a schema is a field of a form that is written inline. */
export function isInForm({ parent }: Node): boolean {
  const media = parent?.parent?.parent;
  return media?.kind === 'MediaType' && FORMS.test(media.key);
}

/** What an operation takes and returns: the schemas of its body and responses, and for a list those of its items. */
export function payloadsOf(operation: Operation): Node[] {
  const schemas = [bodyOf(operation), ...responsesOf(operation)]
    .flatMap(mediaOf)
    .flatMap(media => schemaOf(media) ?? []);
  return schemas.map(schema => child(schema, 'items') ?? schema);
}
