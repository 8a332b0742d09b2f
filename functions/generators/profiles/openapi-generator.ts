// What the four generators of OpenAPI Generator share: its validator, and how it finds and names models.
import { type Api, referrers } from '../../document/api';
import { closest, entries, type Node } from '../../document/node';
import { unionMembers } from '../../schema/composition';
import { inVersions, isNamed, onlyAt } from '../constructs/filters';
import { emptyBodies, FORMS, isInForm, mediaOf, responsesOf, schemaOf } from '../constructs/media';
import {
  brokenReferences,
  deepReferences,
  hasOldPrefix,
  hiddenButUsed,
  referencesToOtherKinds,
} from '../constructs/references';
import { choicesOf, propertiesBesideUnions } from '../constructs/unions';
import * as invalid from '../constructs/validity';
import { defaultsOutsideFormat, defaultsOutsideType, listsWithoutItems, yamlBooleans } from '../constructs/values';
import { collisions, type Scopes, shared, together, where } from '../names/checks';
import { overrideOf, properties } from '../names/members';
import { bodyOf, byIdOrRoute, endpoints } from '../names/operations';
import type { Declaration } from '../names/subject';
import { asJson, namedRoots, nested, type Nesting, type Root, schemas } from '../names/types';
import { BREAKS, CRASHES, type Profile, REFUSES, type Trait } from '../profile';
import { capitalised, chain, replacing, type Spelling } from '../spelling';

export const SHARED = {
  version: '7.27.0',
  extensions: { inline: 'title', enumValue: 'x-enum-varnames' },
  alternatives: {
    property: 'pass --name-mappings and silence this',
    parameter: 'pass --parameter-name-mappings and silence this',
  },
} satisfies Partial<Profile>;

/** Separators become `_`, and all else but ASCII letters and digits goes. */
export const sanitised = chain(
  replacing(/^\$$/, 'value'),
  replacing(/\[\]/g, ''),
  replacing(/[[(.:|\s/\\-]/g, '_'),
  replacing(/\W/g, ''),
);
export const camelised = capitalised(/[^_\s]+/g);
export const pascal = chain(sanitised, camelised);
export const snake = chain(
  replacing(/([A-Z]+)([A-Z][a-z]{2})/g, '$1_$2'),
  replacing(/([a-z\d])([A-Z])/g, '$1_$2'),
  name => name.toLowerCase(),
);
export const ignoringCase: Spelling = name => name.toLowerCase();

/** Whether an enum value without letters has a name all the same. */
export const isSpelledOut = (value: string): boolean => /^(?:[ -/:-@[-`{-~]|[<>!~=]=|<>|)$/.test(value);

export const operationName = byIdOrRoute(pascal, (method, path) => `${path.replace(/[{}]/g, '')} ${method}`);

export const isEnum = ({ keys }: Node): boolean => keys.includes('enum');
export const isNamedEnum = (schema: Node, api: Api): boolean => isEnum(schema) && isNamed(schema, api);

/** Whether a schema becomes a class. Lists, maps and scalars are only aliases. */
export function isClass(schema: Node): boolean {
  if (schema.ref !== undefined || schema.fields.type === 'array') return false;
  return (
    entries(schema, 'properties').length > 0 || choicesOf(schema).length > 0 || entries(schema, 'allOf').length > 1
  );
}

export const isModel = (schema: Node): boolean =>
  isClass(schema) ||
  (schema.ref === undefined && (isEnum(schema) || unionMembers(schema).length + entries(schema, 'allOf').length > 0));

function* roots(api: Api): Iterable<Root> {
  yield* namedRoots(api);
  for (const endpoint of endpoints(api)) {
    const owner = operationName(endpoint);
    const [body] = mediaOf(bodyOf(endpoint));
    if (!FORMS.test(body?.key ?? '')) yield { schema: schemaOf(body), owner, words: 'request' };
    for (const response of responsesOf(endpoint))
      yield { schema: schemaOf(mediaOf(response)[0]), owner, words: `${response.key} response` };
  }
}

export const NESTING: Nesting = {
  roots,
  spell: pascal,
  declares: isClass,
  title: 'whole',
  item: ' inner',
  value: 'value',
  member: index => ` oneOf${index || ''}`,
  content: asJson,
};

export const inlineModels = shared(nested(NESTING));

export const models = (spell: Spelling): Scopes =>
  together(
    schemas(spell, (schema, api) => isModel(schema) && !isFormOnly(schema, api)),
    inlineModels,
  );

const writtenName = ({ subject: { kind, node, name } }: Declaration): string =>
  kind === 'inline' ? (overrideOf(node, 'title') ?? String(node.order)) : name;

/** Of two models that are written alike but for their case, one gets a file that its importers do not find. */
export const caseTwins: Trait = [
  collisions(models(pascal), {
    key: ignoringCase,
    when: (a, b) => a.id !== b.id && ignoringCase(writtenName(a)) === ignoringCase(writtenName(b)),
  }),
  BREAKS,
];

/** The properties of models. The fields of an inline form are arguments, which it numbers. */
export const modelProperties = (spell: Spelling): Scopes =>
  where(
    properties(spell),
    ({ subject }) => !isInForm(subject.node) || closest(subject.node, ({ kind }) => kind === 'MediaType') === undefined,
  );

/** No model is made for a schema that only forms use. */
export function isFormOnly(schema: Node, api: Api): boolean {
  return (
    referrers(api)
      .get(schema)
      ?.every(({ parent }) => parent?.kind === 'MediaType' && FORMS.test(parent.key)) ?? false
  );
}

/** A later schema takes the place of an earlier one of the same name, even if it becomes no model itself. */
export const shadowedModels: Trait = [
  collisions(schemas(pascal), { when: (a, b) => isModel(a.subject.node) && !isModel(b.subject.node) }),
  BREAKS,
];

/** What stops all four. */
export const FAILURES: readonly Trait[] = [
  ...[
    invalid.versions('3.2'),
    invalid.componentKeys('schemas', 'responses', 'parameters', 'requestBodies', 'securitySchemes'),
    invalid.pathParameters('undeclared'),
    invalid.pathTemplates(),
    invalid.optionalPathParameters,
    invalid.untypedParameters,
    invalid.repeatedParameters,
    invalid.repeatedOperationIds,
    invalid.undescribedResponses,
    invalid.unknownFields,
    invalid.wrongValues('required'),
    invalid.typeArrays,
    emptyBodies,
    onlyAt((node, api) => !hasOldPrefix(node, api), brokenReferences),
    referencesToOtherKinds,
    deepReferences(({ into }) => into === 'component'),
    inVersions(['3.0'], listsWithoutItems),
    inVersions(['3.0'], defaultsOutsideFormat('date', 'date-time')),
    inVersions(['3.0'], defaultsOutsideType('array')),
  ].map((find): Trait => [find, REFUSES]),
  [invalid.unknownStatuses, CRASHES],
  [onlyAt(isModel, hiddenButUsed('x-internal')), BREAKS],
];

/** Only a direct property of a named schema can be referred to. */
export const innerReferences = deepReferences(
  ({ into }, steps) => into === 'schema' && !(steps.length === 2 && steps[0] === 'properties'),
);

export const LOSSES: readonly Trait[] = [
  // The generator numbers an inline model only if its name is another's to the letter, as two titles can be.
  [
    collisions(models(pascal), {
      when: (a, b) => a.subject.kind === 'schema' && !('title' in b.subject.node.fields && b.subject.kind === 'inline'),
    }),
    'keeps only one of them',
  ],
  [propertiesBesideUnions, 'leaves it out'],
  [yamlBooleans, 'lists true or false in its place'],
];
