// Defaults that look right at first sight, with a part that the generated type does not take.
import { isList, isObject } from '../../document/json';
import { child, type Node, resolve } from '../../document/node';
import { INVALID, isLong, type Misfit, MISFITS, misfitsOf } from '../shapes/fit';
import { shape } from '../shapes/shape';
import { coreOf, sortOf, valuesOf, wrappedBy } from '../shapes/sorts';
import { isPlainlyWrong } from './defaults';

/** Written apart from its schema, a list of literals is typed as one of strings, unless the items show what it is. */
function isWidened(schema: Node, value: unknown): boolean {
  const list = resolve(schema);
  if (!isList(value) || list === undefined) return false;
  if (wrappedBy(list) !== undefined || sortOf(list) !== 'list') return true;
  const items = resolve(child(list, 'items'));
  return !(list.keys.includes('prefixItems') || items?.keys.includes('enum') === true || items?.type === 'object');
}

/** A plain integer's own default is written as a long one. */
function countsIn(schema: Node, misfit: Misfit): boolean {
  if (misfit === 'literal') return isWidened(schema, schema.fields.default);
  return misfit !== 'long' || !isLong(schema);
}

function nounFor(value: unknown): string {
  if (isList(value)) return 'a list';
  return isObject(value) ? 'an object' : 'a plain value';
}

function rowOf(schema: Node): string | undefined {
  const value = schema.fields.default;
  if (value === null || isPlainlyWrong(schema)) return undefined;
  const { core } = coreOf(schema);
  const found = misfitsOf(value, schema);
  if (typeof value === 'number' && isLong(core) && valuesOf(core) !== undefined)
    return 'an enum of 64 bits with a default';
  const misfit = (Object.keys(MISFITS) as Misfit[]).find(each => found.includes(each) && countsIn(schema, each));
  const subject = sortOf(core) === 'union' ? 'a union' : schema.keys.includes('allOf') ? 'an "allOf"' : 'a schema';
  return misfit && `${subject} whose default is ${nounFor(value)} that ${MISFITS[misfit]}`;
}

/** Nothing counts beside a `$ref` there, though some generators read a default. */
function rowBefore31(schema: Node): string | undefined {
  const isWrong = misfitsOf(schema.fields.default, schema).some(each => INVALID.includes(each));
  return isWrong ? 'a $ref with a default beside it that does not fit, before 3.1' : undefined;
}

export const DEFAULT_PART_TRAITS = {
  'misfit-in-default': shape({
    summary:
      'A default with a part that its type does not take, such as an object without a property that has a default itself.',
    cure: 'Correct or complete it, or remove it',
    keywords: ['default'],
    isAtKeyword: true,
    takesWrappers: true,
    rowOf: (schema, { version }) =>
      schema.ref === undefined || version >= '3.1' ? rowOf(schema) : rowBefore31(schema),
  }),
};
