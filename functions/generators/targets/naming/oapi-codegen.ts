import type { Api } from '../../../document/api';
import { canonicalJson } from '../../../document/json';
import { child, closest, type Node, resolve } from '../../../document/node';
import { chosenName } from '../../../schema/extensions';
import { getPrimaryType } from '../../../schema/types';
import { sharing } from '../../../support/collections';
import { memoize } from '../../../support/memoize';
import { bodyOf, type Endpoint, hasParameterIn } from '../../description/endpoints';
import { mediaOf, schemaOf } from '../../description/media';
import { isEnum } from '../../description/shapes';
import { isNamed } from '../../description/sites';
import { isUsed } from '../../description/used';
import { type Declaration, helpersOf, type Scope } from '../../names/declaration';
import { enumScopes } from '../../names/members';
import { type Extensions, type Naming, operationIdOf } from '../../names/naming';
import { methods, ofEndpoints } from '../../names/operations';
import * as types from '../../names/types';
import type { Values } from '../../options/option';
import { RESERVED, type ReservedWords, withWordReplaced } from '../../tables/reserved';
import { camel, exported, SPELLINGS } from './oapi-codegen-words';

const EXTENSIONS: Extensions = {
  schema: ['x-go-name'],
  component: ['x-go-name'],
  inline: ['x-go-type-name'],
  property: ['x-go-name'],
  parameter: ['x-go-name'],
  enumValue: ['x-enum-varnames', 'x-enumNames'],
};

/** The sections whose entries get a type for their JSON. */
const WITH_CONTENT = ['responses', 'requestBodies'];

function jsonMediaOf(holder: Node): Node[] {
  return mediaOf(holder).filter(({ key }) => /^application\/(?:.+\+)?json\b/.test(key));
}

function jsonSchemaOf(holder: Node): Node | undefined {
  return schemaOf(jsonMediaOf(holder)[0]);
}

/** Two types of one name are written once if they come from one schema. */
function madeFrom(schemaIn: (node: Node) => Node | undefined): (type: Declaration) => Declaration {
  return type => {
    const { node } = type.subject;
    return { ...type, content: () => canonicalJson(resolve(schemaIn(node))?.value ?? node.order) };
  };
}

function isTypedEnum(schema: Node): boolean {
  const hasValues = isEnum(schema) || schema.keys.includes('const');
  return hasValues && getPrimaryType(schema.fields) !== undefined && schema.fields.type !== 'array';
}

/** A named list or map, however deep, is one of plain strings or numbers. So is that of a shared response. */
function isElementOfNamed({ parent }: Node, api: Api): boolean {
  return (
    parent?.kind === 'Schema' &&
    (isNamed(parent, api) || parent.parent?.kind === 'MediaType' || isElementOfNamed(parent, api))
  );
}

/** Enums are the inline schemas whose types can collide, since the names of the others have an underscore. */
function inlineEnums(api: Api): Scope {
  const shared = WITH_CONTENT.flatMap(section => types.componentsIn(api, section));
  const roots = shared.map(entry => ({ schema: jsonSchemaOf(entry), words: entry.key, entry }));
  const nesting = { join: types.appending(camel), isType: isTypedEnum, parts: { item: '', value: '', member: String } };
  return types
    .typesFrom([...types.namedRoots(api), ...roots], nesting)
    .filter(type => types.isInlineType(type) && !isElementOfNamed(type.node, api))
    .map(type => {
      // A response is declared again for each operation that gives it, and so would a name from an extension be.
      const mustMove = closest(type.node, ({ kind }) => kind === 'Response') !== undefined;
      const { id, subject } = types.declarationOf(type, { mustMove });
      return { id: chosenName(type.node, EXTENSIONS.inline) ?? id, subject, content: types.writtenAs(type.node) };
    });
}

function allTypes(api: Api): Scope {
  const chosenBy = EXTENSIONS.component;
  const withOneJson = { chosenBy, where: (holder: Node) => jsonMediaOf(holder).length === 1 };
  return [
    ...types.schemaTypes(api, exported, { chosenBy: EXTENSIONS.schema }).map(madeFrom(schema => schema)),
    ...types
      .componentTypes(api, 'parameters', exported, { chosenBy })
      .map(madeFrom(node => child(resolve(node), 'schema'))),
    ...WITH_CONTENT.flatMap(section => types.componentTypes(api, section, exported, withOneJson)).map(
      madeFrom(jsonSchemaOf),
    ),
    ...inlineEnums(api),
  ];
}

function hasParams(endpoint: Endpoint): boolean {
  return hasParameterIn(endpoint, 'query', 'header', 'cookie');
}

function hasInlineJson(endpoint: Endpoint): boolean {
  return mediaOf(bodyOf(endpoint)).some(
    media => media.key === 'application/json' && schemaOf(media)?.ref === undefined,
  );
}

/** `patterns` make the helpers that every operation has. */
function typesAndHelpers(api: Api, naming: Naming, patterns: readonly string[]): Scope {
  const all = methods(api, naming);
  return [
    ...naming.types(api),
    ...helpersOf(all, ...patterns),
    ...helpersOf(ofEndpoints(all, hasParams), '%Params'),
    ...helpersOf(ofEndpoints(all, hasInlineJson), '%JSONBody'),
  ];
}

/** The constants of an enum get its name as a prefix if one is another enum's too, is its own name, or is that of a struct. */
function constants(api: Api, naming: Naming): Scope {
  const enums = enumScopes(api, naming).map(values =>
    values.map(value => (value.id === '' ? { ...value, id: 'Empty' } : value)),
  );
  const shared = new Set(sharing(enums.flat(), ({ id }) => id));
  const typeOf = new Map(naming.types(api).map(({ id, subject }) => [subject.node, id]));
  const others = new Set(naming.types(api).flatMap(({ id, subject }) => (isTypedEnum(subject.node) ? [] : id)));
  return enums.flatMap(values => {
    const own = values[0] && typeOf.get(values[0].subject.node);
    if (!values.some(value => shared.has(value) || others.has(value.id) || value.id === own)) return values;
    return own === undefined ? [] : values.map(value => ({ ...value, id: own + value.id }));
  });
}

function namingOf(values: Values, reserved: ReservedWords | undefined, helpers: readonly string[]): Naming {
  const isKept = (node: Node, api: Api): boolean => values.isOn('skip-prune') || isUsed(node, api);
  const naming: Naming = {
    spell: SPELLINGS,
    extensions: EXTENSIONS,
    spellsChosenValues: true,
    // Unless it prunes, a schema that nothing refers to gets its type too.
    reserved: values.isOn('skip-prune') ? { ...reserved, schema: { always: reserved?.schema?.part ?? '' } } : reserved,
    operationWords: endpoint =>
      operationIdOf(endpoint) ?? `${endpoint.method.toLowerCase()}${endpoint.path.replaceAll('/', '-')}`,
    namesValuesOf: (schema, api) => schema.fields.type === 'string' && isKept(schema, api),
    types: memoize(api => allTypes(api).filter(({ subject }) => isKept(subject.node, api))),
    typesAndHelpers: memoize(api => typesAndHelpers(api, naming, helpers)),
    constants: api => constants(api, naming),
  };
  return naming;
}

export function clientNaming(values: Values): Naming {
  const suffix = values.text('response-type-suffix', 'Response');
  const reserved = withWordReplaced(RESERVED['oapi-codegen'], 'Client', values.text('client-type-name', 'Client'));
  return namingOf(values, reserved, [`%${suffix}`, 'New%Request', `Parse%${suffix}`]);
}

export function serverNaming(values: Values): Naming {
  const naming = namingOf(values, RESERVED['oapi-codegen-server'], ['%RequestObject', '%ResponseObject']);
  return { ...naming, losesNamedResponses: true };
}
