// Lists, and keywords that belong to another type than their schema's.
import type { Api } from '../../document/api';
import { at, child, entries, type Node, resolve } from '../../document/node';
import { isClass, itemsOf, schemasStating } from '../description/shapes';
import { type Sighting, trait } from '../trait';

function keywordsWhere(api: Api, keyword: string, what: string, test: (schema: Node) => boolean): Sighting[] {
  return schemasStating(api, keyword)
    .filter(test)
    .map(schema => ({ at: at(schema, keyword), what }));
}

function propertiesOn(api: Api, type: string, test: (schema: Node) => boolean = () => true): Sighting[] {
  return keywordsWhere(
    api,
    'properties',
    'This schema has "properties", yet its type is not object',
    schema => schema.fields.type === type && entries(schema, 'properties').length > 0 && test(schema),
  );
}

function setsWhere(api: Api, test: (schema: Node) => boolean): Sighting[] {
  const what = 'This list has "uniqueItems", which makes it a set';
  return keywordsWhere(api, 'uniqueItems', what, schema => schema.fields.uniqueItems === true && test(schema));
}

function resolvedItems(schema: Node | undefined): Node | undefined {
  return resolve(child(schema, 'items'));
}

function isPresentClass(schema: Node | undefined): boolean {
  return schema !== undefined && isClass(schema);
}

export const LIST_TRAITS = {
  'list-without-items': trait({
    kind: 'unsupported',
    summary: 'A list without "items".',
    cure: 'Add them beside "type", or "items: {}" for any values',
    find: api =>
      keywordsWhere(
        api,
        'type',
        'This list has no "items"',
        ({ fields }) => fields.type === 'array' && !('items' in fields || 'prefixItems' in fields || 'allOf' in fields),
      ),
  }),

  'list-with-properties': trait<{ ofObjectsOnly?: true }>({
    kind: 'unsupported',
    summary: 'A list that also has "properties".',
    cure: 'Remove them, or correct the type',
    arguments: { ofObjectsOnly: 'only for a list of objects' },
    find: (api, row) => propertiesOn(api, 'array', list => !row.ofObjectsOnly || isPresentClass(itemsOf(list))),
  }),

  'string-with-properties': trait({
    kind: 'unsupported',
    summary: 'A string that also has "properties".',
    cure: 'Remove them, or correct the type',
    find: api => propertiesOn(api, 'string'),
  }),

  'list-with-additional-properties': trait({
    kind: 'unsupported',
    summary: 'A list that also has "additionalProperties", and is taken for a map.',
    cure: 'Remove them',
    find: api =>
      keywordsWhere(
        api,
        'additionalProperties',
        'This list has "additionalProperties"',
        ({ fields }) => fields.type === 'array' && fields.additionalProperties !== false,
      ),
  }),

  'unique-items': trait({
    kind: 'unsupported',
    summary: 'A list with "uniqueItems", which becomes a set where the code expects a list.',
    cure: 'Remove that',
    find: api => setsWhere(api, () => true),
  }),

  'unique-objects': trait({
    kind: 'unsupported',
    summary: 'A list of objects with "uniqueItems", which becomes a set where the code converts a list.',
    cure: 'Remove that',
    find: api => setsWhere(api, list => isPresentClass(resolvedItems(list))),
  }),

  'nested-list-of-objects': trait({
    kind: 'unsupported',
    summary: 'A list of lists of objects.',
    cure: 'Wrap the inner list in an object, which changes the wire format',
    find: api =>
      keywordsWhere(api, 'items', 'This is a list of lists of objects', list =>
        isPresentClass(resolvedItems(resolvedItems(list))),
      ),
  }),
};
