// What the generators of OpenAPI Generator share: how it cleans a name, and how it finds and names models.
import type { Api } from '../../../document/api';
import { chosenName } from '../../../schema/extensions';
import type { Nesting, Root } from '../../../schema/nesting';
import { memoize } from '../../../support/memoize';
import { bodyOf, type Endpoint, endpoints, responsesOf } from '../../description/endpoints';
import { isForm, isFormOnly, mediaOf, schemaOf } from '../../description/media';
import { isClass, isModel } from '../../description/shapes';
import type { Scope } from '../../names/declaration';
import { type Extensions, operationIdOf } from '../../names/naming';
import { capitalised, chain, replacing } from '../../names/spelling';
import {
  appending,
  declarationOf,
  isInlineType,
  namedRoots,
  schemaTypes,
  typesFrom,
  writtenAs,
} from '../../names/types';

/** Separators become `_`, and all else but ASCII letters and digits goes. */
export const sanitised = chain(
  replacing(/^\$$/, 'value'),
  replacing(/\[\]/g, ''),
  replacing(/[[(.:|\s/\\-]/g, '_'),
  replacing(/\W/g, ''),
);
export const camelised = capitalised(/[^_\s]+/g);
export const pascal = chain(sanitised, camelised);
export const snake = chain(
  replacing(/([A-Z]+)([A-Z][a-z]{2})/g, '$1_$2'),
  replacing(/([a-z\d])([A-Z])/g, '$1_$2'),
  name => name.toLowerCase(),
);

/** Whether an enum value without letters has a name all the same. */
export function isSpelledOut(value: string): boolean {
  return /^(?:[ -/:-@[-`{-~]|[<>!~=]=|<>|)$/.test(value);
}

export const EXTENSIONS: Extensions = { inline: ['title'], enumValue: ['x-enum-varnames'] };

export function operationWords(endpoint: Endpoint): string {
  return operationIdOf(endpoint) ?? `${endpoint.path.replace(/[{}]/g, '')} ${endpoint.method.toLowerCase()}`;
}

/** Only the first media type gets a model, and the fields of a form are arguments. */
function operationRoots(endpoint: Endpoint): Root[] {
  const prefix = pascal(operationWords(endpoint));
  const [body] = mediaOf(bodyOf(endpoint));
  const responses = responsesOf(endpoint).map(response => {
    return { schema: schemaOf(mediaOf(response)[0]), prefix, words: `${response.key} response` };
  });
  return isForm(body) ? responses : [{ schema: schemaOf(body), prefix, words: 'request' }, ...responses];
}

export const PARTS = { item: ' inner', value: 'value', member: (index: number) => ` oneOf${index || ''}` };

const inlineModels = memoize((api: Api): Scope => {
  const nesting: Nesting = {
    join: appending(pascal),
    isType: isClass,
    parts: PARTS,
    titleOf: (schema, root) => (root?.entry === undefined ? chosenName(schema, ['title']) : undefined),
    titleStandsAlone: true,
  };
  return typesFrom([...namedRoots(api), ...endpoints(api).flatMap(operationRoots)], nesting)
    .filter(isInlineType)
    .map(type => ({ ...declarationOf(type), content: writtenAs(type.node) }));
});

/** No model is made for a schema that only forms use. */
export const models = memoize((api: Api): Scope => [
  ...schemaTypes(api, pascal, { where: schema => isModel(schema) && !isFormOnly(schema, api) }),
  ...inlineModels(api),
]);
