// The names that most generators give inline schemas, for the rule that knows no generator in particular.
import type { Api } from '../document/api';
import { isList, valueAt } from '../document/json';
import { child, entries, isInline, type Node, rareField, resolve } from '../document/node';
import { bodyHolders, type Operation, operations } from '../document/operations';
import { hasIdentifier } from '../naming/case';
import { firstOfEach } from '../support/collections';
import { chosenName, NAME_EXTENSIONS } from './extensions';
import { writtenProperties } from './merging';
import { typeNames } from './named';
import { type NestedType, nestedTypes, type Nesting, type Root } from './nesting';

/** Whether a generator has to invent a name for the schema: an object with properties, a merger of several, or an enum. */
function needsName(schema: Node | undefined): schema is Node {
  if (schema?.kind !== 'Schema' || schema.ref !== undefined) return false;
  const values = rareField(schema, 'enum');
  if (isList(values)) return values.some(value => value !== null && typeof value !== 'boolean');
  return (
    schema.children.length > 0 &&
    (writtenProperties(schema).length > 0 || entries(schema, 'allOf').filter(({ ref }) => ref !== undefined).length > 1)
  );
}

/** A body or response that is a component is named after the component, not the operation. */
function unlessShared(node: Node | undefined): Node | undefined {
  const end = resolve(node);
  const section = end === node ? undefined : end?.parent?.key;
  const shared =
    end !== undefined &&
    end !== node &&
    (isInline(end) || ['requestBodies', 'responses', 'parameters', 'mediaTypes'].includes(section ?? ''));
  return shared ? undefined : end;
}

function firstSchema(holder: Node | undefined): Node | undefined {
  return child(unlessShared(entries(holder, 'content')[0]) ?? holder, 'schema');
}

function chosenTypeName(schema: Node): string | undefined {
  const azure = valueAt(schema.fields['x-ms-enum'], 'name');
  return chosenName(schema, NAME_EXTENSIONS.inline) ?? (typeof azure === 'string' && azure !== '' ? azure : undefined);
}

/** A root, with its rank in the document. */
type Ranked = Root & { readonly order: number };

function operationRoots(operation: Operation): Ranked[] {
  const { node, route } = operation;
  const { operationId } = node.fields;
  if (typeof operationId !== 'string' || !hasIdentifier(operationId)) return [];
  const parameter = bodyHolders(operation).find(
    holder => holder.parent?.parent === node && holder.kind === 'Parameter',
  );
  const success = entries(node, 'responses').find(({ key }) => /^2(?:\d\d|XX)$/i.test(key));
  const holders = { Request: unlessShared(child(node, 'requestBody')) ?? parameter, Response: unlessShared(success) };
  return Object.entries(holders).flatMap(([words, holder]) => {
    const schema = firstSchema(holder);
    if (!needsName(schema)) return [];
    return { schema, prefix: operationId, words, chosen: chosenTypeName(schema), order: route.order };
  });
}

/** A shared response or body gives its own name to its schema. */
function sharedRoots({ root }: Api): Ranked[] {
  const components = resolve(child(root, 'components'));
  return [...entries(components, 'responses'), ...entries(components, 'requestBodies')].flatMap(holder => {
    const schema = holder.ref === undefined ? firstSchema(holder) : undefined;
    if (!needsName(schema)) return [];
    const chosen = chosenName(holder, NAME_EXTENSIONS.component) ?? chosenTypeName(schema);
    return { schema, words: holder.key, chosen, order: schema.order };
  });
}

/** The names stay words with spaces between them, which the user's conventions then join. */
const COMMON: Nesting = {
  join: (prefix, words) => (prefix === '' ? words : `${prefix} ${words}`),
  isType: needsName,
  // A property that an allOf states twice is one property.
  propertiesOf: schema =>
    firstOfEach(writtenProperties(schema).filter(needsName), ({ key }) => key).filter(({ key }) => hasIdentifier(key)),
  // The generators that make a type of an inline object name it by its title, if it has one.
  titleOf({ fields }, root) {
    const { title } = fields;
    const counts = root === undefined && !('enum' in fields);
    return counts && typeof title === 'string' && hasIdentifier(title) ? title : undefined;
  },
  chosenFor: chosenTypeName,
};

/** The types that generators make from inline schemas, in document order. */
export function inlineTypeNames(api: Api): NestedType[] {
  const named = typeNames(api).map(({ name, override, node, body }): Ranked => {
    return { schema: body, words: override ?? name, entry: node, order: node.order };
  });
  const roots = [...named, ...operations(api).flatMap(operationRoots), ...sharedRoots(api)];
  const types = nestedTypes(
    roots.sort((a, b) => a.order - b.order),
    COMMON,
  );
  return firstOfEach(types, ({ node }) => node).filter(({ root }) => root?.entry === undefined);
}
