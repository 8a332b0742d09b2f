// How openapi-python-client spells a name.
import { upperFirst } from '../../../naming/case';
import type { Spellings } from '../../names/naming';
import { chain, type Spelling } from '../../names/spelling';
import { keywordsOf } from '../../tables/keywords';

const isKeyword = keywordsOf('openapi-python-client');

function withoutSymbols(name: string): string {
  return name.replace(/[^\p{XID_Start}\p{Nd}_. \\-]/gu, '');
}

/** Symbols go first, and then words are split. Only ASCII letters make a step in case. */
function wordsOf(name: string): string[] {
  const text = withoutSymbols(name);
  return (/\p{Lu}/u.test(text) ? text.replace(/[A-Z]?[a-z]+/g, ' $& ') : text).match(/[^. _\\-]+/g) ?? [];
}

/** An acronym keeps its capitals. */
export const pascal: Spelling = name =>
  wordsOf(name)
    .map(word => (word === word.toUpperCase() ? word : upperFirst(word.toLowerCase())))
    .join('');

export const snake: Spelling = name => wordsOf(name).join('_').toLowerCase();

const escaped: Spelling = name => (isKeyword(name) ? `${name}_` : name);

function isIdentifier(name: string): boolean {
  return /^[\p{XID_Start}_]/u.test(name);
}

/** Makes a name in PascalCase fit for a class. */
export const asClass: Spelling = name => (isIdentifier(name) ? escaped(name) : pascal(`field_${name}`));

/** A leading underscore would make it private, so that gets the prefix too. */
function identifier(spell: Spelling, prefix: string): Spelling {
  return name => {
    const spelled = escaped(spell(name));
    return isIdentifier(spelled) && !withoutSymbols(name).startsWith('_') ? spelled : prefix + spelled;
  };
}

const attribute = identifier(snake, 'field_');

/** Where two attributes collide, it falls back on the names as they are written. */
export const respell = identifier(name => withoutSymbols(name).replace(/[. \\-]/g, ''), 'field_');

export const SPELLINGS: Spellings = {
  type: chain(pascal, asClass),
  file: snake,
  property: attribute,
  parameter: attribute,
  pathParameter: attribute,
  operation: attribute,
  // A value that does not start with a letter is named by its place, and so collides with none.
  enumValue: value => (/^\p{L}/u.test(value) ? snake(value.toUpperCase()).toUpperCase() : ''),
  tag: identifier(snake, 'tag'),
};
