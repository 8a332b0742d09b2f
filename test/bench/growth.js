// How `prepare` and `fix --unsafe` grow with the number of faults of one kind. Linear growth has a ratio of 4 or less.
import fs from 'node:fs';
import path from 'node:path';
import { compare, measure, SCRATCH } from './process.js';

const TEXT = { type: 'string' };
const ref = name => ({ $ref: `#/components/schemas/${encodeURIComponent(name)}` });
const object = properties => ({ type: 'object', properties });

function reading(operationId, schema, parameters) {
  const responses = { 200: { description: 'Done', content: { 'application/json': { schema } } } };
  return { get: { operationId, parameters, responses } };
}

const each = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_item, index) => entry(index)));

/** Each gives the paths and the schemas of a description with that many faults. */
const FAULTS = {
  'heirs that restate a property': count => [
    each(count, n => [`/lamps${n}`, reading(`read${n}`, ref(`Lamp${n}`))]),
    {
      Base: { ...object({ id: TEXT, kind: TEXT }), discriminator: { propertyName: 'kind' } },
      ...each(count, n => [
        `Lamp${n}`,
        { allOf: [ref('Base'), object({ id: { type: 'integer' }, [`part${n}`]: TEXT })] },
      ]),
    },
  ],
  'plain merges that restate a property': count => [
    each(count, n => [`/lamps${n}`, reading(`read${n}`, ref(`Lamp${n}`))]),
    {
      Base: object({ id: TEXT }),
      ...each(count, n => [
        `Lamp${n}`,
        { allOf: [ref('Base'), object({ id: { type: 'integer' }, [`part${n}`]: TEXT })] },
      ]),
    },
  ],
  'paths with an operator': count => [
    each(count, n => [
      `/lamps${n}/{+rest}`,
      reading(`read${n}`, TEXT, [{ name: 'rest', in: 'path', required: true, schema: TEXT }]),
    ]),
    {},
  ],
  'schemas with one type name': count => [
    { '/lamps': reading('read', ref('lamp_')) },
    each(count, n => [`lamp${n.toString(2).replace(/./g, bit => '_-'[bit])}`, object({ [`part${n}`]: TEXT })]),
  ],
  'variants that need a new name': count => [
    { '/lamps': reading('read', ref('Lamp')) },
    {
      Lamp: {
        oneOf: Array.from({ length: count }, (_item, n) => ref(`Lamp ${n}`)),
        discriminator: { propertyName: 'kind' },
      },
      ...each(count, n => [`Lamp ${n}`, { ...object({ kind: TEXT, [`part${n}`]: TEXT }), required: ['kind'] }]),
    },
  ],
  'uploads that no cure may touch': count => [
    each(count, n => {
      const content = {
        'application/json': { schema: object({ [`name${n}`]: TEXT }) },
        'multipart/form-data': { schema: object({ [`photo${n}`]: { ...TEXT, format: 'binary' } }) },
      };
      return [`/lamps${n}`, { post: { ...reading(`save${n}`, TEXT).get, requestBody: { content } } }];
    }),
    {},
  ],
};

const COUNT = 2000;

export function growth() {
  const run = (fault, count, command) => () => {
    const [paths, schemas] = FAULTS[fault](count);
    const description = { openapi: '3.0.3', info: { title: 'Lamps', version: '1' }, paths, components: { schemas } };
    fs.writeFileSync(path.join(SCRATCH, 'grown.json'), JSON.stringify(description, null, 1));
    return measure('dist/cli.cjs', [...command.split(' '), 'grown.json']);
  };
  const sizes = (fault, command) =>
    compare(
      `${command}: ${fault}`,
      Object.fromEntries([COUNT, 4 * COUNT].map(count => [`${count} faults`, run(fault, count, command)])),
    );
  for (const fault of Object.keys(FAULTS)) sizes(fault, 'prepare -g openapi-generator-java -g oapi-codegen');
  sizes('paths with an operator', 'fix --unsafe');
}
