// Extensions that a generator reads, with a value that it cannot use.
import { type Api, typedNodesWith } from '../../document/api';
import { jsonTypeOf, type JsonType } from '../../document/forms';
import { isList } from '../../document/json';
import { at } from '../../document/node';
import { quote } from '../../report/text';
import { valuesOf } from '../shapes/sorts';
import { type CellSighting, measured } from '../measured';

const TYPES: Readonly<Record<string, readonly [JsonType, string]>> = {
  'x-go-type': ['text', 'a Go type, as text'],
  'x-go-name': ['text', 'a Go identifier'],
  'x-go-type-name': ['text', 'a Go identifier'],
  'x-go-type-import': ['object', 'an object with a "path"'],
  'x-go-type-skip-optional-pointer': ['flag', 'true or false, without quotes'],
  'x-go-json-ignore': ['flag', 'true or false, without quotes'],
  'x-omitempty': ['flag', 'true or false, without quotes'],
  'x-nullable': ['flag', 'true or false, without quotes'],
  'x-enum-varnames': ['list', 'a list with a name for each value'],
  'x-enumNames': ['list', 'a list with a name for each value'],
  'x-enum-descriptions': ['list', 'a list with a text for each value'],
};

const IDENTIFIER = /^[\p{L}_][\p{L}\p{Nd}_]*$/u;

/** What is wrong with the names for an enum's values. */
function faultOfNames(names: readonly unknown[], values: readonly unknown[]): string | undefined {
  if (names.length > values.length + 1) return undefined;
  if (!names.every(name => typeof name === 'string')) return 'has a name that is no text';
  if (new Set(names).size < names.length) return 'has one name twice';
  return names.every(name => IDENTIFIER.test(name)) ? undefined : 'has a name that is no identifier';
}

function* faultyExtensions(api: Api): Iterable<CellSighting> {
  for (const [key, [type, wanted]] of Object.entries(TYPES)) {
    for (const node of typedNodesWith(api, key)) {
      const value = node.fields[key];
      let fault = jsonTypeOf(value) === type ? undefined : 'has the wrong type';
      if (typeof value === 'string' && key.endsWith('-name') && !IDENTIFIER.test(value)) fault = 'is no identifier';
      if (isList(value) && /names$/i.test(key)) fault = faultOfNames(value, valuesOf(node) ?? []);
      if (fault === undefined) continue;
      // Some generators make a type of a named enum alone.
      const where = node.parent?.parent?.kind === 'Schema' || node.parent?.kind !== 'SchemaMap' ? 'inline' : 'named';
      const cure = `Write ${wanted}${fault.includes('a name') || fault.includes('twice') ? ', each an identifier of its own' : ''}`;
      yield { at: at(node, key), row: `${key} ${fault}, ${where}`, what: `This ${quote(key)} ${fault}`, cure };
    }
  }
}

export const EXTENSION_TRAITS = {
  'malformed-extension': measured({
    summary:
      'An extension of a schema, such as "x-go-name" or "x-enum-varnames", whose value the generator cannot use.',
    cure: 'Correct it, or remove it',
    table: 'malformed',
    cellsIn: faultyExtensions,
  }),
};
