import { upperFirst } from '../../../naming/case';
import { AS_WRITTEN, idOrRoute, type Naming } from '../../names/naming';
import { chain, replacing } from '../../names/spelling';
import { schemaTypes } from '../../names/types';
import { RESERVED } from '../../tables/reserved';

const SEPARATORS = '[_.$+:\\- `\\\\[\\](){}/]+';

/** A word starts at a step up in case, or before a lower-case letter that is not the `s` of a plural. */
const WORD_START = /(?<=\p{Ll})(?=\p{Lu})|(?=\p{Lu}(?!s)\p{Ll})/gu;

/** After three capitals, it takes an `s` for a plural only at the end of a word. */
const WORD_AFTER_ACRONYM = /(?<=[^-]\p{Lu})(?=\p{Lu}s[-_.$+: `\\[\](){}/]*[^-_.$+: `\\[\](){}/\p{Lu}])/gu;

const pascal = chain(
  name => name.trim().replace(WORD_START, '-').replace(WORD_AFTER_ACRONYM, '-'),
  replacing(new RegExp(`^${SEPARATORS}`), ''),
  name => upperFirst(name.toLowerCase()),
  name => name.replace(/(?<=\d)\p{L}(?![_.-])/gu, letter => letter.toUpperCase()),
  name =>
    name.replace(new RegExp(`${SEPARATORS}([\\p{L}\\p{N}_]|$)`, 'gu'), (_all, next: string) => next.toUpperCase()),
);

/** It numbers whatever collides, so only the names of its types matter. */
export const heyApiNaming: Naming = {
  spell: { ...AS_WRITTEN, type: pascal },
  extensions: {},
  reserved: RESERVED['hey-api'],
  operationWords: idOrRoute,
  namesValuesOf: () => false,
  types: api => schemaTypes(api, pascal),
};
