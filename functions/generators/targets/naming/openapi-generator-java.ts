import { AS_WRITTEN, type Naming } from '../../names/naming';
import { chain, escaping, prefixingDigit, type Spelling, startsWithDigit } from '../../names/spelling';
import { keywordsOf } from '../../tables/keywords';
import { RESERVED } from '../../tables/reserved';
import { EXTENSIONS, modelsSpelledBy, operationWords } from './openapi-generator';
import * as words from './openapi-generator-words';

const isListed = keywordsOf('openapi-generator-java');

function isKeyword(name: string): boolean {
  return isListed(name.toLowerCase());
}

/** Its pattern for unwanted characters matches next to nothing, so symbols and other scripts stay. */
const withSeparators = words.sanitising(/\W-\$/g);

/** Two first characters that are not in lower case are taken for an acronym. */
function lowerAcronym(name: string): string {
  const head = name.slice(0, 2);
  return name.length > 1 && head === head.toUpperCase() ? head.toLowerCase() + name.slice(2) : name;
}

const field: Spelling = name => {
  const plain = prefixingDigit('_')(withSeparators(name));
  if (/^_*class$/i.test(plain)) return 'propertyClass';
  if (plain === '_') return 'u';
  // A constant's name is left as it is.
  if (/^[A-Z\d_]*$/.test(plain)) return plain;
  const camel = words.lowerCamelised(words.symbolsInWords(lowerAcronym(plain), '_$'));
  return isKeyword(camel) || startsWithDigit(camel) ? `_${camel}` : camel;
};

const parameter: Spelling = name => (name === 'callback' ? 'paramCallback' : field(name));

const type = chain(
  words.pascal,
  escaping(isKeyword, name => `Model${name}`),
);

const operation = chain(
  words.operationIdInCamelCase,
  words.sanitised,
  words.lowerCamelised,
  escaping(isKeyword, name => words.lowerCamelised(`call_${name}`)),
);

export const javaNaming: Naming = {
  spell: {
    ...AS_WRITTEN,
    type,
    // The getter and the constant are made from this, so two properties collide here even if their fields do not.
    property: chain(field, words.camelised),
    parameter,
    pathParameter: parameter,
    operation,
    tag: words.tagClass(chain(words.sanitised, words.underscored, words.camelised, prefixingDigit('Class'))),
  },
  extensions: EXTENSIONS,
  reserved: RESERVED['openapi-generator-java'],
  operationWords,
  namesValuesOf: () => true,
  types: modelsSpelledBy(type),
};
