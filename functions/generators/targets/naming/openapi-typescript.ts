import { AS_WRITTEN, idOrRoute, type Naming } from '../../names/naming';
import { RESERVED } from '../../tables/reserved';

/** Every name is a quoted key of one large interface, so it declares nothing but, on request, enums. */
export const openapiTypescriptNaming: Naming = {
  spell: AS_WRITTEN,
  extensions: { enumValue: ['x-enum-varnames'] },
  reserved: RESERVED['openapi-typescript'],
  operationWords: idOrRoute,
  namesValuesOf: () => true,
  types: () => [],
};
