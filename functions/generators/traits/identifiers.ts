// Names of which a generator makes no identifier.
import type { Api } from '../../document/api';
import { asText } from '../../document/json';
import { at } from '../../document/node';
import { clip, quote } from '../../report/text';
import { getPrimaryType } from '../../schema/types';
import { parametersIn } from '../description/endpoints';
import { RENAME_ON_THE_WIRE, RENAME_PATH_PARAMETER } from '../names/cures';
import { placeOf, type Scope } from '../names/declaration';
import { enumScopes } from '../names/members';
import { propertyScopes } from '../names/properties';
import type { Naming } from '../names/naming';
import { methods, parameterScopes, parameterScopesIn, tags } from '../names/operations';
import { sightingOf } from '../names/sightings';
import { type Sighting, trait } from '../trait';

const EMPTY = /^$/;
const DIGIT_FIRST = /^\d/;
/** A character beyond ASCII that no identifier can hold, such as an emoji. */
const FOREIGN_SYMBOL = /[^\p{ID_Continue}\p{ASCII}]/u;

const GIVE_OPERATION_ID = 'Give it an "operationId" that starts with an ASCII letter';
const NAME_VALUES = 'Name the values with "x-enum-varnames", beside "enum"';

/** The declarations whose identifier matches a pattern of those that are none. */
function malformed(api: Api, naming: Naming, scopes: readonly Scope[], pattern: RegExp): Sighting[] {
  const found = scopes.flatMap(scope => scope.filter(({ id }) => pattern.test(id)));
  return found.map(({ id, subject }) => {
    const says =
      id === ''
        ? 'has no ASCII letter or digit to make an identifier from'
        : `becomes ${clip(id)}, which is no identifier`;
    return sightingOf(api, naming, { id: '', subject }, says);
  });
}

export const IDENTIFIER_TRAITS = {
  'property-without-identifier': trait<{ severalOnly?: true }>({
    kind: 'identifier',
    summary: 'A property of whose name nothing is left: it is empty, all symbols, or in another script.',
    cure: RENAME_ON_THE_WIRE,
    arguments: { severalOnly: 'only for several in one object' },
    find(api, { severalOnly }, naming) {
      const hasSeveral = (fields: Scope): boolean => fields.filter(({ id }) => id === '').length > 1;
      const scopes = propertyScopes(api, naming, ({ id }) => id === '');
      return malformed(api, naming, severalOnly ? scopes.filter(hasSeveral) : scopes, EMPTY);
    },
  }),

  'quote-in-property-name': trait<{ stringsOnly?: true }>({
    kind: 'identifier',
    summary: 'A property with a double quote in its name, which ends the literal that the name is copied into.',
    cure: RENAME_ON_THE_WIRE,
    arguments: { stringsOnly: 'only for a string' },
    find: (api, row, naming) =>
      propertyScopes(api, naming, ({ name }) => name.includes('"'))
        .flatMap(scope => scope.filter(({ subject }) => subject.name.includes('"')))
        .filter(({ subject }) => !row.stringsOnly || getPrimaryType(subject.node.fields) === 'string')
        .map(({ subject }) => ({
          at: placeOf(subject),
          what: `The property ${quote(subject.name)} has a double quote in its name`,
        })),
  }),

  'parameter-without-identifier': trait({
    kind: 'identifier',
    summary: 'A parameter of whose name nothing is left: it is empty, all symbols, or in another script.',
    cure: 'Rename it, which changes the wire format unless it is in the path',
    find: (api, _row, naming) => malformed(api, naming, parameterScopes(api, naming), EMPTY),
  }),

  'path-parameter-starts-with-digit': trait({
    kind: 'identifier',
    summary: 'A path parameter whose identifier starts with a digit.',
    cure: RENAME_PATH_PARAMETER,
    find: (api, _row, naming) => malformed(api, naming, parameterScopesIn(api, naming, ['path']), DIGIT_FIRST),
  }),

  'odd-path-variable': trait({
    kind: 'identifier',
    summary: 'A path parameter whose name has a symbol other than "_" and "-", or starts with a digit.',
    cure: RENAME_PATH_PARAMETER,
    find: api =>
      parametersIn(api, 'path')
        .filter(({ parameter }) => !/^[A-Za-z_][\w-]*$/.test(asText(parameter.fields.name)))
        .map(({ parameter }) => ({
          at: at(parameter),
          what: 'The name of this path parameter has a dot or another symbol, or starts with a digit',
        })),
  }),

  'operation-without-identifier': trait({
    kind: 'identifier',
    summary: 'An "operationId" of which nothing is left: it is all symbols, or in another script.',
    cure: GIVE_OPERATION_ID,
    find: (api, _row, naming) => malformed(api, naming, [methods(api, naming)], EMPTY),
  }),

  'operation-starts-with-digit': trait({
    kind: 'identifier',
    summary: 'An "operationId" that starts with a digit, as its function or the type of its arguments then does.',
    cure: GIVE_OPERATION_ID,
    find(api, _row, naming) {
      const helpers = (naming.typesAndHelpers?.(api) ?? []).filter(({ subject }) => subject.kind === 'operation');
      return malformed(api, naming, [methods(api, naming), helpers], DIGIT_FIRST);
    },
  }),

  'tag-starts-with-digit': trait({
    kind: 'identifier',
    summary: 'A tag whose class starts with a digit.',
    cure: 'Give the tag a name that starts with a letter',
    find: (api, _row, naming) => malformed(api, naming, [tags(api, naming)], DIGIT_FIRST),
  }),

  'inline-type-starts-with-digit': trait({
    kind: 'identifier',
    summary: 'An inline object whose type starts with a digit, as the name of its schema or operation does.',
    cure: 'Give the inline schema a "title" that starts with a letter',
    find(api, _row, naming) {
      const inline = naming.types(api).filter(({ subject }) => subject.kind === 'inline');
      // The type itself gets a prefix, and the code that refers to it does not.
      const asReferred = inline.map(({ subject }) => ({ id: subject.name, subject }));
      return malformed(api, naming, [asReferred], DIGIT_FIRST);
    },
  }),

  'enum-value-without-identifier': trait({
    kind: 'identifier',
    summary: 'An enum value of which nothing is left: it is empty, all symbols, or in another script.',
    cure: NAME_VALUES,
    find: (api, _row, naming) => malformed(api, naming, enumScopes(api, naming), EMPTY),
  }),

  'symbol-in-enum-value': trait({
    kind: 'identifier',
    summary: 'An enum value with a symbol beyond ASCII, such as an emoji, which is copied into its identifier.',
    cure: NAME_VALUES,
    find: (api, _row, naming) => malformed(api, naming, enumScopes(api, naming), FOREIGN_SYMBOL),
  }),
};
