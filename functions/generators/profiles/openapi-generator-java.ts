import type { Api } from '../../document/api';
import { entries, closest, type Node } from '../../document/node';
import { hasDiscriminator } from '../../schema/composition';
import { namedByNode } from '../../schema/named';
import { getPrimaryType } from '../../schema/types';
import { isNamed, isPayload, isProperty, onlyAt } from '../constructs/filters';
import { basesWithoutProperty, enumsDiffer, inheritedReadOnly, restated, typesDiffer } from '../constructs/hierarchies';
import { formsBesideJson, isInForm } from '../constructs/media';
import { chooserIn, selfMembers } from '../constructs/references';
import {
  choicesOf,
  contradictoryMerges,
  discriminators,
  emptyUnions,
  formattedMembers,
  nestedListMembers,
} from '../constructs/unions';
import {
  defaults,
  defaultsOutsideEnum,
  enumsOfFormat,
  enumsOfNull,
  enumsOn,
  listsAsMaps,
  longEnums,
  sets,
  wordsInNumberEnums,
} from '../constructs/values';
import { collisions, malformed, reserved, type Scopes, where } from '../names/checks';
import { properties } from '../names/members';
import { methods, parameters, tags } from '../names/operations';
import { schemas } from '../names/types';
import { BREAKS, type Profile, type Trait } from '../profile';
import { asWritten, chain, replacing, type Spelling, spellingOut } from '../spelling';
import {
  camelised,
  caseTwins,
  FAILURES,
  ignoringCase,
  innerReferences,
  isClass,
  LOSSES,
  modelProperties,
  operationName,
  pascal,
  shadowedModels,
  SHARED,
} from './openapi-generator';

/** Other symbols are spelled out, and `$` stays. */
const field = chain(
  replacing(/\[\]/g, ''),
  spellingOut(/[!"#%&'*+<=>?@^~]/g),
  replacing(/[^\p{L}\p{N}$]+/gu, '_'),
  camelised,
);

const isField = (schema: Node, api: Api): boolean => (isProperty(schema) && !isInForm(schema)) || isNamed(schema, api);

/** Only the classes of operations import these names. */
const classes = (spell: Spelling): Scopes =>
  where(
    schemas(spell, isClass),
    ({ id, subject }, api) => !/^(?:Pair|Schema|Type)$/.test(id) || isPayload(subject.node, api),
  );

export const java: Profile = {
  ...SHARED,
  id: 'openapi-generator-java',
  traits: {
    collision: [
      caseTwins,
      shadowedModels,
      [collisions(modelProperties(field)), BREAKS],
      [collisions(tags(pascal), { key: ignoringCase, when: (a, b) => a.id !== b.id }), BREAKS],
    ],
    reserved: [
      [reserved('schema', classes, pascal), BREAKS],
      [reserved('lowerSchema', classes, asWritten), BREAKS],
      [reserved('property', properties, field), BREAKS],
      [reserved('parameter', parameters, pascal), BREAKS],
      [reserved('operation', () => methods(operationName), pascal), BREAKS],
    ],
    identifier: [
      [malformed(properties(asWritten)), BREAKS],
      [
        malformed(
          where(properties(asWritten), ({ subject }) => getPrimaryType(subject.node.fields) === 'string'),
          /"/,
        ),
        BREAKS,
      ],
      [malformed(parameters(asWritten)), BREAKS],
      [malformed(methods(operationName)), BREAKS],
    ],
    unsupported: [
      ...FAILURES,
      ...[
        innerReferences,
        selfMembers(loop => entries(chooserIn(loop), 'properties').length > 0),
        discriminators('dangling'),
        basesWithoutProperty,
        inheritedReadOnly,
        restated('subclasses', typesDiffer, enumsDiffer),
        contradictoryMerges,
        emptyUnions(hasDiscriminator),
        formattedMembers(['date', 'date-time', 'binary', 'uri'], ['date', 'date-time', 'binary', 'uri', 'uuid']),
        onlyAt((node, api) => closest(node, above => namedByNode(api).has(above)) !== undefined, nestedListMembers),
        listsAsMaps,
        formsBesideJson,
        onlyAt(isField, wordsInNumberEnums),
        onlyAt(isField, enumsOfFormat('date', 'date-time', 'uuid')),
        onlyAt(isField, enumsOfNull),
        onlyAt(isField, longEnums),
        onlyAt(isInForm, sets()),
        onlyAt(isField, enumsOn('array', 'object')),
        onlyAt(isField, defaultsOutsideEnum({ strict: false })),
        onlyAt(
          isProperty,
          defaults((_value, schema) => choicesOf(schema).length > 0, 'stands on a union', 'Remove it'),
        ),
        onlyAt(
          isProperty,
          defaults(
            (value, { keys }) =>
              typeof value === 'string' && !keys.some(key => /^(?:type|enum|\w+Of)$/.test(String(key))),
            'stands on a schema without a type',
            'Add "type: string"',
          ),
        ),
      ].map((find): Trait => [find, BREAKS]),
    ],
    loss: LOSSES,
  },
};
