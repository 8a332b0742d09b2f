import { isList, isObject, valueAt } from '../document/json';
import { type Node, rareField } from '../document/node';
import { memoize } from '../support/memoize';

const MEMBER_NAMES = [
  'x-go-name',
  'x-ms-client-name',
  'x-speakeasy-name-override',
  'x-fern-property-name',
  'x-fern-parameter-name',
] as const;

const INLINE_TYPE_NAMES = ['x-go-type-name', 'x-fern-type-name'] as const;

const TYPE_NAMES = [...INLINE_TYPE_NAMES, 'x-go-name', 'x-ms-client-name', 'x-speakeasy-name-override'] as const;

export const BODY_NAME = 'x-codegen-request-body-name';

/**
 * The extensions by which an author chooses the identifier of each kind of thing. The default rules honour them all,
 * and a generator's preset those that its generator reads.
 */
export const NAME_EXTENSIONS = {
  schema: TYPE_NAMES,
  /** A shared parameter, response or body. */
  component: TYPE_NAMES,
  inline: INLINE_TYPE_NAMES,
  property: MEMBER_NAMES,
  parameter: MEMBER_NAMES,
  body: [BODY_NAME],
  /** As a parallel list, a list of `{value, name}` or a map by value. */
  enumValue: ['x-enum-varnames', 'x-enumNames', 'x-enum-names', 'x-ms-enum', 'x-speakeasy-enums', 'x-fern-enum'],
} as const;

export const ENUM_NAMES: readonly string[] = NAME_EXTENSIONS.enumValue;

/** The extensions that change generated code, so that schemas which differ in one are not duplicates. */
export const CODEGEN_EXTENSIONS: ReadonlySet<string> = new Set([
  ...MEMBER_NAMES,
  ...TYPE_NAMES,
  ...ENUM_NAMES,
  'x-nullable',
  'x-isnullable',
  'x-omitempty',
  'x-omitzero',
  'x-extensible-enum',
  'x-discriminator-value',
  'x-go-type',
  'x-go-package',
  'x-go-type-import',
  'x-go-type-skip-optional-pointer',
  'x-go-json-ignore',
  'x-go-custom-tag',
  'x-oapi-codegen-extra-tags',
  'x-ms-client-flatten',
  'x-ms-client-default',
  'x-ms-discriminator-value',
  'x-ms-mutability',
  'x-implements',
  'x-class-extra-annotation',
  'x-field-extra-annotation',
  'x-kubernetes-int-or-string',
  'x-kubernetes-preserve-unknown-fields',
  'x-kubernetes-group-version-kind',
]);

function asName(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined;
}

/** The name that the first of these keys gives a node. */
export function chosenName(node: Node | undefined, keys: readonly string[] = []): string | undefined {
  if (node === undefined) return undefined;
  for (const key of keys) {
    const name = asName(rareField(node, key));
    if (name !== undefined) return name;
  }
  return undefined;
}

/** The names that one extension gives an enum's values, as a parallel list. */
export function enumNamesBy(extension: unknown, values: readonly unknown[]): (string | undefined)[] {
  if (isList(extension)) return values.map((_value, index) => asName(extension[index]));
  const listed = valueAt(extension, 'values');
  if (isList(listed)) {
    const names = new Map(listed.filter(isObject).map(entry => [entry.value, asName(entry.name)]));
    return values.map(value => names.get(value));
  }
  return values.map(value => {
    const entry =
      typeof value === 'string' || typeof value === 'number' ? valueAt(extension, String(value)) : undefined;
    return asName(entry) ?? asName(valueAt(entry, 'name'));
  });
}

/** For each value of a schema's `enum`, the name that the first of these extensions gives it. */
export function chosenValueNames({ fields, keys }: Node, extensions: readonly string[] = []): (string | undefined)[] {
  const present = extensions.filter(key => keys.includes(key));
  const values = present.length > 0 && isList(fields.enum) ? fields.enum : [];
  const lists = present.map(key => enumNamesBy(fields[key], values));
  return values.map((_value, index) => lists.find(names => names[index] !== undefined)?.[index]);
}

export interface EnumValue {
  readonly name: string;
  readonly index: number;
  readonly override: string | undefined;
}

/** The distinct strings of a schema's `enum`, each with the name that an extension gives it. */
export const enumStrings = memoize((schema: Node): readonly EnumValue[] => {
  const values = schema.fields.enum;
  if (!isList(values)) return [];
  const chosen = chosenValueNames(schema, ENUM_NAMES);
  const seen = new Set<string>();
  const strings: EnumValue[] = [];
  for (const [index, name] of values.entries()) {
    if (typeof name !== 'string' || seen.has(name)) continue;
    seen.add(name);
    strings.push({ name, index, override: chosen[index] });
  }
  return strings;
});
