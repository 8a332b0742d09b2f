// Values that have the right type for their field, and are invalid all the same.
import { type Api, nodesWith, schemasWith } from '../../document/api';
import { asText, isList, isObject, keysOf } from '../../document/json';
import { at, entries } from '../../document/node';
import { findClashes } from '../../naming/collisions';
import { quote } from '../../report/text';
import type { CellSighting } from '../measured';

const STYLES: Readonly<Record<string, readonly string[] | undefined>> = {
  query: ['form', 'spaceDelimited', 'pipeDelimited', 'deepObject'],
  path: ['simple', 'label', 'matrix'],
  header: ['simple'],
  cookie: ['form', 'cookie'],
};

function* foreignStyles(api: Api): Iterable<CellSighting> {
  const known = Object.values(STYLES).flat();
  for (const node of nodesWith(api, 'Parameter', 'style')) {
    const [location, style] = [asText(node.fields.in), asText(node.fields.style)];
    const allowed = Object.hasOwn(STYLES, location) ? STYLES[location] : undefined;
    if (allowed === undefined || allowed.includes(style) || !known.includes(style)) continue;
    yield {
      at: at(node, 'style'),
      row: `Parameter.style for a ${location}`,
      what: `A ${location} parameter cannot have the style ${quote(style)}`,
      cure: `Write "${allowed[0] ?? ''}", or remove it`,
    };
  }
}

const COUNTS = ['minLength', 'maxLength', 'minItems', 'maxItems', 'minProperties', 'maxProperties'];

function faultOfNumber(key: string, value: number): string | undefined {
  if (key === 'multipleOf') return value > 0 ? undefined : 'a factor that is not above 0';
  if (value < 0) return 'a count below 0';
  return Number.isInteger(value) ? undefined : 'a count with a fraction';
}

function* impossibleNumbers(api: Api): Iterable<CellSighting> {
  for (const key of [...COUNTS, 'multipleOf']) {
    for (const node of schemasWith(api, key)) {
      const value = node.fields[key];
      const row = typeof value === 'number' && node.ref === undefined ? faultOfNumber(key, value) : undefined;
      if (row !== undefined)
        yield { at: at(node, key), row, what: `This ${quote(key)} is ${row}`, cure: 'Correct it, or remove it' };
    }
  }
}

function* oddScopes(api: Api): Iterable<CellSighting> {
  for (const node of [...nodesWith(api, 'Root', 'security'), ...nodesWith(api, 'Operation', 'security')]) {
    const { security } = node.fields;
    for (const [index, requirement] of isList(security) ? security.entries() : []) {
      for (const name of isObject(requirement) ? keysOf(requirement) : []) {
        const scopes = (requirement as Record<string, unknown>)[name];
        if (isList(scopes)) continue;
        yield {
          at: at(node, 'security', index, name),
          row: `a requirement with ${scopes === null ? 'null' : 'another value'} for its scopes`,
          what: `The scopes of ${quote(name)} are no list`,
          cure: 'Write a list, or [] for none',
        };
      }
    }
  }
}

function* partialTexts(api: Api): Iterable<CellSighting> {
  const { root, version } = api;
  if (typeof root.fields.openapi === 'string' && /^\d+\.\d+$/.test(root.fields.openapi)) {
    const [place, value] = [at(root, 'openapi'), `${version}.0`];
    yield {
      at: place,
      row: 'Root.openapi without its third number',
      what: 'This version lacks its third number',
      cure: `Write "${value}"`,
      fix: { edits: [{ op: 'set', at: place, value }] },
    };
  }
  for (const node of nodesWith(api, 'Xml', 'namespace')) {
    if (typeof node.fields.namespace !== 'string' || /^[a-z][a-z\d+.-]*:/i.test(node.fields.namespace)) continue;
    yield {
      at: at(node, 'namespace'),
      row: 'Xml.namespace without a scheme',
      what: 'This "namespace" is no absolute URI',
      cure: 'Start it with a scheme such as "urn:", or remove it',
    };
  }
}

export function invalidValues(api: Api): CellSighting[] {
  return [...foreignStyles(api), ...impossibleNumbers(api), ...oddScopes(api), ...partialTexts(api)];
}

/** Two tags that are equal in every field are a repeated entry like any other. */
export function namesakeTags({ root }: Api): CellSighting[] {
  return findClashes(entries(root, 'tags'), ({ fields }) => asText(fields.name)).map(({ keeper, culprit }) => ({
    at: at(culprit),
    partner: at(keeper),
    row: 'Root.tags, by name',
    what: `The tag ${quote(asText(culprit.fields.name))} is declared twice`,
  }));
}
