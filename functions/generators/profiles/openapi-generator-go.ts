import { entries } from '../../document/node';
import type { Api } from '../../document/api';
import { isRequired } from '../../schema/usage';
import { isNamed, isProperty, onlyAt } from '../constructs/filters';
import { severalTags } from '../constructs/operations';
import { chooserIn, deepReferences, endlessObjects, selfMembers } from '../constructs/references';
import { commentEnds } from '../constructs/text';
import { formattedMembers } from '../constructs/unions';
import { defaults, propertiesOn } from '../constructs/values';
import { collisions, deriving, malformed, reserved, together, where } from '../names/checks';
import { enumValues, properties } from '../names/members';
import { methods, parameters, tagsOf } from '../names/operations';
import type { Declaration } from '../names/subject';
import { schemas } from '../names/types';
import { BREAKS, CRASHES, type Profile, type Trait } from '../profile';
import type { Spelling } from '../spelling';
import {
  FAILURES,
  innerReferences,
  isClass,
  isEnum,
  isModel,
  isNamedEnum,
  isSpelledOut,
  LOSSES,
  modelProperties,
  models,
  inlineModels,
  operationName,
  pascal,
  sanitised,
  shadowedModels,
  SHARED,
  snake,
} from './openapi-generator';

const field: Spelling = name => (/^[A-Z_]+$/.test(sanitised(name)) ? sanitised(name) : pascal(name));

/** The constants of all named enums share the package. An ASCII symbol alone is spelled out. */
const constant: Spelling = value => {
  if (/^-?\d+(?:\.\d+)?$/.test(value)) return `_${value.replace('-', 'MINUS_').replace('.', '_DOT_')}`;
  if (isSpelledOut(value)) return value === '' ? 'EMPTY' : value;
  return sanitised(snake(value).toUpperCase())
    .replace(/^_|_$/g, '')
    .replace(/^(?=\d)/, '_');
};

const constants = enumValues(constant, isNamedEnum);

/** Two constants of one enum are numbered, and so are two operations of one tag. */
function areApart({ subject: a }: Declaration, { subject: b }: Declaration): boolean {
  if (a.kind === 'enumValue' && b.kind === 'enumValue') return a.node !== b.node;
  return a.operation && b.operation
    ? pascal(tagsOf(a.operation)[0] ?? '') !== pascal(tagsOf(b.operation)[0] ?? '')
    : true;
}

const topLevel = together(
  deriving(models(pascal), '%', 'Nullable%', 'NewNullable%'),
  deriving(
    where(models(pascal), ({ subject }) => !isEnum(subject.node)),
    'New%',
    'New%WithDefaults',
  ),
  deriving(methods(operationName), 'Api%Request'),
  constants,
);

/** Only an optional property has a `Has` method. */
const hasMethod = ({ id, derived, subject: { node, name } }: Declaration, api: Api): boolean =>
  !(derived === true && id.startsWith('Has') && isRequired(api, node.parent?.parent ?? node, name));

export const go: Profile = {
  ...SHARED,
  id: 'openapi-generator-go',
  alternatives: { ...SHARED.alternatives, enumValue: 'set enumClassPrefix=true and silence this' },
  traits: {
    collision: [
      shadowedModels,
      [
        collisions(topLevel, {
          when: (a, b) =>
            areApart(a, b) &&
            !(a.derived === b.derived && /schema|inline/.test(a.subject.kind) && /schema|inline/.test(b.subject.kind)),
        }),
        BREAKS,
      ],
      [
        collisions(deriving(modelProperties(field), '%', 'Has%', 'Get%', 'Set%', 'Get%Ok'), {
          when: (a, b, api) => hasMethod(a, api) && hasMethod(b, api),
        }),
        BREAKS,
      ],
      [severalTags(pascal), BREAKS],
    ],
    reserved: [
      [reserved('schema', spell => schemas(spell, isModel), pascal), BREAKS],
      [reserved('property', properties, field), BREAKS],
      [reserved('pathParameter', spell => parameters(spell, { from: ['path'] }), pascal), BREAKS],
      [reserved('parameter', spell => parameters(spell, { from: ['query', 'header'] }), pascal), BREAKS],
    ],
    identifier: [
      [
        malformed(
          properties(name => (name.includes('"') ? name : field(name))),
          /^$|"/,
        ),
        BREAKS,
      ],
      [malformed(parameters(pascal)), CRASHES],
      [malformed(methods(operationName)), BREAKS],
      [malformed(constants), BREAKS],
      [malformed(inlineModels, /^\d/), BREAKS],
    ],
    unsupported: [
      ...FAILURES,
      ...[
        innerReferences,
        deepReferences(({ into }) => into === 'paths'),
        selfMembers(loop => entries(chooserIn(loop), 'properties').length > 0),
        endlessObjects,
        formattedMembers(['binary']),
        onlyAt(isNamed, propertiesOn('array')),
        onlyAt(
          isProperty,
          defaults((_value, schema) => isClass(schema), 'stands on an object or a union', 'Remove it'),
        ),
        commentEnds('Operation'),
      ].map((find): Trait => [find, BREAKS]),
    ],
    loss: LOSSES,
  },
};
