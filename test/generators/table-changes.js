// Tells which traits of a table have changed since a target was measured, so that the others need no run.
import { fingerprintOf } from './cases/tables/index.js';
import { FILES, readRecorded, update } from './recorded.js';

/** These cells, and all that they hold. */
function withBases(cells) {
  const all = new Set(cells);
  for (const cell of all) for (const base of cell.bases) all.add(base);
  return all;
}

/** The fingerprint of `all` the cells, and `byTrait` that of each trait's cells with their bases. */
export function fingerprintsOf(cells) {
  const traits = [...new Set(cells.map(({ trait }) => trait))];
  const printOf = trait => fingerprintOf(withBases(cells.filter(cell => cell.trait === trait)));
  return { all: fingerprintOf(cells), byTrait: Object.fromEntries(traits.map(trait => [trait, printOf(trait)])) };
}

/** By trait, the fingerprints that a target was measured on. Only the `present` and one earlier state are known. */
export function recordedFingerprints(table, id, present) {
  const { [table]: earlier, [`${table} of ${id}`]: own } = readRecorded(FILES.tables);
  return [present, earlier].find(prints => prints !== undefined && prints.all === own)?.byTrait ?? {};
}

/** Those of the traits are replaced once no target needs the earlier ones, so a run that is cut short can go on. */
export function recordFingerprints(table, id, prints) {
  update(FILES.tables, `${table} of ${id}`, prints.all);
  const recorded = readRecorded(FILES.tables);
  const isBehind = ([name, print]) => name.startsWith(`${table} of `) && print !== prints.all;
  if (!Object.entries(recorded).some(isBehind)) update(FILES.tables, table, prints);
}

export function changedTraits({ byTrait }, before) {
  return new Set(Object.keys(byTrait).filter(trait => byTrait[trait] !== before[trait]));
}

/** The cells that have to be run to measure these traits. */
export function cellsFor({ cells, traits }) {
  const needed = withBases(cells.filter(({ trait }) => traits.has(trait)));
  return cells.filter(cell => needed.has(cell));
}
