import { AS_WRITTEN, idOrRoute, type Naming } from '../../names/naming';
import { capitalised } from '../../names/spelling';
import { schemaTypes } from '../../names/types';
import { RESERVED } from '../../tables/reserved';

const pascal = capitalised(/[\p{L}\p{N}]+/gu);

/** It numbers whatever collides, so only the names of its types matter. */
export const heyApiNaming: Naming = {
  spell: { ...AS_WRITTEN, type: pascal },
  extensions: {},
  reserved: RESERVED['hey-api'],
  operationWords: idOrRoute,
  namesValuesOf: () => false,
  types: api => schemaTypes(api, pascal),
};
