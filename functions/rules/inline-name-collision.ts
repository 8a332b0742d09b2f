import { at } from '../document/node';
import { toFlatCase } from '../naming/case';
import { findCollisions } from '../naming/collisions';
import { identifierOf, NAMING_OPTIONS, type NamingOptions } from '../report/options';
import { clip, describe } from '../report/text';
import { inlineTypeNames } from '../schema/inline-names';
import { typeNames } from '../schema/named';
import type { TypeName } from '../schema/nesting';
import { defineRule } from '../spectral/rule';
import { sharing } from '../support/collections';

export const inlineNameCollision = defineRule<NamingOptions>(
  'inlineNameCollision',
  function* (api, options) {
    const identify = identifierOf(options);
    const named = new Set<TypeName>(typeNames(api));
    const suspects = sharing([...named, ...inlineTypeNames(api)], ({ name }) => toFlatCase(name));
    for (const { earlier, later, identifier } of findCollisions(suspects, identify)) {
      if (named.has(later)) continue;
      // The properties of two types that collide do so too, and part once those are renamed.
      const [first, second] = [earlier.owner, later.owner];
      if (first && second && first !== second && identify(first.name) === identify(second.name)) continue;
      const other = `${named.has(earlier) ? '' : 'the one at '}${describe(earlier.node, later.node)}`;
      const what = 'enum' in later.node.fields ? 'enum' : 'object';
      yield {
        at: at(later.node),
        partner: at(earlier.node),
        message: `This inline ${what} and ${other} both become ${clip(identifier)} in generated code. Move it to a named schema with a name of its own, and refer to that.`,
      };
    }
  },
  NAMING_OPTIONS,
);
