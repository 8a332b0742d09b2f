// The members of `oneOf` and `anyOf`, and what stands beside them.
import { extract } from '../../advice/extract';
import { type Api, schemasWith } from '../../document/api';
import { asText, isList } from '../../document/json';
import { at, child, entries, type Node, pathOf } from '../../document/node';
import { quote } from '../../report/text';
import { hasDiscriminator, UNIONS } from '../../schema/composition';
import { mergedProperties, unwrap } from '../../schema/merging';
import { choicesOf, isClass, isEnum, itemsOf } from '../description/shapes';
import { trait } from '../trait';

/** The members of every union that has several besides null. */
function allChoices(api: Api): Node[] {
  return [...new Set(UNIONS.flatMap(keyword => schemasWith(api, keyword)))].flatMap(choicesOf);
}

function isFormatted(schema: Node | undefined, formats: readonly string[]): boolean {
  return schema?.fields.type === 'string' && formats.includes(asText(schema.fields.format)) && !isEnum(schema);
}

/** Items that refer into a path do not count, since a generator takes those for any value. */
function isListOfLists(schema: Node): boolean {
  const target = child(schema, 'items')?.target;
  return itemsOf(schema)?.fields.type === 'array' && (target === undefined || pathOf(target)[0] !== 'paths');
}

/** Whether a member is a list of a named object that its `oneOf` also has alone. */
function isListOfSibling(member: Node): boolean {
  const items = itemsOf(unwrap(member));
  if (items === undefined || !items.keys.includes('properties')) return false;
  return entries(member.parent?.parent, 'oneOf').some(other => other.target !== undefined && unwrap(other) === items);
}

export const UNION_TRAITS = {
  'format-in-union': trait<{ formats: readonly string[]; formatsInLists: readonly string[] }>({
    kind: 'unsupported',
    summary: 'A member of a union that is a string with a "format" which gets a type of its own.',
    cure: 'Remove its "format"',
    arguments: { formats: 'for', formatsInLists: 'for a list of' },
    find: (api, { formats, formatsInLists }) =>
      allChoices(api)
        .filter(member => isFormatted(unwrap(member), formats) || isFormatted(itemsOf(unwrap(member)), formatsInLists))
        .map(member => ({ at: at(member), what: 'This member of a union is a string with a format of its own' })),
  }),

  'nested-list-in-union': trait({
    kind: 'unsupported',
    summary: 'A member of a union that is a list of lists.',
    cure: 'Write "items: {}" in the outer list, which loosens its type',
    find: api =>
      allChoices(api)
        .filter(member => isListOfLists(unwrap(member)))
        .map(member => ({ at: at(member), what: 'This member of a union is a list of lists' })),
  }),

  'one-or-many': trait({
    kind: 'unsupported',
    summary: 'A "oneOf" of a named object and a list of the same.',
    cure: 'Keep only the list, which changes the wire format',
    find: api =>
      allChoices(api)
        .filter(isListOfSibling)
        .map(member => ({ at: at(member), what: 'This union has both an object and a list of it' })),
  }),

  'empty-union': trait<{ withDiscriminatorOnly?: true }>({
    kind: 'unsupported',
    summary: 'A "oneOf" or "anyOf" without members, in a schema without properties.',
    cure: 'List them, or remove it',
    arguments: { withDiscriminatorOnly: 'only with a discriminator' },
    *find(api, row) {
      for (const keyword of UNIONS) {
        for (const schema of schemasWith(api, keyword)) {
          const members = schema.fields[keyword];
          if (!isList(members) || members.length > 0 || schema.keys.includes('properties')) continue;
          if (row.withDiscriminatorOnly && !hasDiscriminator(schema)) continue;
          yield { at: at(schema, keyword), what: `This "${keyword}" has no members` };
        }
      }
    },
  }),

  'properties-beside-union': trait<{ withoutObjectsToo?: true }>({
    kind: 'unsupported',
    summary: 'A property that stands beside a "oneOf" of objects, and in none of its members.',
    cure: 'Move the properties to a schema that each member extends by "allOf"',
    arguments: { withoutObjectsToo: 'even if no member has properties' },
    *find(api, row) {
      for (const schema of schemasWith(api, 'oneOf').filter(({ keys }) => keys.includes('properties'))) {
        const inMembers = choicesOf(schema).flatMap(mergedProperties);
        const stated = new Set(inMembers.map(({ key }) => key));
        const lost = entries(schema, 'properties').find(({ key }) => !stated.has(key));
        const hasVariants = row.withoutObjectsToo ? choicesOf(schema).length > 0 : stated.size > 0;
        if (lost === undefined || !hasVariants) continue;
        yield { at: at(schema, 'properties'), what: `The property ${quote(lost.key)} stands beside a "oneOf"` };
      }
    },
  }),

  'enum-beside-union': trait({
    kind: 'unsupported',
    summary:
      'An inline enum among the properties of a schema whose "oneOf" has no objects, such as one of requirements.',
    cure: 'Move it to a named schema',
    find: api =>
      schemasWith(api, 'oneOf')
        .filter(schema => choicesOf(schema).length > 0 && !hasDiscriminator(schema))
        .filter(schema => !choicesOf(schema).map(unwrap).some(isClass))
        .flatMap(schema => entries(schema, 'properties').filter(isEnum))
        .map(property => ({
          at: at(property),
          what: 'This inline enum belongs to a schema with a "oneOf"',
          fix: extract(api, property),
        })),
  }),
};
