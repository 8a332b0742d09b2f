import { type Convention, hasIdentifier, toPascalCase, toSnakeCase, upperFirst } from './case';

export interface Name {
  readonly name: string;
  /** The identifier that the author chose in its place, with `x-go-name` or the like. */
  readonly override?: string | undefined;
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
  const first = new Map<string, T>();
  const collisions: Collision<T>[] = [];
  for (const later of names) {
    const identifier = identify(later.name);
    if (identifier === undefined) continue;
    const key = collisionKey(later, identifier);
    const earlier = first.get(key);
    if (earlier === undefined) first.set(key, later);
    else collisions.push({ earlier, later, identifier });
  }
  return collisions;
}
