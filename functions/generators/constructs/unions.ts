import { type DiscriminatorFault, discriminatorFaults } from '../../advice/discriminator';
import { extract } from '../../advice/extract';
import { type Api, schemasWith } from '../../document/api';
import { isList } from '../../document/json';
import { setKey } from '../../advice/set-key';
import { formatRef } from '../../document/locator';
import { pathOf, at, child, entries, type Node, resolve } from '../../document/node';
import { describe, quote } from '../../report/text';
import { hasDiscriminator, unionMembers, UNIONS } from '../../schema/composition';
import { mergedParts, unwrap } from '../../schema/merging';
import { namedByNode } from '../../schema/named';
import { isOnlyNull } from '../../schema/nullability';
import { getPrimaryType } from '../../schema/types';
import { discriminated, mappingsOf } from '../../schema/variants';
import type { Finder } from '../profile';

/** The members of a union besides null, if there are several. */
export function choicesOf(schema: Node): readonly Node[] {
  const members = unionMembers(schema).filter(member => !isOnlyNull(resolve(member)));
  return members.length > 1 ? members : [];
}

function unions(api: Api): Node[] {
  return [...new Set(UNIONS.flatMap(keyword => schemasWith(api, keyword)))];
}

/** Members of a union that pass a test, which gets what the member stands for and all the members. */
export function members(test: (member: Node, all: readonly Node[]) => boolean, what: string, cure: string): Finder {
  return api =>
    unions(api)
      .map(choicesOf)
      .flatMap(all => all.filter(member => test(unwrap(member), all)).map(member => ({ at: at(member), what, cure })));
}

export function itemsOf(schema: Node): Node | undefined {
  const items = schema.fields.type === 'array' ? child(schema, 'items') : undefined;
  return items && unwrap(items);
}

/** Members that are a string of one of these formats, or a list of such strings for the formats in `inLists`. */
export function formattedMembers(formats: readonly string[], inLists: readonly string[] = []): Finder {
  const has = (schema: Node | undefined, among: readonly string[]): boolean =>
    schema?.fields.type === 'string' && among.includes(schema.fields.format as string) && !('enum' in schema.fields);
  return members(
    member => has(member, formats) || has(itemsOf(member), inLists),
    'This member of a union is a string with a format of its own',
    'Remove its "format"',
  );
}

export const nestedListMembers = members(
  member => itemsOf(member)?.fields.type === 'array',
  'This member of a union is a list of lists',
  'Wrap it in an object, or take it out of the union',
);

export const oneOrMany = members(
  (member, all) => {
    const items = itemsOf(member);
    return (
      items !== undefined &&
      'properties' in items.fields &&
      all.some(other => other.target !== undefined && unwrap(other) === items && other.parent?.key === 'oneOf')
    );
  },
  'This union has both an object and a list of it',
  'Keep only the list',
);

export function emptyUnions(test: (schema: Node) => boolean = () => true): Finder {
  return api =>
    UNIONS.flatMap(keyword =>
      schemasWith(api, keyword)
        .filter(
          schema =>
            isList(schema.fields[keyword]) &&
            schema.fields[keyword].length === 0 &&
            !('properties' in schema.fields) &&
            test(schema),
        )
        .map(schema => ({
          at: at(schema, keyword),
          what: `This "${keyword}" has no members`,
          cure: 'List them, or remove it',
        })),
    );
}

export const propertiesBesideUnions: Finder = api =>
  schemasWith(api, 'oneOf').flatMap(schema => {
    const choices = choicesOf(schema);
    const stated = new Set(
      choices.flatMap(mergedParts).flatMap(part => entries(part, 'properties').map(({ key }) => key)),
    );
    const lost = entries(schema, 'properties').find(({ key }) => !stated.has(key));
    if (lost === undefined || stated.size === 0) return [];
    return {
      at: at(schema, 'properties'),
      what: `The property ${quote(lost.key)} stands beside a "oneOf"`,
      cure: 'Move the properties to a schema that each member extends by "allOf"',
    };
  });

export function discriminators(...causes: readonly DiscriminatorFault['cause'][]): Finder {
  return api => discriminatorFaults(api).filter(({ cause }) => causes.includes(cause));
}

/** The value by which a discriminator chooses a variant: the only one that it allows, or else the variant's name. */
function valueFor(variant: Node, property: unknown): string {
  const declared = mergedParts(variant).flatMap(part =>
    entries(part, 'properties').filter(({ key }) => key === property),
  );
  const allowed = declared.map(each => resolve(each)?.fields).map(fields => fields?.enum ?? [fields?.const]);
  const sole = allowed.map(values => (isList(values) && values.length === 1 ? values[0] : undefined));
  return sole.find(value => typeof value === 'string') ?? variant.target?.key ?? '';
}

/** Each `oneOf` whose discriminator has no mapping. */
export const unmappedVariants: Finder = api =>
  discriminated(api).flatMap(schema => {
    const discriminator = child(schema, 'discriminator');
    const members = entries(schema, 'oneOf').filter(each => !isOnlyNull(resolve(each)));
    if (discriminator === undefined || members.length === 0 || mappingsOf(api, schema).length > 0) return [];
    const pairs = members.map(member => [valueFor(member, discriminator.fields.propertyName), member.ref] as const);
    const isPlain =
      pairs.every(([value, ref]) => value !== '' && ref !== undefined) && new Map(pairs).size === pairs.length;
    return {
      at: at(discriminator),
      what: 'This discriminator has no mapping',
      cure: `${isPlain ? 'Add' : 'Name each variant, and add'} a "mapping" from each value to its variant's $ref`,
      fix: isPlain
        ? setKey(discriminator, 'mapping', Object.fromEntries(pairs), `gave ${describe(schema)} a mapping`)
        : { skip: 'a variant has no name or value of its own' },
    };
  });

/** Mappings that give a schema's name, and not its `$ref`. */
export const mappingsByName: Finder = api =>
  discriminated(api).flatMap(schema =>
    mappingsOf(api, schema).flatMap(({ key, value, target }) => {
      const discriminator = child(schema, 'discriminator');
      if (discriminator === undefined || target === undefined || value !== target.key || !key.startsWith('mapping/'))
        return [];
      const [place, ref] = [
        at(discriminator, 'mapping', key.slice('mapping/'.length)),
        formatRef(schema.file.source, target.file.source, pathOf(target)),
      ];
      return {
        at: place,
        what: `The mapping's value ${quote(value)} is a name, and not a $ref`,
        cure: `Write ${quote(ref, 200)}`,
        fix: { edits: [{ op: 'set', at: place, value: ref }] },
      } as const;
    }),
  );

/** `allOf` members by `$ref` that are not plain objects, where there is something to merge them with. */
export const mergedNonObjects: Finder = api =>
  schemasWith(api, 'allOf').flatMap(schema => {
    const all = entries(schema, 'allOf');
    const type = getPrimaryType(schema.fields);
    if (
      all.length < 2 ||
      (type !== undefined && type !== 'object') ||
      'enum' in schema.fields ||
      unionMembers(schema).length > 0
    )
      return [];
    return all.flatMap(member => {
      const body = member.target && unwrap(member);
      if (body === undefined) return [];
      const { fields } = body;
      const isObject =
        (getPrimaryType(fields) ?? ('properties' in fields || 'allOf' in fields ? 'object' : '')) === 'object';
      const isChoice =
        unionMembers(body).length > 0 || (fields.nullable === true && api.version === '3.0') || isList(fields.type);
      if (isObject && !isChoice && !('enum' in fields)) return [];
      const cure = isChoice
        ? 'Extend a schema that is neither a union nor nullable'
        : 'Leave the $ref alone in the "allOf", and write the rest beside that';
      return {
        at: at(member),
        what: `This "allOf" merges ${describe(body, member)}, which is not a plain object`,
        cure,
      };
    });
  });

export const contradictoryMerges: Finder = api =>
  schemasWith(api, 'allOf').flatMap(schema => {
    const typed = entries(schema, 'allOf').flatMap(member => {
      const type = mergedParts(member)
        .map(({ fields }) => getPrimaryType(fields))
        .find(Boolean);
      return type === undefined ? [] : { member, type };
    });
    const odd = typed.find(({ type }) => type !== typed[0]?.type);
    return odd
      ? {
          at: at(odd.member),
          what: `This "allOf" merges the types ${typed[0]?.type ?? ''} and ${odd.type}, which no value has at once`,
          cure: 'Write "oneOf" if either is meant',
        }
      : [];
  });

export const mergedDiscriminators: Finder = api =>
  (discriminated(api).length < 2 ? [] : schemasWith(api, 'allOf')).flatMap(schema => {
    // That of a schema with an allOf counts only for itself, and only beside properties.
    const counts = (part: Node): boolean =>
      part === schema ? part.keys.includes('properties') : !part.keys.includes('allOf');
    const [first, second] = mergedParts(schema).filter(part => hasDiscriminator(part) && counts(part));
    if (first === undefined || second === undefined) return [];
    return {
      at: at(schema, 'allOf'),
      what: `This "allOf" merges the discriminators of ${describe(first, schema)} and ${describe(second, schema)}`,
      cure: 'Keep one of them',
    };
  });

/** Named schemas whose `allOf` is a single `$ref`, with what that leads to. */
export function wrappers(test: (wrapper: Node, wrapped: Node) => boolean, what: string, cure: string): Finder {
  return api =>
    schemasWith(api, 'allOf').flatMap(schema => {
      const [only, another] = entries(schema, 'allOf');
      const wrapped = another === undefined && namedByNode(api).has(schema) && only?.target ? resolve(only) : undefined;
      return wrapped && unionMembers(schema).length === 0 && test(schema, wrapped)
        ? { at: at(schema, 'allOf'), what, cure }
        : [];
    });
}

export const enumsBesideUnions: Finder = api =>
  schemasWith(api, 'oneOf')
    .filter(schema => choicesOf(schema).length > 0 && !hasDiscriminator(schema))
    .flatMap(schema => entries(schema, 'properties').filter(({ keys }) => keys.includes('enum')))
    .map(property => ({
      at: at(property),
      what: 'This inline enum belongs to a schema with a "oneOf"',
      cure: 'Move it to a named schema',
      fix: extract(api, property),
    }));
