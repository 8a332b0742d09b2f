// Without a mapping, a variant's name is its value on the wire. So a mapping must hold that value before the name changes.
import { type Api, schemasWith } from '../document/api';
import { asText, isList } from '../document/json';
import { child, type Node, resolve } from '../document/node';
import { entriesOf, type Entry, objectOf } from '../edit/data';
import { toFlatCase } from '../naming/case';
import { describe, quote } from '../report/text';
import { hasDiscriminator, unionMembers } from '../schema/composition';
import { mergedParts, mergedProperties } from '../schema/merging';
import { isSectionEntry } from '../schema/named';
import { discriminated, mappingsOf, propertyNameOf } from '../schema/variants';
import { addTo } from '../support/collections';
import { memoize } from '../support/memoize';
import { changing, type Cure, editsOf, type Remedy, setting } from './cure';
import { refTo } from './shelf';

/** For each schema with a discriminator, its named variants that no mapping lists: members of its union, or else heirs. */
const unmappedVariants = memoize((api: Api): ReadonlyMap<Node, readonly Node[]> => {
  const heirs = new Map<Node, Node[]>();
  for (const heir of discriminated(api).length === 0 ? [] : schemasWith(api, 'allOf'))
    for (const base of mergedParts(heir)) if (base !== heir && hasDiscriminator(base)) addTo(heirs, base, heir);
  return new Map(
    discriminated(api).map(schema => {
      const members = unionMembers(schema).flatMap(({ target }) => target ?? []);
      const mapped = new Set(mappingsOf(api, schema).map(({ target }) => target));
      const all = new Set(members.length > 0 ? members : heirs.get(schema));
      return [schema, [...all].filter(variant => isSectionEntry(variant) && !mapped.has(variant))];
    }),
  );
});

/** The one value that a variant allows for the property, unless it only inherits that, or else its name. */
function valueFor(schema: Node, variant: Node, name: string): string {
  const stated = mergedProperties(variant).findLast(({ key }) => key === propertyNameOf(schema));
  const isInherited = unionMembers(schema).length === 0 && mergedProperties(schema).some(each => each === stated);
  const { fields = {} } = (!isInherited && resolve(stated)) || {};
  const [only, another] = isList(fields.enum) ? fields.enum : [fields.const];
  const own = another === undefined && typeof only === 'string' ? only : variant.fields['x-discriminator-value'];
  return typeof own === 'string' ? own : name;
}

/**
 * Lists every variant in the mapping, since some generators no longer go by names once there is one. With `formerName`,
 * it does so only if a variant had another name, which is then its value.
 */
export function mappingFor(
  api: Api,
  schema: Node,
  formerName?: (variant: Node) => string | undefined,
): Remedy | undefined {
  const [discriminator, variants = []] = [child(schema, 'discriminator'), unmappedVariants(api).get(schema)];
  if (variants.length === 0 || (formerName !== undefined && !variants.some(formerName))) return undefined;
  const note = `listed the variants of ${describe(schema)} under the values that they are sent with`;
  // The discriminator of 2.0 has no mapping, and generators read this extension in its place.
  if (discriminator === undefined) {
    const edits = variants.flatMap(each =>
      editsOf(each, { 'x-discriminator-value': each.fields['x-discriminator-value'] ?? formerName?.(each) }),
    );
    return edits.length === 0 ? undefined : { edits, note };
  }
  const added = variants.map((each): Entry => [
    valueFor(schema, each, formerName?.(each) ?? each.key),
    refTo(api, each.key),
  ]);
  return changing(discriminator, { mapping: objectOf([...added, ...entriesOf(discriminator.fields.mapping)]) }, note);
}

/** For each variant that goes by its name, the remedy that has to come before a new name. */
export const mappingsBeforeRenaming = memoize((api: Api): ReadonlyMap<Node, Remedy | undefined> => {
  const remedies = new Map<Node, Remedy | undefined>();
  for (const [schema, variants] of unmappedVariants(api)) {
    const remedy = mappingFor(api, schema);
    for (const variant of remedy === undefined ? [] : variants) remedies.set(variant, remedy);
  }
  return remedies;
});

/** An entry that names no schema is meant for the variant that is called like it, or for the only one that is left. */
export const repointMapping: Cure = ({ api, node, place, value }) => {
  const variants = unmappedVariants(api).get(node.parent ?? node) ?? [];
  const names = [asText(value).split('/').at(-1) ?? '', place.keys.at(-1) ?? ''].map(toFlatCase);
  const strays = mappingsOf(api, node.parent ?? node).filter(({ target }) => target === undefined);
  const [only] = variants.length === 1 && strays.length === 1 ? variants : [];
  const meant = variants.find(({ key }) => names.includes(toFlatCase(key))) ?? only;
  return (
    meant &&
    setting(
      place,
      refTo(api, meant.key),
      `pointed the value ${quote(place.keys.at(-1) ?? '')} of ${describe(node)} at ${describe(meant)}`,
    )
  );
};
