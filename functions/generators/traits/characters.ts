// Characters that end the literal or the comment into which a generator copies a text.
import { type Api, nodesWith, propertiesByName, schemasWith } from '../../document/api';
import { canonicalJson, isList } from '../../document/json';
import type { ObjectKind } from '../../document/kinds';
import { at, entries, type Place, resolve } from '../../document/node';
import { pathEntries } from '../../document/operations';
import { endpoints, responsesOf } from '../description/endpoints';
import { mediaOf, schemaOf } from '../description/media';
import { type CellSighting, measured } from '../measured';
import type { Failing } from '../tables/cells';
import { trait } from '../trait';

const CHARACTERS = {
  'a double quote': /"/,
  'a single quote': /'/,
  'a backtick': /`/,
  'a backslash': /\\/,
  'a line break': /\n/,
  'three double quotes': /"""/,
  'a backslash before "u"': /\\u(?![\da-fA-F]{4})/,
  'a backslash before "N" or "x"': /\\(?:N|x(?![\da-fA-F]{2}))/,
};

type Character = keyof typeof CHARACTERS;

const IN_NAMES: readonly Character[] = [
  'a double quote',
  'a single quote',
  'a backtick',
  'a backslash',
  'a line break',
];
const IN_PROSE: readonly Character[] = [
  'three double quotes',
  'a backslash before "u"',
  'a backslash before "N" or "x"',
];

interface Role {
  readonly characters: readonly Character[];
  readonly cure: string;
  /** The places whose text passes a test. */
  readonly placesIn: (api: Api, test: (text: unknown) => boolean) => Place[];
}

const RENAME = 'Rename it, which changes the wire format';

function prose(kind: ObjectKind, key: string): Role {
  return {
    characters: IN_PROSE,
    cure: 'Reword it',
    placesIn: (api, test) => nodesWith(api, kind, key).flatMap(node => (test(node.fields[key]) ? at(node, key) : [])),
  };
}

const ROLES: Readonly<Record<string, Role>> = {
  "a property's name": {
    // A double quote is a trait of its own.
    characters: IN_NAMES.slice(1),
    cure: RENAME,
    placesIn: (api, test) =>
      [...propertiesByName(api)].flatMap(([name, nodes]) => (test(name) ? nodes.map(node => at(node)) : [])),
  },
  "a parameter's name": {
    characters: IN_NAMES,
    cure: RENAME,
    placesIn: (api, test) =>
      nodesWith(api, 'Parameter', 'name').flatMap(node => (test(node.fields.name) ? at(node, 'name') : [])),
  },
  'a path': {
    characters: IN_NAMES,
    cure: 'Write it with percent-encoding',
    placesIn: (api, test) => pathEntries(api).flatMap(node => (test(node.key) ? at(node) : [])),
  },
  "an inline enum's value": {
    characters: IN_NAMES,
    cure: 'Remove "enum", which loosens the type and keeps the wire format',
    placesIn: (api, test) => enumsWith(api, test).filter(({ node }) => node.parent?.parent?.kind !== 'Components'),
  },
  "a named enum's value": {
    characters: IN_NAMES,
    cure: 'Remove "enum", which loosens the type and keeps the wire format',
    placesIn: (api, test) => enumsWith(api, test).filter(({ node }) => node.parent?.parent?.kind === 'Components'),
  },
  "a schema's description": prose('Schema', 'description'),
  "an operation's description": prose('Operation', 'description'),
  "an operation's summary": prose('Operation', 'summary'),
  "a parameter's description": prose('Parameter', 'description'),
  "a response's description": prose('Response', 'description'),
  "the API's description": prose('Info', 'description'),
  "the API's title": { ...prose('Info', 'title'), characters: IN_NAMES },
};

function enumsWith(api: Api, test: (text: unknown) => boolean): Place[] {
  return schemasWith(api, 'enum').flatMap(node =>
    isList(node.fields.enum) && node.fields.enum.some(test) ? at(node, 'enum') : [],
  );
}

function* specialCharacters(api: Api, failing: Failing): Iterable<CellSighting> {
  for (const [role, { characters, cure, placesIn }] of Object.entries(ROLES)) {
    for (const character of characters) {
      const row = `${character} in ${role}`;
      const test = (text: unknown): boolean => typeof text === 'string' && CHARACTERS[character].test(text);
      for (const place of failing.has(row) ? placesIn(api, test) : [])
        yield { at: place, row, what: `There is ${row}`, cure };
    }
  }
}

/** In JSON, only a quote inside a text follows an odd number of backslashes. */
function hasQuote(value: unknown): boolean {
  return value !== undefined && /(?<!\\)(?:\\\\)*\\"/.test(canonicalJson(value));
}

export const CHARACTER_TRAITS = {
  'special-character': measured({
    summary: 'A quote, a backslash or a line break in a name or a text, which is copied into the code as it stands.',
    cure: 'Do without the character',
    table: 'malformed',
    cellsIn: specialCharacters,
  }),

  'quote-in-example': trait({
    kind: 'unsupported',
    summary:
      'A double quote in a text under the "examples" of a JSON response, which ends the literal that it is copied into.',
    cure: 'Do without the quote, or give the value as the "example" of the media type',
    find: api =>
      [...new Set(endpoints(api).flatMap(responsesOf).flatMap(mediaOf))]
        .filter(media => media.key === 'application/json' && schemaOf(media) !== undefined)
        .flatMap(media => entries(media, 'examples'))
        .flatMap(entry => resolve(entry) ?? [])
        .filter(({ fields }) => hasQuote(fields.value))
        .map(example => ({ at: at(example, 'value'), what: 'This example has a text with a double quote in it' })),
  }),
};
