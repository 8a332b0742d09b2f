import type { Api } from '../../document/api';
import { canonicalJson } from '../../document/json';
import { child, closest, entries, type Node, resolve } from '../../document/node';
import { getPrimaryType } from '../../schema/types';
import { mappingsOf } from '../../schema/variants';
import { sharing } from '../../support/collections';
import { isNamed, isUsed, onlyAt } from '../constructs/filters';
import { inlineUnionsIn, mediaOf, schemaOf, twinMediaTypes } from '../constructs/media';
import {
  brokenReferences,
  deepReferences,
  encodedReferences,
  endlessObjects,
  localDefinitions,
  otherFiles,
  referencesToOtherKinds,
} from '../constructs/references';
import { contradictoryMerges, discriminators, emptyUnions, mergedDiscriminators } from '../constructs/unions';
import * as invalid from '../constructs/validity';
import { enumsOfFormat, wordsInNumberEnums } from '../constructs/values';
import {
  collisions,
  deriving,
  despiteExtensions,
  malformed,
  reserved,
  type Scopes,
  together,
  where,
} from '../names/checks';
import { enumValues, properties } from '../names/members';
import {
  bodyOf,
  byIdOrRoute,
  type Endpoint,
  hasParameterIn,
  methods,
  parameters,
  unlessSpare,
} from '../names/operations';
import type { Declaration } from '../names/subject';
import { asJson, components, namedRoots, nested, type Root, schemas } from '../names/types';
import { BREAKS, type Finder, type Profile, REFUSES, type Trait } from '../profile';
import { asWritten, capitalised, chain, type Spelling, spellingOut } from '../spelling';

/** Only these characters part words. Any other symbol goes without a trace. */
const camel: Spelling = name => capitalised(/[^-#@!$&=.+:;_~ (){}[\]]+/g)(name).replace(/[^\p{Lu}\p{Ll}\p{Nd}]/gu, '');

/** Symbols before the first letter are spelled out. */
const exported: Spelling = name => {
  const [lead = ''] = /^[-+&|~=><#.*^%_$]*/.exec(name) ?? [];
  const prefix = spellingOut(/[^$]/g)(lead).replace(/[ $]/g, '');
  return (prefix === '' && /^\$*\d/.test(name) ? 'N' : prefix) + camel(name);
};

/** A variable starts in lower case, acronym and all. */
const variable = chain(exported, name => name.replace(/^\p{Lu}+?(?=\p{Lu}?\p{Ll}|$)/u, head => head.toLowerCase()));

const operationName = byIdOrRoute(exported, (method, path) => `${method}${path.replaceAll('/', '-')}`);

const JSON_TYPE = /^application\/(?:.+\+)?json\b/;
const XML = /^(?:application|text)\/xml$|^application\/problems\+xml$/;
const YAML = /^(?:application|text)\/(?:x-)?yaml$/;

const jsonSchemaOf = (holder: Node | undefined): Node | undefined =>
  schemaOf(mediaOf(holder).find(({ key }) => JSON_TYPE.test(key)));
const hasJson = (holder: Node): boolean => mediaOf(holder).filter(({ key }) => JSON_TYPE.test(key)).length === 1;
const hasParams = (endpoint: Endpoint): boolean => hasParameterIn(endpoint, 'query', 'header', 'cookie');
const hasInlineJson = (endpoint: Endpoint): boolean =>
  mediaOf(bodyOf(endpoint)).some(media => media.key === 'application/json' && schemaOf(media)?.ref === undefined);

function* roots(api: Api): Iterable<Root> {
  yield* namedRoots(api);
  for (const entry of ['responses', 'requestBodies'].flatMap(section =>
    entries(child(api.root, 'components'), section),
  )) {
    yield { schema: jsonSchemaOf(entry), owner: '', words: entry.key, entry };
  }
}

/** Enums are the inline schemas whose types can collide, since the names of the others have an underscore. */
const inlineEnums = nested({
  roots,
  spell: camel,
  declares: ({ keys, fields }) =>
    keys.includes('enum') && getPrimaryType(fields) !== undefined && fields.type !== 'array',
  item: '',
  value: '',
  member: String,
  content: asJson,
  // A response is declared again for each operation that gives it.
  canRename: schema => closest(schema, ({ kind }) => kind === 'Response') === undefined,
});

/** Two types of one name are written once if they come from one schema. */
const withContent =
  (source: Scopes, schemaIn: (node: Node) => Node | undefined): Scopes =>
  (api, profile) =>
    [...source(api, profile)].map(scope =>
      scope.map(each => ({
        ...each,
        content: () => canonicalJson(resolve(schemaIn(each.subject.node))?.value ?? each.subject.node.order),
      })),
    );

/** It leaves out the components that nothing uses. */
const used = (source: Scopes): Scopes => where(source, ({ subject }, api) => isUsed(subject.node, api));
const whenUsed = (find: Finder): Finder => onlyAt(isUsed, find);

const types = (spell: Spelling): Scopes =>
  used(
    together(
      withContent(schemas(spell), schema => schema),
      withContent(components('parameters', spell), parameter => child(resolve(parameter), 'schema')),
      withContent(
        together(components('responses', spell, hasJson), components('requestBodies', spell, hasJson)),
        jsonSchemaOf,
      ),
      inlineEnums,
    ),
  );

const topLevel = together(
  types(exported),
  deriving(methods(operationName), '%Response', 'New%Request', 'Parse%Response'),
  deriving(methods(operationName, hasParams), '%Params'),
  deriving(methods(operationName, hasInlineJson), '%JSONBody'),
);

/** The constants of an enum get its name as a prefix if it shares one with another enum. */
const constants =
  (spell: Spelling): Scopes =>
  (api, profile) => {
    const scopes = [...used(enumValues(spell, ({ fields }) => fields.type === 'string'))(api, profile)];
    const shared = new Set(sharing(scopes.flat(), ({ id }) => id));
    return scopes.filter(scope => !scope.some(constant => shared.has(constant)));
  };

const isBesideMapping = ({ parent }: Node, api: Api): boolean =>
  parent?.parent !== undefined && mappingsOf(api, parent.parent).length > 0;

const isNoRepeat = ({ subject: a }: Declaration, { subject: b }: Declaration): boolean =>
  a.name !== b.name || resolve(a.node)?.fields.in !== resolve(b.node)?.fields.in;

export const oapiCodegen: Profile = {
  id: 'oapi-codegen',
  version: '2.9.0',
  extensions: {
    schema: 'x-go-name',
    component: 'x-go-name',
    inline: 'x-go-type-name',
    property: 'x-go-name',
    parameter: 'x-go-name',
    enumValue: 'x-enum-varnames',
  },
  traits: {
    collision: [
      [collisions(topLevel), `${REFUSES}, or ${BREAKS}`],
      [collisions(used(properties(exported))), REFUSES],
      [collisions(parameters(exported, { from: ['query', 'header', 'cookie'] }), { when: isNoRepeat }), BREAKS],
      [collisions(parameters(variable, { from: ['path'] })), BREAKS],
    ],
    reserved: [
      [reserved('schema', types, exported), BREAKS],
      [
        reserved(
          'pathParameter',
          spell =>
            unlessSpare(parameters(spell, { from: ['path'] }), {
              body: /^(?:body|bodyReader|buf|bytes|contentType|io)$/,
              query: /^(?:params|append|strings)$/,
            }),
          variable,
        ),
        BREAKS,
      ],
      [reserved('operation', () => methods(operationName), exported), BREAKS],
      [reserved('enumValue', constants, exported), BREAKS],
    ],
    identifier: [[despiteExtensions(malformed(used(properties(asWritten)), /"/)), REFUSES]],
    unsupported: [
      ...[
        invalid.pathParameters('undeclared', 'unused'),
        invalid.pathTemplates(inside => inside.replace(/^[.;?]|\*$/g, '')),
        invalid.untypedParameters,
        invalid.repeatedParameters,
        invalid.unknownStatuses,
        invalid.wrongValues('pattern', 'required'),
        whenUsed(invalid.wrongValues('type')),
        whenUsed(invalid.typeArrays),
        brokenReferences,
        referencesToOtherKinds,
        otherFiles('Bundle the description into one file, or set import-mapping and silence this'),
        whenUsed(deepReferences()),
        whenUsed(localDefinitions('$defs', 'definitions')),
        whenUsed(contradictoryMerges),
        whenUsed(mergedDiscriminators),
        whenUsed(onlyAt(isBesideMapping, discriminators('inline'))),
        whenUsed(wordsInNumberEnums),
        whenUsed(onlyAt(isNamed, enumsOfFormat('uuid'))),
        whenUsed(enumsOfFormat('date', 'date-time')),
      ].map((find): Trait => [find, REFUSES]),
      ...[
        whenUsed(encodedReferences),
        twinMediaTypes(XML, YAML),
        inlineUnionsIn(XML),
        inlineUnionsIn(YAML),
        whenUsed(endlessObjects),
        whenUsed(emptyUnions()),
      ].map((find): Trait => [find, BREAKS]),
    ],
  },
};
