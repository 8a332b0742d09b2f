// The values by which a discriminator tells its variants apart.
import { addTo } from '../support/collections';
import { memoize } from '../support/memoize';
import type { Wire } from './read';
import type { Schema, Schemas } from './schemas';
import { partsOf } from './shapes';

export interface Variants {
  readonly byValue: ReadonlyMap<string, Schema>;
  /** The values whose mapping names no schema, while a variant has no value but its name. One may be meant for it. */
  readonly strayValues: readonly string[];
  /** The values that are only a variant's name. */
  readonly names: ReadonlySet<string>;
  /** Where there is no union, the schemas that can stand for the one with the discriminator. */
  readonly heirs: ReadonlySet<Schema>;
}

/** For each schema, those that extend it through `allOf`. */
const directHeirs = memoize((schemas: Schemas) => {
  const heirs = new Map<Schema, Schema[]>();
  for (const alias of schemas.having('$ref'))
    if (alias.target && alias.name !== undefined) addTo(heirs, alias.target, alias);
  for (const heir of schemas.having('allOf'))
    for (const member of heir.allOf ?? []) addTo(heirs, schemas.filled(member).target ?? member, heir);
  return heirs;
});

function heirsOf(schemas: Schemas, base: Schema): Schema[] {
  const found = new Set([base]);
  for (const schema of found) for (const heir of directHeirs(schemas).get(schema) ?? []) found.add(heir);
  return [...found].filter(({ allOf, name }) => allOf !== undefined && name !== undefined);
}

/** What a component stands for that only points at another file. */
function bodyOf(schema: Schema): Schema {
  return schema.target !== undefined && schema.target.name === schema.name ? schema.target : schema;
}

/** A variant that no mapping names goes by the one value that it allows for the property, or else by its name. */
function ownVariants({ schemas, shapeOf }: Wire, holder: Schema): Variants {
  const { property = '', mapping = new Map<string, undefined>() } = holder.discriminator ?? {};
  const [byValue, names] = [new Map<string, Schema>(), new Set<string>()];
  for (const [value, variant] of mapping) if (variant !== undefined) byValue.set(value, schemas.filled(variant));
  const mapped = new Set([...byValue.values()].map(bodyOf));
  const members = holder.unions?.flat().flatMap(member => schemas.filled(member).target ?? []) ?? [];
  const heirs = members.length > 0 ? [] : heirsOf(schemas, holder).filter(heir => heir !== holder);
  const inherited = members.length > 0 ? undefined : shapeOf(holder).properties.get(property);
  for (const variant of [...members, ...heirs]) {
    if (mapped.has(bodyOf(schemas.filled(variant))) || variant.name === undefined) continue;
    const stated = shapeOf(variant).properties.get(property);
    const [only, another] = (stated !== inherited && stated && shapeOf(stated).values) || [];
    const value = (another === undefined ? only?.text : undefined) ?? variant.discriminatorValue ?? variant.name;
    if (!byValue.has(value)) byValue.set(value, variant);
    if (value === variant.name) names.add(value);
  }
  const strayValues = names.size === 0 ? [] : [...mapping.keys()].filter(value => !byValue.has(value));
  return { byValue, strayValues, names, heirs: new Set(heirs) };
}

/** Those of several schemas with a discriminator, taken together. For one value, the first variant counts. */
export function variantsOf(wire: Wire, holders: readonly Schema[]): Variants {
  const all = holders.map(holder => ownVariants(wire, holder));
  return {
    byValue: new Map(all.flatMap(({ byValue }) => [...byValue]).reverse()),
    strayValues: all.flatMap(({ strayValues }) => strayValues),
    names: new Set(all.flatMap(({ names }) => [...names])),
    heirs: new Set(all.flatMap(({ heirs }) => [...heirs])),
  };
}

/** Whether a schema is the one with the discriminator, or a mere wrapper of it, and not one of its heirs. */
export function standsFor(schema: Schema, holder: Schema): boolean {
  const found = new Set([schema]);
  for (const each of found) {
    const isHeir = each.properties !== undefined || (each.allOf?.length ?? 0) > 1;
    if (!isHeir) for (const part of partsOf(each)) found.add(part);
  }
  return found.has(holder);
}
