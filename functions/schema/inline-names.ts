import type { Api } from '../document/api';
import { isList } from '../document/json';
import { child, entries, isInline, type Node, rareField, resolve } from '../document/node';
import { bodyHolders, type Operation, operations } from '../document/operations';
import { hasIdentifier } from '../naming/case';
import type { Name } from '../naming/collisions';
import { firstOfEach } from '../support/collections';
import { inlineTypeNameOverride, typeNameOverride } from './extensions';
import { writtenProperties } from './merging';
import { typeNames } from './named';

/** A type that a generator makes. Its `name` is words with spaces between them. */
export interface TypeName extends Name {
  readonly node: Node;
  /** For a property's type: the type that has the property. */
  readonly owner?: TypeName;
}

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

function operationTypes(operation: Operation): TypeName[] {
  const { node } = operation;
  const { operationId } = node.fields;
  if (typeof operationId !== 'string' || !hasIdentifier(operationId)) return [];
  const parameter = bodyHolders(operation).find(
    holder => holder.parent?.parent === node && holder.kind === 'Parameter',
  );
  const success = entries(node, 'responses').find(({ key }) => /^2(?:\d\d|XX)$/i.test(key));
  const holders = { Request: unlessShared(child(node, 'requestBody')) ?? parameter, Response: unlessShared(success) };
  return Object.entries(holders).flatMap(([suffix, holder]) => {
    const schema = firstSchema(holder);
    return needsName(schema)
      ? { name: `${operationId} ${suffix}`, node: schema, override: inlineTypeNameOverride(schema) }
      : [];
  });
}

/** A shared response or body gives its own name to its schema. */
function sharedTypes({ root }: Api): TypeName[] {
  const components = resolve(child(root, 'components'));
  return [...entries(components, 'responses'), ...entries(components, 'requestBodies')].flatMap(holder => {
    const node = holder.ref === undefined ? firstSchema(holder) : undefined;
    return needsName(node)
      ? { name: holder.key, node, override: typeNameOverride(holder) ?? inlineTypeNameOverride(node) }
      : [];
  });
}

/** The generators that make a type of an inline object name it by its title, if it has one. */
function wordsFor({ key, fields }: Node): string {
  return typeof fields.title === 'string' && hasIdentifier(fields.title) && !('enum' in fields) ? fields.title : key;
}

/** The types that generators make from inline schemas, in document order. */
export function inlineTypeNames(api: Api): TypeName[] {
  const roots = [
    ...typeNames(api).flatMap(({ name, override, node, body }) => {
      return body === undefined ? [] : { order: node.order, named: true, type: { name: override ?? name, node: body } };
    }),
    ...operations(api).flatMap(operation =>
      operationTypes(operation).map(type => ({ order: operation.route.order, named: false, type })),
    ),
    ...sharedTypes(api).map(type => ({ order: type.node.order, named: false, type })),
  ].sort((a, b) => a.order - b.order);
  const types: TypeName[] = [];
  const seen = new Set<Node>();
  for (const root of roots) {
    const stack: TypeName[] = [root.type];
    for (let owner = stack.pop(); owner !== undefined; owner = stack.pop()) {
      if (seen.has(owner.node)) continue;
      seen.add(owner.node);
      if (owner !== root.type || !root.named) types.push(owner);
      // A property that an allOf states twice is one property.
      for (const node of firstOfEach(writtenProperties(owner.node).filter(needsName), ({ key }) => key).reverse()) {
        if (!hasIdentifier(node.key)) continue;
        stack.push({
          name: `${owner.override ?? owner.name} ${wordsFor(node)}`,
          node,
          owner,
          override: inlineTypeNameOverride(node),
        });
      }
    }
  }
  return types;
}
