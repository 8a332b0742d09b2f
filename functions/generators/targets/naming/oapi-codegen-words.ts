// How oapi-codegen spells a name.
import { upperFirst } from '../../../naming/case';
import { AS_WRITTEN, type Spellings } from '../../names/naming';
import { chain, prefixingDigit, replacing, type Spelling } from '../../names/spelling';
import { keywordsOf } from '../../tables/keywords';

const isKeyword = keywordsOf('oapi-codegen');

/** Only these characters part words. Any other symbol, and any letter without case, goes without a trace. */
export const camel: Spelling = name =>
  name
    .split(/[-#@!$&=.+:;_~ (){}[\]]/)
    .map(upperFirst)
    .join('')
    .replace(/[^\p{Lu}\p{Ll}\p{Nd}]/gu, '');

const LEADING_SYMBOLS: Readonly<Record<string, string>> = {
  '#': 'Hash',
  $: '',
  '%': 'Percent',
  '&': 'And',
  '*': 'Asterisk',
  '+': 'Plus',
  '-': 'Minus',
  '.': 'Dot',
  '<': 'LessThan',
  '=': 'Equal',
  '>': 'GreaterThan',
  '^': 'Caret',
  _: 'Underscore',
  '|': 'Or',
  '~': 'Tilde',
};

/** Symbols before the first letter are spelled out. */
export const exported: Spelling = name => {
  if (name === '' || name === '$') return name === '' ? 'Empty' : 'DollarSign';
  const [lead = ''] = /^[-#$%&*+.<=>^_|~]*/.exec(name) ?? [];
  const prefix = lead.replace(/./g, symbol => LEADING_SYMBOLS[symbol] ?? '');
  return (prefix === '' && /^\$*\d/.test(name) ? 'N' : prefix) + camel(name);
};

/** A variable is in lower case up to the character before its first lower-case letter, acronym and all. */
const variable = chain(
  exported,
  name => name.replace(/^..*?(?=.\p{Ll}|$)/u, head => head.toLowerCase()),
  name => (isKeyword(name) ? `p${upperFirst(name)}` : name),
  prefixingDigit('n'),
);

export const SPELLINGS: Spellings = {
  ...AS_WRITTEN,
  type: exported,
  property: exported,
  parameter: exported,
  pathParameter: variable,
  operation: chain(camel, exported),
  enumValue: chain(exported, replacing(/^\d/, '_'), name => (isKeyword(name) ? `_${name}` : name)),
};
