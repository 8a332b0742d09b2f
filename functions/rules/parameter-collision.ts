import { nodesOf } from '../document/api';
import { at, child, type Node } from '../document/node';
import { type Operation, operations, ownParameters, type ParameterUse, routeParameters } from '../document/operations';
import { findCollisions, type Identify, type Name } from '../naming/collisions';
import type { Finding } from '../report/finding';
import { identifierOf, NAMING_OPTIONS, type NamingOptions } from '../report/options';
import { clip, describe, describeOperation, quote } from '../report/text';
import { chosenName, NAME_EXTENSIONS } from '../schema/extensions';
import { defineRule } from '../spectral/rule';
import { firstOfEach, sharing } from '../support/collections';

/** An argument of the generated method: a parameter, or the request body of `bodyOf`. */
interface Argument extends Name {
  readonly use?: ParameterUse;
  readonly bodyOf?: Operation;
}

function locationOf({ parameter }: ParameterUse): string {
  return typeof parameter.fields.in === 'string' ? parameter.fields.in : '';
}

/** One argument for each name and location. An override keeps the place of the path item's parameter. */
function parameterArguments(uses: readonly ParameterUse[]): Argument[] {
  const keyOf = (use: ParameterUse): string => `${locationOf(use)} ${use.name}`;
  const inForce = new Map(uses.map(use => [keyOf(use), use.parameter]));
  return firstOfEach(uses, keyOf).map(use => {
    return { name: use.name, use, override: chosenName(inForce.get(keyOf(use)), NAME_EXTENSIONS.parameter) };
  });
}

/** An operation's arguments, or none if no two of them could collide. */
function operationArguments(operation: Operation, identify: Identify): Argument[] {
  const { node, route } = operation;
  const bodyName = chosenName(node, NAME_EXTENSIONS.body) ?? 'body';
  const body = child(node, 'requestBody') === undefined ? [] : [{ name: bodyName, bodyOf: operation }];
  const uses = [...routeParameters(route), ...ownParameters(node)];
  const suspects = sharing([...body, ...uses], ({ name }) => identify(name));
  return suspects.length === 0 ? [] : [...body, ...parameterArguments(uses)];
}

function describeArgument({ name, use, bodyOf }: Argument, from: Node): string {
  if (bodyOf !== undefined) return `the request body of ${describeOperation(bodyOf, from)}`;
  const place = use === undefined || use.entry === from ? '' : ` (${describe(use.entry, from)})`;
  return `${clip(use === undefined ? '' : locationOf(use), 40)} parameter ${quote(name)}${place}`.trimStart();
}

export const parameterCollision = defineRule<NamingOptions>(
  'parameterCollision',
  (api, options) => {
    const identify = identifierOf(options);
    const served = new Set(operations(api).flatMap(({ route }) => routeParameters(route).map(({ entry }) => entry)));
    const unserved = nodesOf(api, 'PathItem').map(item =>
      ownParameters(item).filter(({ entry }) => !served.has(entry)),
    );
    const lists = [
      ...operations(api).map(operation => operationArguments(operation, identify)),
      ...unserved.map(parameterArguments),
    ];
    const findings = lists
      .flatMap(list => findCollisions(list, identify))
      .flatMap(({ earlier, later, identifier }): Finding[] => {
        const entry = later.use?.entry;
        if (entry === undefined) return [];
        const pair = `The ${describeArgument(later, entry)} and ${earlier.use ? 'the ' : ''}${describeArgument(earlier, entry)}`;
        const cure = earlier.use
          ? 'Rename one, or set its identifier with "x-go-name" or the like'
          : 'Rename the parameter, or name the body with "x-codegen-request-body-name"';
        return [
          {
            at: at(entry),
            partner: earlier.use && at(earlier.use.entry),
            message: `${pair} both become ${clip(identifier)} in generated code. ${cure}.`,
          },
        ];
      });
    return firstOfEach(findings, finding => finding.at.node);
  },
  NAMING_OPTIONS,
);
