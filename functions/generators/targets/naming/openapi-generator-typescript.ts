import type { Api } from '../../../document/api';
import { closest, type Node } from '../../../document/node';
import { composedInto, UNIONS } from '../../../schema/composition';
import { chosenName } from '../../../schema/extensions';
import { memoize } from '../../../support/memoize';
import { bodyOf, hasArguments } from '../../description/endpoints';
import { isForm, mediaOf, payloadsOf } from '../../description/media';
import { choicesOf, isEnum } from '../../description/shapes';
import { isBodySchema } from '../../description/sites';
import { type Declaration, helpersOf, type Scope, withHelpers } from '../../names/declaration';
import type { Naming, Spellings } from '../../names/naming';
import { methods, ofEndpoints, tags } from '../../names/operations';
import { asWritten, chain, escaping, prefixingDigit, replacing, type Spelling } from '../../names/spelling';
import { appending, declarationOf, isInlineType, namedRoots, typesFrom } from '../../names/types';
import type { Values } from '../../options/option';
import { wrappedBy } from '../../shapes/sorts';
import { keywordsOf } from '../../tables/keywords';
import { RESERVED } from '../../tables/reserved';
import { EXTENSIONS, getsModel, modelsSpelledBy, operationWords, PARTS, renamed } from './openapi-generator';
import * as words from './openapi-generator-words';

const FETCH = 'openapi-generator-typescript-fetch';

/** It writes the enum of a parameter as a union of its values. */
const ANGULAR = 'openapi-generator-typescript-angular';

const key: Spelling = value => {
  const plain = value === '' ? 'empty' : (words.symbolName(value) ?? words.sanitised(value));
  return prefixingDigit('_')(words.camelised(words.underscored(plain)));
};

/** An enum beside a `$ref` counts for nothing, and one among the choices of a union gets no type of its own. */
function isWrittenAsValues(schema: Node): boolean {
  const union = composedInto(schema, UNIONS);
  return schema.ref !== undefined || (union !== undefined && choicesOf(union).length > 0);
}

/** An inline enum is named after its schema and property, whatever its title, and so is a list of them. */
function inlineEnums(api: Api): Scope {
  return typesFrom(namedRoots(api), { join: appending(words.pascal), isType: isEnum, parts: { ...PARTS, item: '' } })
    .filter(isInlineType)
    .map(nested => declarationOf(nested, { mustMove: true }));
}

/** Whether a schema that an operation takes or returns becomes the model `name`, which is that of an inline body. */
function becomes(name: string, schema: Node, { spell }: Naming): boolean {
  const { target } = wrappedBy(schema) ?? schema;
  if (target !== undefined) return spell.type(target.key) === name;
  const title = chosenName(schema, ['title']);
  return getsModel(schema) && (title === undefined ? isBodySchema(schema) : words.pascal(title) === name);
}

/** The interface for a method's arguments. It gives way only to a model that this operation uses. */
function argumentTypes({ id, subject }: Declaration, naming: Naming): Declaration[] {
  const { endpoint } = subject;
  if (endpoint === undefined || !hasArguments(endpoint)) return [];
  const name = words.camelised(id);
  const takesForm = isForm(mediaOf(bodyOf(endpoint))[0]);
  const used = payloadsOf(endpoint).filter(schema => !takesForm || !isBodySchema(schema));
  const givesWay = used.some(schema => becomes(`${name}Request`, schema, naming));
  return helpersOf([{ id: name, subject }], givesWay ? '%OperationRequest' : '%Request');
}

function spellingsOf(id: string): Spellings {
  const [isKeyword, isBuiltInType] = [keywordsOf(id), keywordsOf(id, 'types')];
  const safe = escaping(isKeyword, name => `_${name}`);
  const parameter = chain(words.sanitising(/[^\w$]/g), replacing(/^_$/, 'u'), words.lowerCamelised, safe);
  return {
    // It keeps `|` and spaces, for the sake of the unions that it spells with the same function.
    type: chain(
      words.sanitising(/[^\w| ]/g, /[[(.:/\\-]/g),
      words.camelised,
      escaping(
        name => isKeyword(name) || isBuiltInType(name),
        name => `Model${name}`,
      ),
    ),
    // The others keep the names of properties, in quotes if need be.
    property: id === FETCH ? chain(replacing(/^@/, 'at_'), parameter) : asWritten,
    parameter,
    pathParameter: parameter,
    operation: chain(words.operationIdInCamelCase, words.sanitised, words.lowerCamelised, safe),
    enumValue: key,
    tag: words.tagClass(chain(words.pascal, prefixingDigit('Class'))),
  };
}

/** Everything is exported from one index, so `declared` lists the models with all that is made beside them. */
function namingOf(id: string, values: Values, declared: (api: Api, naming: Naming) => Scope): Naming {
  const spellings = renamed(spellingsOf(id), values);
  const naming: Naming = {
    ...spellings,
    extensions: EXTENSIONS,
    isBuiltInType: keywordsOf(id, 'types'),
    reserved: RESERVED[id],
    operationWords,
    namesValuesOf: schema =>
      !isWrittenAsValues(schema) &&
      (id !== ANGULAR || closest(schema, ({ kind }) => kind === 'Parameter') === undefined),
    types: modelsSpelledBy(spellings.spell.type),
    typesAndHelpers: memoize(api => declared(api, naming)),
  };
  return naming;
}

export function typescriptFetchNaming(values: Values): Naming {
  return namingOf(FETCH, values, (api, naming) => [
    ...withHelpers(naming.types(api), '%FromJSON', '%ToJSON'),
    ...helpersOf(inlineEnums(api), '%Enum'),
    ...helpersOf(tags(api, naming), '%Api'),
    // It declares these even without `useSingleRequestParameter`.
    ...methods(api, naming).flatMap(method => argumentTypes(method, naming)),
  ]);
}

export function typescriptAxiosNaming(values: Values): Naming {
  return namingOf('openapi-generator-typescript-axios', values, (api, naming) => [
    ...naming.types(api),
    ...helpersOf(inlineEnums(api), '%Enum'),
  ]);
}

function requestParams(api: Api, naming: Naming): Scope {
  const withArguments = ofEndpoints(methods(api, naming), hasArguments);
  return helpersOf(
    withArguments.map(method => ({ ...method, id: words.camelised(method.id) })),
    '%RequestParams',
  );
}

export function typescriptAngularNaming(values: Values): Naming {
  return namingOf(ANGULAR, values, (api, naming) => [
    ...naming.types(api),
    ...helpersOf(tags(api, naming), '%Service'),
    ...(values.isOn('useSingleRequestParameter') ? requestParams(api, naming) : []),
  ]);
}
