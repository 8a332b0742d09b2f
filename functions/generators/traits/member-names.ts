// Two properties of one object, or two values of one enum, that want one name.
import { type Api, schemasWith } from '../../document/api';
import { entries, type Node } from '../../document/node';
import { unionMembers } from '../../schema/composition';
import { mergedProperties } from '../../schema/merging';
import { isRequired } from '../../schema/usage';
import { firstOfEach } from '../../support/collections';
import { type Declaration, type Scope, withHelpers } from '../names/declaration';
import { enumScopes } from '../names/members';
import { propertyScopes, scopesWithRivals } from '../names/properties';
import { collisionsAfterRespelling, collisionsIn, sightingOf } from '../names/sightings';
import { cached } from '../names/spelling';
import { trait } from '../trait';

const RENAME_PROPERTY =
  'Name its identifier with an extension that the generator reads, or else rename it, which changes the wire format';

const NAME_VALUES = 'Name the values with "x-enum-varnames", beside "enum"';

const UNION_VERBS = ['As', 'From', 'Merge'];

interface Accessors {
  readonly accessors: readonly string[];
  readonly accessorsIfOptional: readonly string[];
}

/** The fields that are named like an accessor, with those whose accessor they could be. */
function suspectsAmong(fields: Scope, isAffixed: (field: Declaration) => boolean): Scope {
  const affixed = fields.filter(isAffixed);
  return fields.filter(({ id }) => affixed.some(other => other.id.includes(id)));
}

function withAccessors(api: Api, field: Declaration, row: Accessors): Declaration[] {
  const { node, name } = field.subject;
  const isOptional = !isRequired(api, node.parent?.parent ?? node, name);
  return withHelpers([field], ...(isOptional ? row.accessorsIfOptional : []), ...row.accessors);
}

/** Whether the value is its own identifier, but for its case. */
function isOwnIdentifier({ id, subject }: Declaration): boolean {
  return subject.name.toUpperCase() === id;
}

export const MEMBER_NAME_TRAITS = {
  'property-collision': trait({
    kind: 'collision',
    summary: 'Two properties of one object, inherited ones included, that get one identifier.',
    cure: RENAME_PROPERTY,
    loss: 'keeps only one of them',
    find: (api, _row, naming) => collisionsAfterRespelling(api, naming, scopesWithRivals(api, naming)),
  }),

  'member-property-collision': trait({
    kind: 'collision',
    summary:
      'Two properties in the members of an "anyOf" that get one identifier, in the one type that is made of them all.',
    cure: RENAME_PROPERTY,
    find(api, _row, naming) {
      const spelled = cached(naming.spell.property);
      const scopes = schemasWith(api, 'anyOf').map(union =>
        firstOfEach(entries(union, 'anyOf').flatMap(mergedProperties), ({ key }) => key).map((node): Declaration => ({
          id: spelled(node.key),
          subject: { kind: 'property', node, name: node.key },
        })),
      );
      return collisionsIn(api, naming, scopes);
    },
  }),

  'accessor-collision': trait<Accessors>({
    kind: 'collision',
    summary: 'A property that gets the name of a method which is made for another, such as "GetShade".',
    cure: RENAME_PROPERTY,
    arguments: { accessors: 'with the methods', accessorsIfOptional: 'for an optional property, also' },
    find(api, row, naming) {
      const affixes = [...row.accessors, ...row.accessorsIfOptional].map(pattern => pattern.split('%'));
      const isAffixed = ({ id }: { id: string }): boolean =>
        affixes.some(([prefix = '', suffix = '']) => (suffix === '' ? id.startsWith(prefix) : id.endsWith(suffix)));
      const objects = propertyScopes(api, naming, isAffixed).map(fields => suspectsAmong(fields, isAffixed));
      const fieldOf = new Map<Node, string>(objects.flat().map(({ id, subject }) => [subject.node, id]));
      // Where the fields themselves collide, so do all their methods, and that is another trait.
      const counts = (a: Declaration, b: Declaration): boolean =>
        fieldOf.get(a.subject.node) !== fieldOf.get(b.subject.node);
      const scopes = objects.map(fields => fields.flatMap(field => withAccessors(api, field, row)));
      return collisionsIn(api, naming, scopes, { counts });
    },
  }),

  'additional-properties-field': trait({
    kind: 'collision',
    summary: 'A property that gets the name of the field which holds its object\'s "additionalProperties".',
    cure: RENAME_PROPERTY,
    find(api, _row, naming) {
      const id = naming.spell.property('additionalProperties');
      return propertyScopes(api, naming, field => field.id === id)
        .flatMap(fields => fields.filter(field => field.id === id))
        .filter(({ subject }) => (subject.node.parent?.parent?.fields.additionalProperties ?? false) !== false)
        .map(field => sightingOf(api, naming, field, `takes the name ${id}, which the additional properties have`));
    },
  }),

  'union-method-collision': trait({
    kind: 'collision',
    summary: 'A property beside a union that gets the name of a method which is made for a member, such as "AsLamp".',
    cure: RENAME_PROPERTY,
    find: (api, _row, naming) =>
      propertyScopes(api, naming, ({ id }) => UNION_VERBS.some(verb => id.startsWith(verb))).flatMap(fields => {
        const owner = fields[0]?.subject.node.parent?.parent;
        const members = owner === undefined ? [] : unionMembers(owner).flatMap(({ target }) => target?.key ?? []);
        const methods = members.flatMap(name => UNION_VERBS.map(verb => verb + naming.spell.type(name)));
        return fields
          .filter(({ id }) => methods.includes(id))
          .map(field =>
            sightingOf(api, naming, field, `takes the name ${field.id}, which is also made for a member of its union`),
          );
      }),
  }),

  'enum-value-taken': trait({
    kind: 'collision',
    summary: 'An enum value that, in capitals, is the identifier of an earlier one.',
    cure: NAME_VALUES,
    find: (api, _row, naming) =>
      collisionsIn(api, naming, enumScopes(api, naming), { counts: (_earlier, later) => isOwnIdentifier(later) }),
  }),

  'enum-value-collision': trait({
    kind: 'collision',
    summary: 'An enum value that gets the identifier of an earlier one, once its separators are respelled.',
    cure: NAME_VALUES,
    loss: 'keeps only one of them',
    find: (api, _row, naming) =>
      collisionsIn(api, naming, enumScopes(api, naming), { counts: (_earlier, later) => !isOwnIdentifier(later) }),
  }),
};
