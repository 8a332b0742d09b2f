// The identifiers that a generator declares for the properties of each object.
import { type Api, propertiesByName, schemasWith } from '../../document/api';
import { type Node, resolve } from '../../document/node';
import { chosenName } from '../../schema/extensions';
import { isWhole, mergedParts, mergedProperties } from '../../schema/merging';
import { addTo, firstOfEach, unionOf } from '../../support/collections';
import { memoize } from '../../support/memoize';
import type { Declaration, Scope } from './declaration';
import { type Naming, perNaming } from './naming';
import { cached } from './spelling';

/** All properties that have one name and get one identifier. */
export interface Namesakes {
  readonly id: string;
  readonly name: string;
  readonly nodes: readonly Node[];
}

/** An object's properties with those that it inherits. Of two statements of one, the later counts. */
function propertiesOf(schema: Node): readonly Node[] {
  const all = mergedProperties(schema);
  return mergedParts(schema).length > 1 ? firstOfEach([...all].reverse(), ({ key }) => key).reverse() : all;
}

const objects = memoize((api: Api) =>
  unionOf([schemasWith(api, 'properties'), schemasWith(api, 'allOf')]).filter(isWhole),
);

const identifierOf = perNaming((_api, { spell, extensions: { property: keys } }) => {
  const spelled = cached(spell.property);
  return (node: Node): string =>
    spelled((keys && (chosenName(node, keys) ?? chosenName(resolve(node), keys))) ?? node.key);
});

const allNamesakes = perNaming((api, naming): readonly Namesakes[] => {
  const idOf = identifierOf(api, naming);
  const mayBeChosen = naming.extensions.property?.some(key => schemasWith(api, key).length > 0);
  return [...propertiesByName(api)].flatMap(([name, nodes]) => {
    if (!mayBeChosen) return { id: idOf(nodes[0] as Node), name, nodes };
    const byId = new Map<string, Node[]>();
    for (const node of nodes) addTo(byId, idOf(node), node);
    return [...byId].map(([id, alike]) => ({ id, name, nodes: alike }));
  });
});

/**
 * One scope for each object that has a suspect. Names recur a great deal and few are at fault, so each is judged once,
 * and most objects are never read.
 */
export function propertyScopes(api: Api, naming: Naming, isSuspect: (namesakes: Namesakes) => boolean): Scope[] {
  const suspects = allNamesakes(api, naming).filter(isSuspect);
  const owners = new Set(suspects.flatMap(({ nodes }) => nodes.map(({ parent }) => parent?.parent)));
  if (owners.size === 0) return [];
  const idOf = identifierOf(api, naming);
  const declare = (node: Node): Declaration => ({
    id: idOf(node),
    subject: { kind: 'property', node, name: node.key },
  });
  return objects(api)
    .filter(object => mergedParts(object).some(part => owners.has(part)))
    .map(object => propertiesOf(object).map(declare));
}

/** The scopes in which two names may get one identifier. Of two such names, one is not its commonest. */
export function scopesWithRivals(api: Api, naming: Naming): Scope[] {
  const commonest = new Map<string, Namesakes>();
  for (const namesakes of allNamesakes(api, naming)) {
    if (namesakes.nodes.length > (commonest.get(namesakes.id)?.nodes.length ?? 0))
      commonest.set(namesakes.id, namesakes);
  }
  return propertyScopes(api, naming, namesakes => commonest.get(namesakes.id) !== namesakes);
}
