import { type Convention, hasIdentifier, toPascalCase, toSnakeCase, upperFirst } from './case';

export interface Name {
  readonly name: string;
  /** The identifier that the author chose in its place, with `x-go-name` or the like. */
  readonly override?: string | undefined;
}

/** Two things that want one key. The `keeper` is to stay as it is, and the `culprit` is to change. */
export interface Clash<T> {
  readonly keeper: T;
  readonly culprit: T;
}

/** Says which of two things with one key is to change, or `undefined` if the two do not harm each other. */
export type Judge<T> = (earlier: T, later: T) => T | undefined;

/** Pairs each thing with the one that holds its key. A thing without a key takes no part. */
export function findClashes<T>(
  things: Iterable<T>,
  keyOf: (thing: T) => string | undefined,
  judge: Judge<T> = (_earlier, later) => later,
): Clash<T>[] {
  const holders = new Map<string, T>();
  const clashes: Clash<T>[] = [];
  for (const later of things) {
    const key = keyOf(later);
    if (key === undefined) continue;
    const earlier = holders.get(key);
    if (earlier === undefined) {
      holders.set(key, later);
      continue;
    }
    const culprit = judge(earlier, later);
    if (culprit === undefined) continue;
    const keeper = culprit === later ? earlier : later;
    holders.set(key, keeper);
    clashes.push({ keeper, culprit });
  }
  return clashes;
}

export interface Collision<T> {
  readonly earlier: T;
  readonly later: T;
  readonly identifier: string;
}

/** Gives the identifier that a name turns into, or `undefined` if it has none. */
export type Identify = (name: string) => string | undefined;

/**
 * Names that agree in snake_case have the same words, so they agree in PascalCase too. PascalCase alone therefore
 * decides whenever it is among the conventions.
 */
export function identifierFor(conventions: readonly Convention[]): Identify {
  const convert = conventions.includes('pascal') ? toPascalCase : toSnakeCase;
  const known = new Map<string, string | undefined>();
  return name => {
    let identifier = known.get(name);
    if (identifier === undefined) {
      identifier = hasIdentifier(name) ? convert(name) : undefined;
      known.set(name, identifier);
    }
    return identifier;
  };
}

/** Equal for two names exactly when they collide. An override that only respells its name tells nothing apart. */
export function collisionKey({ name, override }: Name, identifier: string): string {
  if (override === undefined || override === toSnakeCase(name) || upperFirst(override) === toPascalCase(name)) {
    return identifier;
  }
  return `${identifier}\0${override}`;
}

/** Each name that collides with an earlier one, paired with the first of those. Repeated spellings count. */
export function findCollisions<T extends Name>(names: Iterable<T>, identify: Identify): Collision<T>[] {
  const keyOf = (name: T): string | undefined => {
    const identifier = identify(name.name);
    return identifier === undefined ? undefined : collisionKey(name, identifier);
  };
  return findClashes(names, keyOf).map(({ keeper, culprit }) => ({
    earlier: keeper,
    later: culprit,
    identifier: identify(culprit.name) ?? '',
  }));
}
