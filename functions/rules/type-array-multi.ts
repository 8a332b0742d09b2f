import { schemasOfType } from '../document/api';
import { isList } from '../document/json';
import { at } from '../document/node';
import { listOf, snippet } from '../report/text';
import { TYPE_NAMES, typesBesidesNull } from '../schema/types';
import { defineRule } from '../spectral/rule';

export const typeArrayMulti = defineRule('typeArrayMulti', function* (api) {
  for (const schema of api.version >= '3.1' ? schemasOfType(api, undefined) : []) {
    const { type } = schema.fields;
    if (!isList(type) || new Set(type).size < type.length) continue;
    const types = typesBesidesNull(schema.fields);
    if (types.length < 2 || !type.every(name => TYPE_NAMES.includes(name as string))) continue;
    // Every integer is a number, so the two cannot both be members of a oneOf.
    const distinct = type.filter(name => name !== 'integer' || !types.includes('number'));
    const single = distinct.filter(name => name !== 'null').length === 1;
    const advice = single
      ? `Write ${snippet({ type: distinct.length === 1 ? distinct[0] : distinct })}, which includes the integers`
      : `Keep one type, or write ${snippet({ oneOf: distinct.map(name => ({ type: name })) })}`;
    yield {
      at: at(schema, 'type'),
      message: `Java and Go have no type for a value of the types ${listOf(types, 6)}, so a generator wraps it or leaves it untyped. ${advice}.`,
    };
  }
});
