// Operations, tags or arguments of one method that want one name.
import { at, child, entries, resolve } from '../../document/node';
import { parametersOf } from '../../document/operations';
import { findClashes } from '../../naming/collisions';
import { listOf, quote } from '../../report/text';
import { addTo, firstOfEach } from '../../support/collections';
import { bodyOf, type Endpoint, endpoints, hasArguments, tagsOf } from '../description/endpoints';
import { isForm, mediaOf, schemaOf } from '../description/media';
import { isEnum } from '../description/shapes';
import { RENAME_PATH_PARAMETER } from '../names/cures';
import { type Declaration, type Scope, withHelpers } from '../names/declaration';
import type { Naming } from '../names/naming';
import { bodyArgument, groupOf, locationOf, methods, parameterScopesIn, tags } from '../names/operations';
import { collisionsAfterRespelling, collisionsIn } from '../names/sightings';
import { trait } from '../trait';

const RENAME_OPERATION = 'Give one of them another "operationId"';

const ONE_TAG = 'Write one spelling of the tag throughout';

/** One scope for each class or module. */
function byGroup(declarations: Scope, naming: Naming): Scope[] {
  const groups = new Map<string, Declaration[]>();
  for (const declaration of declarations) addTo(groups, groupOf(declaration.subject.endpoint, naming), declaration);
  return [...groups.values()];
}

/** A parameter that is listed twice is another trait. */
function areOtherParameters(a: Declaration, b: Declaration): boolean {
  return a.subject.name !== b.subject.name || locationOf(a) !== locationOf(b);
}

/** Tags that agree in this are taken for one, and lose nothing. */
function plainTagOf({ subject }: Declaration): string {
  return subject.name.replace(/[\s.-]/g, '_').replace(/\W/g, '');
}

function takesInlineEnum(endpoint: Endpoint): boolean {
  const [first] = mediaOf(bodyOf(endpoint));
  const fields = isForm(first) ? entries(resolve(schemaOf(first)), 'properties') : [];
  // A parameter of 2.0 is its own schema.
  const schemas = parametersOf(endpoint).map(({ parameter }) => child(parameter, 'schema') ?? parameter);
  return [...schemas, ...fields].some(schema => isEnum(child(schema, 'items') ?? schema));
}

export const OPERATION_NAME_TRAITS = {
  'operation-collision': trait<{ acrossTagsOnly?: true }>({
    kind: 'collision',
    summary: 'Two operations for which one type or function is declared, such as "ListLampsRequest".',
    cure: RENAME_OPERATION,
    arguments: { acrossTagsOnly: 'only if their tags differ, since it numbers two of one tag' },
    find(api, row, naming) {
      const helpers = (naming.typesAndHelpers?.(api) ?? []).filter(({ subject }) => subject.kind === 'operation');
      const areInOtherGroups = (a: Declaration, b: Declaration): boolean =>
        groupOf(a.subject.endpoint, naming) !== groupOf(b.subject.endpoint, naming);
      return collisionsIn(api, naming, [helpers], { counts: row.acrossTagsOnly && areInOtherGroups });
    },
  }),

  'method-collision': trait({
    kind: 'collision',
    summary: 'Two operations of one tag whose methods or modules get one name.',
    cure: RENAME_OPERATION,
    loss: 'keeps only one of them',
    find: (api, _row, naming) => collisionsIn(api, naming, byGroup(methods(api, naming), naming)),
  }),

  'method-variant-collision': trait<{ variants: readonly string[] }>({
    kind: 'collision',
    summary: 'An operation that is named like a second method of another in its tag, such as "listRaw".',
    cure: RENAME_OPERATION,
    arguments: { variants: 'with the methods' },
    find(api, { variants }, naming) {
      const all = withHelpers(methods(api, naming), ...variants);
      return collisionsIn(api, naming, byGroup(all, naming), { counts: (a, b) => a.isHelper !== b.isHelper });
    },
  }),

  'several-tags': trait<{ withArgumentsOnly?: true; withEnumsOnly?: true }>({
    kind: 'collision',
    summary: 'An operation with several tags, whose types are then declared once for each.',
    cure: 'Keep one entry in "tags"',
    arguments: {
      withArgumentsOnly: 'only for an operation with a parameter or a body',
      withEnumsOnly: 'only for an operation with an inline enum among its parameters or the fields of its form',
    },
    *find(api, row, { spell }) {
      for (const endpoint of endpoints(api)) {
        const distinct = tagsOf(endpoint).length > 1 ? firstOfEach(tagsOf(endpoint), spell.tag) : [];
        if (distinct.length < 2 || (row.withArgumentsOnly && !hasArguments(endpoint))) continue;
        if (row.withEnumsOnly && !takesInlineEnum(endpoint)) continue;
        const names = listOf(distinct.map(tag => quote(tag, 60)));
        yield {
          at: at(endpoint.node, 'tags'),
          what: `This operation's types are declared once for each of the tags ${names}`,
        };
      }
    },
  }),

  'tag-collision': trait({
    kind: 'collision',
    summary: 'Two spellings of a tag whose classes get one name.',
    cure: ONE_TAG,
    loss: 'keeps the operations of only one of them',
    find: (api, _row, naming) =>
      collisionsIn(api, naming, [tags(api, naming)], { counts: (a, b) => plainTagOf(a) !== plainTagOf(b) }),
  }),

  'tags-differ-beyond-ascii': trait({
    kind: 'collision',
    summary: 'Two tags that get a file each and one identifier, since they differ only in characters which that drops.',
    cure: 'Give one of them a word in Latin letters',
    find(api, _row, naming) {
      const foreignOf = ({ subject }: Declaration): string => subject.name.replace(/[ -~]/g, '').toLowerCase();
      const first = tags(api, naming).filter(({ subject }) => subject.index === 0);
      return collisionsIn(api, naming, [first], { counts: (a, b) => foreignOf(a) !== foreignOf(b) });
    },
  }),

  'tags-differ-in-case': trait({
    kind: 'collision',
    summary: 'Two tags whose classes differ only in case, so that an import does not find its file.',
    cure: ONE_TAG,
    find: (api, _row, naming) =>
      collisionsIn(api, naming, [tags(api, naming)], {
        keyOf: ({ id }) => id.toLowerCase(),
        counts: (a, b) => a.id !== b.id,
      }),
  }),

  'parameter-collision': trait<{ locations: readonly string[] }>({
    kind: 'collision',
    summary: 'Two parameters of one operation, outside its path, that get one identifier.',
    cure: 'Name its identifier with an extension that the generator reads, or else rename it, which changes the wire format',
    arguments: { locations: 'among those in' },
    find: (api, { locations }, naming) =>
      collisionsAfterRespelling(api, naming, parameterScopesIn(api, naming, locations), areOtherParameters),
  }),

  'parameter-enum-collision': trait({
    kind: 'collision',
    summary: 'Two parameters of one operation, such as "expand" and "expand[]", whose inline enums get one name.',
    cure: 'Move one of the enums to a named schema',
    *find(api, _row, { spell }) {
      for (const parameters of endpoints(api).map(parametersOf)) {
        const enums = parameters.flatMap(({ name, parameter }) => {
          const schema = child(parameter, 'schema');
          const values = schema && (child(schema, 'items') ?? schema);
          return values !== undefined && isEnum(values) ? { name, values, isList: values !== schema } : [];
        });
        for (const { keeper, culprit } of enums.length > 1
          ? findClashes(enums, ({ name, isList }) => `${spell.type(name)} ${String(isList)}`)
          : []) {
          const what = `The enums of the parameters ${quote(keeper.name)} and ${quote(culprit.name)} get one name`;
          yield { at: at(culprit.values), partner: at(keeper.values), what };
        }
      }
    },
  }),

  'path-parameter-collision': trait({
    kind: 'collision',
    summary: 'Two parameters of one path that get one identifier.',
    cure: RENAME_PATH_PARAMETER,
    find: (api, _row, naming) =>
      collisionsIn(api, naming, parameterScopesIn(api, naming, ['path']), { counts: areOtherParameters }),
  }),

  'parameter-named-like-body': trait<{ locations: readonly string[] }>({
    kind: 'collision',
    summary: "A parameter that gets the identifier of the argument for its operation's body.",
    cure: 'Name the body with an extension that the generator reads, or else rename the parameter',
    arguments: { locations: 'among those in' },
    find(api, { locations }, naming) {
      const scopes = parameterScopesIn(api, naming, locations).map(parameters => {
        const endpoint = parameters[0]?.subject.endpoint;
        return endpoint === undefined ? [] : [...bodyArgument(endpoint, naming), ...parameters];
      });
      return collisionsIn(api, naming, scopes, { counts: ({ subject }) => subject.kind === 'body' });
    },
  }),
};
