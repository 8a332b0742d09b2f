import { isList, isObject, valueAt } from '../document/json';
import { type Node, rareField } from '../document/node';
import { memoize } from '../support/memoize';

/** Extensions that rename a property or a parameter. */
const MEMBER_NAMES = [
  'x-go-name',
  'x-ms-client-name',
  'x-speakeasy-name-override',
  'x-fern-property-name',
  'x-fern-parameter-name',
];

/** Extensions that name the type made from an inline schema. */
const INLINE_TYPE_NAMES = ['x-go-type-name', 'x-fern-type-name'];

const TYPE_NAMES = [...INLINE_TYPE_NAMES, 'x-go-name', 'x-ms-client-name', 'x-speakeasy-name-override'];

/** Extensions that name enum values: as a parallel list, a list of `{value, name}` or a map by value. */
export const ENUM_NAMES: readonly string[] = [
  'x-enum-varnames',
  'x-enumNames',
  'x-enum-names',
  'x-ms-enum',
  'x-speakeasy-enums',
  'x-fern-enum',
];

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

function firstName(node: Node, extensions: readonly string[]): string | undefined {
  for (const key of extensions) {
    const name = asName(rareField(node, key));
    if (name !== undefined) return name;
  }
  return undefined;
}

export function memberNameOverride(node: Node): string | undefined {
  return firstName(node, MEMBER_NAMES);
}

export function typeNameOverride(node: Node): string | undefined {
  return firstName(node, TYPE_NAMES);
}

export function inlineTypeNameOverride(node: Node): string | undefined {
  return firstName(node, INLINE_TYPE_NAMES) ?? asName(valueAt(node.fields['x-ms-enum'], 'name'));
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

export interface EnumValue {
  readonly name: string;
  readonly index: number;
  readonly override: string | undefined;
}

/** The distinct strings of a schema's `enum`, each with the name that an extension gives it. */
export const enumStrings = memoize(({ fields, keys }: Node): readonly EnumValue[] => {
  const values = fields.enum;
  if (!isList(values)) return [];
  const lists = ENUM_NAMES.filter(key => keys.includes(key)).map(key => enumNamesBy(fields[key], values));
  const seen = new Set<string>();
  const strings: EnumValue[] = [];
  for (const [index, name] of values.entries()) {
    if (typeof name !== 'string' || seen.has(name)) continue;
    seen.add(name);
    strings.push({ name, index, override: lists.find(names => names[index] !== undefined)?.[index] });
  }
  return strings;
});
