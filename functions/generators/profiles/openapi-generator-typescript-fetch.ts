import { parametersOf } from '../../document/operations';
import { hasDiscriminator } from '../../schema/composition';
import { isBody, isProperty, onlyAt } from '../constructs/filters';
import {
  basesWithoutProperty,
  heirsInBases,
  restated,
  typesDiffer,
  unlistedHeirs,
  widens,
} from '../constructs/hierarchies';
import { bodiesWithoutSchema, formsBesideJson, isInForm, payloadsOf } from '../constructs/media';
import { joinedEnumLists, severalTags, inWebhooks } from '../constructs/operations';
import { chooserIn, deepReferences, selfMembers } from '../constructs/references';
import { commentEnds } from '../constructs/text';
import {
  contradictoryMerges,
  discriminators,
  enumsBesideUnions,
  formattedMembers,
  itemsOf,
  oneOrMany,
  unmappedVariants,
} from '../constructs/unions';
import * as invalid from '../constructs/validity';
import { enumsOfFormat, enumsOn, listsAsMaps, nestedLists, propertiesOn, sets } from '../constructs/values';
import { collisions, deriving, malformed, reserved, together } from '../names/checks';
import { enumValues, properties } from '../names/members';
import { bodyOf, type Endpoint, methods, parameters, tags, tagsOf } from '../names/operations';
import { namedRoots, nested, schemas } from '../names/types';
import { BREAKS, CRASHES, type Profile, type Trait } from '../profile';
import { chain, lowerFirst, replacing, type Spelling } from '../spelling';
import {
  camelised,
  FAILURES,
  ignoringCase,
  innerReferences,
  isClass,
  isEnum,
  isModel,
  isSpelledOut,
  LOSSES,
  modelProperties,
  models,
  NESTING,
  operationName,
  pascal,
  shadowedModels,
  SHARED,
} from './openapi-generator';

const field = chain(
  replacing(/^_$/, '_u'),
  replacing(/@/g, 'at_'),
  replacing(/\[\]/g, ''),
  replacing(/[[(.:|\s/\\-]/g, '_'),
  replacing(/[^\w$]/g, ''),
  camelised,
  lowerFirst,
);

const key: Spelling = value => (isSpelledOut(value) ? '_' : pascal(value));

const hasArguments = (endpoint: Endpoint): boolean =>
  bodyOf(endpoint) !== undefined || parametersOf(endpoint).length > 0;
const firstTag = (endpoint: Endpoint): string => pascal(tagsOf(endpoint)[0] ?? '');

/** The interface of an operation's arguments gives way only to a model that this operation uses. */
const keepsRequest = (endpoint: Endpoint): boolean =>
  hasArguments(endpoint) &&
  !payloadsOf(endpoint).some(schema =>
    schema.target === undefined
      ? isClass(schema) && !('title' in schema.fields) && isBody(schema)
      : pascal(schema.target.key) === `${operationName(endpoint)}Request`,
  );

/** Everything is exported from one index. */
const exported = together(
  deriving(models(pascal), '%', '%FromJSON', '%ToJSON'),
  deriving(
    nested({
      ...NESTING,
      declares: isEnum,
      title: undefined,
      item: '',
      roots: namedRoots,
      content: undefined,
      canRename: () => false,
    }),
    '%Enum',
  ),
  deriving(tags(pascal), '%Api'),
);

export const typescriptFetch: Profile = {
  ...SHARED,
  id: 'openapi-generator-typescript-fetch',
  traits: {
    collision: [
      [collisions(models(pascal), { key: ignoringCase, when: (a, b) => a.id !== b.id }), BREAKS],
      shadowedModels,
      [
        collisions(exported, {
          when: (a, b) =>
            a.derived !== b.derived ||
            (a.id.endsWith('Enum') &&
              a.derived === true &&
              a.subject.node.parent?.key === b.subject.node.parent?.key &&
              a.subject.node.key !== b.subject.node.key),
        }),
        BREAKS,
      ],
      [
        collisions(together(schemas(pascal, isModel), deriving(methods(operationName, keepsRequest), '%Request')), {
          when: (a, b) => a.derived !== b.derived,
        }),
        BREAKS,
      ],
      [collisions(modelProperties(field)), BREAKS],
      [
        collisions(deriving(methods(operationName, hasArguments), '%Request'), {
          when: ({ subject: a }, { subject: b }) =>
            firstTag(a.operation as Endpoint) !== firstTag(b.operation as Endpoint),
        }),
        BREAKS,
      ],
      [
        collisions(deriving(methods(operationName, undefined, firstTag), '%', '%Raw'), {
          when: (a, b) => a.derived !== b.derived,
        }),
        BREAKS,
      ],
      [collisions(tags(pascal), { key: ignoringCase, when: (a, b) => a.id !== b.id }), BREAKS],
      [severalTags(pascal, hasArguments), BREAKS],
    ],
    reserved: [
      [reserved('schema', spell => schemas(spell, isModel), pascal), BREAKS],
      [reserved('operation', () => methods(operationName), pascal), BREAKS],
    ],
    identifier: [
      [malformed(properties(field)), BREAKS],
      [malformed(parameters(field)), BREAKS],
      [malformed(methods(operationName)), BREAKS],
      [malformed(methods(operationName, hasArguments), /^\d/), BREAKS],
      [malformed(enumValues(key)), BREAKS],
    ],
    unsupported: [
      ...FAILURES,
      [bodiesWithoutSchema, CRASHES],
      ...[
        innerReferences,
        selfMembers(loop => chooserIn(loop) !== undefined),
        discriminators('dangling'),
        unmappedVariants,
        basesWithoutProperty,
        unlistedHeirs,
        heirsInBases(hasDiscriminator),
        restated('subclasses', typesDiffer, widens),
        contradictoryMerges,
        formattedMembers(['date', 'date-time']),
        oneOrMany,
        onlyAt(({ parent }) => parent?.key === 'oneOf', sets()),
        onlyAt(
          isBody,
          sets(items => items !== undefined && isClass(items)),
        ),
        onlyAt(isBody, nestedLists(isClass)),
        onlyAt(schema => isProperty(schema) && isClass(itemsOf(schema) ?? schema), propertiesOn('array')),
        listsAsMaps,
        formsBesideJson,
        deepReferences(({ into, node }) => into === 'paths' && node.parent?.key === 'oneOf'),
        onlyAt(isProperty, enumsOfFormat('date', 'date-time')),
        joinedEnumLists,
        inWebhooks(isModel),
        onlyAt(isInForm, enumsOn('array')),
        enumsBesideUnions,
        invalid.pathsLike(
          /\$\{/,
          'This path has "$" before a variable, which a template literal takes for its own',
          'Write "%24" for it',
        ),
        onlyAt(
          node => node.kind !== 'Schema' || isProperty(node) || isModel(node),
          commentEnds('Schema', 'Parameter', 'RequestBody'),
        ),
      ].map((find): Trait => [find, BREAKS]),
    ],
    loss: LOSSES,
  },
};
