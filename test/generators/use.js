// Importing Python proves little, so this also builds each model from valid values and writes it back.
import fs from 'node:fs';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { sample } from 'openapi-sampler';
import { digest } from './documents.js';
import { driverSource } from './lane.js';
import { dataOf } from './output.js';

/** A test of values for each named schema. One that Ajv cannot read accepts none, and is not tried. */
function validatorsOf({ components }) {
  const ajv = addFormats(new Ajv({ strict: false, validateSchema: false, logger: false }));
  // To OpenAPI, a value is valid only if its discriminator names a schema.
  const namesSchema = ({ propertyName, mapping = {} }, value) =>
    [mapping, components.schemas].some(names => value?.[propertyName] in names);
  ajv.addKeyword({ keyword: 'discriminator', validate: namesSchema });
  return name => value => {
    try {
      if (ajv.getSchema('api') === undefined) ajv.addSchema({ components }, 'api');
      return ajv.validate(`api#/components/schemas/${name}`, value);
    } catch {
      return false;
    }
  };
}

/** By named schema, its smallest value and one with every property, as far as each is valid. */
function valuesIn(data) {
  const validatorFor = validatorsOf(data);
  const valuesOf = name =>
    [true, false].flatMap(skipNonRequired => {
      try {
        return [sample({ $ref: `#/components/schemas/${name}` }, { skipNonRequired, quiet: true }, data)];
      } catch {
        // The sampler gives up on a malformed schema, which then has no value to try.
        return [];
      }
    });
  const names = Object.keys(data.components?.schemas ?? {});
  return Object.fromEntries(
    names.map(name => [name, valuesOf(name).filter(value => value !== null && validatorFor(name)(value))]),
  );
}

/** Changes with this test, whose answer is kept with each result. */
export const USE_TEST = digest([validatorsOf, valuesIn, driverSource('models')].join().replace(/[\s,()]/g, ''));

/** What the models in a folder raise on the values of their description: `{}`, or `{ status: 'loses', errors }`. */
export function tryModels(lane, file, output) {
  return lane.ask('models', { output, values: valuesIn(dataOf(fs.readFileSync(file, 'utf8'))) });
}
