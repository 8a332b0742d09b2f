// What the cases of several families share. A maker gives a case: a function from whether it is cured to its document.
import {
  content,
  gives,
  INTEGER,
  lampWith,
  named,
  object,
  parameter,
  query,
  ref,
  saving,
  serving,
  STRING,
  strings,
  unused,
  withParameters,
} from './parts.js';

export const oneProperty = name => good => lampWith({ [good ? 'other' : name]: STRING });

export const varnames = (schema, good) => ({
  ...schema,
  ...(good && { 'x-enum-varnames': schema.enum.map((_value, index) => `Choice${'ABCD'[index]}`) }),
});

export const namedEnum =
  (...values) =>
  good =>
    named({
      Unit: varnames(
        {
          type: typeof values[0] === 'string' ? 'string' : Number.isInteger(values[0]) ? 'integer' : 'number',
          enum: values,
        },
        good,
      ),
    });

export const inlineEnum =
  (...values) =>
  good =>
    lampWith({ unit: varnames(strings(...values), good) });

export const twoOperations = (first, second, more) => good =>
  serving({
    'get /lamps': { operationId: first, ...more },
    'get /bulbs': { operationId: good ? 'listBulbs' : second, ...more },
  });

export const oneOperation = (operationId, more) => good =>
  saving({ ...more, operationId: good ? 'saveLamp' : operationId });

export const twoParameters = (first, second) => good => withParameters(query(first), query(good ? 'other' : second));

export const inPath = (name, fields, schemas) =>
  saving(
    { ...fields, parameters: [parameter('path', name), ...(fields?.parameters ?? [])] },
    schemas,
    undefined,
    `/lamps/{${name}}`,
  );

export const tagged =
  (...tags) =>
  good =>
    saving({ tags: good ? ['lamps'] : tags });

export const ROOM = { parameters: [query('room')] };

export const JSON_TYPE = 'application/json';

export const mayTake = (schema, ...types) => ({ requestBody: content(schema, ...types) });

export const property = (bad, cured, others, more) => good => lampWith({ size: good ? cured : bad }, others, more);

export const KIND = { required: ['kind'] };

export const GAS = object({ kind: STRING, jets: INTEGER }, KIND);

export const OIL = object({ kind: STRING, wicks: INTEGER }, KIND);

export const MAPPING = { gas: ref('Gas').$ref, oil: ref('Oil').$ref };

export const chooser = (more, members = [ref('Gas'), ref('Oil')]) => ({
  oneOf: members,
  discriminator: { propertyName: 'kind', mapping: MAPPING, ...more },
});

export const base = (kind, more) => object({ kind }, { ...KIND, discriminator: { propertyName: 'kind' }, ...more });

export const heir = (parent, properties, more) => ({ allOf: [ref(parent), object(properties)], ...more });

export const DATE = { type: 'string', format: 'date' };

/** A description in which a schema is a property. */
export const sized = (schema, others) => lampWith({ size: schema }, others);

export const inResponse = (bad, cured) => good => saving(gives(object({ size: good ? cured : bad })));

export const inUnused = (bad, cured) => good => unused(lampWith({ size: good ? cured : bad }));

export const TIME = { type: 'string', format: 'date-time' };
