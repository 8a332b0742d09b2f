import type { Api } from '../../../document/api';
import { memoize } from '../../../support/memoize';
import { isEnum } from '../../description/shapes';
import { isNamed } from '../../description/sites';
import { helpersOf, type Scope, withHelpers } from '../../names/declaration';
import { enumScopes } from '../../names/members';
import type { Naming, Spellings } from '../../names/naming';
import { methods } from '../../names/operations';
import { chain, escaping, prefixingDigit, type Spelling } from '../../names/spelling';
import type { Values } from '../../options/option';
import { keywordsOf } from '../../tables/keywords';
import { RESERVED } from '../../tables/reserved';
import { EXTENSIONS, modelsSpelledBy, operationWords, renamed } from './openapi-generator';
import * as words from './openapi-generator-words';

const isKeyword = keywordsOf('openapi-generator-go');

const type = chain(
  words.sanitised,
  escaping(isKeyword, name => `model_${name}`),
  words.camelised,
);

const field: Spelling = name => {
  const plain = words.sanitised(name);
  // A constant's name is left as it is.
  if (/^[A-Z_]*$/.test(plain)) return plain;
  const pascal = words.camelised(plain);
  return pascal === 'AdditionalProperties' ? 'AdditionalPropertiesField' : prefixingDigit('Var')(pascal);
};

const parameter = chain(field, words.lowerCamelised, name => (isKeyword(name) ? `${name}_` : name));

const operation = chain(
  words.operationIdInCamelCase,
  words.sanitised,
  escaping(isKeyword, name => `call_${name}`),
  words.camelised,
);

const constant: Spelling = value => {
  if (value === '') return 'EMPTY';
  const capitals = words.symbolName(value)?.toUpperCase() ?? words.sanitised(words.underscored(value).toUpperCase());
  return prefixingDigit('_')(capitals.replace(/^_/, '').replace(/_$/, ''));
};

const SPELLINGS: Spellings = {
  type,
  property: field,
  parameter,
  pathParameter: parameter,
  operation,
  file: words.underscored,
  enumValue: constant,
  enumNumber: value => `_${value.replace('-', 'MINUS_').replace('.', '_DOT_')}`,
  tag: words.tagClass(chain(words.pascal, prefixingDigit('Class'))),
};

function typesAndHelpers(api: Api, naming: Naming): Scope {
  const models = naming.types(api);
  const structs = models.filter(({ subject }) => !isEnum(subject.node));
  return [
    ...withHelpers(models, 'Nullable%', 'NewNullable%'),
    ...helpersOf(structs, 'New%', 'New%WithDefaults'),
    ...helpersOf(methods(api, naming), 'Api%Request'),
  ];
}

export function goNaming(values: Values): Naming {
  const spellings = renamed(SPELLINGS, values, { parameter: words.lowerCamelised });
  const naming: Naming = {
    ...spellings,
    extensions: EXTENSIONS,
    reserved: RESERVED['openapi-generator-go'],
    operationWords,
    // An inline enum stays a plain string or number.
    namesValuesOf: isNamed,
    types: modelsSpelledBy(spellings.spell.type),
    typesAndHelpers: memoize(api => typesAndHelpers(api, naming)),
    constants: api => enumScopes(api, naming).flat(),
  };
  return naming;
}
