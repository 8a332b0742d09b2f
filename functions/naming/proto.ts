import { toSnakeCase, upperFirst } from './case';

function sanitise(name: string): string {
  return name.replace(/[^A-Za-z0-9_]/gu, '_');
}

/** The proto3 field name for a property, or `undefined` if it does not start with an ASCII letter. */
export function toProtoFieldName(name: string): string | undefined {
  return /^[A-Za-z]/.test(name) ? sanitise(name) : undefined;
}

/** The JSON name that the compiler derives from a field name. */
export function toProtoJsonName(field: string): string {
  return field.replace(/_+(.?)/g, (_match, next: string) => next.toUpperCase());
}

/** The proto3 name of an enum value: `('SortBy', 'createdAt')` is `SORT_BY_CREATED_AT`. */
export function toProtoEnumValueName(enumName: string, value: string): string {
  return sanitise(`${toSnakeCase(enumName)}_${toSnakeCase(value)}`.toUpperCase());
}

/** What the compiler compares enum values by: PascalCase without the enum's prefix, unless that leaves nothing. */
export function toProtoEnumLabel(enumName: string, value: string): string {
  const whole = toProtoEnumValueName(enumName, value);
  const rest = whole.slice(toProtoEnumValueName(enumName, '').length);
  return (/[^_]/.test(rest) ? rest : whole).toLowerCase().split('_').map(upperFirst).join('');
}
