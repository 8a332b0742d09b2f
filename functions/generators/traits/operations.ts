// Operations, and their parameters outside the path.
import { setKey } from '../../advice/set-key';
import { type Api, nodesOf } from '../../document/api';
import { asText } from '../../document/json';
import { at, closest, entries, type Node, reachable, resolve } from '../../document/node';
import {
  type Operation,
  operations,
  operationsAt,
  ownParameters,
  parametersOf,
  type ParameterUse,
} from '../../document/operations';
import { findClashes } from '../../naming/collisions';
import { describe, quote } from '../../report/text';
import { parts } from '../../schema/composition';
import { getPrimaryType } from '../../schema/types';
import { firstOfEach } from '../../support/collections';
import { endpoints, hasParameterIn, parametersIn, type TypedParameter } from '../description/endpoints';
import { payloadsOf } from '../description/media';
import { isEnum, isModel } from '../description/shapes';
import { operationIdOf } from '../names/naming';
import { groupOf } from '../names/operations';
import { componentsIn } from '../names/types';
import { measured } from '../measured';
import { admitsNull } from '../shapes/fit';
import { type Sighting, trait } from '../trait';

function identityOf({ name, parameter }: ParameterUse): string {
  return `${asText(parameter.fields.in)} ${name}`;
}

function withoutSchema({ version }: Api, parameters: readonly Node[]): Sighting[] {
  return parameters
    .filter(({ ref, fields }) => version !== '2.0' && ref === undefined && !('schema' in fields || 'content' in fields))
    .map(node => ({ at: at(node), what: 'This parameter has neither "schema" nor "content"' }));
}

function holdsReference(node: Node): boolean {
  return [...reachable([node], ({ children }) => children)].some(({ ref }) => ref !== undefined);
}

function webhooks({ root }: Api): Operation[] {
  return entries(root, 'webhooks').flatMap(route => operationsAt(route));
}

function rowOfOperation(operation: Operation): string | undefined {
  if (operation.path !== undefined) return operation.method === 'TRACE' ? 'a TRACE operation' : undefined;
  const { kind, key } = operation.route.parent ?? {};
  if (!hasParameterIn(operation, 'path') || (kind !== 'Callback' && key !== 'webhooks')) return undefined;
  return `a ${kind === 'Callback' ? 'callback' : 'webhook'} with a path parameter`;
}

/** Whether the parameter's schema is written in place, and is no composition and never null. */
function isWrittenPlainly({ parameter, schema }: TypedParameter): boolean {
  const isInPlace = closest(schema, node => node === parameter) !== undefined;
  return isInPlace && parts(schema).length === 0 && !admitsNull(schema);
}

export const OPERATION_TRAITS = {
  'repeated-operation-id': trait({
    kind: 'unsupported',
    summary: 'Two operations with one "operationId".',
    cure: 'Give each operation its own',
    find(api) {
      // An operation that several paths share is written once.
      const written = firstOfEach(endpoints(api), ({ node }) => node);
      return findClashes(written, operationIdOf).map(({ keeper, culprit: { node } }) => ({
        at: at(node, 'operationId'),
        partner: at(keeper.node, 'operationId'),
        what: `${describe(keeper.node, node)} has this operationId too`,
      }));
    },
  }),

  'any-webhook': trait({
    kind: 'unsupported',
    summary: 'A webhook of any kind.',
    cure: 'Add "x-internal: true" to it, which leaves it out of the generated code',
    find: api =>
      webhooks(api).map(({ node }) => ({
        at: at(node),
        what: 'This operation is a webhook',
        fix: setKey(node, 'x-internal', true, `left ${describe(node)} out of the generated code`),
      })),
  }),

  'webhook-with-model': trait({
    kind: 'unsupported',
    summary: 'A webhook that takes or returns a model.',
    cure: 'Leave the webhooks out of the description that this generator reads',
    find: api =>
      webhooks(api)
        .filter(operation => payloadsOf(operation).some(schema => isModel(resolve(schema) ?? schema)))
        .map(({ node }) => ({ at: at(node), what: 'This webhook takes or returns a model' })),
  }),

  'webhook-shares-tag': trait({
    kind: 'unsupported',
    summary: 'A webhook with the tag of an operation, or with none beside an operation that has none.',
    cure: 'Give the webhook a tag of its own',
    loss: "writes the webhook's class over that of the operations",
    find(api, _row, naming) {
      const classes = new Set(webhooks(api).length === 0 ? [] : endpoints(api).map(each => groupOf(each, naming)));
      return webhooks(api)
        .filter(webhook => classes.has(groupOf(webhook, naming)))
        .map(({ node }) => ({ at: at(node), what: 'This webhook goes into the same class as some operations' }));
    },
  }),

  'unusual-operation': measured({
    summary: 'A TRACE operation, or a callback or webhook with a path parameter.',
    cure: 'Leave it out of the description that this generator reads',
    table: 'malformed',
    cellsIn: api =>
      operations(api).flatMap(operation => {
        const row = rowOfOperation(operation);
        return row === undefined ? [] : { at: at(operation.node), row, what: `This is ${row}` };
      }),
  }),

  'repeated-parameter': measured({
    summary: 'A parameter that an operation or a path item lists twice, with one name and location.',
    cure: 'Remove one',
    table: 'malformed',
    cellsIn: api =>
      [...new Set(endpoints(api).flatMap(({ node, route }) => [node, route]))].flatMap(owner =>
        findClashes(ownParameters(owner), identityOf).map(({ culprit }) => ({
          at: at(culprit.entry),
          row: owner.kind === 'Operation' ? 'in an operation' : 'in a path item',
          what: `The parameter ${quote(culprit.name)} is listed twice`,
        })),
      ),
  }),

  'parameter-without-schema': trait({
    kind: 'unsupported',
    summary: 'A parameter with neither "schema" nor "content".',
    cure: 'Add a "schema" to the parameter',
    find: api => withoutSchema(api, nodesOf(api, 'Parameter')),
  }),

  'shared-parameter-without-schema': trait({
    kind: 'unsupported',
    summary: 'A parameter among the components with neither "schema" nor "content".',
    cure: 'Add a "schema" to the parameter',
    find: api => withoutSchema(api, componentsIn(api, 'parameters')),
  }),

  'typed-parameter': trait({
    kind: 'unsupported',
    summary:
      'A parameter of OpenAPI 2.0 that has a "type", or a "schema" that refers to a definition. Only the first is reported.',
    cure: 'Convert the description to OpenAPI 3',
    isReportedOnce: true,
    find: api =>
      (api.version === '2.0' ? endpoints(api) : [])
        .flatMap(parametersOf)
        .filter(({ parameter }) => !parameter.keys.includes('schema') || holdsReference(parameter))
        .map(({ entry }) => ({
          at: at(entry),
          what: 'This parameter has its type as only 2.0 writes it',
        })),
  }),

  'misfit-style': trait<{ ofLists: readonly string[]; ofObjects: readonly string[] }>({
    kind: 'unsupported',
    summary: 'An inline list or object in the query, with a "style" that is meant for other values.',
    cure: 'Write "style: form", which changes the wire format',
    arguments: { ofLists: 'for a list, with the style', ofObjects: 'for an object, with the style' },
    *find(api, { ofLists, ofObjects }) {
      for (const { parameter, schema } of parametersIn(api, 'query').filter(isWrittenPlainly)) {
        const style = asText(parameter.fields.style);
        const isList = schema.type === 'array' && ofLists.includes(style);
        const isObject = getPrimaryType(schema.fields) === 'object' && ofObjects.includes(style);
        if (!isList && !isObject) continue;
        yield {
          at: at(parameter, 'style'),
          what: `The style ${quote(style)} is not made for ${isList ? 'a list' : 'an object'} in the query`,
        };
      }
    },
  }),

  'enum-on-joined-list': trait({
    kind: 'unsupported',
    summary: 'A list in the query, with "explode: false", whose "enum" stands on the list and not on its items.',
    cure: 'Move it under "items"',
    find: api =>
      parametersIn(api, 'query')
        .filter(({ parameter, schema }) => parameter.fields.explode === false && schema.fields.type === 'array')
        .filter(({ schema }) => isEnum(schema))
        .map(({ parameter }) => ({ at: at(parameter), what: 'The "enum" of this list parameter stands on the list' })),
  }),
};
