import type { Api } from '../../../document/api';
import { memoize } from '../../../support/memoize';
import { isEnum } from '../../description/shapes';
import { isNamed } from '../../description/sites';
import { helpersOf, type Scope, withHelpers } from '../../names/declaration';
import { enumScopes } from '../../names/members';
import type { Naming } from '../../names/naming';
import { methods } from '../../names/operations';
import type { Spelling } from '../../names/spelling';
import { RESERVED } from '../../tables/reserved';
import { EXTENSIONS, isSpelledOut, models, operationWords, pascal, sanitised, snake } from './openapi-generator';

const field: Spelling = name => (/^[A-Z_]+$/.test(sanitised(name)) ? sanitised(name) : pascal(name));

/** An ASCII symbol alone is spelled out. */
const constant: Spelling = value => {
  if (/^-?\d+(?:\.\d+)?$/.test(value)) return `_${value.replace('-', 'MINUS_').replace('.', '_DOT_')}`;
  if (isSpelledOut(value)) return value === '' ? 'EMPTY' : value;
  return sanitised(snake(value).toUpperCase())
    .replace(/^_|_$/g, '')
    .replace(/^(?=\d)/, '_');
};

const typesAndHelpers = memoize((api: Api): Scope => {
  const structs = models(api).filter(({ subject }) => !isEnum(subject.node));
  return [
    ...withHelpers(models(api), 'Nullable%', 'NewNullable%'),
    ...helpersOf(structs, 'New%', 'New%WithDefaults'),
    ...helpersOf(methods(api, goNaming), 'Api%Request'),
  ];
});

export const goNaming: Naming = {
  spell: {
    type: pascal,
    property: field,
    parameter: pascal,
    pathParameter: pascal,
    operation: pascal,
    enumValue: constant,
    tag: pascal,
  },
  extensions: EXTENSIONS,
  reserved: RESERVED['openapi-generator-go'],
  operationWords,
  // An inline enum stays a plain string or number.
  namesValuesOf: isNamed,
  types: models,
  typesAndHelpers,
  constants: api => enumScopes(api, goNaming).flat(),
};
