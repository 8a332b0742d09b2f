import { AS_WRITTEN, type Naming } from '../../names/naming';
import { chain, replacing, spellingOut } from '../../names/spelling';
import { RESERVED } from '../../tables/reserved';
import { camelised, EXTENSIONS, models, operationWords, pascal } from './openapi-generator';

/** Other symbols are spelled out, and `$` stays. */
const field = chain(
  replacing(/\[\]/g, ''),
  spellingOut(/[!"#%&'*+<=>?@^~]/g),
  replacing(/[^\p{L}\p{N}$]+/gu, '_'),
  camelised,
);

export const javaNaming: Naming = {
  spell: {
    ...AS_WRITTEN,
    type: pascal,
    property: field,
    parameter: field,
    pathParameter: field,
    operation: pascal,
    tag: pascal,
  },
  extensions: EXTENSIONS,
  reserved: RESERVED['openapi-generator-java'],
  operationWords,
  namesValuesOf: () => true,
  types: models,
};
