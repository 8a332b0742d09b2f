import { isNamed } from '../../description/sites';
import type { Naming, Spellings } from '../../names/naming';
import { chain, escaping, prefixingDigit, replacing, type Spelling } from '../../names/spelling';
import type { Values } from '../../options/option';
import { keywordsOf } from '../../tables/keywords';
import { RESERVED } from '../../tables/reserved';
import { EXTENSIONS, modelsSpelledBy, operationWords, renamed } from './openapi-generator';
import * as words from './openapi-generator-words';

const isListed = keywordsOf('openapi-generator-python');

function isKeyword(name: string): boolean {
  return isListed(name.toLowerCase());
}

const type = chain(
  words.pascal,
  escaping(isKeyword, name => `Model${name}`),
);

const attribute = chain(
  words.sanitised,
  words.underscored,
  replacing(/^_+/, ''),
  escaping(isKeyword, name => `var_${name}`),
);

const parameter: Spelling = name => (name === 'callback' ? 'param_callback' : attribute(name));

const operation = chain(
  words.operationIdInCamelCase,
  escaping(isKeyword, name => `call_${name}`),
  words.sanitised,
  words.underscored,
);

const LONE_VALUES = new Map([
  ['', 'EMPTY'],
  [' ', 'SPACE'],
  ['_', 'UNDERSCORE'],
]);

/** Only a value with a symbol is split into words. Any other is just put in capitals. */
const member: Spelling = value => {
  const text = value.replaceAll('.', '_DOT_');
  const spelledOut = words.symbolsInWords(text, '_');
  const split = spelledOut === text && !text.includes('_') ? text : words.underscored(spelledOut);
  const capitals = split.toUpperCase().replaceAll(' ', '_').replace(/^_/, '').replace(/_$/, '');
  return LONE_VALUES.get(value) ?? prefixingDigit('ENUM_')(capitals);
};

const SPELLINGS: Spellings = {
  type,
  property: attribute,
  parameter,
  pathParameter: parameter,
  operation,
  file: words.underscored,
  enumValue: member,
  tag: chain(words.tagClass(words.sanitised), words.camelised),
};

export function pythonNaming(values: Values): Naming {
  const spellings = renamed(SPELLINGS, values);
  return {
    ...spellings,
    extensions: EXTENSIONS,
    reserved: RESERVED['openapi-generator-python'],
    operationWords,
    // An inline enum is only validated.
    namesValuesOf: isNamed,
    types: modelsSpelledBy(spellings.spell.type),
  };
}
