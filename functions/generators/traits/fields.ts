// Fields that are missing, unknown, or hold what OpenAPI forbids. Each generator checks another part of the standard.
import { type Api, nodesOf, nodesWith } from '../../document/api';
import { type Form, formsOf, hasField, type JsonType, jsonTypeOf, REQUIRED_FIELDS } from '../../document/forms';
import { canonicalJson, isList, isObject, keysOf, valueAt } from '../../document/json';
import { OBJECT_KINDS, type ObjectKind } from '../../document/kinds';
import { at, child, type Node } from '../../document/node';
import { isLongInteger, textAt } from '../../document/written';
import type { Census } from '../../document/walk';
import { METHODS } from '../../pointer/methods';
import { listOf, quote } from '../../report/text';
import { composedInto, UNIONS } from '../../schema/composition';
import { addTo } from '../../support/collections';
import { memoize } from '../../support/memoize';
import { type CellSighting, measured, type MeasuredTrait } from '../measured';
import { isBooleanSchema } from './boolean-schemas';
import { invalidValues, namesakeTags } from './field-values';
import { compiles } from './patterns';

type Family = 'null-field' | 'mistyped-field' | 'empty-field' | 'invalid-value' | 'repeated-entry';

const TYPE_WORDS: Readonly<Record<JsonType, string>> = {
  text: 'text',
  number: 'a number',
  flag: 'true or false',
  list: 'a list',
  object: 'an object',
  null: 'null',
};

/** Where the usual mistake has a better cure than "write a list". */
const CURES: Readonly<Record<string, string | undefined>> = {
  'Schema.required as a plain value': 'Write a list of names, on the object that has the properties',
  'Schema.required as false': 'Remove it',
  'Schema.required as a flag on a property': 'List its name under "required", on the object that has the property',
  'Schema.type as a list or an object': 'Write one type, with "nullable: true" beside it if it may be null',
  'Schema.exclusiveMinimum as another version has it':
    'Write "true" before 3.1, with the number under "minimum", and the number from 3.1',
  'Schema.exclusiveMaximum as another version has it':
    'Write "true" before 3.1, with the number under "maximum", and the number from 3.1',
  'Schema.items as a list of schemas': 'Write one schema that fits every item, or "prefixItems" from 3.1',
  'Root.openapi as a plain value': 'Write the whole version in quotes, such as "3.0.3"',
};

/** A space, a character beyond ASCII, or another that no URI reference can hold. */
const NOT_IN_A_URI = /[^!#-;=?-[\]_a-z~]/;

const EMAIL_ADDRESS = /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d-]+(?:\.[a-z\d-]+)+$/i;

/** All methods are alike, and so are all flows. */
function rowOfField(kind: ObjectKind, key: string): string {
  if (kind === 'PathItem' && METHODS.some(method => method === key)) return 'PathItem.get';
  return kind === 'OAuthFlows' ? 'OAuthFlows.implicit' : `${kind}.${key}`;
}

/** JavaScript would take `\Z` for a letter, which no author means by it. */
function isPattern(text: string): boolean {
  return compiles(text) && !/[^\\]\\Z/.test(text);
}

function isInvalid(value: string, { words, syntax }: Form): boolean {
  if (words !== undefined) return !words.includes(value);
  if (syntax === 'regular expression') return !isPattern(value);
  return syntax === 'URL' ? NOT_IN_A_URI.test(value) : syntax !== undefined && !EMAIL_ADDRESS.test(value);
}

type Report = (family: Family, row: string, sighting: Omit<CellSighting, 'row'>) => void;

/** Generators take some wrong types for what another version means by them. */
function wrongTypeOf(field: string, value: unknown, { keys }: Node, types: readonly JsonType[]): string {
  if (field === 'Schema.required' && typeof value === 'boolean' && !keys.includes('properties'))
    return 'a flag on a property';
  if (field === 'Schema.required' && (value === false || typeof value === 'string'))
    return value === false ? 'false' : 'text';
  // PHP writes an empty map as a list, and Lua an empty list as a map.
  if (isList(value) && value.length === 0 && types[0] === 'object') return 'an empty list';
  if (isObject(value) && keysOf(value).length === 0 && types[0] === 'list') return 'an empty object';
  if (field.startsWith('Schema.exclusive') && (typeof value === 'number' || typeof value === 'boolean'))
    return 'another version has it';
  if (field === 'Schema.items' && isList(value) && value.every(isObject)) return 'a list of schemas';
  return typeof value === 'object' ? 'a list or an object' : 'a plain value';
}

/** One value: a field's, or with two keys an entry of its list or map. Gives whether it has one of the types. */
function checkType(
  report: Report,
  field: string,
  node: Node,
  keys: readonly string[],
  value: unknown,
  types: readonly JsonType[],
): boolean {
  const type = jsonTypeOf(value);
  if (types.includes(type)) return true;
  // A `$ref` in the place of text is among the references.
  if (isObject(value) && '$ref' in value && !types.includes('list')) return false;
  const subject = keys.length === 1 ? `This ${quote(keys[0] ?? '')}` : `This entry of ${quote(keys[0] ?? '')}`;
  const place = at(node, ...keys);
  if (type === 'null') report('null-field', field, { at: place, what: `${subject} has no value` });
  else {
    const row = `${field} as ${wrongTypeOf(field, value, node, types)}`;
    const wanted = TYPE_WORDS[types[0] ?? 'text'];
    const quotes =
      types[0] === 'text'
        ? ', in quotes'
        : type === 'text' && types[0] !== 'list' && types[0] !== 'object'
          ? ', without quotes'
          : '';
    report('mistyped-field', row, {
      at: place,
      what: `${subject} is ${TYPE_WORDS[type]}`,
      cure: CURES[row] ?? (row.endsWith('an empty list') ? 'Write "{}"' : `Write ${wanted}${quotes}`),
    });
  }
  return false;
}

/** What authors write for a type, of which each generator knows some. */
const TYPE_ALIASES = 'null int long float double bool file date uuid any String'.split(' ');

function rowOfType(schema: Node, type: string): string {
  if (TYPE_ALIASES.includes(type))
    return `Schema.type "${type}"${type === 'null' && composedInto(schema, UNIONS) ? ' in a union' : ''}`;
  if (schema.keys.includes('properties')) return 'Schema.type, beside properties';
  return composedInto(schema, ['anyOf']) ? 'Schema.type in an "anyOf"' : 'Schema.type';
}

function checkText(
  report: Report,
  field: string,
  node: Node,
  keys: readonly string[],
  value: string,
  form: Form,
): void {
  if (!isInvalid(value, form)) return;
  const cure = form.words
    ? `Write one of ${listOf(form.words, Infinity)}`
    : `Write a valid ${form.syntax ?? ''}, or remove it`;
  const what = `This ${quote(keys[0] ?? '')} is ${form.words ? 'not valid' : `no ${form.syntax ?? ''}`}`;
  const row = field === 'Schema.type' ? rowOfType(node, value) : field;
  report('invalid-value', row, { at: at(node, keys[0] ?? ''), what, cure });
}

function checkRepeats(report: Report, field: string, node: Node, key: string, list: readonly unknown[]): void {
  if (new Set(list).size === list.length && list.every(item => typeof item !== 'object')) return;
  const seen = new Set<unknown>();
  const row = key === 'enum' && node.keys.includes('x-enum-varnames') ? `${field}, with named values` : field;
  for (const [index, item] of list.entries()) {
    const identity = isLongInteger(item)
      ? textAt(at(node, key, index))
      : typeof item === 'object'
        ? canonicalJson(item)
        : item;
    if (seen.has(identity))
      report('repeated-entry', row, { at: at(node, key, index), what: `${quote(key)} has this entry twice` });
    seen.add(identity);
  }
}

/** Comparing whole objects takes long. Parameters have a trait of their own, and the members of a union a default rule. */
function isCheckedForRepeats(field: string, { entries }: Form): boolean {
  return entries?.includes('object') !== true || field === 'Root.tags' || field === 'Root.security';
}

/** Most lists, such as those under `required`, hold texts that may be anything. */
function isFreeText({ entries, words, syntax }: Form, list: readonly unknown[]): boolean {
  const takesAnyText = entries?.includes('text') === true && words === undefined && syntax === undefined;
  return takesAnyText && list.every(item => typeof item === 'string');
}

function checkCollection(report: Report, field: string, node: Node, key: string, value: object, form: Form): void {
  const held = child(node, key);
  // The walk has read the entries of what it entered, which spares asking Spectral's proxies again.
  const size =
    held === undefined ? (isList(value) ? value : keysOf(value)).length : held.children.length + held.keys.length;
  if (size === 0 && held?.ref === undefined) {
    // A body's finding stands on the body.
    const place = field === 'RequestBody.content' ? at(node) : at(node, key);
    report('empty-field', field, { at: place, what: `This ${quote(key)} is empty` });
  }
  if (isList(value) && size > 1 && isCheckedForRepeats(field, form)) checkRepeats(report, field, node, key, value);
  const { entries } = form;
  if (entries === undefined || (isList(value) && isFreeText(form, value))) return;
  if (held !== undefined) {
    for (const entry of held.children) {
      if (entry.kind === 'Unknown' || (typeof entry.value !== 'object' && !isBooleanSchema(entry)))
        checkType(report, `${field}.*`, node, [key, entry.key], entry.value, entries);
    }
    return;
  }
  for (const name of isList(value) ? Object.keys(value) : keysOf(value)) {
    const item = valueAt(value, name);
    if (checkType(report, `${field}.*`, node, [key, name], item, entries) && typeof item === 'string')
      checkText(report, field, node, [key, name], item, form);
  }
}

function checkField(report: Report, field: string, node: Node, key: string, form: Form): void {
  const value = node.fields[key];
  if (typeof value === 'boolean' && isBooleanSchema(child(node, key))) return;
  if (!checkType(report, field, node, [key], value, form.types)) return;
  if (typeof value === 'object') checkCollection(report, field, node, key, value as object, form);
  else if (value === '') report('empty-field', field, { at: at(node, key), what: `This ${quote(key)} is empty` });
  else if (typeof value === 'string') checkText(report, field, node, [key], value, form);
}

/** The nodes in which a field may be at fault. Nearly all have a `type`, whose name is judged once. */
function suspectsOf({ slots, byType }: Census, key: string, form: Form): readonly Node[] {
  const takesAnyText = form.types[0] === 'text' && form.words === undefined && form.syntax === undefined;
  const slot = slots.get(key);
  if (key !== 'type') return (takesAnyText && slot?.kind === undefined ? slot?.withoutText : slot?.holders) ?? [];
  return [...byType].flatMap(([type, nodes]) => (type && !isInvalid(type, form) ? [] : nodes));
}

/** Every fault in the value of a field, by its trait. */
const faultsOf = memoize((api: Api): ReadonlyMap<Family, readonly CellSighting[]> => {
  const faults = new Map<Family, CellSighting[]>();
  const report: Report = (family, row, sighting) => {
    addTo(faults, family, { ...sighting, row });
  };
  for (const kind of OBJECT_KINDS) {
    const census = api.byKind.get(kind);
    if (census === undefined) continue;
    for (const [key, form] of formsOf(kind, api.version)) {
      if (form.types.includes('null') || !hasField(kind, key, api.version)) continue;
      const field = rowOfField(kind, key);
      for (const node of suspectsOf(census, key, form))
        if (node.ref === undefined) checkField(report, field, node, key, form);
    }
  }
  for (const sighting of invalidValues(api)) addTo(faults, 'invalid-value', sighting);
  for (const sighting of namesakeTags(api)) addTo(faults, 'repeated-entry', sighting);
  return faults;
});

function fieldFault(id: Family, summary: string, cure: string): MeasuredTrait {
  return measured({ summary, cure, table: 'malformed', cellsIn: api => faultsOf(api).get(id) ?? [] });
}

function* missingFields(api: Api): Iterable<CellSighting> {
  for (const kind of OBJECT_KINDS) {
    for (const [key, isNeeded] of Object.entries(REQUIRED_FIELDS[kind] ?? {})) {
      for (const node of hasField(kind, key, api.version) ? nodesOf(api, kind) : []) {
        if (node.keys.includes(key) || node.keys.includes('$ref') || !isNeeded(node.fields, node.key)) continue;
        const subject = kind === 'Root' ? 'The description' : 'This object';
        // From 3.1 a description may have either of these in the place of paths.
        const hasOthers = key === 'paths' && (node.keys.includes('components') || node.keys.includes('webhooks'));
        yield {
          at: at(node),
          row: `${kind}.${key}${hasOthers ? ', beside components or webhooks' : ''}`,
          what: `${subject} has no ${quote(key)}`,
          cure: `Add ${quote(key)} to it`,
        };
      }
    }
  }
}

function reservedExtension(node: Node, key: string): CellSighting {
  const what = `The OpenAPI Initiative reserves the start of ${quote(key)}`;
  return { at: at(node, key), row: `${node.kind}, a reserved extension`, what, cure: 'Rename it, or remove it' };
}

/** A header is often written like a parameter, and some validators allow for that. */
function isOfParameter(kind: ObjectKind, key: string): boolean {
  return kind === 'Header' && (key === 'name' || key === 'in');
}

function* unknownFields(api: Api): Iterable<CellSighting> {
  const { byKind, version } = api;
  for (const node of version >= '3.1' ? nodesWith(api, 'License', 'identifier') : []) {
    const what = 'A licence has either an "identifier" or a "url"';
    if (node.keys.includes('url'))
      yield { at: at(node, 'identifier'), row: 'License.identifier, beside a url', what, cure: 'Remove one' };
  }
  for (const kind of OBJECT_KINDS) {
    const slots = byKind.get(kind)?.slots;
    if (slots === undefined) continue;
    const forms = formsOf(kind, version);
    for (const [key, { holders }] of slots) {
      if (/^x-oa[is]-/.test(key)) yield* holders.map(node => reservedExtension(node, key));
      if (key.startsWith('x-') || key === '$ref' || (forms.has(key) && hasField(kind, key, version))) continue;
      const row = forms.has(key) || isOfParameter(kind, key) ? rowOfField(kind, key) : `${kind}, any other`;
      const cure = forms.has(key)
        ? 'Remove it, or write it as that version does'
        : `Remove it, or write ${quote(`x-${key}`)}`;
      for (const node of holders.filter(({ keys }) => !keys.includes('$ref')))
        yield { at: at(node, key), row, what: `OpenAPI ${version} has no ${quote(key)} here`, cure };
    }
  }
}

export const FIELD_TRAITS = {
  'missing-field': measured({
    summary: 'An object without a field that OpenAPI requires.',
    cure: 'Add the field',
    table: 'malformed',
    cellsIn: memoize((api: Api) => [...missingFields(api)]),
  }),

  'unknown-field': measured({
    summary: 'A field or keyword that this version of OpenAPI does not have.',
    cure: 'Remove it, write it as that version does, or start its name with "x-"',
    table: 'malformed',
    cellsIn: memoize((api: Api) => [...unknownFields(api)]),
  }),

  'null-field': fieldFault(
    'null-field',
    'A field or an entry whose value is null, or is left out.',
    'Give it one, or remove it',
  ),

  'mistyped-field': fieldFault(
    'mistyped-field',
    'A field or an entry whose value has the wrong type, such as an unquoted number as a version.',
    'Write a value of the right type',
  ),

  'empty-field': fieldFault('empty-field', 'A field whose text, list or object is empty.', 'Fill it, or remove it'),

  'invalid-value': fieldFault(
    'invalid-value',
    'A field whose value is not among those that OpenAPI allows, or is no URL, email address, count or regular expression.',
    'Write a valid value',
  ),

  'repeated-entry': fieldFault('repeated-entry', 'A list that has one entry twice.', 'Remove one'),
};
