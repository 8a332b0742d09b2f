// What the cases are written with. `complete` adds the fields that every valid description needs.
export const STRING = { type: 'string' };
export const INTEGER = { type: 'integer' };

export const ref = name => ({ $ref: `#/components/schemas/${name}` });
export const object = (properties, more) => ({ type: 'object', properties, ...more });
export const list = (items, more) => ({ type: 'array', items, ...more });
export const strings = (...values) => ({ type: 'string', enum: values });

export const LAMP = object({ watts: INTEGER });
export const BULB = object({ lumens: INTEGER });

/** A description with these named schemas. */
export const named = (schemas, more) => ({ ...more, components: { ...more?.components, schemas } });

/** The same description, with one operation that uses none of its schemas. */
export const unused = description => ({ ...description, paths: { '/lamps': { get: {} } }, isUnused: true });

/** One whose schema `Lamp` has these properties. */
export const lampWith = (properties, others, more) => named({ Lamp: object(properties), ...others }, more);

/** One with these operations, each under its method and path. */
export function serving(operations, schemas, components) {
  const paths = {};
  for (const [route, operation] of Object.entries(operations)) {
    const [method, path] = route.split(/ (.*)/);
    paths[path] = { ...paths[path], [method]: operation };
  }
  return { paths, ...((schemas || components) && { components: { ...components, ...(schemas && { schemas }) } }) };
}

/** One with a single operation, `saveLamp`. */
export const saving = (fields, schemas, components, path = '/lamps') =>
  serving({ [`post ${path}`]: { operationId: 'saveLamp', ...fields } }, schemas, components);

export const content = (schema, ...types) => ({
  content: Object.fromEntries((types.length > 0 ? types : ['application/json']).map(type => [type, { schema }])),
});

export const takes = (schema, ...types) => ({ requestBody: { required: true, ...content(schema, ...types) } });
export const response = (schema, ...types) => ({ description: 'Done', ...content(schema, ...types) });
export const gives = (schema, ...types) => ({ responses: { 200: response(schema, ...types) } });

export const parameter = (location, name, schema = STRING, more) => ({
  name,
  in: location,
  ...(location === 'path' && { required: true }),
  schema,
  ...more,
});

export const query = (name, schema, more) => parameter('query', name, schema, more);
export const withParameters = (...parameters) => saving({ parameters });

export const V31 = { openapi: '3.1.0' };
export const FORM = 'application/x-www-form-urlencoded';
export const MULTIPART = 'multipart/form-data';
