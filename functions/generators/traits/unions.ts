// The members of `oneOf` and `anyOf`, and what stands beside them.
import { extract } from '../../advice/extract';
import { type Api, schemasWith } from '../../document/api';
import { keysOf } from '../../document/json';
import { at, entries, type Node } from '../../document/node';
import { quote } from '../../report/text';
import { composedInto, hasDiscriminator, UNIONS } from '../../schema/composition';
import { isWhole, mergedProperties, unwrap } from '../../schema/merging';
import { propertyNameOf } from '../../schema/variants';
import { isForm, isFormOnly } from '../description/media';
import { choicesOf, isClass, isEnum, isModel, itemsOf } from '../description/shapes';
import { isNullMember, wrappedBy } from '../shapes/sorts';
import { trait } from '../trait';

/** The members of every union that has several besides null. */
function allChoices(api: Api): Node[] {
  return [...new Set(UNIONS.flatMap(keyword => schemasWith(api, keyword)))].flatMap(choicesOf);
}

/** Whether a member is a list of a named object or enum that its `oneOf` also has alone. */
function isListOfSibling(member: Node): boolean {
  const items = itemsOf(unwrap(member));
  if (items === undefined || !isModel(items)) return false;
  return entries(member.parent?.parent, 'oneOf').some(other => other.target !== undefined && unwrap(other) === items);
}

/** What makes a generator wrap the `$ref` beside it. It drops a "type" there. */
const NOTES = /^(?:title|description|nullable|default|deprecated|(?:read|write)Only|examples?|m(?:in|ax)\w+|x-.*)$/;

/** Before 3.1, nothing counts beside a `$ref`. */
function isAnnotatedReference(member: Node, { version }: Api): boolean {
  if (member.ref !== undefined) return version >= '3.1' && keysOf(member.fields).some(key => NOTES.test(key));
  return entries(member, 'allOf').length === 1 && wrappedBy(member)?.ref !== undefined;
}

function isPlainMember(member: Node): boolean {
  return !isModel(unwrap(member)) && !isNullMember(member);
}

function isLeftWithoutImports(union: Node | undefined, api: Api): boolean {
  const members = entries(union, 'oneOf').filter(member => !isNullMember(member));
  return members.some(isPlainMember) || members.every(member => isAnnotatedReference(member, api));
}

/** A form gives arguments. From 3.1, an `allOf` takes the properties, and a `oneOf` of typed members leaves them out. */
function isTakenApart(schema: Node, api: Api): boolean {
  if (isForm(schema.parent) || isFormOnly(schema, api)) return true;
  if (api.version < '3.1') return false;
  const members = entries(schema, 'oneOf');
  const isMerged = schema.keys.includes('allOf') || composedInto(schema, ['allOf']) !== undefined;
  return isMerged || (members.length > 0 && members.every(({ type }) => type !== undefined));
}

export const UNION_TRAITS = {
  'one-or-many': trait({
    kind: 'unsupported',
    summary: 'A "oneOf" of a named object or enum, and a list of the same.',
    cure: 'Keep only the list, which changes the wire format',
    find: api =>
      allChoices(api)
        .filter(isListOfSibling)
        .map(member => ({ at: at(member), what: 'This union has both a schema and a list of it' })),
  }),

  'annotated-member': trait<{ besidePlainOnly?: true; discriminatedOnly?: true }>({
    kind: 'unsupported',
    summary: 'A member of a "oneOf" that refers to an object and adds a note or wraps the "$ref".',
    cure: 'Write the $ref alone, and move the note to its target',
    arguments: {
      besidePlainOnly: 'only beside a member that is no model, or if no member is a bare $ref',
      discriminatedOnly: 'only with a discriminator',
    },
    find: (api, row) =>
      allChoices(api)
        .filter(
          member => member.parent?.key === 'oneOf' && isAnnotatedReference(member, api) && isClass(unwrap(member)),
        )
        .filter(member => !row.besidePlainOnly || isLeftWithoutImports(member.parent?.parent, api))
        .filter(({ parent }) => !row.discriminatedOnly || parent?.parent?.keys.includes('discriminator'))
        .map(member => ({
          at: at(member),
          what: 'This member of a "oneOf" is more than a $ref',
        })),
  }),

  'properties-beside-union': trait<{ withoutObjectsToo?: true }>({
    kind: 'unsupported',
    summary: 'A property that stands beside a "oneOf" of objects, and in none of its members.',
    cure: 'Move the properties to a schema that each member extends by "allOf"',
    arguments: { withoutObjectsToo: 'even if no member has properties, and beside an "anyOf" too' },
    *find(api, row) {
      const keywords = row.withoutObjectsToo ? UNIONS : ['oneOf'];
      for (const schema of keywords
        .flatMap(keyword => schemasWith(api, keyword))
        .filter(({ keys }) => keys.includes('properties'))) {
        const inMembers = choicesOf(schema).flatMap(mergedProperties);
        const stated = new Set(inMembers.map(({ key }) => key));
        const lost = entries(schema, 'properties').find(
          ({ key }) => !stated.has(key) && key !== propertyNameOf(schema),
        );
        const hasVariants = row.withoutObjectsToo ? choicesOf(schema).length > 0 && isWhole(schema) : stated.size > 0;
        if (lost === undefined || !hasVariants) continue;
        yield { at: at(schema, 'properties'), what: `The property ${quote(lost.key)} stands beside a union` };
      }
    },
  }),

  'enum-beside-union': trait({
    kind: 'unsupported',
    summary: 'An inline enum among the properties of a schema whose union has no objects, such as one of requirements.',
    cure: 'Move it to a named schema',
    find: api =>
      UNIONS.flatMap(keyword => schemasWith(api, keyword))
        .filter(schema => choicesOf(schema).length > 0 && !hasDiscriminator(schema))
        .filter(schema => !choicesOf(schema).map(unwrap).some(isClass))
        .filter(schema => !isTakenApart(schema, api))
        .flatMap(schema => entries(schema, 'properties').filter(each => isEnum(each) && choicesOf(each).length === 0))
        .map(property => ({
          at: at(property),
          what: 'This inline enum belongs to a schema with a union',
          fix: extract(api, property),
        })),
  }),
};
