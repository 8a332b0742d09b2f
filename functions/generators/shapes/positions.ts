// Where a schema stands, which is a column of the table of shapes.
import { type Api, nodesOf, referrers } from '../../document/api';
import { isList } from '../../document/json';
import { child, closest, type Node, rareField } from '../../document/node';
import { composedInto, unionMembers } from '../../schema/composition';
import { mergedParts } from '../../schema/merging';
import { getPrimaryType } from '../../schema/types';
import { addTo } from '../../support/collections';
import { memoize } from '../../support/memoize';
import { isForm, isOfType, mentionsJson } from '../description/media';
import { isNamed } from '../description/sites';
import { isNullMember, type Sort, sortBehind, wrappedBy } from './sorts';

interface Position {
  /** What a message calls a schema there. */
  readonly noun: string;
  /** The column that stands for this one where it was not measured, which is for every shape but the plain sorts. */
  readonly like?: string;
  /** The column for a `$ref` there, if that is not its own. */
  readonly referredLike?: string;
}

export const POSITIONS = {
  named: { noun: 'named schema' },
  property: { noun: 'property' },
  'required property': { noun: 'required property', like: 'property', referredLike: 'property' },
  item: { noun: "list's item", referredLike: 'property' },
  'map value': { noun: "map's value", referredLike: 'property' },
  'oneOf member': { noun: 'member of a "oneOf"' },
  'anyOf member': { noun: 'member of an "anyOf"' },
  'anyOf member beside null': { noun: 'member of an "anyOf" that has null', referredLike: 'anyOf member' },
  'allOf member': { noun: 'member of an "allOf"' },
  query: { noun: 'query parameter' },
  'joined query': { noun: 'query parameter with "explode: false"', like: 'query' },
  'deep query': { noun: 'query parameter with "style: deepObject"' },
  'query content': { noun: "query parameter's content", referredLike: 'query' },
  header: { noun: 'header' },
  path: { noun: 'path parameter', referredLike: 'query' },
  cookie: { noun: 'cookie', like: 'query', referredLike: 'query' },
  body: { noun: 'request body' },
  form: { noun: "form's schema" },
  multipart: { noun: "multipart form's schema" },
  'form field': { noun: 'field of a form', like: 'part', referredLike: 'part' },
  part: { noun: 'part of a multipart form' },
  response: { noun: 'response' },
  'error response': { noun: 'further response' },
} as const satisfies Record<string, Position>;

export type PositionName = keyof typeof POSITIONS;

/** One use of a schema: where it is written, or where a `$ref` leads to it. */
export interface Use {
  readonly position: PositionName;
  /** The schema at the position: that itself, a `$ref` to it, or a wrapper of either. */
  readonly written: Node;
  readonly isReferred: boolean;
  /** Whether a wrapper adds null to it. */
  readonly isOrNull: boolean;
}

export function columnOf({ position, isReferred }: Use, isPlainSort: boolean): string {
  const { like, referredLike }: Position = POSITIONS[position];
  // Only the plain sorts were tried by `$ref` in a header.
  if (isReferred && position === 'header' && !isPlainSort) return 'query by $ref';
  const measured = isPlainSort ? position : (like ?? position);
  return isReferred ? `${referredLike ?? measured} by $ref` : measured;
}

const GENERATED_UNDER = ['properties', 'items', 'additionalProperties', 'allOf', 'oneOf', 'anyOf'];

/** Generators make nothing of what stands under `not`, `if` or `$defs`, beside a `$ref`, or in a callback or a response's header. */
export function isGenerated({ written }: Use, api: Api): boolean {
  for (let step = written; step.parent !== undefined && !isNamed(step, api); step = step.parent) {
    const { kind, ref, type } = step.parent;
    if (step.key === 'items' && kind === 'Schema' && type === 'string') return false;
    if (
      ref !== undefined ||
      kind === 'Header' ||
      kind === 'Callback' ||
      (kind === 'Schema' && !GENERATED_UNDER.includes(step.key))
    )
      return false;
  }
  return true;
}

function inMediaType(media: Node, api: Api): PositionName[] {
  const holder = media.parent?.parent;
  if (holder?.kind === 'Response') return mentionsJson(media) ? inResponse(holder, api, media) : [];
  if (holder?.kind === 'Parameter') return holder.fields.in === 'query' ? ['query content'] : [];
  if (holder?.kind !== 'RequestBody') return [];
  if (!isForm(media)) return media === media.parent?.children.find(mentionsJson) ? ['body'] : [];
  // A form that is only an alternative to another media type is mostly passed over.
  if (media.parent?.children[0] !== media) return [];
  return [isOfType(media, ['multipart/form-data']) ? 'multipart' : 'form'];
}

function isFirstSuccess(response: Node): boolean {
  const { parent } = response;
  return parent?.kind === 'Responses' && parent.children.find(({ key }) => key.startsWith('2')) === response;
}

/** Only the first media type of the first success is what a method returns. */
function inResponse(response: Node, api: Api, media?: Node): PositionName[] {
  const isReturned = isFirstSuccess(response) || referrers(api).get(response)?.some(isFirstSuccess) === true;
  return [isReturned && (media === undefined || media.parent?.children[0] === media) ? 'response' : 'error response'];
}

const LOCATIONS: readonly PositionName[] = ['query', 'header', 'path', 'cookie', 'body'];

function inComposition({ key, children, parent }: Node, { version }: Api): PositionName[] {
  // Any other type beside the members settles what the schema is.
  if ((getPrimaryType(parent?.fields) ?? 'object') !== 'object') return [];
  if (key === 'anyOf' && version >= '3.1' && children.some(isNullMember)) return ['anyOf member beside null'];
  return [`${key} member` as PositionName];
}

const TAKEN_APART: readonly Sort[] = ['object', 'free', 'map', 'union'];

function inParameter({ fields }: Node, schema: Node): PositionName[] {
  if (fields.in === 'query' && fields.style === 'deepObject' && TAKEN_APART.includes(sortBehind(schema)))
    return ['deep query'];
  if (fields.in === 'query' && fields.explode === false) return ['joined query'];
  return LOCATIONS.filter(location => location === fields.in);
}

/** The objects whose properties are the fields of a form, with those that they merge, and each one's forms. */
const formFields = memoize((api: Api) => {
  const forms = new Map<Node, Node[]>();
  for (const media of nodesOf(api, 'MediaType').filter(isForm)) {
    const [schema, [form]] = [child(media, 'schema'), inMediaType(media, api)];
    if (schema === undefined || (form !== 'form' && form !== 'multipart')) continue;
    for (const part of mergedParts(schema)) addTo(forms, part, media);
  }
  return forms;
});

/** The media types of the forms that a schema is written for, as a whole or as a field. */
export function formsAround(written: Node, api: Api): readonly Node[] {
  const holder = closest(written.parent, ({ kind }) => kind === 'MediaType' || kind === 'SchemaMap');
  if (holder?.kind === 'MediaType') return [holder];
  return (holder?.parent && formFields(api).get(holder.parent)) ?? [];
}

/** Whether a schema's one position is that of a property, required or not. */
export function isOnlyModelProperty(schema: Node, api: Api): boolean {
  const owner = schema.parent?.key === 'properties' ? schema.parent.parent : undefined;
  return (
    owner?.kind === 'Schema' &&
    schema.parent?.kind === 'SchemaMap' &&
    !formFields(api).has(owner) &&
    !referrers(api).has(schema)
  );
}

function ofProperty({ key }: Node, owner: Node, api: Api): PositionName[] {
  const required = rareField(owner, 'required');
  const own = isList(required) && required.includes(key) ? 'required property' : 'property';
  const fields = formFields(api)
    .get(owner)
    ?.map(form => (isOfType(form, ['multipart/form-data']) ? 'part' : 'form field'));
  if (fields === undefined) return [own];
  // What only forms have gets no model.
  const isModelToo =
    referrers(api)
      .get(owner)
      ?.some(({ parent }) => !isForm(parent)) ?? false;
  return [...new Set<PositionName>(isModelToo ? [own, ...fields] : fields)];
}

const IN_MODEL: readonly PositionName[] = ['named', 'property', 'required property', 'item', 'map value'];

/** Outside a model, an element is treated as a response is if it is JSON, and else as a parameter is. An object gets a model of its own. */
function ofElement({ key, keys }: Node, container: Node, api: Api): PositionName[] {
  const position = key === 'items' ? 'item' : 'map value';
  if (keys.includes('properties')) return [position];
  const outer = positionsOf(outermost(container, api).written, api);
  if (outer.some(each => IN_MODEL.includes(each) || each.includes('member'))) return [position];
  return outer.map(each => (each.endsWith('response') ? each : each === 'body' ? 'response' : 'query'));
}

function positionsOf(schema: Node, api: Api): PositionName[] {
  const { parent, key } = schema;
  if (isNamed(schema, api)) return ['named'];
  switch (parent?.kind) {
    case 'SchemaMap':
      return parent.parent === undefined ? [] : ofProperty(schema, parent.parent, api);
    case 'SchemaList':
      return composedInto(schema) === undefined ? [] : inComposition(parent, api);
    case 'Schema':
      return ofElement(schema, parent, api);
    case 'Parameter':
      return key === 'schema' ? inParameter(parent, schema) : [];
    case 'MediaType':
      return inMediaType(parent, api);
    case 'Response':
      return inResponse(parent, api);
    default:
      return [];
  }
}

function outermost(schema: Node, { version }: Api): Pick<Use, 'written' | 'isOrNull'> {
  let [written, isOrNull] = [schema, false];
  for (let above = composedInto(written); above && wrappedBy(above) === written; above = composedInto(written)) {
    isOrNull ||= unionMembers(above).some(isNullMember) || (version < '3.1' && rareField(above, 'nullable') === true);
    written = above;
  }
  return { written, isOrNull };
}

/** Whether the schema is a list's item or a map's value, and so stands at its position only as a part of those. */
export function isElement({ written }: Use): boolean {
  return written.parent?.kind === 'Schema';
}

export function usesOf(schema: Node, api: Api): Use[] {
  // Most schemas are written in their only place.
  if (schema.parent?.kind !== 'SchemaList' && !referrers(api).has(schema))
    return positionsOf(schema, api).map(position => ({
      position,
      written: schema,
      isReferred: false,
      isOrNull: false,
    }));
  const uses: Use[] = [];
  // By each node that stands for the schema, whether null was added on the way to it. It grows with the referrers.
  const pending = new Map([[schema, false]]);
  for (const [node, wasOrNull] of pending) {
    const { written, isOrNull } = outermost(node, api);
    const use = { written, isReferred: node !== schema, isOrNull: isOrNull || wasOrNull };
    for (const position of positionsOf(written, api)) {
      if (position !== 'named' || !use.isReferred) uses.push({ ...use, position });
    }
    for (const referrer of referrers(api).get(written) ?? []) {
      if (!pending.has(referrer) && composedInto(referrer) !== written) pending.set(referrer, use.isOrNull);
    }
  }
  return uses;
}
