import { at, type Place } from '../document/node';
import { type Operation, operations } from '../document/operations';
import { toPascalCase } from '../naming/case';
import { findCollisions, type Name } from '../naming/collisions';
import { identifierOf, NAMING_OPTIONS, type NamingOptions } from '../report/options';
import { clip, describeOperation, quote } from '../report/text';
import { defineRule } from '../spectral/rule';
import { firstOfEach } from '../support/collections';

interface Method extends Name {
  readonly operation: Operation;
  /** Whether the name is made from the method and path, for want of an `operationId`. */
  readonly derived: boolean;
}

function methodOf(operation: Operation): Method[] {
  const { operationId } = operation.node.fields;
  if (typeof operationId === 'string' && operationId !== '') return [{ name: operationId, operation, derived: false }];
  if (operation.path === undefined || (operationId ?? '') !== '') return [];
  const name = operation.method.toLowerCase() + toPascalCase(operation.path.replaceAll('{', ' by '));
  return [{ name, operation, derived: true }];
}

function placeOf({ operation: { node }, derived }: Method): Place {
  return derived ? at(node) : at(node, 'operationId');
}

export const operationCollision = defineRule<NamingOptions>(
  'operationCollision',
  (api, options) => {
    const identify = identifierOf(options);
    // An operation that several paths share by $ref is written once, and has its operationId once.
    const methods = firstOfEach(operations(api).flatMap(methodOf), method =>
      method.derived ? method : method.operation.node,
    );
    const collisions = findCollisions(methods, name => identify(name) ?? name);
    return firstOfEach(collisions, ({ later }) => later.operation.node).map(({ earlier, later, identifier }) => {
      const { node } = later.operation;
      const describe = ({ name, operation, derived }: Method): string => {
        return `${describeOperation(operation, node)} (${derived ? `no operationId, so ${quote(name)}` : quote(name)})`;
      };
      return {
        at: placeOf(later),
        partner: placeOf(earlier),
        message: `Operations ${describe(earlier)} and ${describe(later)} both become ${clip(identifier)} in generated code. Give this one ${later.derived ? 'an' : 'another'} operationId.`,
      };
    });
  },
  NAMING_OPTIONS,
);
