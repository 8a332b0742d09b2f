// Traits for which no row is written by hand. The harness tries each of their cells, and a table holds those that fail.
import type { Api } from '../document/api';
import { type Cells, type Failing, failingIn } from './tables/cells';
import type { Sighting, Trait } from './trait';

/** A place, with the cell of the table that says what comes of it. */
export interface CellSighting extends Sighting {
  readonly row: string;
  readonly position?: string;
}

export interface MeasuredTrait extends Trait<{ cells: Cells }> {
  readonly table: 'shapes' | 'malformed';
  /** The cells that a description has. It may leave out those that do not fail, to save time. */
  readonly cellsIn: (api: Api, failing: Failing) => Iterable<CellSighting>;
}

export function measured(definition: Omit<MeasuredTrait, 'kind' | 'find'>): MeasuredTrait {
  return {
    ...definition,
    kind: 'unsupported',
    loss: 'writes a model that raises an error when it reads or writes such a value',
    find(api, { cells }) {
      const failing = failingIn(cells, api.version);
      return [...definition.cellsIn(api, failing)].filter(({ row, position }) => failing.has(row, position));
    },
  };
}
