// The parameters, bodies and responses of an operation, in one form for every version of OpenAPI.
import type { Api } from '../document/api';
import { allEntries, child, entries, type Node, resolve } from '../document/node';
import type { Schema, Schemas } from './schemas';
import { flagUnder, namesUnder, wordUnder } from './values';

export interface Reader {
  readonly api: Api;
  readonly schemas: Schemas;
}

/** How a value becomes text. */
export interface Serialisation {
  /** Such as `form` or `pipeDelimited`, in lower case, and nothing where it is malformed. */
  readonly style: string | undefined;
  readonly explode: boolean;
  /** Whether reserved characters are sent as they are. */
  readonly isRaw: boolean;
  readonly mediaType: string | undefined;
}

/** A parameter or a header. */
export interface Field extends Serialisation {
  /** The entry in its list or map, and what that refers to. */
  readonly nodes: readonly Node[];
  readonly name: string;
  readonly place: string;
  readonly isRequired: boolean;
  readonly schema: Schema | undefined;
}

export interface Media {
  readonly nodes: readonly Node[];
  readonly schema: Schema | undefined;
  readonly itemSchema: Schema | undefined;
  /** For the fields of a form that do not go the default way. */
  readonly encodings: ReadonlyMap<string, Serialisation>;
}

/** A request's body or a response. */
export interface Message {
  readonly nodes: readonly Node[];
  /** Whether it is malformed, or lies behind a broken reference. */
  readonly isUnclear: boolean;
  readonly isRequired: boolean;
  readonly content: ReadonlyMap<string, Media>;
  readonly headers: ReadonlyMap<string, Field>;
}

const STYLES = ['form', 'simple', 'label', 'matrix', 'spacedelimited', 'pipedelimited', 'deepobject', 'cookie'];

/** The `collectionFormat`s of 2.0, and what else authors call a list's joint. */
const JOINTS = new Map([
  ['ssv', 'spacedelimited'],
  ['pipes', 'pipedelimited'],
  ['tsv', 'tabdelimited'],
]);

export function readSerialisation({ version }: Api, { fields }: Node, place: string): Serialisation {
  const usual = /^(?:path|header)$/.test(place) ? 'simple' : 'form';
  const written = wordUnder(fields, 'style').replace(/[^a-z]/g, '');
  const format = written || wordUnder(fields, 'collectionFormat') || (version === '2.0' ? 'csv' : '');
  // Where `form` or `simple` is not allowed, it can only mean commas.
  const isComma = /^(?:csv|comma.*)$/.test(format) || format === (usual === 'form' ? 'simple' : 'form');
  const isKnown = !isComma && STYLES.includes(format) && (format !== 'cookie' || version === '3.2');
  const style = isKnown ? format : format === '' || format === 'multi' || isComma ? usual : JOINTS.get(format);
  return {
    style,
    explode: flagUnder(fields, 'explode') ?? (!isComma && (style === 'form' || style === 'cookie')),
    isRaw:
      flagUnder(fields, 'allowReserved') === true && (place === 'query' || (version === '3.2' && place !== 'header')),
    mediaType: namesUnder(fields, 'contentType').join(', ') || undefined,
  };
}

export const USUAL_FIELD: Serialisation = { style: 'form', explode: true, isRaw: false, mediaType: undefined };

function schemaUnder({ schemas }: Reader, holder: Node | undefined, key: string): Schema | undefined {
  const node = holder?.children.find(each => each.key === key);
  return node && schemas.of(node);
}

export function mediaTypeOf(key: string): string {
  return key.toLowerCase().replace(/\s/g, '');
}

export function readField(reader: Reader, entry: Node, node: Node, name: string, place: string): Field {
  const [media] = entries(node, 'content');
  const hasKeywords = ['type', 'items', 'enum', 'default'].some(key => node.keys.includes(key));
  const schema = schemaUnder(reader, node, 'schema') ?? schemaUnder(reader, resolve(media), 'schema');
  const ownKeywords = hasKeywords && (schema === undefined || reader.api.version === '2.0');
  return {
    ...readSerialisation(reader.api, node, place),
    mediaType: media && !node.keys.includes('schema') ? mediaTypeOf(media.key) : undefined,
    nodes: [entry, node],
    name,
    place,
    isRequired: place === 'path' || flagUnder(node.fields, 'required') === true,
    schema: ownKeywords ? reader.schemas.ofKeywordsOn(node) : schema,
  };
}

function readMedia(reader: Reader, entry: Node): Media {
  const node = resolve(entry);
  const encodings = entries(node, 'encoding').map(
    each => [each.key, readSerialisation(reader.api, each, 'query')] as const,
  );
  return {
    nodes: [entry, node ?? entry, ...entries(node, 'encoding')],
    schema: schemaUnder(reader, node, 'schema'),
    itemSchema: reader.api.version === '3.2' ? schemaUnder(reader, node, 'itemSchema') : undefined,
    encodings: new Map(encodings),
  };
}

/** In 2.0 one schema serves all the media types of an operation, or else those of the description. */
function contentOf2({ api }: Reader, operation: Node, key: 'consumes' | 'produces'): string[] {
  const lists = [operation, api.root].map(({ fields }) => namesUnder(fields, key).filter(Boolean));
  return (lists.find(list => list.length > 0) ?? []).map(mediaTypeOf);
}

function spread(types: readonly string[], media: Media): Map<string, Media> {
  return new Map((types.length === 0 ? ['application/json'] : types).map(type => [type, media]));
}

function mediaOf2(reader: Reader, holder: Node): Media {
  return {
    nodes: [holder],
    schema: schemaUnder(reader, holder, 'schema'),
    itemSchema: undefined,
    encodings: new Map(),
  };
}

/** A request's body of 3.x, or a response of any version. */
export function readMessage(reader: Reader, operation: Node, entry: Node): Message {
  const node = entry.kind === 'Unknown' ? undefined : resolve(entry);
  const headers = entries(node, 'headers').flatMap(each => {
    const header = resolve(each);
    return header ? [[each.key.toLowerCase(), readField(reader, each, header, each.key, 'header')] as const] : [];
  });
  const content = new Map(allEntries(node, 'content').map(each => [mediaTypeOf(each.key), readMedia(reader, each)]));
  const hasOwnSchema = node !== undefined && content.size === 0 && child(node, 'schema') !== undefined;
  return {
    nodes: [entry, node ?? entry],
    isUnclear: node === undefined || (node.keys.includes('content') && content.size === 0),
    isRequired: node?.kind === 'RequestBody' && flagUnder(node.fields, 'required') === true,
    content: hasOwnSchema ? spread(contentOf2(reader, operation, 'produces'), mediaOf2(reader, node)) : content,
    headers: new Map(headers),
  };
}

export function isForm(mediaType: string): boolean {
  return /^(?:multipart\/|application\/x-www-form-urlencoded)/.test(mediaType);
}

/** The body that the parameters `in: body` and `in: formData` of 2.0 make. */
export function readBodyOf2(reader: Reader, operation: Node, fields: readonly Field[]): Message | undefined {
  const consumed = contentOf2(reader, operation, 'consumes');
  const body = fields.find(({ place }) => place === 'body');
  const parts = body === undefined ? fields.filter(({ place }) => place === 'formdata') : [body];
  if (parts.length === 0) return undefined;
  const nodes = parts.flatMap(part => part.nodes);
  const common = { nodes, isUnclear: false, isRequired: parts.some(part => part.isRequired), headers: new Map() };
  if (body !== undefined)
    return { ...common, content: spread(consumed, { ...mediaOf2(reader, body.nodes[1] ?? operation), nodes }) };
  const schema: Schema = {
    types: ['object'],
    properties: new Map(parts.map(({ name, schema: own }) => [name, own ?? { isUnclear: true }])),
    required: parts.filter(({ isRequired }) => isRequired).map(({ name }) => name),
  };
  const hasFile = parts.some(part => part.schema?.isBinary === true || part.schema?.items?.isBinary === true);
  const types = consumed.filter(isForm);
  const fallback = hasFile ? 'multipart/form-data' : 'application/x-www-form-urlencoded';
  const media = { nodes, schema, itemSchema: undefined, encodings: new Map(parts.map(part => [part.name, part])) };
  return { ...common, content: spread(types.length > 0 ? types : [fallback], media) };
}
