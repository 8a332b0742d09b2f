// Files that one generator's parser reads, and another's refuses or reads in another way.
import { BOOLEANS } from '../../advice/yaml-scalar';
import { type Api, nodesOf, nodesWith, propertiesByName, schemasWith } from '../../document/api';
import { bareValueAt, isBareKey } from '../../document/bare';
import { isList, keysOf, valueAt } from '../../document/json';
import { at, child, type Node, type Place } from '../../document/node';
import { namedSchemas } from '../../schema/named';
import { quote } from '../../report/text';
import { type CellSighting, measured } from '../measured';
import type { Failing } from '../tables/cells';

/** Spectral reads JSON with its parser for YAML, so the text decides. */
function isJson({ file: { tree } }: Node): boolean {
  return /^\s*\{/.test(tree?.text ?? '{');
}

/** The default of SnakeYAML, in code points. */
export const YAML_LIMIT = 3 * 1024 * 1024;

export function isTooLong(text: string): boolean {
  return text.length > YAML_LIMIT && text.length - (text.match(/[\ud800-\udbff]/g)?.length ?? 0) > YAML_LIMIT;
}

/** What YAML forbids even between quotes. */
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f]/;

function isBadJson(text: string): boolean {
  // A comma before a closing bracket is rare inside a string, so the costly proof is seldom needed.
  if (!/,\s*[\]}]\s*(?:[,\]}]|$)/.test(text)) return false;
  return /,\s*[\]}]/.test(text.replace(/"(?:[^"\\]+|\\.)*"/g, '""'));
}

interface FileFault {
  readonly cure: string;
  readonly test: (root: Node, text: string) => boolean;
}

const SAVE_AS_UTF_8 = 'Save it as UTF-8';

/** By row, as words that follow "is". */
const FILE_FAULTS: Readonly<Record<string, FileFault>> = {
  'YAML in UTF-16': { cure: SAVE_AS_UTF_8, test: root => !isJson(root) && /^UTF-16/.test(root.file.encoding ?? '') },
  'JSON in UTF-16': { cure: SAVE_AS_UTF_8, test: root => isJson(root) && /^UTF-16/.test(root.file.encoding ?? '') },
  'YAML that is not valid UTF-8': {
    cure: SAVE_AS_UTF_8,
    test: root => !isJson(root) && /Latin|damaged/.test(root.file.encoding ?? ''),
  },
  'JSON that is not valid UTF-8': {
    cure: SAVE_AS_UTF_8,
    test: root => isJson(root) && /Latin|damaged/.test(root.file.encoding ?? ''),
  },
  'YAML of more than 3,145,728 characters': {
    cure: 'Give the generator the description as JSON',
    test: (root, text) => !isJson(root) && isTooLong(text),
  },
  'YAML with a control character': {
    cure: 'Remove it, or write it as an escape between double quotes',
    test: (root, text) => !isJson(root) && UNPRINTABLE.test(text),
  },
  'JSON with a comma before a closing bracket': {
    cure: 'Remove the comma',
    test: (root, text) => isJson(root) && root.file.tree?.isJson === false && isBadJson(text),
  },
};

function* faultyFiles({ locator }: Api, failing: Failing): Iterable<CellSighting> {
  for (const [row, { cure, test }] of Object.entries(FILE_FAULTS)) {
    for (const root of failing.has(row) ? locator.files : []) {
      if (test(root, root.file.tree?.text ?? '')) yield { at: at(root), row, what: `This file is ${row}`, cure };
    }
  }
}

const NUMBER = /^-?\d+(?:\.\d+)?$/;
const FLAG = /^(?:true|True|TRUE|false|False|FALSE)$/;
const DATE = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d:\d\d.*)?$/;

/** What some reader takes a text without quotes for. */
function readingOf(text: string): string | undefined {
  if (NUMBER.test(text)) return 'a number';
  return BOOLEANS.test(text) ? 'a boolean of YAML 1.1' : FLAG.test(text) ? 'a boolean' : undefined;
}

function keysUnder(nodes: readonly Node[], key: string): Place[] {
  return nodes.flatMap(node => {
    const map = node.fields[key];
    return typeof map === 'object' && map !== null && !isList(map) ? keysOf(map).map(name => at(node, key, name)) : [];
  });
}

/** The places of the keys that an author chooses, by what they are. */
const KEYS: Readonly<Record<string, (api: Api) => Place[]>> = {
  'a status': api => nodesOf(api, 'Responses').flatMap(({ children }) => children.map(node => at(node))),
  "a property's name": api =>
    [...propertiesByName(api)].flatMap(([name, nodes]) => (readingOf(name) ? nodes.map(node => at(node)) : [])),
  "a schema's name": api => namedSchemas(api).map(({ node }) => at(node)),
  "an example's name": api => nodesOf(api, 'ExampleMap').flatMap(({ children }) => children.map(node => at(node))),
  'a key of a mapping': api => keysUnder(nodesWith(api, 'Discriminator', 'mapping'), 'mapping'),
};

function isAllJson({ locator }: Api): boolean {
  return locator.files.every(isJson);
}

function* unquotedKeys(api: Api, failing: Failing): Iterable<CellSighting> {
  for (const [role, placesIn] of Object.entries(isAllJson(api) ? {} : KEYS)) {
    for (const place of placesIn(api)) {
      const key = place.keys.at(-1) ?? place.node.key;
      const reading = readingOf(key);
      const row = `${reading ?? ''} as ${role}`;
      if (reading === undefined || !failing.has(row) || !isBareKey(place)) continue;
      const fix = { edits: [{ op: 'rename', at: place, key }] } as const;
      yield { at: place, row, what: `Without quotes, the key ${key} is ${reading}`, cure: `Write '${key}'`, fix };
    }
  }
}

function valuesUnder(nodes: readonly Node[], key: string): Place[] {
  return nodes.flatMap(node => {
    const value = node.fields[key];
    return isList(value) ? value.map((_item, index) => at(node, key, index)) : [at(node, key)];
  });
}

/** The places of the values that may look like a date or a boolean, by what they are. */
const VALUES: Readonly<Record<string, (api: Api) => Place[]>> = {
  "the API's version": ({ root }) => [child(root, 'info') ?? []].flat().map(info => at(info, 'version')),
  "a parameter's name": api => valuesUnder(nodesWith(api, 'Parameter', 'name'), 'name'),
  'a required name': api => valuesUnder(schemasWith(api, 'required'), 'required'),
  'a default': api => valuesUnder(schemasWith(api, 'default'), 'default'),
  "an enum's value": api => valuesUnder(schemasWith(api, 'enum'), 'enum'),
};

function* unquotedValues(api: Api, failing: Failing): Iterable<CellSighting> {
  for (const [role, placesIn] of Object.entries(isAllJson(api) ? {} : VALUES)) {
    const [asDate, asFlag] = [`a date as ${role}`, `a boolean of YAML 1.1 as ${role}`];
    for (const place of failing.has(asDate) || failing.has(asFlag) ? placesIn(api) : []) {
      const value = place.keys.reduce(valueAt, place.node.value);
      if (typeof value !== 'string' || !(DATE.test(value) || BOOLEANS.test(value)) || bareValueAt(place) !== value)
        continue;
      yield {
        at: place,
        row: DATE.test(value) ? asDate : asFlag,
        what: `Without quotes, ${value} is ${DATE.test(value) ? 'a date' : 'a boolean'} to readers of YAML 1.1`,
        cure: `Write '${value}'`,
        fix: { edits: [{ op: 'set', at: place, value }] },
      };
    }
  }
}

export const READING_TRAITS = {
  'repeated-key': measured({
    summary: 'A map that has one key twice.',
    cure: 'Remove one of the two, or rename it',
    table: 'malformed',
    cellsIn: ({ locator }) =>
      locator.files.flatMap(root =>
        (root.file.repeatedKeys ?? []).map(path => ({
          at: at(root, ...path),
          row: isJson(root) ? 'in JSON' : 'in YAML',
          what: `The key ${quote(path.at(-1) ?? '')} stands twice in this map`,
        })),
      ),
  }),

  'unreadable-file': measured({
    summary: 'A file that is not in UTF-8, is too long, or holds what only a lenient parser takes.',
    cure: 'Save it as valid JSON or YAML, in UTF-8',
    table: 'malformed',
    cellsIn: faultyFiles,
  }),

  'unquoted-key': measured({
    summary: 'A key that YAML reads as a number or a boolean, such as the status 200 without quotes.',
    cure: 'Put it in quotes',
    table: 'malformed',
    cellsIn: unquotedKeys,
  }),

  'unquoted-value': measured({
    summary: 'Text that YAML 1.1 reads as a date or a boolean, such as the version 2024-01-01 without quotes.',
    cure: 'Put it in quotes',
    table: 'malformed',
    cellsIn: unquotedValues,
  }),
};
