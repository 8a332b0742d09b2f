// Cures for a shape in a position where a generator cannot have it.
import { referrers } from '../document/api';
import { canonicalJson, isList, type JsonObject } from '../document/json';
import { at, child, entries, type Node } from '../document/node';
import { clone, cloneWith } from '../edit/data';
import {
  coreOf,
  isMarkedNullable,
  isNullMember,
  type Sort,
  sortOf,
  valuesOf,
  wrappedBy,
} from '../generators/shapes/sorts';
import { describe } from '../report/text';
import { composedInto, unionMembers } from '../schema/composition';
import { getPrimaryType, hasType, typesBesidesNull } from '../schema/types';
import { type Case, changing, type Cure, faithful, loosening, type Remedy, removingKeys, setting } from './cure';
import { flattened } from './merges';
import { keepingObjects } from './shelf';
import { dropUnionAround, withNotesOf } from './unions';
import { typeFields, withoutEnum } from './values';

/** Where every value is sent as text, so that none is null. */
const AS_TEXT = ['header', 'path', 'cookie', 'form field', 'part'];
const AS_FIELDS = ['form', 'multipart'];
const WITHOUT_NULL = [...AS_TEXT, ...AS_FIELDS, 'query', 'joined query', 'deep query'];

const MODELS: readonly Sort[] = ['object', 'union', 'enum'];

/** Lets the next cure change one use of a named list, map or plain value, and not all of them. */
export const copyTarget: Cure = ({ api, use: { schema, written } }) => {
  const isShared = (referrers(api).get(schema)?.length ?? 0) > 1;
  if (written.ref === undefined || written.target !== schema || !isShared || MODELS.includes(sortOf(schema)))
    return undefined;
  return setting(
    at(written),
    withNotesOf(written, schema.value),
    `wrote ${describe(schema)} out in ${describe(written)}`,
  );
};

function isOrNull(wrapper: Node): boolean {
  return wrappedBy(wrapper) !== undefined && unionMembers(wrapper).some(isNullMember);
}

function nullAsType({ api, use: { schema, written } }: Case): Remedy | undefined {
  const [type, values] = [getPrimaryType(schema.fields), schema.fields.enum];
  const isPlain = sortOf(schema) !== 'union' && !schema.keys.includes('allOf') && !schema.keys.includes('const');
  if (
    !isOrNull(written) ||
    type === undefined ||
    !isPlain ||
    (wrappedBy(written) !== schema && MODELS.includes(sortOf(schema)))
  )
    return undefined;
  const more = {
    ...typeFields(api, type, true),
    ...(isList(values) && !values.includes(null) && { enum: [...values, null] }),
  };
  return setting(
    at(written),
    withNotesOf(written, schema.value, more),
    `wrote the null of ${describe(written)} as a type`,
  );
}

/** A parameter or a field of a form is left out where there is no value. */
const dropNull: Cure = ({ api, use: { schema, written, position } }) => {
  if (!WITHOUT_NULL.includes(position) || written.parent?.kind === 'Schema') return undefined;
  const [inner, note] = [wrappedBy(written), `removed null from ${describe(written)}, which cannot be sent there`];
  if (inner !== undefined && (isOrNull(written) || written.fields.nullable === true))
    return setting(
      at(written),
      inner.ref === undefined ? withNotesOf(written, inner.value) : { $ref: inner.ref },
      note,
    );
  if (!isMarkedNullable(schema, api.version < '3.1')) return undefined;
  const types = typesBesidesNull(schema.fields);
  const more = {
    nullable: undefined,
    type: types.length > 1 ? types : types[0],
    enum: schema.keys.includes('enum') ? valuesOf(schema) : undefined,
  };
  return setting(
    at(written),
    withNotesOf(written, cloneWith(schema.value, { default: schema.fields.default ?? undefined }), more),
    note,
  );
};

export const WITH_NULL: readonly Cure[] = [dropNull, nullAsType];

/** Puts another schema in the place of one, with its notes. */
export function replacing({ api }: Case, schema: Node, fields: JsonObject, words: string): Remedy | undefined {
  const value = withNotesOf(schema, fields, {
    default: undefined,
    title: undefined,
    'x-enum-varnames': undefined,
    'x-nullable': undefined,
  });
  if (canonicalJson(value) === canonicalJson(schema.value)) return undefined;
  return keepingObjects(
    api,
    [schema],
    loosening(schema, setting(at(schema), value, `made ${describe(schema)} ${words}`)),
  );
}

function anyValue(found: Case, schema: Node): Remedy | undefined {
  return replacing(found, schema, {}, 'take any value');
}

/** The last resort, which depends on how the value is sent. */
export const plainest: Cure = found => {
  const { api, use } = found;
  const { written, position } = use;
  const whole = composedInto(written, ['allOf']);
  if (whole !== undefined) return flattened(api, whole);
  if (composedInto(written) !== undefined) return dropUnionAround(found);
  if (written.parent?.kind === 'Schema') return anyValue(found, written);
  if (AS_FIELDS.includes(position)) return replacing(found, written, { type: 'object' }, 'take any fields');
  return AS_TEXT.includes(position)
    ? replacing(found, written, { type: 'string' }, 'take any text')
    : anyValue(found, written);
};

export const takeAnyValue: Cure = found => anyValue(found, found.node);

export const takeAnyObject: Cure = found => replacing(found, found.use.written, { type: 'object' }, 'take any object');

/** A member of an `allOf` is at fault only as a part of the whole. */
export const flattenAround: Cure = ({ api, use }) => {
  const whole = composedInto(use.written, ['allOf']);
  return whole && flattened(api, whole);
};

/** Without `int64` a generator would take 32 bits. */
function withoutFormat(schema: Node): Remedy | undefined {
  return schema.fields.format === 'int64' && schema.type !== 'string' ? undefined : removingKeys(schema, 'format');
}

/** The shape that comes next for a list's items or a map's values: without a format, without an enum, and then any. */
export function loosenElements(key: 'items' | 'additionalProperties'): Cure {
  return found => {
    const { api, use } = found;
    const element = child(use.schema, key);
    if (element === undefined || AS_FIELDS.includes(use.position)) return undefined;
    const { core, isReferred } = coreOf(element);
    const sort = sortOf(core);
    if (AS_TEXT.includes(use.position)) return replacing(found, element, { type: 'string' }, 'take any text');
    const plainer = isReferred ? undefined : (withoutFormat(core) ?? withoutEnum(api, core));
    if (plainer !== undefined) return plainer;
    if (sort === 'enum' && element.ref !== undefined && core.type === 'string' && core.fields.nullable !== true)
      return replacing(found, element, { type: 'string' }, 'take any text');
    if (key === 'items') return anyValue(found, element);
    return keepingObjects(api, [element], removingKeys(use.schema, key));
  };
}

export const dropFurtherProperties: Cure = ({ api, use: { schema } }) => {
  const keys = ['additionalProperties', 'patternProperties'];
  return keepingObjects(
    api,
    schema.children.filter(({ key }) => keys.includes(key)),
    removingKeys(schema, ...keys),
  );
};

/** What generators do with `type: 'null'` they can do with a string that may be null. */
export const nullOrText: Cure = found =>
  replacing(found, found.use.schema, typeFields(found.api, 'string', true), 'take text as well as null');

export const addItems = faithful(({ use: { schema } }) =>
  schema.keys.includes('items') || !hasType(schema.fields, 'array')
    ? undefined
    : changing(schema, { items: {} }, `gave ${describe(schema)} items of any type`),
);

export const tupleAsList: Cure = ({ api, use: { schema } }) => {
  const rest = schema.fields.items;
  const members = [...entries(schema, 'prefixItems'), ...(rest === false ? [] : [child(schema, 'items')])];
  const [first] = members;
  const isBounded = rest === undefined && schema.fields.maxItems === members.length - 1;
  const areAlike = members
    .slice(0, isBounded ? -1 : undefined)
    .every(each => canonicalJson(each?.value) === canonicalJson(first?.value));
  const remedy = changing(
    schema,
    { prefixItems: undefined, items: areAlike ? clone(first?.value) : {} },
    `wrote the tuple ${describe(schema)} as a list`,
  );
  return keepingObjects(api, areAlike ? [] : members.filter(each => each !== undefined), loosening(schema, remedy));
};

/** For keywords that say nothing of the schema's own type. What they held stays, as a named object. */
export function dropForeign(keyword: string): Cure {
  return ({ api, use: { schema } }) => {
    const remedy = changing(
      schema,
      { [keyword]: undefined },
      `removed "${keyword}" from ${describe(schema)}, which has another type`,
    );
    return schema.keys.includes('type')
      ? keepingObjects(api, [child(schema, keyword) ?? []].flat(), remedy)
      : undefined;
  };
}

/** For a property that is named like the field for further properties, which an object may have all the same. */
export const dropFurtherOfOwner: Cure = found => {
  const owner = found.node.parent?.parent ?? found.node;
  return dropFurtherProperties({ ...found, use: { ...found.use, schema: owner } });
};
