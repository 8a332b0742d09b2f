import * as lib from '../../functions/lib';

const ref = name => ({ $ref: `#/components/schemas/${name}` });
const point = { type: 'object', properties: { x: { type: 'number' } } };

test('the public surface is these names', () => {
  expect(Object.keys(lib).sort().join(' ')).toBe(
    'classifyForProtobuf componentRef deduplicateSchemas formatPointer getPrimaryType getSchemaTypes ' +
      'getVersionedPointer hasType hashSchema isNullable isSingleType parsePathTemplate parsePointer pointerToHuman ' +
      'toPascalCase toProtoEnumValueName toProtoFieldName toSnakeCase uniqueNames',
  );
});

test.each([
  [{ type: 'string' }, ['string'], 'string', true],
  [{ type: ['null', 'integer'] }, ['null', 'integer'], 'integer', true],
  [{ type: ['string', 'integer'] }, ['string', 'integer'], 'string', false],
  [{ type: 'null' }, ['null'], undefined, false],
  [true, [], undefined, false],
  [undefined, [], undefined, false],
])('the types of %j', (schema, types, primary, single) => {
  expect(lib.getSchemaTypes(schema)).toEqual(types);
  expect(lib.getPrimaryType(schema)).toBe(primary);
  expect(lib.isSingleType(schema)).toBe(single);
  expect(lib.hasType(schema, 'integer')).toBe(types.includes('integer'));
});

test.each([
  [{ 'x-nullable': true }, [true, false, false]],
  [{ nullable: true }, [false, true, false]],
  [{ type: ['string', 'null'] }, [false, false, true]],
  [false, [false, false, false]],
])("isNullable(%j) goes by each version's spelling", (schema, expected) => {
  expect(['2.0', '3.0', undefined].map(version => lib.isNullable(schema, version))).toEqual(expected);
});

test('hashSchema ignores notes and order, and nothing else', () => {
  const hash = lib.hashSchema({ ...point, required: ['x', 'y'] });
  expect(lib.hashSchema({ title: 'P', required: ['y', 'x'], ...point, type: ['object'] })).toBe(hash);
  expect(lib.hashSchema({ ...point, required: ['x'] })).not.toBe(hash);
  expect(lib.hashSchema(true)).toBe(lib.hashSchema({}));
  expect(lib.hashSchema(false)).not.toBe(lib.hashSchema({}));
  expect(lib.hashSchema(ref('A'))).not.toBe(lib.hashSchema(ref('B')));
});

test('hashSchema takes a dereferenced, cyclic schema', () => {
  const cyclic = type => {
    const node = { type, properties: {} };
    return Object.assign(node.properties, { next: node }).next;
  };
  expect(lib.hashSchema(cyclic('object'))).toBe(lib.hashSchema(cyclic('object')));
  expect(lib.hashSchema(cyclic('object'))).not.toBe(lib.hashSchema(cyclic('array')));
});

describe('deduplicateSchemas', () => {
  test('gives survivors, aliases and groups', () => {
    const schemas = {
      Spot: point,
      Point: point,
      Id: { type: 'string' },
      A: { items: ref('Spot') },
      B: { items: { $ref: '#/definitions/Point' } },
    };
    expect(lib.deduplicateSchemas(schemas)).toEqual({
      canonicalSchemas: { Point: point, Id: schemas.Id, A: schemas.A },
      aliases: { Spot: 'Point', B: 'A' },
      groups: { Point: ['Point', 'Spot'], A: ['A', 'B'] },
      removedCount: 2,
    });
  });

  test('takes the options of the rule', () => {
    expect(lib.deduplicateSchemas({ A: point, B: point }, { minProperties: 2 }).removedCount).toBe(0);
    expect(() => lib.deduplicateSchemas({}, { mode: 'fast' })).toThrow('Unknown mode "fast"');
  });

  test('keeps a schema named __proto__', () => {
    const { aliases } = lib.deduplicateSchemas(JSON.parse('{"A": {"enum": [1]}, "__proto__": {"enum": [1]}}'));
    expect(Object.entries(aliases)).toEqual([['__proto__', 'A']]);
  });
});

test('classifyForProtobuf gives messages and reasons', () => {
  const schemas = {
    U: { oneOf: [ref('V'), { type: 'string' }] },
    V: { items: ref('Plain') },
    User: { items: ref('U') },
    Plain: point,
  };
  expect(lib.classifyForProtobuf(schemas)).toEqual({
    messages: ['Plain'],
    excluded: {
      U: 'holds a oneOf',
      V: 'is a variant of the oneOf of schemas.U',
      User: 'refers to U, which holds a oneOf',
    },
  });
});
