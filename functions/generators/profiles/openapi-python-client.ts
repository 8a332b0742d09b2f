import type { Api } from '../../document/api';
import { asText, isList } from '../../document/json';
import { child, closest, entries, type Node, resolve } from '../../document/node';
import { parametersOf } from '../../document/operations';
import { upperFirst } from '../../naming/case';
import { unionMembers } from '../../schema/composition';
import { unwrap, writtenProperties } from '../../schema/merging';
import { namedSchemas } from '../../schema/named';
import { listsNull } from '../../schema/nullability';
import { getPrimaryType } from '../../schema/types';
import { isNamed, onlyAt } from '../constructs/filters';
import { restated, typesDiffer, widens } from '../constructs/hierarchies';
import {
  mediaOf,
  responsesOf,
  requiredChoices,
  schemaOf,
  unsupportedBodies,
  unsupportedResponses,
} from '../constructs/media';
import { complexHeaders, earlyDefaults, oddPathVariables } from '../constructs/operations';
import {
  brokenReferences,
  deepReferences,
  listsOfThemselves,
  localDefinitions,
  otherFiles,
  selfMembers,
  unionsInThemselves,
} from '../constructs/references';
import { mergedNonObjects, propertiesBesideUnions, wrappers } from '../constructs/unions';
import * as invalid from '../constructs/validity';
import {
  defaults,
  defaultsOutsideEnum,
  defaultsOutsideFormat,
  defaultsOutsideType,
  enumsOfNull,
  enumsOfOtherValues,
  listsWithoutItems,
} from '../constructs/values';
import { collisions, together, where } from '../names/checks';
import { enumValues, properties } from '../names/members';
import { bodyOf, byIdOrRoute, type Endpoint, endpoints, methods, parameters, tagsOf } from '../names/operations';
import type { Declaration } from '../names/subject';
import { namedRoots, nested, type Nesting, type Root } from '../names/types';
import { BREAKS, CRASHES, type Finder, type Profile, REFUSES, type Trait } from '../profile';
import type { Spelling } from '../spelling';

/** Symbols go first, and then words are split. An acronym keeps its capitals. */
function words(name: string): string[] {
  const text = name.replace(/[^\p{ID_Continue}. -]/gu, '');
  return (/\p{Lu}/u.test(text) ? text.replace(/[A-Z]?[a-z]+/g, ' $& ') : text).match(/[^. _-]+/g) ?? [];
}

const className: Spelling = name =>
  words(name)
    .map(word => (word === word.toUpperCase() ? word : upperFirst(word.toLowerCase())))
    .join('');
const snake: Spelling = name => words(name).join('_').toLowerCase();

/** Where two attributes collide, it falls back on the names as they are written. */
const fallback: Spelling = name => name.replace(/[^\p{ID_Continue}]/gu, '');

const operationName = byIdOrRoute(snake, (method, path) => `${method} ${path.replaceAll('/', ' ')}`);
const firstTag = (endpoint: Endpoint): string => snake(tagsOf(endpoint)[0] ?? 'default');

const BODIES =
  /^(?:application\/(?:json|x-www-form-urlencoded|octet-stream)|multipart\/form-data|[^;]*\+json)\s*(?:;|$)/i;
const RESPONSES = /^(?:text\/|application\/(?:json|octet-stream)\s*(?:;|$)|[^;]*\+json\s*(?:;|$))/i;

const isEnum = ({ keys, fields }: Node): boolean => keys.includes('enum') && fields.type !== 'boolean';

function isClass(schema: Node): boolean {
  const all = [...entries(schema, 'allOf'), ...unionMembers(schema)];
  if (all.length === 1 && all[0]?.ref !== undefined) return false;
  if (isEnum(schema) || unionMembers(schema).length > 0) return isEnum(schema);
  return (
    (getPrimaryType(schema.fields) ?? (all.length > 0 || schema.keys.includes('properties') ? 'object' : '')) ===
    'object'
  );
}

const holdsClass = (property: Node): boolean =>
  [property, child(property, 'items')].some(schema => schema !== undefined && isClass(schema) && !isEnum(schema));

function* roots(api: Api): Iterable<Root> {
  // An alias is built again, under its own name.
  for (const { name, node } of namedSchemas(api)) yield { schema: resolve(node), owner: '', words: name, entry: node };
  for (const endpoint of endpoints(api)) {
    const owner = className(operationName(endpoint));
    const [body, another] = mediaOf(bodyOf(endpoint));
    if (another === undefined && BODIES.test(body?.key ?? '')) yield { schema: schemaOf(body), owner, words: 'body' };
    for (const { parameter, name } of parametersOf(endpoint))
      yield { schema: child(parameter, 'schema'), owner, words: name };
  }
}

function* responseRoots(api: Api): Iterable<Root> {
  for (const endpoint of endpoints(api)) {
    for (const response of responsesOf(endpoint)) {
      const schema = schemaOf(mediaOf(response).find(({ key }) => RESPONSES.test(key)));
      yield { schema, owner: className(operationName(endpoint)), words: `response_${response.key}` };
    }
  }
}

const NESTING: Nesting = {
  roots,
  spell: className,
  declares: isClass,
  title: 'part',
  item: '_item',
  value: 'additional_property',
  member: index => `_type_${index}`,
  // What may be null is a member of a union.
  suffix: schema =>
    isEnum(schema)
      ? listsNull(schema.fields, 'enum')
        ? '_type_1'
        : ''
      : schema.fields.nullable === true || isList(schema.fields.type)
        ? '_type_0'
        : '',
  content: schema => (isEnum(schema) ? JSON.stringify([schema.fields.enum].flat().map(asText).sort()) : undefined),
};

/** A fault in a response costs only that response, of which the generator says so. */
const isVital = (node: Node): boolean =>
  closest(node, ({ kind, key }) => kind === 'Response' || (kind === 'MediaType' && !BODIES.test(key))) === undefined;
const vital = (find: Finder): Finder => onlyAt(isVital, find);

/** A value that does not start with a letter is named by its place. */
const members = where(
  enumValues(value => (/^\p{L}/u.test(value) ? snake(value.toUpperCase()).toUpperCase() : '')),
  ({ subject }) => isEnum(subject.node),
);
const isOwnKey = ({ id, subject }: Declaration): boolean => subject.name.toUpperCase() === id;

const DROPS = 'leaves out the schema or the endpoint, and all that uses it';

export const openapiPythonClient: Profile = {
  id: 'openapi-python-client',
  version: '0.29.1',
  extensions: { schema: 'title', inline: 'title', enumValue: 'x-enum-varnames' },
  traits: {
    collision: [
      [collisions(nested(NESTING, { named: true })), DROPS],
      [
        vital(collisions(properties(fallback), { when: (a, b) => snake(a.subject.name) === snake(b.subject.name) })),
        DROPS,
      ],
      [
        collisions(parameters(fallback, { from: ['query'] }), { when: (a, b) => a.subject.name !== b.subject.name }),
        DROPS,
      ],
      [collisions(parameters(snake, { body: () => 'body' }), { when: a => a.subject.kind === 'body' }), BREAKS],
      [collisions(members, { when: (_a, b) => isOwnKey(b) }), CRASHES],
    ],
    identifier: [[oddPathVariables, DROPS]],
    unsupported: [
      ...[
        invalid.versions('2.0', '3.2'),
        invalid.extensionsInPaths,
        invalid.undescribedResponses,
        invalid.wrongValues('pattern', 'required', 'type', 'enum'),
      ].map((find): Trait => [find, REFUSES]),
      [requiredChoices(BODIES), BREAKS],
      [earlyDefaults, BREAKS],
      ...[
        invalid.pathParameters('undeclared', 'unused'),
        invalid.pathTemplates(),
        invalid.repeatedVariables,
        invalid.optionalPathParameters,
        invalid.repeatedParameters,
        complexHeaders,
        unsupportedBodies(BODIES, 'JSON, a form or application/octet-stream'),
        otherFiles('Bundle the description into one file'),
        ...[
          brokenReferences,
          deepReferences(),
          localDefinitions('$defs', 'definitions'),
          selfMembers(),
          listsOfThemselves,
          unionsInThemselves,
          wrappers(
            (_wrapper, wrapped) => writtenProperties(wrapped).some(holdsClass),
            'This "allOf" only wraps a schema, whose inline objects are then made twice',
            'Move those objects to named schemas',
          ),
          listsWithoutItems,
          mergedNonObjects,
          restated('anywhere', typesDiffer, (a, b) => widens(a, b) && widens(b, a)),
          enumsOfOtherValues,
          onlyAt(isNamed, enumsOfNull),
          defaultsOutsideType('integer', 'number', 'boolean'),
          defaultsOutsideFormat('date', 'date-time', 'uuid'),
          defaultsOutsideEnum({ strict: true }),
          onlyAt(
            schema => unwrap(schema) !== schema,
            defaults(
              (_value, schema) => isClass(schema) && !isEnum(schema),
              'stands beside a reference to an object',
              'Remove it',
            ),
          ),
        ].map(vital),
      ].map((find): Trait => [find, DROPS]),
    ],
    loss: [
      [
        collisions(
          together(
            nested({ ...NESTING, roots: namedRoots }, { named: true }),
            nested({ ...NESTING, roots: responseRoots }),
          ),
          {
            when: (a, b) => isVital(a.subject.node) && !isVital(b.subject.node),
          },
        ),
        'leaves out the response',
      ],
      [collisions(members, { when: (_a, b) => !isOwnKey(b) }), 'keeps only one of them'],
      [collisions(methods(operationName, undefined, firstTag)), 'keeps only one of them'],
      [invalid.untypedParameters, 'leaves it out'],
      [propertiesBesideUnions, 'leaves it out'],
      [
        wrappers(
          wrapper => entries(wrapper, 'properties').length > 0,
          'This schema has properties beside an "allOf" of one $ref',
          'Move them into a second member of the "allOf"',
        ),
        'leaves them out',
      ],
      [unsupportedResponses(RESPONSES, 'JSON, text or application/octet-stream'), 'leaves it out'],
    ],
  },
};
