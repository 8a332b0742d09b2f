// What OpenAPI itself forbids. Each generator checks another part of it.
import { invalidComponentKeys } from '../../advice/component-key';
import { faultyPaths } from '../../advice/path';
import { declaring, type PathParameterFault, literalParameterFaults } from '../../advice/path-parameters';
import { setKey } from '../../advice/set-key';
import { type Api, nodesOf, nodesWith, schemasWith } from '../../document/api';
import { asText, isList, isObject, keysOf, valueAt } from '../../document/json';
import { fieldOf, isAvailable, type ObjectKind } from '../../document/kinds';
import { at, child, type Node } from '../../document/node';
import { ownParameters } from '../../document/operations';
import type { Version } from '../../document/version';
import type { Fault } from '../../report/finding';
import { describe, quote } from '../../report/text';
import { TYPE_NAMES } from '../../schema/types';
import { firstOfEach } from '../../support/collections';
import { endpoints } from '../names/operations';
import type { Finder } from '../profile';

function written(api: Api, kind: ObjectKind): Node[] {
  return nodesOf(api, kind).filter(({ ref, value }) => ref === undefined && isObject(value));
}

export function versions(...unknown: readonly Version[]): Finder {
  return ({ version, root }) => {
    const cure = version === '2.0' ? 'Convert it to OpenAPI 3' : 'Declare 3.1, without what 3.2 added';
    return unknown.includes(version)
      ? [
          {
            at: at(root, version === '2.0' ? 'swagger' : 'openapi'),
            what: `This description is OpenAPI ${version}`,
            cure,
          },
        ]
      : [];
  };
}

export function componentKeys(...sections: readonly string[]): Finder {
  return api => invalidComponentKeys(api, sections);
}

export function pathParameters(...causes: readonly PathParameterFault['cause'][]): Finder {
  return api =>
    literalParameterFaults(api)
      .filter(({ cause }) => causes.includes(cause))
      .map(fault => ({ ...fault, fix: declaring(api, fault) }));
}

/** Paths whose braces hold more than a parameter's name. `nameIn` takes off what the generator reads as syntax. */
export function pathTemplates(nameIn: (inside: string) => string = inside => inside): Finder {
  return api =>
    faultyPaths(api).flatMap(({ at: place, faults, parameters = [] }) => {
      const fault = faults.find(
        ({ text }) => /^\{[^{}]+\}$/.test(text) && !parameters.some(({ name }) => name === nameIn(text.slice(1, -1))),
      );
      return fault
        ? {
            at: place,
            what: `No parameter has the name that is read from ${quote(fault.text, 60)}`,
            cure: 'Write only the name of a path parameter between braces',
          }
        : [];
    });
}

/** Paths that match a pattern. */
export function pathsLike(pattern: RegExp, what: string, cure: string): Finder {
  return api =>
    firstOfEach(endpoints(api), ({ route }) => route).flatMap(({ route, path }) =>
      pattern.test(path) ? { at: at(route), what, cure } : [],
    );
}

export const repeatedVariables = pathsLike(
  /(\{[^{}]+\}).*\1/,
  'This path has one variable twice',
  'Give each a name and a parameter of its own',
);

export const optionalPathParameters: Finder = api =>
  written(api, 'Parameter').flatMap(node => {
    if (node.fields.in !== 'path' || node.fields.required === true) return [];
    const fix = setKey(node, 'required', true, `made ${describe(node)} required`);
    return { at: at(node), what: 'This path parameter is not required', cure: 'Write "required: true"', fix };
  });

export const untypedParameters: Finder = api =>
  written(api, 'Parameter')
    .filter(({ fields }) => api.version !== '2.0' && !('schema' in fields) && !('content' in fields))
    .map(node => ({ at: at(node), what: 'This parameter has neither "schema" nor "content"', cure: 'Add a "schema"' }));

export const repeatedParameters: Finder = api =>
  endpoints(api).flatMap(({ node }) => {
    const uses = ownParameters(node);
    const first = new Set(firstOfEach(uses, ({ name, parameter }) => `${asText(parameter.fields.in)} ${name}`));
    return uses
      .filter(use => !first.has(use))
      .map(({ entry, name }) => ({
        at: at(entry),
        what: `The parameter ${quote(name)} is listed twice`,
        cure: 'Remove one',
      }));
  });

export const repeatedOperationIds: Finder = api => {
  const named = firstOfEach(endpoints(api), ({ node }) => node).filter(
    ({ node }) => typeof node.fields.operationId === 'string' && node.fields.operationId !== '',
  );
  const first = new Map([...named].reverse().map(({ node }) => [node.fields.operationId, node]));
  return named.flatMap(({ node }) => {
    const earlier = first.get(node.fields.operationId) ?? node;
    return earlier === node
      ? []
      : {
          at: at(node, 'operationId'),
          what: `${describe(earlier, node)} has this operationId too`,
          cure: 'Give each operation its own',
        };
  });
};

export const undescribedResponses: Finder = api =>
  written(api, 'Response')
    .filter(({ fields }) => !('description' in fields))
    .map(node => ({ at: at(node), what: 'This response has no "description"', cure: 'Add one' }));

export const unknownStatuses: Finder = api =>
  nodesOf(api, 'Response')
    .filter(({ parent, key }) => parent?.kind === 'Responses' && !/^(?:[1-5](?:\d\d|XX|xx)|default)$/.test(key))
    .map(node => ({
      at: at(node),
      what: `${quote(node.key)} is no status code`,
      cure: 'Write a code such as 200, a range such as 2XX, or "default"',
    }));

export const extensionsInPaths: Finder = ({ root }) => {
  const paths = child(root, 'paths');
  const keys = isObject(paths?.value)
    ? keysOf(paths.value).filter(key => key.startsWith('x-') && !isObject(valueAt(paths.value, key)))
    : [];
  return keys.map(key => ({
    at: at(paths ?? root, key),
    what: 'This extension stands among the paths, and is taken for one',
    cure: 'Move it to the top level',
  }));
};

/** The fields that every version has, which the table of kinds does not list. */
const COMMON: Readonly<Partial<Record<ObjectKind, string>>> = {
  Operation: 'tags summary description externalDocs operationId deprecated security',
  Parameter: 'name description required allowEmptyValue',
  RequestBody: 'description required',
  Response: 'description',
  MediaType: 'example',
  Schema: `title description format default enum required nullable readOnly example externalDocs multipleOf pattern uniqueItems minimum maximum
    exclusiveMinimum exclusiveMaximum minLength maxLength minItems maxItems minProperties maxProperties`,
};

const NOT_IN_3_0 = ['definitions', 'dependencies', 'additionalItems'];

export const unknownFields: Finder = function* (api) {
  for (const [kind, names] of Object.entries(COMMON) as [ObjectKind, string][]) {
    if (api.version !== '3.0' && (kind === 'Schema' || api.version === '2.0')) continue;
    const known = new Set(['$ref', ...names.split(/\s+/)]);
    for (const [key, { holders }] of api.byKind.get(kind)?.slots ?? []) {
      const field = fieldOf(kind, key);
      if (
        known.has(key) ||
        key.startsWith('x-') ||
        (field && isAvailable(field, api.version) && !NOT_IN_3_0.includes(key))
      )
        continue;
      for (const node of holders.filter(({ ref }) => ref === undefined)) {
        const cure = field ? 'Remove it, or write it as that version does' : `Remove it, or write ${quote(`x-${key}`)}`;
        yield { at: at(node, key), what: `OpenAPI ${api.version} has no ${quote(key)} here`, cure };
      }
    }
  }
};

/** For each keyword of a schema, the values that are wrong, and what it should be. */
const WRONG_VALUES = {
  pattern: [(value: unknown) => typeof value !== 'string', 'a string'],
  required: [(value: unknown) => !isList(value), 'a list of names, on the object that has the properties'],
  type: [
    (value: unknown) =>
      [value].flat().some(name => (typeof name === 'string' ? !TYPE_NAMES.includes(name) : isList(value))),
    "string, number, integer, boolean, array or object, or in 3.1 'null' in quotes",
  ],
  enum: [(value: unknown) => isList(value) && value.length === 0, 'a list of at least one value'],
  exclusiveMinimum: [
    (value: unknown, version: Version) => version === '3.0' && typeof value === 'number',
    '"exclusiveMinimum: true", with the number under "minimum"',
  ],
  exclusiveMaximum: [
    (value: unknown, version: Version) => version === '3.0' && typeof value === 'number',
    '"exclusiveMaximum: true", with the number under "maximum"',
  ],
} as const;

export function wrongValues(...keywords: readonly (keyof typeof WRONG_VALUES)[]): Finder {
  return api =>
    keywords.flatMap(keyword => {
      const [isWrong, wanted] = WRONG_VALUES[keyword];
      const wrong = schemasWith(api, keyword).filter(
        ({ ref, fields }) =>
          ref === undefined && isWrong(fields[keyword], api.version) && !(api.version === '2.0' && keyword === 'type'),
      );
      return wrong.map((node): Fault => ({
        at: at(node, keyword),
        what: `This "${keyword}" is not valid`,
        cure: `Write ${wanted}`,
      }));
    });
}

export const typeArrays: Finder = api =>
  schemasWith(api, 'type')
    .filter(({ fields }) => api.version === '3.0' && isList(fields.type))
    .map(node => ({
      at: at(node, 'type'),
      what: 'OpenAPI 3.0 has no list of types',
      cure: 'Write one type, with "nullable: true" if it may be null',
    }));

/** Links that are no URI reference, which spaces and some other characters cannot be part of. */
export const malformedLinks: Finder = api =>
  (
    [
      ['Info', 'termsOfService'],
      ['License', 'url'],
    ] as const
  ).flatMap(([kind, key]) =>
    nodesWith(api, kind, key)
      .filter(({ fields }) => /[^!#-;=?-[\]_a-z~]/.test(asText(fields[key])))
      .map(node => ({
        at: at(node, key),
        what: `This "${key}" is no URL`,
        cure: 'Write a URL, or move the text to a "description"',
      })),
  );
