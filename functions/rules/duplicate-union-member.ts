import { schemasWith } from '../document/api';
import { at, entries, type Node } from '../document/node';
import { describe } from '../report/text';
import { composedInto, hasDiscriminator } from '../schema/composition';
import { classify } from '../schema/equivalence';
import { outline } from '../schema/outline';
import { standsFor } from '../schema/significance';
import { hierarchyMembers } from '../schema/variants';
import { defineRule } from '../spectral/rule';
import { sharing } from '../support/collections';

function label(member: Node): string {
  return member.target === undefined ? `#${member.key}` : `#${member.key} (${describe(member.target, member)})`;
}

export const duplicateUnionMember = defineRule('duplicateUnionMember', function* (api) {
  const unions = schemasWith(api, 'oneOf')
    .filter(schema => !hasDiscriminator(schema) && !hasDiscriminator(composedInto(schema, ['allOf']) ?? schema))
    .map(schema => entries(schema, 'oneOf'))
    .map(members => sharing(members, member => outline(standsFor(api)(member))));
  const classOf = classify(api, unions.flat());
  for (const members of unions) {
    const first = new Map<unknown, Node>();
    for (const member of members) {
      // Members that inherit a discriminator are told apart by it.
      const body = standsFor(api)(member);
      const kind = hierarchyMembers(api).has(body) ? body : classOf(member);
      const earlier = first.get(kind);
      if (earlier === undefined) first.set(kind, member);
      else {
        const cure = standsFor(api)(earlier) === body ? 'Remove one' : 'Remove one, make them differ, or use "anyOf"';
        const message = `Members ${label(earlier)} and ${label(member)} of "oneOf" are equal, so a value that matches one matches both and is rejected. ${cure}.`;
        yield { at: at(member), partner: at(earlier), message };
      }
    }
  }
});
