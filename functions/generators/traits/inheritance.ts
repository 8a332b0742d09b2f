// What a schema inherits by `allOf`. A base with a discriminator makes subclasses of its heirs.
import { type Api, schemasWith } from '../../document/api';
import { canonicalJson, isList } from '../../document/json';
import { at, child, entries, type Node, reachable, resolve } from '../../document/node';
import { findClashes } from '../../naming/collisions';
import { describe, quote } from '../../report/text';
import { composedInto, hasDiscriminator, unionMembers } from '../../schema/composition';
import { isWhole, mergedParts, mergedProperties, unwrap, writtenProperties } from '../../schema/merging';
import { namedByNode } from '../../schema/named';
import { isOnlyNull } from '../../schema/nullability';
import { getPrimaryType, typesBesidesNull } from '../../schema/types';
import { discriminated, joinsParents, mappingsOf, propertyNameOf } from '../../schema/variants';
import { memoize } from '../../support/memoize';
import { isModel } from '../description/shapes';
import { isNamed } from '../description/sites';
import { admitsNull } from '../shapes/fit';
import { coreOf } from '../shapes/sorts';
import { trait } from '../trait';

interface Subclass {
  readonly schema: Node;
  /** The named schemas above it. */
  readonly ancestors: readonly Node[];
}

const subclasses = memoize((api: Api): readonly Subclass[] =>
  (discriminated(api).length === 0 ? [] : schemasWith(api, 'allOf')).flatMap(schema => {
    const parent = entries(schema, 'allOf').find(member => member.target && mergedParts(member).some(hasDiscriminator));
    if (parent === undefined || !isNamed(schema, api)) return [];
    const ancestors = mergedParts(parent).filter(part => part !== schema && part.ref === undefined && isWhole(part));
    return { schema, ancestors };
  }),
);

/** The value by which a base's discriminator chooses an heir: its key in the mapping or, without one, its name. */
function valueFor(api: Api, base: Node, heir: Node): string | undefined {
  const mappings = mappingsOf(api, base);
  if (mappings.length === 0) return namedByNode(api).get(heir)?.name;
  return mappings.find(({ target }) => resolve(target) === heir)?.key.replace('mapping/', '');
}

/** A reference to a model does not take over its `readOnly`. */
function isReadOnly(property: Node): boolean {
  const target = resolve(property);
  return property.fields.readOnly === true || (target?.fields.readOnly === true && !isModel(target));
}

/** A property's type as generated code tells types apart, in which an integer is a number. */
function typeOf(property: Node): string | undefined {
  const body = unwrap(property);
  if (isOnlyNull(body)) return 'null';
  if (unionMembers(body).length > 0 || typesBesidesNull(body.fields).length > 1) return 'union';
  const type =
    getPrimaryType(body.fields) ?? ('properties' in body.fields || 'allOf' in body.fields ? 'object' : undefined);
  return type === 'integer' ? 'number' : type;
}

function valuesOf(property: Node): string[] | undefined {
  const { fields } = unwrap(property);
  const values = 'const' in fields ? [fields.const] : fields.enum;
  return isList(values) ? values.map(value => canonicalJson(value)) : undefined;
}

function addsValues(earlier: Node, later: Node): boolean {
  const known = valuesOf(earlier);
  return known !== undefined && (valuesOf(later)?.some(value => !known.includes(value)) ?? false);
}

function isRequiredInPlace({ key, parent }: Node): boolean {
  const owners = reachable([parent?.parent ?? []].flat(), owner => [composedInto(owner, ['allOf'])]);
  return [...owners].some(({ fields: { required } }) => isList(required) && required.includes(key));
}

/** The formats that get a type of their own. */
function formatOf(property: Node): unknown {
  const { format } = unwrap(property).fields;
  return format === 'date' || format === 'date-time' || format === 'uuid' || format === 'binary' ? format : undefined;
}

function mayBeNull(property: Node): boolean {
  return admitsNull(unwrap(property));
}

function hasAnotherType(a: Node, b: Node): boolean {
  return typeOf(a) !== undefined && typeOf(b) !== undefined && typeOf(a) !== typeOf(b);
}

/** The ways in which two statements of one property can disagree. */
const DIFFERENCES = {
  'another type': hasAnotherType,
  // A union with null counts as its other member.
  'another underlying type': (a, b) => hasAnotherType(coreOf(a).core, coreOf(b).core),
  'an enum of its own': (a, b) => (valuesOf(a) ?? valuesOf(b)) !== undefined && unwrap(a) !== unwrap(b),
  'another format': (a, b) => formatOf(a) !== undefined && formatOf(b) !== undefined && formatOf(a) !== formatOf(b),
  'a constant of its own': (a, b) =>
    typeOf(a) !== undefined && typeOf(b) !== undefined && unwrap(a).fields.const !== unwrap(b).fields.const,
  'another nullability': (a, b) => typeOf(a) !== undefined && typeOf(b) !== undefined && mayBeNull(a) !== mayBeNull(b),
  'null as well': (a, b) => typeOf(a) !== undefined && typeOf(b) !== undefined && !mayBeNull(a) && mayBeNull(b),
  'no requirement': (a, b) => isRequiredInPlace(a) && !isRequiredInPlace(b),
  'more values': addsValues,
  'other values': (a, b) => addsValues(a, b) && addsValues(b, a),
} satisfies Record<string, (earlier: Node, later: Node) => boolean>;

/** A generator that makes no subclasses takes an `allOf` of one `$ref` for that `$ref`, whatever stands beside it. */
function isMerged(schema: Node): boolean {
  const [first, second] = entries(schema, 'allOf');
  return second !== undefined || first?.ref === undefined;
}

function choosesByEnums(union: Node): boolean {
  const isEnum = (property: Node): boolean =>
    property.key === propertyNameOf(union) && valuesOf(property) !== undefined;
  return entries(union, 'oneOf').every(member => mergedProperties(member).some(isEnum));
}

export const INHERITANCE_TRAITS = {
  'restated-property': trait<{ differences: readonly (keyof typeof DIFFERENCES)[]; subclassesOnly?: true }>({
    kind: 'unsupported',
    summary: 'A property that an "allOf" states again, and differently.',
    cure: 'State it in only one of them',
    arguments: { differences: 'with', subclassesOnly: 'only below a base with a discriminator' },
    find(api, row) {
      const heirs = row.subclassesOnly
        ? subclasses(api)
        : schemasWith(api, 'allOf')
            .filter(isMerged)
            .map(schema => ({ schema, ancestors: undefined }));
      const judge = (earlier: Node, later: Node): Node | undefined =>
        row.differences.some(difference => DIFFERENCES[difference](earlier, later)) ? later : undefined;
      return heirs
        .flatMap(({ schema, ancestors }) => {
          const clashes = findClashes(mergedProperties(schema), ({ key }) => key, judge);
          // What a subclass takes from its other members is copied into it, where the last statement wins.
          const inherited = ancestors?.flatMap(writtenProperties);
          return clashes.filter(
            ({ keeper, culprit }) => inherited?.some(each => each === keeper || each === culprit) ?? true,
          );
        })
        .map(({ keeper, culprit }) => ({
          at: at(culprit),
          partner: at(keeper),
          what: `The property ${quote(culprit.key)} is stated differently in ${describe(keeper.parent?.parent ?? keeper, culprit)}`,
        }));
    },
  }),

  'inherited-read-only': trait({
    kind: 'unsupported',
    summary: 'A read-only property that a subclass inherits.',
    cure: 'Remove "readOnly" from it, or the discriminator that makes subclasses',
    *find(api) {
      for (const { schema, ancestors } of subclasses(api)) {
        const own = new Set(writtenProperties(schema).map(({ key }) => key));
        for (const property of ancestors.flatMap(writtenProperties)) {
          if (own.has(property.key) || !isReadOnly(property)) continue;
          yield { at: at(property), what: `The read-only property ${quote(property.key)} is inherited by a subclass` };
        }
      }
    },
  }),

  'subclass-in-its-base': trait<{ withDiscriminatorOnly?: true }>({
    kind: 'unsupported',
    summary: 'A property whose type is a subclass of the schema that has the property, or a list of one.',
    cure: 'Refer to the base, or move the property to the heirs',
    arguments: { withDiscriminatorOnly: 'only in the base that has the discriminator' },
    *find(api, row) {
      for (const { schema, ancestors } of subclasses(api)) {
        const bases = row.withDiscriminatorOnly ? ancestors.filter(hasDiscriminator) : ancestors;
        for (const property of bases.flatMap(writtenProperties)) {
          if (resolve(child(property, 'items') ?? property) !== schema) continue;
          yield {
            at: at(property),
            what: `The property ${quote(property.key)} refers to ${describe(schema, property)}, which is a subclass of its own schema`,
          };
        }
      }
    },
  }),

  'heir-of-union': trait<{ unlessEnums?: true }>({
    kind: 'unsupported',
    summary: 'An "allOf" that extends a union with a discriminator, and does not state the discriminator\'s property.',
    cure: 'Let each member of the union have what is added, or remove the discriminator',
    loss: "gives it a value for the discriminator's property that no member has",
    arguments: { unlessEnums: 'not if the members state that property as an enum' },
    *find(api, row) {
      for (const { schema, ancestors } of subclasses(api)) {
        const union = ancestors.find(base => hasDiscriminator(base) && entries(base, 'oneOf').length > 1);
        if (union === undefined || entries(union, 'oneOf').some(member => resolve(member) === schema)) continue;
        if (
          entries(schema, 'allOf').length < 2 ||
          mergedProperties(schema).some(({ key }) => key === propertyNameOf(union))
        )
          continue;
        if (joinsParents(schema)) continue;
        if (row.unlessEnums && choosesByEnums(union)) continue;
        yield {
          at: at(schema, 'allOf'),
          what: `This "allOf" extends ${describe(union, schema)}, which is a union with a discriminator`,
        };
      }
    },
  }),

  'required-beside-base': trait({
    kind: 'unsupported',
    summary: 'A "required" beside an "allOf" that names a property of a schema which that refers to.',
    cure: 'State the property again, in an inline member of the "allOf"',
    loss: 'leaves the property optional',
    *find(api) {
      for (const schema of schemasWith(api, 'allOf').filter(({ keys }) => keys.includes('required'))) {
        const { required } = schema.fields;
        const own = new Set(writtenProperties(schema).map(({ key }) => key));
        const inherited = mergedProperties(schema).find(
          property =>
            isList(required) &&
            required.includes(property.key) &&
            !own.has(property.key) &&
            !isRequiredInPlace(property),
        );
        if (inherited !== undefined)
          yield {
            at: at(schema, 'required'),
            what: `The property ${quote(inherited.key)} is inherited, and only here required`,
          };
      }
    },
  }),

  'discriminator-in-member': trait({
    kind: 'unsupported',
    summary: 'A discriminator in an inline member of an "allOf", whose property another member has.',
    cure: 'Move the discriminator to the schema that has the property',
    loss: "types the inherited properties as unknown in the schema's heirs",
    find: api =>
      discriminated(api)
        .filter(member => {
          const whole = composedInto(member, ['allOf']);
          const has = (schema: Node): boolean =>
            mergedProperties(schema).some(({ key }) => key === propertyNameOf(member));
          return whole !== undefined && mappingsOf(api, member).length > 0 && has(whole) && !has(member);
        })
        .map(member => ({
          at: at(member, 'discriminator'),
          what: 'This discriminator names a property of another member of its "allOf"',
        })),
  }),

  'subclass-outside-enum': trait({
    kind: 'unsupported',
    summary: "A subclass that is chosen by a value which the enum of the discriminator's property lacks.",
    cure: 'Add the value to that enum, or map a listed one to this schema',
    *find(api) {
      for (const { schema, ancestors } of subclasses(api)) {
        for (const base of ancestors.filter(hasDiscriminator)) {
          const values = resolve(mergedProperties(base).find(({ key }) => key === propertyNameOf(base)))?.fields.enum;
          const value = valueFor(api, base, schema);
          if (!isList(values) || value === undefined || values.includes(value)) continue;
          yield {
            at: at(schema),
            what: `The discriminator of ${describe(base, schema)} chooses this schema by ${quote(value)}, which its enum lacks`,
          };
        }
      }
    },
  }),
};
