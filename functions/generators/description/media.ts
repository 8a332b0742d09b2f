import { type Api, referrers } from '../../document/api';
import { child, entries, type Node, resolve } from '../../document/node';
import { type Operation, parametersOf } from '../../document/operations';
import { typesBesidesNull } from '../../schema/types';
import { bodyOf, endpoints, responsesOf } from './endpoints';

/** The entries of a body's or a response's `content`. */
export function mediaOf(holder: Node | undefined): readonly Node[] {
  return entries(resolve(holder), 'content');
}

/** The same for a generator that reads only the first media type of a shared body or response. */
export function mediaUnlessShared(holder: Node | undefined): readonly Node[] {
  return holder?.ref === undefined ? mediaOf(holder) : mediaOf(holder).slice(0, 1);
}

/** The media type of each body that has just one, or is shared. */
export function soleBodyMedia(api: Api): Node[] {
  return endpoints(api)
    .map(endpoint => mediaUnlessShared(bodyOf(endpoint)))
    .flatMap(all => (all.length === 1 ? all : []));
}

export function schemaOf(media: Node | undefined): Node | undefined {
  return child(resolve(media), 'schema');
}

function fits(type: string, pattern: string): boolean {
  if (pattern.startsWith('*')) return type.endsWith(pattern.slice(1));
  return pattern.endsWith('*') ? type.startsWith(pattern.slice(0, -1)) : type === pattern;
}

/** Whether an entry of `content` has one of the types, whatever its parameters. A type may start or end with `*`. */
export function isOfType({ key }: Pick<Node, 'key'>, types: readonly string[]): boolean {
  const essence = key.replace(/;.*/s, '').trimEnd().toLowerCase();
  return types.some(pattern => fits(essence, pattern));
}

export const FORMS = ['multipart/form-data', 'application/x-www-form-urlencoded'];

export function isForm(node: Node | undefined): boolean {
  return node?.kind === 'MediaType' && isOfType(node, FORMS);
}

/** Whether forms, and nothing else, refer to a schema. */
export function isFormOnly(schema: Node, api: Api): boolean {
  const uses = referrers(api).get(schema);
  return uses?.every(({ parent }) => isForm(parent)) ?? false;
}

export function mentionsJson({ key }: Pick<Node, 'key'>): boolean {
  return /json/i.test(key);
}

const BINARY = /^(?:image|audio|video|font)\/|^application\/(?:octet-stream|pdf|zip)\b/i;

export function isBinaryType(type: string): boolean {
  return BINARY.test(type);
}

export function isBinary(media: Node): boolean {
  return isBinaryType(media.key) || resolve(schemaOf(media))?.fields.format === 'binary';
}

/** The schemas of a body or a response: one for each media type, or the one that 2.0 has for all. */
export function schemasIn(holder: Node | undefined): Node[] {
  const own = child(resolve(holder), 'schema');
  return own === undefined ? mediaOf(holder).flatMap(media => schemaOf(media) ?? []) : [own];
}

/** An operation's request body, or the parameter that 2.0 has for it. */
export function anyBodyOf(operation: Operation): Node | undefined {
  return (
    bodyOf(operation) ?? parametersOf(operation).find(({ parameter }) => parameter.fields.in === 'body')?.parameter
  );
}

/** What an operation takes and returns: the schemas of its body and responses, and for a list those of its items. */
export function payloadsOf(operation: Operation): Node[] {
  return [anyBodyOf(operation), ...responsesOf(operation)]
    .flatMap(schemasIn)
    .map(schema => (typesBesidesNull(schema.fields).length > 1 ? schema : (child(schema, 'items') ?? schema)));
}
