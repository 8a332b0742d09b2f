import { type Convention, toPascalCase, toSnakeCase } from './case';

export interface UniqueNamesOptions {
  readonly convention?: Convention;
  /** Names that are taken already. */
  readonly reserved?: readonly string[];
}

/**
 * One distinct identifier for each name, in order. The first to need an identifier keeps it, and a later one takes
 * the lowest free number that no other name claims.
 */
export function uniqueNames(names: readonly string[], options: UniqueNamesOptions = {}): string[] {
  const { convention = 'snake', reserved = [] } = options;
  if (!['snake', 'pascal'].includes(convention)) {
    throw new RangeError(`Unknown convention ${JSON.stringify(convention)}: use "snake" or "pascal".`);
  }
  const [convert, joint] = convention === 'snake' ? [toSnakeCase, '_'] : [toPascalCase, ''];
  const wanted = names.map(name => convert(name));
  const claimed = new Set(wanted);
  const taken = new Set(reserved.flatMap(name => [name, convert(name)]));
  const nextNumber = new Map<string, number>();
  return wanted.map(base => {
    let identifier = base;
    let number = nextNumber.get(base) ?? 2;
    while (taken.has(identifier) || (identifier !== base && claimed.has(identifier))) {
      identifier = `${base}${joint}${number++}`;
    }
    nextNumber.set(base, number);
    taken.add(identifier);
    return identifier;
  });
}
