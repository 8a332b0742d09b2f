// The steps from which each generator of OpenAPI Generator builds its spellings.
import { upperFirst } from '../../../naming/case';
import { chain, lowerFirst, replacing, type Spelling } from '../../names/spelling';

/** Some brackets and separators become `_`, and then whatever `unwanted` matches goes. */
export function sanitising(unwanted: RegExp, separators = /[[(.:| /\\-]/g): Spelling {
  return name => {
    if (/^\w*$/.test(name)) return name;
    if (name === '$') return 'value';
    return name.replaceAll('[]', '').replace(/[\])]/g, '').replace(separators, '_').replace(unwanted, '');
  };
}

export const sanitised = sanitising(/\W/g);

/** Puts in upper case the first ASCII word character and each letter after `_`, which goes. Others keep their case. */
export const camelised: Spelling = name => {
  // Most names that come here are in that form already.
  if (/^[A-Z][^_]*$/.test(name)) return name;
  return upperFirst(name)
    .replace(/\w/, first => first.toUpperCase())
    .replace(/_+(.?)/gu, (_separator, next: string) => next.toUpperCase());
};

/** Puts in lower case all up to the first ASCII letter. */
export const lowerCamelised: Spelling = name => camelised(name).replace(/^[^A-Za-z]*./s, head => head.toLowerCase());

export const pascal = chain(sanitised, camelised);

/** An acronym ends only before a word of three letters or more, so `userIDs` keeps its `s`. */
export const underscored = chain(
  replacing(/\./g, '/'),
  replacing(/\$/g, '__'),
  replacing(/([A-Z]+)([A-Z][a-z]{2,})/g, '$1_$2'),
  replacing(/([a-z\d])([A-Z])/g, '$1_$2'),
  replacing(/[- ]/g, '_'),
  name => name.toLowerCase(),
);

/** What every `operationId` goes through before its generator spells it. */
export const operationIdInCamelCase: Spelling = name =>
  lowerFirst(
    name
      .split(/[-_:;#]/)
      .map(upperFirst)
      .join(''),
  );

/** An operation without a usable tag goes into the default class. */
export function tagClass(spell: Spelling): Spelling {
  return name => spell(name) || 'Default';
}

const SYMBOLS = new Map(
  Object.entries({
    '!': 'Exclamation',
    '"': 'Double_Quote',
    '#': 'Hash',
    $: 'Dollar',
    '%': 'Percent',
    '&': 'Ampersand',
    "'": 'Quote',
    '(': 'Left_Parenthesis',
    ')': 'Right_Parenthesis',
    '*': 'Star',
    '+': 'Plus',
    ',': 'Comma',
    '-': 'Minus',
    '.': 'Period',
    '/': 'Slash',
    ':': 'Colon',
    ';': 'Semicolon',
    '<': 'Less_Than',
    '=': 'Equal',
    '>': 'Greater_Than',
    '?': 'Question_Mark',
    '@': 'At',
    '[': 'Left_Square_Bracket',
    '\\': 'Back_Slash',
    ']': 'Right_Square_Bracket',
    '^': 'Caret',
    _: 'Underscore',
    '`': 'Backtick',
    '{': 'Left_Curly_Bracket',
    '|': 'Pipe',
    '}': 'Right_Curly_Bracket',
    '~': 'Tilde',
    '€': 'Euro',
    '<=': 'Less_Than_Or_Equal_To',
    '>=': 'Greater_Than_Or_Equal_To',
    '!=': 'Not_Equal',
    '<>': 'Not_Equal',
    '~=': 'Tilde_Equal',
    '==': 'Double_Equal',
  }),
);

/** The words for a name that is one symbol, or one comparison. */
export function symbolName(name: string): string | undefined {
  return SYMBOLS.get(name);
}

/** Writes each symbol as its words and `_`, but for those that are `kept`. */
export function symbolsInWords(name: string, kept: string): string {
  return name.replace(/[^A-Za-z\d]/g, symbol => {
    const words = kept.includes(symbol) ? undefined : SYMBOLS.get(symbol);
    return words === undefined ? symbol : `${words}_`;
  });
}
