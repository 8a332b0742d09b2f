import { isNamed, isPayload, onlyAt } from '../constructs/filters';
import { heirsInBases } from '../constructs/hierarchies';
import { chooserIn, deepReferences, selfMembers } from '../constructs/references';
import { enumsOfFormat, enumsOfNull, mergedScalars, propertiesOn, wordsInNumberEnums } from '../constructs/values';
import { collisions, malformed, reserved } from '../names/checks';
import { enumValues, properties } from '../names/members';
import { methods, parameters, tags } from '../names/operations';
import { schemas } from '../names/types';
import { BREAKS, CRASHES, type Profile, type Trait } from '../profile';
import { asWritten, chain, replacing, type Spelling } from '../spelling';
import {
  caseTwins,
  FAILURES,
  ignoringCase,
  isClass,
  isNamedEnum,
  LOSSES,
  modelProperties,
  operationName,
  pascal,
  sanitised,
  shadowedModels,
  SHARED,
  snake,
} from './openapi-generator';

const attribute = chain(sanitised, snake, replacing(/^_+/, ''));

/** ASCII symbols are spelled out, so only case and spaces are lost. */
const member: Spelling = value => value.replaceAll(' ', '_').toUpperCase();

export const python: Profile = {
  ...SHARED,
  id: 'openapi-generator-python',
  traits: {
    collision: [
      caseTwins,
      shadowedModels,
      [collisions(enumValues(member, isNamedEnum)), BREAKS],
      [collisions(tags(pascal), { key: ignoringCase, when: (a, b) => a.id !== b.id }), BREAKS],
    ],
    reserved: [
      [reserved('schema', spell => schemas(spell, isClass), pascal), BREAKS],
      [
        reserved(
          'lowerSchema',
          spell => schemas(spell, (schema, api) => isClass(schema) && isPayload(schema, api)),
          asWritten,
        ),
        BREAKS,
      ],
      [reserved('property', properties, attribute), BREAKS],
      [reserved('operation', spell => methods(endpoint => spell(operationName(endpoint))), attribute), BREAKS],
    ],
    identifier: [
      [malformed(properties(attribute)), BREAKS],
      [malformed(parameters(attribute)), BREAKS],
      [malformed(methods(operationName)), BREAKS],
      [malformed(tags(pascal), /^\d/), BREAKS],
      [malformed(enumValues(member, isNamedEnum), /[^\p{ID_Continue}\p{ASCII}]/u), BREAKS],
    ],
    unsupported: [
      ...FAILURES,
      [deepReferences(({ into }) => into === 'paths'), CRASHES],
      [propertiesOn('string'), 'crashes, or writes code that does not compile'],
      ...[
        selfMembers(loop => chooserIn(loop) !== undefined),
        heirsInBases(),
        onlyAt(isNamedEnum, enumsOfNull),
        onlyAt(isNamedEnum, enumsOfFormat('uuid')),
        onlyAt(isPayload, mergedScalars),
        onlyAt(isNamed, propertiesOn('array')),
        onlyAt(isNamed, wordsInNumberEnums),
      ].map((find): Trait => [find, BREAKS]),
    ],
    loss: [
      ...LOSSES,
      [collisions(modelProperties(attribute)), 'keeps only one of them'],
      [collisions(tags(pascal)), 'keeps the operations of only one of them'],
    ],
  },
};
