// The cells in which each target failed when the harness tried them. `npm run generators -- --tables` writes them.
import type { Version } from '../../document/version';
import MALFORMED from './malformed.json';
import SHAPES from './shapes.json';

/**
 * By row, the columns that fail, with commas between them. A column of the shapes is a position, as in `query` or
 * `query in 3.1`, and any other is a version.
 */
export type Cells = Readonly<Record<string, string>>;

/** By trait, and then by outcome. */
type Part = Readonly<Record<string, Readonly<Record<string, Cells>>>>;

/** A target that is `like` another lists only the rows that differ, with no columns for one that passes. */
type Table = Readonly<Record<string, { readonly like?: string; readonly fails: Part } | undefined>>;

function overlaid(inherited: Cells | undefined, own: Cells): Cells | undefined {
  const rows = Object.entries({ ...inherited, ...own }).filter(([, columns]) => columns !== '');
  return rows.length > 0 ? Object.fromEntries(rows) : undefined;
}

/** A target's part of a table, with the rows of the one that it is like. */
export function partOf(table: Table, id: string): Part {
  const { like, fails = {} } = table[id] ?? {};
  if (like === undefined) return fails;
  const part: Record<string, Record<string, Cells>> = {};
  const base = partOf(table, like);
  for (const trait of Object.keys({ ...base, ...fails })) {
    for (const outcome of Object.keys({ ...base[trait], ...fails[trait] })) {
      const [inherited, own] = [base[trait]?.[outcome], fails[trait]?.[outcome]];
      const cells = own === undefined ? inherited : overlaid(inherited, own);
      if (cells !== undefined) (part[trait] ??= {})[outcome] = cells;
    }
  }
  return part;
}

/** The name of the part that a target has with an option, in a table on which the option bears. */
export function partName(id: string, option: string): string {
  return `${id} with ${option}`;
}

/** A target's part of both tables. */
export function measuredFor(id: string, option = ''): Part {
  const partIn = (table: Table): Part => partOf(table, partName(id, option) in table ? partName(id, option) : id);
  return { ...partIn(MALFORMED), ...partIn(SHAPES) };
}

/** The failing cells of one trait, in the version of one description. */
export interface Failing {
  hasRow(row: string): boolean;
  has(row: string, position?: string): boolean;
}

/** 3.2 is read as 3.1 by the generators that take it, and the schemas of 2.0 as those of 3.0. */
export function failingIn(cells: Cells, version: Version): Failing {
  const measured = version === '3.2' ? '3.1' : version;
  const ofSchemas = measured === '2.0' ? '3.0' : measured;
  const known = new Map<string, ReadonlySet<string>>();
  const columnsOf = (row: string): ReadonlySet<string> => {
    const listed = Object.hasOwn(cells, row) ? (cells[row]?.split(', ') ?? []) : [];
    return new Set(listed.map(column => column.replace(` in ${ofSchemas}`, '')));
  };
  return {
    hasRow: row => Object.hasOwn(cells, row),
    has(row, position = measured) {
      if (!known.has(row)) known.set(row, columnsOf(row));
      return known.get(row)?.has(position) === true;
    },
  };
}
