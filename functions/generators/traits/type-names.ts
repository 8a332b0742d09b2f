// Two things that want one name in the namespace of the types.
import { type Api, referrers } from '../../document/api';
import { asText } from '../../document/json';
import { at, type Node, resolve } from '../../document/node';
import { clip } from '../../report/text';
import { unionMembers } from '../../schema/composition';
import { chosenName } from '../../schema/extensions';
import { namedSchemas } from '../../schema/named';
import { isEnum, isModel } from '../description/shapes';
import type { Declaration, Scope } from '../names/declaration';
import type { Naming } from '../names/naming';
import { collisionsIn } from '../names/sightings';
import { asWritten, cached } from '../names/spelling';
import { schemaTypes } from '../names/types';
import { isNullMember, valuesOf } from '../shapes/sorts';
import { trait } from '../trait';

const RENAME_TYPE = 'Rename one of the schemas, or name its type with an extension that the generator reads';

function namespaceOf(api: Api, { types, typesAndHelpers = types }: Naming): Scope {
  return typesAndHelpers(api);
}

/** Leaves out the helpers whose pattern no type's name has. They are most of a namespace, and their names are long. */
function withLikelyHelpers(scope: Scope): Scope {
  const types = scope.filter(({ isHelper }) => isHelper !== true);
  const lengthsFor = new Map<string, Set<number>>();
  for (const pattern of new Set(scope.map(each => each.pattern))) {
    if (pattern === undefined) continue;
    const [prefix = '', suffix = ''] = pattern.split('%');
    const alike = types.filter(({ id }) => id.startsWith(prefix) && id.endsWith(suffix));
    lengthsFor.set(pattern, new Set(alike.map(({ id }) => id.length)));
  }
  return scope.filter(({ id, pattern }) => pattern === undefined || lengthsFor.get(pattern)?.has(id.length));
}

/** An inline type is numbered only if its name is another's to the letter, as a title or another inline name can be. */
function escapesNumbering(earlier: Declaration, { subject: later }: Declaration): boolean {
  return earlier.subject.kind === 'schema' && !(later.kind === 'inline' && 'title' in later.node.fields);
}

/** The name as the author wrote it, in lower case. An inline schema without a title has none. */
function foldedName({ subject: { kind, node, name } }: Declaration): string | undefined {
  return (kind === 'inline' ? chosenName(node, ['title']) : name)?.toLowerCase();
}

function areWrittenAlike(a: Declaration, b: Declaration): boolean {
  return foldedName(a) !== undefined && foldedName(a) === foldedName(b);
}

/** One property that two schemas reach by `allOf` is one enum. */
function areOtherProperties({ subject: a }: Declaration, { subject: b }: Declaration): boolean {
  return a.node.parent?.key === b.node.parent?.key && a.node.key !== b.node.key;
}

/** From 3.1, its members must be named and stand before it, or be inline beside a type. */
function becomesEnum(union: Node, { version }: Api): boolean {
  const members = union.children.length === 0 ? [] : unionMembers(union).filter(member => !isNullMember(member));
  const values = members.map(member => valuesOf(resolve(member) ?? member));
  if (values.includes(undefined) || new Set(values.flat().map(value => typeof value)).size !== 1) return false;
  if (members.length === 1 && members[0]?.ref !== undefined) return false;
  const isKnown = ({ target }: Node): boolean =>
    target === undefined ? union.keys.includes('type') : target.order < union.order;
  return version < '3.1' || members.every(isKnown);
}

export const TYPE_NAME_TRAITS = {
  'type-collision': trait<{ numbersInlineTypes?: true }>({
    kind: 'collision',
    summary: 'Two schemas or other components whose types get one name. An inline schema is named after its place.',
    cure: RENAME_TYPE,
    loss: 'keeps only one of them',
    arguments: { numbersInlineTypes: 'not for an inline schema that it numbers' },
    find: (api, row, naming) =>
      collisionsIn(api, naming, [naming.types(api)], { counts: row.numbersInlineTypes && escapesNumbering }),
  }),

  'types-differ-in-case': trait<{ writtenAlikeOnly?: true }>({
    kind: 'collision',
    summary: 'Two types whose names differ only in case, so that an import does not find its file.',
    cure: RENAME_TYPE,
    arguments: { writtenAlikeOnly: 'only if the names or titles, as written, differ in nothing but case' },
    find: (api, row, naming) =>
      collisionsIn(api, naming, [naming.types(api)], {
        keyOf: ({ id }) => id.toLowerCase(),
        counts: (a, b) => a.id !== b.id && (!row.writtenAlikeOnly || areWrittenAlike(a, b)),
      }),
  }),

  'file-collision': trait<{ numbersAlike?: true }>({
    kind: 'collision',
    summary: 'Two types whose names differ, yet whose files get one name, as "APIKey" and "ApiKey" get "api_key".',
    cure: RENAME_TYPE,
    arguments: { numbersAlike: 'not if the names, as written, differ in nothing but case' },
    find(api, row, naming) {
      const fileOf = cached(naming.spell.file ?? asWritten);
      return collisionsIn(api, naming, [naming.types(api)], {
        keyOf: ({ id }) => fileOf(id),
        counts: (a, b) => a.id !== b.id && !(row.numbersAlike && areWrittenAlike(a, b)),
      });
    },
  }),

  'alias-hides-model': trait({
    kind: 'collision',
    summary:
      'A named list, scalar or "$ref" that gets the name of an earlier model that is in use, and takes its place.',
    cure: 'Rename one of the schemas',
    find: (api, _row, naming) =>
      collisionsIn(api, naming, [schemaTypes(api, naming.spell.type)], {
        counts: (earlier, later) =>
          isModel(earlier.subject.node) &&
          !isModel(later.subject.node) &&
          referrers(api)
            .get(earlier.subject.node)
            ?.some(from => from !== later.subject.node) === true,
      }),
  }),

  'affixed-model': trait({
    kind: 'identifier',
    summary:
      'A model that is in use, for a generator that puts a declared prefix or suffix twice into each reference to one.',
    cure: 'Run the generator without that option, and rename single schemas with --model-name-mappings',
    isReportedOnce: true,
    find: (api, _row, naming) =>
      naming
        .types(api)
        .filter(({ subject: { kind, node } }) => kind === 'inline' || referrers(api).has(node))
        .map(({ id, subject }) => ({
          at: at(subject.node),
          what: `This schema becomes ${clip(id)}, but the code that uses it has the prefix or suffix twice`,
        })),
  }),

  'helper-collision': trait({
    kind: 'collision',
    summary: 'A type that gets a name which is also made from another type, an operation or a tag, such as "NewLamp".',
    cure: RENAME_TYPE,
    find: (api, _row, naming) =>
      collisionsIn(api, naming, [withLikelyHelpers(namespaceOf(api, naming))], {
        counts: (a, b) => a.isHelper !== b.isHelper,
      }),
  }),

  'inline-enum-collision': trait({
    kind: 'collision',
    summary: "Two inline enums that get one name, since one schema's name ends as the other's property starts.",
    cure: 'Move one of them to a named schema',
    find(api, _row, naming) {
      const enums = namespaceOf(api, naming).filter(({ subject }) => isEnum(subject.node) && subject.mustMove);
      return collisionsIn(api, naming, [enums], { counts: areOtherProperties });
    },
  }),

  'response-type-collision': trait({
    kind: 'collision',
    summary: 'An inline response whose type gets the name of a named schema, or of one inside it.',
    cure: 'Give the response\'s schema a "title" of its own',
    loss: 'leaves out the response',
    find(api, _row, naming) {
      const responses = new Set(naming.responseTypes?.(api));
      return collisionsIn(api, naming, [[...naming.types(api), ...responses]], {
        counts: (earlier, later) => !responses.has(earlier) && responses.has(later),
      });
    },
  }),

  'constant-collision': trait({
    kind: 'collision',
    summary: 'An enum value whose constant gets the name of a type, or of a value of another enum.',
    cure: 'Name the values with "x-enum-varnames", beside "enum"',
    find(api, _row, naming) {
      const constants = naming.constants?.(api) ?? [];
      // Two constants of one enum are numbered.
      const counts = ({ subject: earlier }: Declaration, { subject: later }: Declaration): boolean =>
        later.kind === 'enumValue' && (earlier.kind !== 'enumValue' || earlier.node !== later.node);
      return collisionsIn(api, naming, [[...namespaceOf(api, naming), ...constants]], { counts });
    },
  }),

  'merged-constant-collision': trait({
    kind: 'collision',
    summary: 'A named union of enums that becomes one enum, and has a constant that a member or another enum has too.',
    cure: 'Write one "enum" in its place, and name its values with "x-enum-varnames"',
    *find(api, _row, naming) {
      const { enumValue, enumNumber = enumValue } = naming.spell;
      const unions = namedSchemas(api).flatMap(({ body }) =>
        body !== undefined && becomesEnum(body, api) ? body : [],
      );
      const taken = new Set(
        unions.length === 0
          ? []
          : [...namespaceOf(api, naming), ...(naming.constants?.(api) ?? [])].map(({ id }) => id),
      );
      for (const union of unions) {
        const values = unionMembers(union).flatMap(member => valuesOf(resolve(member) ?? member) ?? []);
        const ids = values.map(value => (typeof value === 'number' ? enumNumber : enumValue)(asText(value)));
        const clash = ids.find(id => taken.has(id));
        for (const id of ids) taken.add(id);
        if (clash !== undefined)
          yield { at: at(union), what: `This union becomes an enum with the constant ${clip(clash)}, which is taken` };
      }
    },
  }),
};
