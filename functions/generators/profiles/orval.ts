import { asText } from '../../document/json';
import { entries, type Node, resolve } from '../../document/node';
import { inVersions } from '../constructs/filters';
import {
  binaryChoices,
  hasMixedResponses,
  mediaOf,
  responsesOf,
  schemaOf,
  structuredPlainBodies,
  structuredText,
  untypedForms,
} from '../constructs/media';
import { parametersWhere } from '../constructs/operations';
import { brokenReferences, chooserIn, otherFiles, selfMembers } from '../constructs/references';
import { emptyUnions } from '../constructs/unions';
import * as invalid from '../constructs/validity';
import { collisions, deriving, malformed, reserved, type Scopes, together, where } from '../names/checks';
import { overrideOf } from '../names/members';
import {
  bodyOf,
  byIdOrRoute,
  type Endpoint,
  endpoints,
  hasParameterIn,
  methods,
  parameters,
  unlessSpare,
} from '../names/operations';
import { components, schemas } from '../names/types';
import { BREAKS, type Profile, REFUSES, type Trait } from '../profile';
import { capitalised, chain, lowerFirst, type Spelling } from '../spelling';

/** A name that is all capitals is one word. */
const pascal: Spelling = name =>
  (name.startsWith('_') ? '_' : '') +
  capitalised(/[A-Za-z\d\u00c0-\u017f]+/g)(/^[^a-z]+$/.test(name) ? name.toLowerCase() : name);
const camel = chain(pascal, lowerFirst);

const operationName = byIdOrRoute(pascal, (method, path) => `${method} ${path.replace(/[^\w./-]/g, '')}`, {
  keepsEmpty: true,
});

const isInlineObject = (schema: Node | undefined): boolean =>
  schema?.ref === undefined && entries(schema, 'properties').length > 0;
const soleSchemaOf = (holder: Node | undefined): Node | undefined =>
  holder?.ref === undefined && mediaOf(holder).length === 1 ? schemaOf(mediaOf(holder)[0]) : undefined;

const types = together(
  schemas(pascal),
  // A response that only gives the schema of that name is left out.
  deriving(
    components(
      'responses',
      pascal,
      response => pascal(soleSchemaOf(response)?.target?.key ?? '') !== `${pascal(response.key)}Response`,
    ),
    '%Response',
  ),
  deriving(
    methods(operationName, endpoint => hasParameterIn(endpoint, 'query')),
    '%Params',
  ),
  deriving(
    methods(operationName, endpoint => isInlineObject(soleSchemaOf(bodyOf(endpoint)))),
    '%Body',
  ),
  ...['200', '201'].map(status =>
    deriving(
      methods(operationName, endpoint =>
        isInlineObject(soleSchemaOf(responsesOf(endpoint).find(({ key }) => key === status))),
      ),
      `%${status}`,
    ),
  ),
);

/** The body's argument is named after its schema. */
function bodyName(endpoint: Endpoint): string | undefined {
  const body = resolve(bodyOf(endpoint));
  const name = (body && overrideOf(body, 'x-codegen-request-body-name')) ?? soleSchemaOf(bodyOf(endpoint))?.target?.key;
  return name && camel(name);
}

const inPath = (spell: Spelling): Scopes => parameters(spell, { from: ['path'], body: bodyName });

export const orval: Profile = {
  id: 'orval',
  version: '8.48.0',
  extensions: { body: 'x-codegen-request-body-name' },
  traits: {
    collision: [
      [collisions(types, { when: (a, b) => a.derived !== b.derived }), BREAKS],
      [collisions(inPath(camel)), `${REFUSES}, or ${BREAKS}`],
    ],
    reserved: [
      // Only the code that sends a body needs these three.
      [
        reserved(
          'schema',
          spell =>
            where(
              schemas(spell),
              ({ id }, api) => !/^(?:Extract|Iterable|Record)$/.test(id) || endpoints(api).some(bodyOf),
            ),
          pascal,
        ),
        BREAKS,
      ],
      [
        parametersWhere(
          ({ fields }, _schema, endpoint) =>
            fields.in === 'path' && camel(asText(fields.name)) === 'contentType' && hasMixedResponses(endpoint),
          'This path parameter takes the name contentType, which the code that reads the responses uses itself',
          'Rename it and its variable, which changes nothing on the wire',
        ),
        BREAKS,
      ],
      [
        reserved(
          'pathParameter',
          spell =>
            unlessSpare(inPath(spell), {
              body: /^getHeaders$/,
              query: /^(?:params|normalizedParams|stringifiedParams)$/,
            }),
          camel,
        ),
        BREAKS,
      ],
      [reserved('operation', () => methods(operationName), pascal), BREAKS],
    ],
    identifier: [
      [malformed(methods(operationName), /^(?:\d|$)/), BREAKS],
      [malformed(parameters(camel, { from: ['path'] }), /^\d/), BREAKS],
    ],
    unsupported: [
      ...[
        invalid.componentKeys('schemas', 'responses', 'parameters', 'requestBodies', 'securitySchemes'),
        invalid.pathParameters('undeclared', 'unused'),
        invalid.pathTemplates(),
        invalid.extensionsInPaths,
        invalid.optionalPathParameters,
        invalid.untypedParameters,
        invalid.repeatedParameters,
        invalid.unknownStatuses,
        invalid.unknownFields,
        inVersions(
          ['3.0'],
          invalid.wrongValues('pattern', 'required', 'type', 'enum', 'exclusiveMinimum', 'exclusiveMaximum'),
        ),
        invalid.typeArrays,
        invalid.malformedLinks,
        brokenReferences,
        otherFiles('Bundle the description into one file, or set externalRefs.allow and silence this'),
      ].map((find): Trait => [find, REFUSES]),
      ...[
        structuredText,
        structuredPlainBodies,
        binaryChoices,
        untypedForms,
        invalid.repeatedVariables,
        selfMembers(loop => chooserIn(loop) === undefined),
        emptyUnions(),
      ].map((find): Trait => [find, BREAKS]),
    ],
  },
};
