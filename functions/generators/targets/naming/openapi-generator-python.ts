import { isNamed } from '../../description/sites';
import type { Naming } from '../../names/naming';
import { chain, replacing, type Spelling } from '../../names/spelling';
import { RESERVED } from '../../tables/reserved';
import { EXTENSIONS, models, operationWords, pascal, sanitised, snake } from './openapi-generator';

const attribute = chain(sanitised, snake, replacing(/^_+/, ''));

/** ASCII symbols are spelled out, so only case and spaces are lost. */
const member: Spelling = value => value.replaceAll(' ', '_').toUpperCase();

export const pythonNaming: Naming = {
  spell: {
    type: pascal,
    property: attribute,
    parameter: attribute,
    pathParameter: attribute,
    operation: chain(pascal, attribute),
    enumValue: member,
    tag: pascal,
  },
  extensions: EXTENSIONS,
  reserved: RESERVED['openapi-generator-python'],
  operationWords,
  // An inline enum is only validated.
  namesValuesOf: isNamed,
  types: models,
};
