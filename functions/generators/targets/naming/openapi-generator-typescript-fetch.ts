import type { Api } from '../../../document/api';
import type { Node } from '../../../document/node';
import { upperFirst } from '../../../naming/case';
import { chosenName } from '../../../schema/extensions';
import { memoize } from '../../../support/memoize';
import { hasArguments } from '../../description/endpoints';
import { payloadsOf } from '../../description/media';
import { isClass, isEnum } from '../../description/shapes';
import { isBodySchema } from '../../description/sites';
import { type Declaration, helpersOf, type Scope, withHelpers } from '../../names/declaration';
import type { Naming } from '../../names/naming';
import { methods, tags } from '../../names/operations';
import { chain, lowerFirst, replacing, type Spelling } from '../../names/spelling';
import { appending, declarationOf, isInlineType, namedRoots, typesFrom } from '../../names/types';
import { RESERVED } from '../../tables/reserved';
import { camelised, EXTENSIONS, isSpelledOut, models, operationWords, PARTS, pascal } from './openapi-generator';

const field = chain(
  replacing(/^_$/, '_u'),
  replacing(/@/g, 'at_'),
  replacing(/\[\]/g, ''),
  replacing(/[[(.:|\s/\\-]/g, '_'),
  replacing(/[^\w$]/g, ''),
  camelised,
  lowerFirst,
);

const key: Spelling = value => (isSpelledOut(value) ? '_' : pascal(value));

/** An inline enum is named after its schema and property, whatever its title, and so is a list of them. */
function inlineEnums(api: Api): Scope {
  return typesFrom(namedRoots(api), { join: appending(pascal), isType: isEnum, parts: { ...PARTS, item: '' } })
    .filter(isInlineType)
    .map(type => declarationOf(type, { mustMove: true }));
}

/** Whether a schema that an operation takes or returns becomes the model `name`, which is that of an inline body. */
function becomes(name: string, schema: Node): boolean {
  if (schema.target !== undefined) return pascal(schema.target.key) === name;
  const title = chosenName(schema, ['title']);
  return isClass(schema) && (title === undefined ? isBodySchema(schema) : pascal(title) === name);
}

/** The interface for a method's arguments. It gives way only to a model that this operation uses. */
function argumentTypes({ id, subject }: Declaration): Declaration[] {
  const { endpoint } = subject;
  if (endpoint === undefined || !hasArguments(endpoint)) return [];
  const givesWay = payloadsOf(endpoint).some(schema => becomes(`${upperFirst(id)}Request`, schema));
  return helpersOf([{ id: upperFirst(id), subject }], givesWay ? '%OperationRequest' : '%Request');
}

/** Everything is exported from one index. */
const typesAndHelpers = memoize((api: Api): Scope => [
  ...withHelpers(models(api), '%FromJSON', '%ToJSON'),
  ...helpersOf(inlineEnums(api), '%Enum'),
  ...helpersOf(tags(api, typescriptFetchNaming), '%Api'),
  ...methods(api, typescriptFetchNaming).flatMap(argumentTypes),
]);

export const typescriptFetchNaming: Naming = {
  spell: {
    type: pascal,
    property: field,
    parameter: field,
    pathParameter: field,
    operation: pascal,
    enumValue: key,
    tag: pascal,
  },
  extensions: EXTENSIONS,
  reserved: RESERVED['openapi-generator-typescript-fetch'],
  operationWords,
  namesValuesOf: () => true,
  types: models,
  typesAndHelpers,
};
