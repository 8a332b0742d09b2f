import type { Api } from '../document/api';
import { isList } from '../document/json';
import { at, child, entries, type Node, type Place, reachable, resolve } from '../document/node';
import { isAddress, resolveSource, splitRef } from '../document/sources';
import type { Fault } from '../report/finding';
import { describe, quote } from '../report/text';
import { composedInto, unionMembers } from '../schema/composition';
import { isOnlyNull } from '../schema/nullability';
import { discriminated, mappingsOf } from '../schema/variants';
import { memoize } from '../support/memoize';
import { recursive, type Step } from '../support/recursion';

export interface DiscriminatorFault extends Fault {
  readonly cause: 'dangling' | 'lacking' | 'inline';
}

/** Whether a schema passes a test, itself, by inheritance or in all its variants. A broken reference may, so that counts. */
function throughout(test: (schema: Node) => boolean): (schema: Node) => boolean {
  return recursive(function* (schema: Node): Step<Node, boolean> {
    if (test(schema)) return true;
    if (schema.ref !== undefined && (schema.target === undefined || (yield schema.target))) return true;
    for (const member of entries(schema, 'allOf')) if (yield member) return true;
    const members = unionMembers(schema).filter(member => !isOnlyNull(resolve(member)));
    for (const member of members) if (!(yield member)) return false;
    return members.length > 0;
  }, false);
}

type PropertyTests = Readonly<Record<'has' | 'requires', (schema: Node) => boolean>>;

const knownTests = memoize((_api: Api) => new Map<string, PropertyTests>());

/** Whether a schema has a property, and whether it requires it. Discriminators of one name share the answers. */
function testsFor(api: Api, name: string): PropertyTests {
  const tests = knownTests(api).get(name) ?? {
    has: throughout(schema => entries(schema, 'properties').some(({ key }) => key === name)),
    requires: throughout(({ fields }) => isList(fields.required) && fields.required.includes(name)),
  };
  knownTests(api).set(name, tests);
  return tests;
}

const sourcesOf = memoize(
  ({ root, references }: Api) =>
    new Set([root, ...references.flatMap(({ target }) => target ?? [])].map(({ file }) => file.source)),
);

/** No resolver reads a file that only a mapping names, so nothing can be said of it. */
function leadsNowhere(api: Api, { file }: Node, value: string): boolean {
  if (!isAddress(value)) return true;
  const [address, fragment] = splitRef(value);
  return (
    sourcesOf(api).has(resolveSource(file.source, address)) &&
    fragment.startsWith('/') &&
    api.locator.locate(file, value) === undefined
  );
}

function* check(api: Api, schema: Node, discriminator: Node, name: string): Iterable<DiscriminatorFault> {
  const { has } = testsFor(api, name);
  const mappings = mappingsOf(api, schema);
  const members = unionMembers(schema).filter(member => !isOnlyNull(resolve(member)));
  // What the union itself has, or is merged with, every variant has.
  const merged = reachable([composedInto(schema, ['allOf']) ?? schema], node => [
    node.target,
    ...entries(node, 'allOf'),
  ]);
  const shared =
    members.length > 0 && [...merged].some(node => entries(node, 'properties').some(({ key }) => key === name));
  const fallback = resolve(mappings.find(({ key }) => key === 'defaultMapping')?.target);
  const lacking = (place: Place, variant: Node): DiscriminatorFault[] => {
    if (shared || resolve(variant) === fallback || has(variant)) return [];
    const what = `The variant ${describe(variant, place.node)} lacks the property ${quote(name)} by which the discriminator chooses`;
    return [{ cause: 'lacking', at: place, what, cure: 'Add it, as a required string' }];
  };
  const listed = new Set(members.map(resolve));
  for (const { key, value, target } of mappings) {
    const place =
      key === 'defaultMapping' ? at(discriminator, key) : at(discriminator, 'mapping', key.slice('mapping/'.length));
    if (target !== undefined && !listed.has(resolve(target))) yield* lacking(place, target);
    if (target !== undefined || typeof value !== 'string' || !leadsNowhere(api, schema, value)) continue;
    yield {
      cause: 'dangling',
      at: place,
      what: `The mapping's value ${quote(value, 200)} names no schema`,
      cure: "Write a variant's $ref, or remove the entry",
    };
  }
  for (const member of members) {
    if (member.target !== undefined) yield* lacking(at(member), member.target);
    if (member.ref !== undefined) continue;
    yield {
      cause: 'inline',
      at: at(member),
      what: `This variant is inline, so it has no name that the discriminator ${quote(name)} could map to`,
      cure: 'Move it to a named schema, and list that in "mapping"',
    };
  }
}

export const discriminatorFaults = memoize((api: Api): readonly DiscriminatorFault[] => {
  return discriminated(api).flatMap(schema => {
    const discriminator = child(schema, 'discriminator');
    const name = discriminator?.fields.propertyName;
    if (discriminator === undefined || typeof name !== 'string') return [];
    return [...check(api, schema, discriminator, name)];
  });
});

/** From 3.2, a discriminator whose property may be absent must say which variant is meant then. */
export function missingDefaultMappings(api: Api): Fault[] {
  return (api.version < '3.2' ? [] : discriminated(api)).flatMap(schema => {
    const discriminator = child(schema, 'discriminator');
    const name = discriminator?.fields.propertyName;
    if (discriminator === undefined || typeof name !== 'string' || 'defaultMapping' in discriminator.fields) return [];
    const { has, requires } = testsFor(api, name);
    if (requires(composedInto(schema, ['allOf']) ?? schema)) return [];
    const members = unionMembers(schema).filter(member => !isOnlyNull(resolve(member)));
    const variants = members.length > 0 ? members : mappingsOf(api, schema).flatMap(({ target }) => target ?? []);
    // A variant that lacks the property has a finding of its own.
    const isOptional = (variant: Node): boolean => (has(variant) || has(schema)) && !requires(variant);
    if (!(variants.length > 0 ? variants : [schema]).some(isOptional)) return [];
    return {
      at: at(discriminator),
      what: `The property ${quote(name)} by which the discriminator chooses is optional, so OpenAPI 3.2 asks for a "defaultMapping"`,
      cure: `List ${quote(name)} under "required", or name in "defaultMapping" the variant that is meant without it`,
    };
  });
}
