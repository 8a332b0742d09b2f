// The identifiers that a generator declares for the values of each enum.
import { typedNodesWith } from '../../document/api';
import { asText, isList } from '../../document/json';
import { at, rareField } from '../../document/node';
import { isLongInteger, textAt } from '../../document/written';
import { chosenValueNames } from '../../schema/extensions';
import type { Declaration, Scope } from './declaration';
import { perNaming } from './naming';
import { cached } from './spelling';

/** One scope for each enum. */
export const enumScopes = perNaming(
  (api, { spell, extensions, namesValuesOf, spellsChosenValues }): readonly Scope[] => {
    const spelled = cached(spell.enumValue);
    return typedNodesWith(api, 'enum').flatMap(node => {
      const values = node.fields.enum;
      if (!isList(values) || !namesValuesOf(node, api)) return [];
      // These generators read a list of names, and pass over a map.
      const lists = extensions.enumValue?.filter(key => isList(rareField(node, key)));
      const chosen = chosenValueNames(node, lists);
      const scope = values.flatMap((value, index): Declaration | [] => {
        if (typeof value !== 'string' && typeof value !== 'number') return [];
        const name = isLongInteger(value) ? textAt(at(node, 'enum', index)) : asText(value);
        const own = (typeof value === 'number' ? spell.enumNumber?.(name) : undefined) ?? spelled(name);
        const given = chosen[index];
        return {
          id: given === undefined ? own : spellsChosenValues ? spelled(given) : given,
          subject: { kind: 'enumValue', node, name, index },
        };
      });
      return [scope];
    });
  },
);
