// References to a schema that has no name of its own.
import { type DeepRef, deepRefFault, deepRefs } from '../../advice/deep-ref';
import { extract } from '../../advice/extract';
import type { Api } from '../../document/api';
import { at, closest, entries, isInline, type Node, pathOf, reachable } from '../../document/node';
import { findClashes } from '../../naming/collisions';
import { describe, quote } from '../../report/text';
import { isSectionEntry } from '../../schema/named';
import { memoize } from '../../support/memoize';
import { isClass } from '../description/shapes';
import { repeatedReferences } from '../description/repeats';
import { type Sighting, trait } from '../trait';

const NAME_THE_TARGET = 'Move the target to a named schema, and refer to that from both places';

function pointingInto(api: Api, region: DeepRef['into'], test: (found: DeepRef) => boolean = () => true): Sighting[] {
  return deepRefs(api)
    .filter(found => found.into === region && test(found))
    .map(found => deepRefFault(api, found));
}

/** Whether the target is a property of a named schema, and not of something inside one. */
function isDirectProperty({ target }: DeepRef): boolean {
  const path = pathOf(target);
  const belowSchema = path.slice(path[0] === 'components' ? 3 : 2);
  return belowSchema.length === 2 && belowSchema[0] === 'properties';
}

/** Whether a type for responses lacks the part: it is write-only, or an object of which nothing else is left. */
const isLeftOut = memoize((part: Node): boolean => {
  const isWriteOnly = ({ fields }: Node): boolean => fields.writeOnly === true;
  const isPlainObject = ({ type, children }: Node): boolean =>
    type === 'object' && children.every(({ key }) => key === 'properties');
  const all = reachable([part], each => (isWriteOnly(each) || !isPlainObject(each) ? [] : entries(each, 'properties')));
  return [...all].every(each => isWriteOnly(each) || isPlainObject(each));
});

/** Only a schema with a read-only or write-only part gets a type for responses. */
const isSplit = memoize((schema: Node): boolean => {
  const all = reachable([schema], ({ children, target }) => [target, ...children]);
  return [...all].some(({ fields }) => fields.readOnly === true || fields.writeOnly === true);
});

function leadsToLeftOut({ target }: DeepRef): boolean {
  const owner = closest(target, isSectionEntry);
  const part = closest(target, step => step === owner || (step.kind === 'Schema' && isLeftOut(step)));
  return owner !== undefined && part !== owner && isSplit(owner);
}

export const DEEP_REFERENCE_TRAITS = {
  'reference-to-property': trait({
    kind: 'unsupported',
    summary: 'A "$ref" to a property of a named schema.',
    cure: NAME_THE_TARGET,
    find: api => pointingInto(api, 'schema', isDirectProperty),
  }),

  'reference-into-schema': trait<{ strangersOnly?: true }>({
    kind: 'unsupported',
    summary: 'A "$ref" to any other part of a named schema: its items, a member, or something inside a property.',
    cure: NAME_THE_TARGET,
    loss: 'writes a model that raises an error when it is used',
    arguments: { strangersOnly: 'not if its last key is the name of a model, which it then takes' },
    find(api, row, { spell, types }) {
      const isNamesake = ({ target }: DeepRef): boolean => types(api).some(({ id }) => id === spell.type(target.key));
      return pointingInto(
        api,
        'schema',
        found => !isDirectProperty(found) && !(row.strangersOnly && isNamesake(found)),
      );
    },
  }),

  'repeated-deep-reference': trait({
    kind: 'unsupported',
    summary:
      'A "$ref" to a schema without a name, to which the schema around it has led once already. It is taken for a cycle.',
    cure: NAME_THE_TARGET,
    find: api =>
      [...repeatedReferences(api)].map(([node, target]) =>
        // A spread would work out the fix, which only `fix` needs.
        Object.assign(deepRefFault(api, { node, target, into: 'schema' }), {
          what: `This is the second $ref by which one schema leads to ${describe(target, node)}`,
        }),
      ),
  }),

  'reference-to-write-only': trait({
    kind: 'unsupported',
    summary:
      'A "$ref" to a part that a schema\'s type for responses lacks: one that is write-only, or an object with no other properties.',
    cure: NAME_THE_TARGET,
    find: api => pointingInto(api, 'schema', leadsToLeftOut),
  }),

  'reference-into-component': trait({
    kind: 'unsupported',
    summary: 'A "$ref" to the schema of a shared parameter, body or response.',
    cure: NAME_THE_TARGET,
    find: api => pointingInto(api, 'component'),
  }),

  'reference-into-path': trait({
    kind: 'unsupported',
    summary: 'A "$ref" to a schema that is written under "paths".',
    cure: NAME_THE_TARGET,
    find: api => pointingInto(api, 'paths'),
  }),

  'reference-into-extension': trait({
    kind: 'unsupported',
    summary: 'A "$ref" to a schema that is kept under an extension, such as "x-definitions".',
    cure: 'Move the target to a named schema',
    find: api =>
      api.references.flatMap(node => {
        const { kind, ref = '', target } = node;
        if (kind !== 'Schema' || target === undefined || !ref.startsWith('#/x-')) return [];
        return { at: at(node, '$ref'), what: 'This $ref points into an extension' };
      }),
  }),

  'payloads-from-paths': trait({
    kind: 'unsupported',
    summary:
      'A second body or response whose schema is a "$ref" to an object under "paths", so that both get one name.',
    cure: NAME_THE_TARGET,
    find(api) {
      const payloads = deepRefs(api).filter(
        ({ into, node, target }) => into === 'paths' && node.parent?.kind === 'MediaType' && isClass(target),
      );
      return findClashes(payloads, ({ target }) => target.key).map(({ culprit }) => deepRefFault(api, culprit));
    },
  }),

  'reference-to-local-definition': trait<{ keywords: readonly string[] }>({
    kind: 'unsupported',
    summary: 'A "$ref" to an entry of a schema\'s own "$defs" or "definitions".',
    cure: 'Move the entry to a named schema',
    arguments: { keywords: 'under' },
    *find(api, { keywords }) {
      for (const node of api.references) {
        const { target } = node;
        const section = target?.parent;
        if (!target || section?.parent?.kind !== 'Schema' || !keywords.includes(section.key) || !isInline(target))
          continue;
        yield {
          at: at(node, '$ref'),
          what: `This $ref points at an entry of ${quote(section.key)} in ${describe(section.parent, node)}`,
          // Some generators refuse `definitions` itself, which a move would leave behind.
          fix: section.key === '$defs' ? extract(api, target) : undefined,
        };
      }
    },
  }),
};
