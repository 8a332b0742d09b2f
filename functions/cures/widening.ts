// A schema that accepts more can make another accept less: a value may now match two members of a `oneOf`, or a `not`.
import { type Api, nodesOf, referrers } from '../document/api';
import { at, child, entries, type Node, reachable } from '../document/node';
import type { Finding, Fix } from '../report/finding';
import { describe } from '../report/text';
import { mergedProperties } from '../schema/merging';
import { propertyNameOf } from '../schema/variants';
import { loosening, type Remedy, removingKeys } from './cure';
import { areDisjoint } from './overlap';

type Edits = Exclude<Fix, { skip: string }>;

/** The data of each schema that these fixes have loosened, or have put in the place of one. */
function loosenedBy(fixes: readonly Edits[]): Set<unknown> {
  const values = new Set<unknown>();
  for (const { loosened, edits } of fixes) {
    if (loosened !== undefined) values.add(loosened.value);
    for (const edit of edits)
      if (edit.op === 'set' && edit.at.keys.length === 0 && values.has(edit.at.node.value)) values.add(edit.value);
  }
  values.delete(true);
  values.delete(false);
  return values;
}

/** Generators choose by a discriminator alone, which holds as long as its property is what it was. */
function isDiscriminated(union: Node, suspects: readonly Node[], wider: ReadonlySet<Node>): boolean {
  const name = propertyNameOf(union);
  return (
    name !== undefined &&
    !suspects.flatMap(mergedProperties).some(property => property.key === name && wider.has(property))
  );
}

function forOneOf(union: Node, wider: ReadonlySet<Node>): Remedy | undefined {
  const members = entries(union, 'oneOf');
  const suspects = members.filter(member => wider.has(member));
  if (isDiscriminated(union, suspects, wider) || areDisjoint(members, suspects)) return undefined;
  if (union.keys.includes('anyOf')) return removingKeys(union, 'oneOf');
  const note = `wrote "anyOf" for the "oneOf" of ${describe(union)}, since a value may now match two members`;
  return loosening(union, { edits: [{ op: 'rename', at: at(union, 'oneOf'), key: 'anyOf' }], note });
}

function remedyFor(schema: Node, wider: ReadonlySet<Node>): Remedy | undefined {
  const isWider = (key: string): boolean => wider.has(child(schema, key) as Node);
  const keys = [
    ...(isWider('not') ? ['not'] : []),
    ...(isWider('if') ? ['if', 'then', 'else'] : []),
    ...(isWider('contains') ? ['maxContains'] : []),
    // What a part no longer states would count as unevaluated.
    'unevaluatedProperties',
    'unevaluatedItems',
  ];
  return (
    (keys.some(key => schema.keys.includes(key)) ? removingKeys(schema, ...keys) : undefined) ??
    (isWider('oneOf') ? forOneOf(schema, wider) : undefined)
  );
}

/** What must follow from the fixes so far, so that the copy still accepts all that the original does. */
export function widenings(api: Api, fixes: readonly Edits[]): Finding[] {
  const values = loosenedBy(fixes);
  const loosened = values.size === 0 ? [] : nodesOf(api, 'Schema').filter(({ value }) => values.has(value));
  const wider = reachable(loosened, node => [
    node.parent?.kind.startsWith('Schema') ? node.parent : undefined,
    ...(referrers(api).get(node) ?? []),
  ]);
  return [...wider].flatMap(schema => {
    const remedy = schema.kind === 'Schema' ? remedyFor(schema, wider) : undefined;
    return remedy === undefined ? [] : { at: at(schema), message: remedy.note, fix: { ...remedy, unsafe: true } };
  });
}
