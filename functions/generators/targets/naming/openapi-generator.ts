// What the generators of OpenAPI Generator share: how it finds models, and names the inline ones.
import type { Api } from '../../../document/api';
import { canonicalJson, isList } from '../../../document/json';
import type { Node } from '../../../document/node';
import { chosenName } from '../../../schema/extensions';
import type { Nesting, Root } from '../../../schema/nesting';
import { typesBesidesNull } from '../../../schema/types';
import { memoize } from '../../../support/memoize';
import { type Endpoint, endpoints, responsesOf } from '../../description/endpoints';
import { anyBodyOf, isForm, isFormOnly, schemasIn } from '../../description/media';
import { isClass, isModel } from '../../description/shapes';
import type { Scope } from '../../names/declaration';
import { type Extensions, type Naming, operationIdOf, type Spellings } from '../../names/naming';
import { asWritten, chain, type Spelling } from '../../names/spelling';
import {
  appending,
  declarationOf,
  isInlineType,
  namedRoots,
  schemaTypes,
  typesFrom,
  writtenAs,
} from '../../names/types';
import type { Values } from '../../options/option';
import { pascal } from './openapi-generator-words';

export const EXTENSIONS: Extensions = { inline: ['title'], enumValue: ['x-enum-varnames'] };

export function operationWords(endpoint: Endpoint): string {
  return operationIdOf(endpoint) ?? `${endpoint.path.replace(/[{}]/g, '')} ${endpoint.method.toLowerCase()}`;
}

/**
 * The fields of a form are arguments, so it gets no model. An inline one still takes the name, and the next schema is
 * numbered unless it is the same.
 */
function bodyModelOf(endpoint: Endpoint): Node | undefined {
  const schemas = schemasIn(anyBodyOf(endpoint));
  const model = schemas.find(({ parent }) => !isForm(parent));
  const first = schemas.find(schema => schema === model || isClass(schema));
  return model === undefined || first === model || canonicalJson(first?.fields) === canonicalJson(model.fields)
    ? model
    : undefined;
}

function operationRoots(endpoint: Endpoint): Root[] {
  const prefix = pascal(operationWords(endpoint));
  const responses = responsesOf(endpoint).map(response => {
    return { schema: schemasIn(response)[0], prefix, words: `${response.key} response` };
  });
  return [{ schema: bodyModelOf(endpoint), prefix, words: 'request' }, ...responses];
}

export const PARTS = { item: ' inner', value: 'value', member: (index: number) => ` oneOf${index || ''}` };

/** It makes a union of a list of types. */
export function getsModel(schema: Node): boolean {
  return isClass(schema) || (isList(schema.type) && typesBesidesNull(schema.fields).length > 1);
}

const inlineModels = memoize((api: Api): Scope => {
  const nesting: Nesting = {
    join: appending(pascal),
    isType: getsModel,
    parts: PARTS,
    titleOf: (schema, root) => (root?.entry === undefined ? chosenName(schema, ['title']) : undefined),
    titleStandsAlone: () => true,
  };
  return typesFrom([...namedRoots(api), ...endpoints(api).flatMap(operationRoots)], nesting)
    .filter(isInlineType)
    .map(type => ({ id: type.name, subject: declarationOf(type).subject, content: writtenAs(type.node) }));
});

interface Mapping {
  /** What two properties must not share, from the field that a mapping gives. By default that is the field. */
  readonly property?: Spelling;
  /** What a parameter makes of the field that a mapping of its name gives, if it reads those mappings. */
  readonly parameter?: Spelling;
}

/** A generator's spellings under the options that rename things. A mapping is taken as it is. */
export function renamed(
  plain: Spellings,
  values: Values,
  mapping: Mapping = {},
): Pick<Naming, 'spell' | 'spellPlainly'> {
  const affixes = { prefix: values.text('modelNamePrefix'), suffix: values.text('modelNameSuffix') };
  const affixed: Spelling = name => [affixes.prefix, name, affixes.suffix].filter(part => part !== '').join('_');
  const mapped = (option: string, finish: Spelling | undefined, otherwise: Spelling): Spelling => {
    const pairs = values.pairs(option);
    if (pairs.size === 0 || finish === undefined) return otherwise;
    return name => (pairs.has(name) ? finish(pairs.get(name) ?? '') : otherwise(name));
  };
  const parameter = mapped(
    'parameter-name-mappings',
    asWritten,
    mapped('name-mappings', mapping.parameter, plain.parameter),
  );
  const spell = {
    ...plain,
    type: mapped(
      'modelNameMappings',
      asWritten,
      affixes.prefix + affixes.suffix === '' ? plain.type : chain(affixed, plain.type),
    ),
    property: mapped('name-mappings', mapping.property ?? asWritten, plain.property),
    parameter,
    pathParameter: parameter,
  };
  return { spell, spellPlainly: plain };
}

/** The models of a generator that spells their names so. None is made for a schema that only forms use. */
export function modelsSpelledBy(spell: Spelling): (api: Api) => Scope {
  return memoize(api => [
    ...schemaTypes(api, spell, { where: schema => isModel(schema) && !isFormOnly(schema, api) }),
    ...inlineModels(api).map(({ id, subject, content }) => ({ id: spell(id), subject, content })),
  ]);
}
