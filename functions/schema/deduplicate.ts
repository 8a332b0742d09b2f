import { type DuplicateOptions, findDuplicates } from './duplicates';
import { indexRecord } from './record';

export interface Deduplicated<T> {
  /** The schemas that survive, unchanged: their `$ref`s may still name an alias. */
  readonly canonicalSchemas: Record<string, T>;
  /** From each removed name to its canonical name. */
  readonly aliases: Record<string, string>;
  /** From each canonical name that has duplicates to all the names of its group, itself first. */
  readonly groups: Record<string, string[]>;
  readonly removedCount: number;
}

/** Groups a record of named schemas as `codegen-duplicate-schema` does. */
export function deduplicateSchemas<T>(
  schemas: Readonly<Record<string, T>>,
  options: DuplicateOptions = {},
): Deduplicated<T> {
  if (!['deep', 'shallow', 'none'].includes(options.mode ?? 'deep')) {
    throw new RangeError(`Unknown mode ${JSON.stringify(options.mode)}: use "deep", "shallow" or "none".`);
  }
  const { groups } = findDuplicates(indexRecord(schemas), options);
  const aliases = new Map(groups.flatMap(([canonical, ...rest]) => rest.map(({ name }) => [name, canonical.name])));
  return {
    canonicalSchemas: Object.fromEntries(Object.entries(schemas).filter(([name]) => !aliases.has(name))),
    aliases: Object.fromEntries(aliases),
    groups: Object.fromEntries(groups.map(group => [group[0].name, group.map(({ name }) => name)])),
    removedCount: aliases.size,
  };
}
