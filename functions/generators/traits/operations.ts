// Operations, and their parameters outside the path.
import { nodesOf } from '../../document/api';
import { asText, isList } from '../../document/json';
import { at, entries, type Node, resolve } from '../../document/node';
import { operationsAt, ownParameters, type ParameterUse } from '../../document/operations';
import { findClashes } from '../../naming/collisions';
import { describe, quote } from '../../report/text';
import { unionMembers } from '../../schema/composition';
import { getPrimaryType } from '../../schema/types';
import { firstOfEach } from '../../support/collections';
import { endpoints, parametersIn } from '../description/endpoints';
import { payloadsOf } from '../description/media';
import { isEnum, isModel } from '../description/shapes';
import { operationIdOf } from '../names/naming';
import { trait } from '../trait';

function identityOf({ name, parameter }: ParameterUse): string {
  return `${asText(parameter.fields.in)} ${name}`;
}

/** An enum and a union pass whatever they hold, and what may be null is a union. */
function fitsInHeader(schema: Node): boolean {
  const { fields } = schema;
  if (isEnum(schema) || unionMembers(schema).length > 0 || isList(fields.type) || fields.nullable === true) return true;
  const type = getPrimaryType(fields);
  if (type === 'string') return !['date', 'date-time', 'binary'].includes(asText(fields.format));
  return type === 'integer' || type === 'number' || type === 'boolean';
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
        what: `${describe(keeper.node, node)} has this operationId too`,
      }));
    },
  }),

  'webhook-with-model': trait({
    kind: 'unsupported',
    summary: 'A webhook that takes or returns a model.',
    cure: 'Leave the webhooks out of the description that this generator reads',
    find: api =>
      entries(api.root, 'webhooks')
        .flatMap(route => operationsAt(route))
        .filter(operation => payloadsOf(operation).some(schema => isModel(resolve(schema) ?? schema)))
        .map(({ node }) => ({ at: at(node), what: 'This webhook takes or returns a model' })),
  }),

  'repeated-parameter': trait({
    kind: 'unsupported',
    summary: 'A parameter that an operation lists twice, with one name and location.',
    cure: 'Remove one',
    find: api =>
      endpoints(api)
        .flatMap(({ node }) => findClashes(ownParameters(node), identityOf))
        .map(({ culprit }) => ({
          at: at(culprit.entry),
          what: `The parameter ${quote(culprit.name)} is listed twice`,
        })),
  }),

  'parameter-without-schema': trait({
    kind: 'unsupported',
    summary: 'A parameter with neither "schema" nor "content".',
    cure: 'Add a "schema" to the parameter',
    find: api =>
      nodesOf(api, 'Parameter')
        .filter(({ ref, fields }) => api.version !== '2.0' && !ref && !('schema' in fields || 'content' in fields))
        .map(node => ({ at: at(node), what: 'This parameter has neither "schema" nor "content"' })),
  }),

  'complex-header': trait({
    kind: 'unsupported',
    summary: 'A header that is a date, a list, an object or of no type.',
    cure: 'Write "type: string" in its schema, without a date format',
    find: api =>
      parametersIn(api, 'header')
        .filter(({ schema }) => !fitsInHeader(schema))
        .map(({ parameter }) => ({ at: at(parameter), what: 'This header is not a plain string, number or boolean' })),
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
