// Names that the language or the generated code uses itself. Each target's page lists its words.
import { type Api, referrers, schemasWith } from '../../document/api';
import { asText } from '../../document/json';
import { at, type Node } from '../../document/node';
import { upperFirst } from '../../naming/case';
import { memoize } from '../../support/memoize';
import {
  bodyOf,
  type Endpoint,
  endpoints,
  hasArguments,
  hasParameterIn,
  parametersIn,
  responsesOf,
} from '../description/endpoints';
import { mediaUnlessShared, mentionsJson, schemasIn } from '../description/media';
import { choicesOf, isClass, isEnum } from '../description/shapes';
import { isPayload } from '../description/sites';
import { RENAME_PATH_PARAMETER } from '../names/cures';
import type { Declaration, Scope, Subject } from '../names/declaration';
import type { Naming, Spellings } from '../names/naming';
import { bodyArgument, locationOf, methods, ofEndpoints, parameterScopes } from '../names/operations';
import { propertyScopes } from '../names/properties';
import { sightingOf } from '../names/sightings';
import { asWritten } from '../names/spelling';
import { schemaTypes } from '../names/types';
import { sortBehind } from '../shapes/sorts';
import type { Circumstance, Role } from '../tables/reserved';
import { type Sighting, trait } from '../trait';

function isMoreThanPlain(schema: Node): boolean {
  return schema.ref !== undefined || ['object', 'list', 'union'].includes(sortBehind(schema));
}

const HOLDS: Readonly<Record<Circumstance, (subject: Subject, api: Api) => boolean>> = {
  always: () => true,
  body: ({ endpoint }, api) => (endpoint ? [endpoint] : endpoints(api)).some(bodyOf),
  query: ({ endpoint }) => endpoint !== undefined && hasParameterIn(endpoint, 'query', 'header', 'cookie'),
  response: ({ endpoint }) => endpoint !== undefined && responsesOf(endpoint).flatMap(schemasIn).some(isMoreThanPlain),
  payload: ({ node }, api) => isPayload(node, api),
  part: ({ kind, node }, api) =>
    kind !== 'schema' ||
    (referrers(api)
      .get(node)
      ?.some(({ parent }) => parent?.kind.startsWith('Schema')) ??
      false),
  use: () => true,
};

const SPELLED_AS: { readonly [R in Role]?: Exclude<keyof Spellings, 'enumNumber' | 'file'> } = {
  schema: 'type',
  property: 'property',
  pathParameter: 'pathParameter',
  parameter: 'parameter',
  operation: 'operation',
  bareOperation: 'operation',
  enumValue: 'enumValue',
};

function reservedSighting(api: Api, naming: Naming, found: Declaration): Sighting {
  return sightingOf(
    api,
    naming,
    found,
    `takes the name ${found.id}, which the language or the generated code uses itself`,
  );
}

interface Reserved {
  readonly needed: readonly Circumstance[];
  readonly identifiers: ReadonlySet<string>;
}

const reservedByRole = memoize((_naming: Naming) => new Map<Role, Reserved[]>());

/** The identifiers of the words that broke the generator in a role, by the circumstances in which they did. */
function reservedIn(naming: Naming, role: Role): Reserved[] {
  const kind = SPELLED_AS[role];
  const spell = kind === undefined ? asWritten : (naming.spellPlainly ?? naming.spell)[kind];
  const reserved =
    reservedByRole(naming).get(role) ??
    Object.entries(naming.reserved?.[role] ?? {}).map(([circumstance, words]) => ({
      needed: circumstance.split(' and ') as Circumstance[],
      identifiers: new Set(words.split(' ').map(word => spell(word))),
    }));
  reservedByRole(naming).set(role, reserved);
  return reserved;
}

/** The declarations whose identifier is that of a word which broke the generator in this role. */
function* taken(api: Api, naming: Naming, role: Role, declarations: Scope, isInUse = false): Iterable<Sighting> {
  for (const { needed, identifiers } of reservedIn(naming, role)) {
    if (needed.includes('use') !== isInUse) continue;
    for (const found of declarations) {
      if (!identifiers.has(found.id) || !needed.every(each => HOLDS[each](found.subject, api))) continue;
      yield reservedSighting(api, naming, found);
    }
  }
}

function takenByProperties(api: Api, naming: Naming, isInUse: boolean): Iterable<Sighting> {
  const words = Object.values(naming.reserved?.property ?? {}).flatMap(list => list.split(' '));
  const identifiers = new Set(words.map(word => (naming.spellPlainly ?? naming.spell).property(word)));
  const scopes = propertyScopes(api, naming, ({ id }) => identifiers.has(id));
  return taken(api, naming, 'property', scopes.flat(), isInUse);
}

function isInPath(parameter: Declaration): boolean {
  return locationOf(parameter) === 'path';
}

function hasMixedResponses(endpoint: Endpoint): boolean {
  return new Set(responsesOf(endpoint).flatMap(mediaUnlessShared).map(mentionsJson)).size > 1;
}

const NOTES = ['description', 'example', 'examples'];

export const RESERVED_NAME_TRAITS = {
  'reserved-type-name': trait({
    kind: 'reserved',
    summary: 'A schema whose type gets a name that the language or the generated code uses itself.',
    cure: 'Rename the schema, or name its type with an extension that the generator reads',
    find(api, _row, naming) {
      // A name such as `list` is taken for the built-in type before it is spelled, which is the next trait.
      const builtIn = Object.values(naming.reserved?.lowerSchema ?? {}).flatMap(words => words.split(' '));
      const spelled = naming
        .types(api)
        .filter(({ subject }) => subject.kind !== 'schema' || !builtIn.includes(subject.name));
      return taken(api, naming, 'schema', spelled);
    },
  }),

  'schema-named-like-a-type': trait<{ evenAsAlias: readonly string[] }>({
    kind: 'reserved',
    summary:
      'An object or an enum whose name is, to the letter, that of a built-in type such as "file", and is taken for that type.',
    cure: 'Rename the schema',
    arguments: { evenAsAlias: 'even if it is neither, with the name' },
    *find(api, { evenAsAlias }, naming) {
      const hasType = (schema: Node): boolean => isClass(schema) || (isEnum(schema) && referrers(api).has(schema));
      const classes = schemaTypes(api, asWritten, { where: hasType });
      const aliases = schemaTypes(api, asWritten, { where: schema => !hasType(schema) });
      yield* taken(api, naming, 'lowerSchema', classes);
      for (const alias of aliases.filter(({ id }) => evenAsAlias.includes(id)))
        yield reservedSighting(api, naming, alias);
    },
  }),

  'escaped-member': trait({
    kind: 'reserved',
    summary:
      'A member of a "oneOf" that is a model with the name of a built-in type, such as "Error", and is not imported under its new one.',
    cure: 'Rename the schema',
    find(api, _row, naming) {
      const members = new Set(
        schemasWith(api, 'oneOf')
          .flatMap(choicesOf)
          .flatMap(({ parent, target }) => (parent?.key === 'oneOf' && target) || []),
      );
      return schemaTypes(api, naming.spell.type, { where: schema => members.has(schema) && isClass(schema) })
        .filter(({ id, subject: { name } }) => id.length > name.length && naming.isBuiltInType?.(upperFirst(name)))
        .map(found => sightingOf(api, naming, found, `is a member of a "oneOf", and becomes ${found.id}`));
    },
  }),

  'file-named-like-its-type': trait<{ names: readonly string[] }>({
    kind: 'reserved',
    summary: 'A binary string whose schema gets the name of the type that it stands for, and so refers to itself.',
    cure: 'Rename the schema',
    arguments: { names: 'with the name' },
    find: (api, { names }, naming) =>
      schemaTypes(api, naming.spell.type, { where: ({ fields }) => fields.format === 'binary' })
        .filter(({ id }) => names.includes(id))
        .map(found =>
          sightingOf(api, naming, found, `takes the name ${found.id}, which is also the type of its value`),
        ),
  }),

  'reserved-property-name': trait({
    kind: 'reserved',
    summary: "A property that gets the name of a keyword, or of something in the generated model's own code.",
    cure: 'Rename it, which changes the wire format',
    find: (api, _row, naming) => takenByProperties(api, naming, false),
  }),

  'property-hides-its-type': trait({
    kind: 'reserved',
    summary: 'A property named "datetime", with a description or an example, in an object that has a date-time.',
    cure: 'Remove its description and its example, or rename it, which changes the wire format',
    find: (api, _row, naming) =>
      propertyScopes(api, naming, ({ id }) => id === 'datetime').flatMap(fields => {
        const field = fields.find(
          ({ id, subject }) => id === 'datetime' && NOTES.some(key => Boolean(subject.node.fields[key])),
        );
        if (field === undefined || !fields.some(({ subject }) => sortBehind(subject.node) === 'date-time')) return [];
        return sightingOf(api, naming, field, 'takes the name datetime, which its model needs as a type');
      }),
  }),

  'property-shadows-code': trait({
    kind: 'reserved',
    summary: 'A property that gets the name of a variable or a method which its model needs to read or write a value.',
    cure: 'Rename it, which changes the wire format',
    loss: 'writes a model that raises an error when it is used',
    find: (api, _row, naming) => takenByProperties(api, naming, true),
  }),

  'reserved-path-parameter-name': trait({
    kind: 'reserved',
    summary: 'A path parameter, or a body, whose argument gets the name of a keyword or of a variable in the method.',
    cure: RENAME_PATH_PARAMETER,
    find(api, _row, naming) {
      const bodies = endpoints(api).flatMap(endpoint => bodyArgument(endpoint, naming));
      const inPath = parameterScopes(api, naming).flat().filter(isInPath);
      return taken(api, naming, 'pathParameter', [...bodies, ...inPath]);
    },
  }),

  'reserved-parameter-name': trait({
    kind: 'reserved',
    summary: 'A parameter outside the path that gets the name of a keyword, or of a variable in the method.',
    cure: 'Rename it, which changes the wire format',
    find(api, _row, naming) {
      const all = parameterScopes(api, naming).flat();
      const outsidePath = all.filter(parameter => !isInPath(parameter));
      return taken(api, naming, 'parameter', outsidePath);
    },
  }),

  'reserved-operation-name': trait({
    kind: 'reserved',
    summary: 'An operation whose method gets the name of a keyword, or of something that the client has already.',
    cure: 'Give it another "operationId"',
    *find(api, _row, naming) {
      const all = methods(api, naming);
      yield* taken(api, naming, 'operation', ofEndpoints(all, hasArguments));
      yield* taken(
        api,
        naming,
        'bareOperation',
        ofEndpoints(all, endpoint => !hasArguments(endpoint)),
      );
    },
  }),

  'reserved-constant-name': trait({
    kind: 'reserved',
    summary: 'An enum value whose constant gets the name of something that the client declares.',
    cure: 'Name the values with "x-enum-varnames", beside "enum"',
    find: (api, _row, naming) => taken(api, naming, 'enumValue', naming.constants?.(api) ?? []),
  }),

  'content-type-parameter': trait({
    kind: 'reserved',
    summary:
      'A path parameter named "contentType", in an operation with responses that are JSON and others that are not.',
    cure: RENAME_PATH_PARAMETER,
    find: (api, _row, { spell }) =>
      parametersIn(api, 'path')
        .filter(({ parameter }) => spell.pathParameter(asText(parameter.fields.name)) === 'contentType')
        .filter(({ endpoint }) => hasMixedResponses(endpoint))
        .map(({ parameter }) => ({
          at: at(parameter),
          what: 'This path parameter takes the name contentType, which the code that reads the responses uses itself',
        })),
  }),
};
