import { child, resolve } from '../../../document/node';
import { BODY_NAME, chosenName } from '../../../schema/extensions';
import { bodyOf, type Endpoint } from '../../description/endpoints';
import { isForm, mediaOf, schemasIn } from '../../description/media';
import { AS_WRITTEN, type Naming, type Spellings } from '../../names/naming';
import { asWritten, chain, escaping, prefixingDigit, type Spelling, startsWithDigit } from '../../names/spelling';
import type { Values } from '../../options/option';
import { keywordsOf } from '../../tables/keywords';
import { RESERVED } from '../../tables/reserved';
import { EXTENSIONS, modelsSpelledBy, operationWords, renamed } from './openapi-generator';
import * as words from './openapi-generator-words';

/** Its pattern for unwanted characters matches next to nothing, so symbols and other scripts stay. */
const withSeparators = words.sanitising(/\W-\$/g);

/** Two first characters that are not in lower case are taken for an acronym. */
function lowerAcronym(name: string): string {
  const head = name.slice(0, 2);
  return name.length > 1 && head === head.toUpperCase() ? head.toLowerCase() + name.slice(2) : name;
}

function spellingsOf(id: string): Spellings {
  const isListed = keywordsOf(id);
  const isKeyword = (name: string): boolean => isListed(name.toLowerCase());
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
  return {
    ...AS_WRITTEN,
    type: chain(
      words.pascal,
      escaping(isKeyword, name => `Model${name}`),
    ),
    // The getter and the constant are made from this, so two properties collide here even if their fields do not.
    property: chain(field, words.camelised),
    parameter,
    pathParameter: parameter,
    operation: chain(
      words.operationIdInCamelCase,
      words.sanitised,
      words.lowerCamelised,
      escaping(isKeyword, name => words.lowerCamelised(`call_${name}`)),
    ),
    tag: words.tagClass(chain(words.sanitised, words.underscored, words.camelised, prefixingDigit('Class'))),
  };
}

function namingOf(id: string, values: Values): Naming {
  const spellings = renamed(spellingsOf(id), values, { property: words.camelised, parameter: asWritten });
  return {
    ...spellings,
    extensions: EXTENSIONS,
    reserved: RESERVED[id],
    operationWords,
    namesValuesOf: () => true,
    types: modelsSpelledBy(spellings.spell.type),
  };
}

export function javaNaming(values: Values): Naming {
  return namingOf('openapi-generator-java', values);
}

/** A body's argument is named after its schema, or that of its items. An inline one has a long name, which is safe. */
function bodyWords(endpoint: Endpoint): string {
  const body = resolve(bodyOf(endpoint));
  const schema = isForm(mediaOf(body)[0]) ? undefined : schemasIn(body)[0];
  const chosen = chosenName(endpoint.node, [BODY_NAME]) ?? chosenName(body, [BODY_NAME]);
  return chosen ?? (child(schema, 'items') ?? schema)?.target?.key ?? '';
}

export function springNaming(values: Values): Naming {
  const naming = namingOf('openapi-generator-spring', values);
  const extensions = { ...EXTENSIONS, body: [BODY_NAME] } as const;
  return { ...naming, extensions, bodyName: endpoint => naming.spell.parameter(bodyWords(endpoint)) };
}
