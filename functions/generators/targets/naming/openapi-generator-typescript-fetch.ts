import type { Api } from '../../../document/api';
import type { Node } from '../../../document/node';
import { chosenName } from '../../../schema/extensions';
import { memoize } from '../../../support/memoize';
import { bodyOf, hasArguments } from '../../description/endpoints';
import { isForm, mediaOf, payloadsOf } from '../../description/media';
import { isEnum } from '../../description/shapes';
import { isBodySchema } from '../../description/sites';
import { type Declaration, helpersOf, type Scope, withHelpers } from '../../names/declaration';
import type { Naming } from '../../names/naming';
import { methods, tags } from '../../names/operations';
import { chain, escaping, prefixingDigit, replacing, type Spelling } from '../../names/spelling';
import { appending, declarationOf, isInlineType, namedRoots, typesFrom } from '../../names/types';
import { keywordsOf } from '../../tables/keywords';
import { RESERVED } from '../../tables/reserved';
import { EXTENSIONS, getsModel, modelsSpelledBy, operationWords, PARTS } from './openapi-generator';
import * as words from './openapi-generator-words';

const isKeyword = keywordsOf('openapi-generator-typescript-fetch');
const isBuiltInType = keywordsOf('openapi-generator-typescript-fetch', 'types');

const safe = escaping(isKeyword, name => `_${name}`);

/** It keeps `|` and spaces, for the sake of the unions that it spells with the same function. */
const type = chain(
  words.sanitising(/[^\w| ]/g, /[[(.:/\\-]/g),
  words.camelised,
  escaping(
    name => isKeyword(name) || isBuiltInType(name),
    name => `Model${name}`,
  ),
);

const parameter = chain(words.sanitising(/[^\w$]/g), replacing(/^_$/, 'u'), words.lowerCamelised, safe);

const key: Spelling = value => {
  const plain = value === '' ? 'empty' : (words.symbolName(value) ?? words.sanitised(value));
  return prefixingDigit('_')(words.camelised(words.underscored(plain)));
};

const models = modelsSpelledBy(type);

/** An inline enum is named after its schema and property, whatever its title, and so is a list of them. */
function inlineEnums(api: Api): Scope {
  return typesFrom(namedRoots(api), { join: appending(words.pascal), isType: isEnum, parts: { ...PARTS, item: '' } })
    .filter(isInlineType)
    .map(nested => declarationOf(nested, { mustMove: true }));
}

/** Whether a schema that an operation takes or returns becomes the model `name`, which is that of an inline body. */
function becomes(name: string, schema: Node): boolean {
  if (schema.target !== undefined) return type(schema.target.key) === name;
  const title = chosenName(schema, ['title']);
  return getsModel(schema) && (title === undefined ? isBodySchema(schema) : words.pascal(title) === name);
}

/** The interface for a method's arguments. It gives way only to a model that this operation uses. */
function argumentTypes({ id, subject }: Declaration): Declaration[] {
  const { endpoint } = subject;
  if (endpoint === undefined || !hasArguments(endpoint)) return [];
  const name = words.camelised(id);
  const takesForm = isForm(mediaOf(bodyOf(endpoint))[0]);
  const used = payloadsOf(endpoint).filter(schema => !takesForm || !isBodySchema(schema));
  const givesWay = used.some(schema => becomes(`${name}Request`, schema));
  return helpersOf([{ id: name, subject }], givesWay ? '%OperationRequest' : '%Request');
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
    type,
    property: chain(replacing(/^@/, 'at_'), parameter),
    parameter,
    pathParameter: parameter,
    operation: chain(words.operationIdInCamelCase, words.sanitised, words.lowerCamelised, safe),
    enumValue: key,
    tag: words.tagClass(chain(words.pascal, prefixingDigit('Class'))),
  },
  extensions: EXTENSIONS,
  reserved: RESERVED['openapi-generator-typescript-fetch'],
  operationWords,
  namesValuesOf: () => true,
  types: models,
  typesAndHelpers,
};
