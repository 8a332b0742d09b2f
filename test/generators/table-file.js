// Writes a target's failing cells into the file of a table, as briefly as a person can still read them.
import { partOf, TARGETS } from '../../scripts/source.js';
import { FILES, readRecorded, writeRecorded } from './recorded.js';

/** A row's failing cells as the table lists them. A position that fails in both versions is named once. */
function columnsOf(cells, isInOneVersion) {
  const versionsAt = position => cells.filter(cell => cell.position === position).length;
  const names = cells.map(({ position, version }) => {
    if (position === undefined) return version;
    return versionsAt(position) > 1 || isInOneVersion ? position : `${position} in ${version}`;
  });
  return [...new Set(names)].join(', ');
}

/** By trait, outcome and row. What a base of the cell loses too is left to that. */
function failuresOf({ cells, outcomes }, allCells) {
  const part = {};
  for (const cell of cells) {
    const outcome = outcomes.get(cell);
    const isInherited = outcome === 'loses' && cell.bases.some(base => outcomes.get(base) === 'loses');
    if (cell.trait === 'control' || outcome === 'passes' || outcome === 'implied' || isInherited) continue;
    (((part[cell.trait] ??= {})[outcome] ??= {})[cell.row] ??= []).push(cell);
  }
  for (const rows of Object.values(part).flatMap(Object.values)) {
    for (const [row, failing] of Object.entries(rows)) {
      const versions = new Set(allCells.filter(cell => cell.row === row).map(({ version }) => version));
      rows[row] = columnsOf(failing, versions.size === 1);
    }
  }
  return part;
}

const rowsOf = part =>
  Object.entries(part).flatMap(([trait, byOutcome]) =>
    Object.entries(byOutcome).flatMap(([outcome, rows]) => Object.keys(rows).map(row => [trait, outcome, row])),
  );

/** The rows in which a part differs from another, with no columns for one that only the other has. */
function differences(part, base) {
  const differing = {};
  for (const [trait, outcome, row] of [...rowsOf(part), ...rowsOf(base)]) {
    const [own, other] = [part, base].map(each => each[trait]?.[outcome]?.[row] ?? '');
    if (own !== other) ((differing[trait] ??= {})[outcome] ??= {})[row] = own;
  }
  return differing;
}

/** What a survey found for the traits that it measured, and the earlier rows for the others. */
function updatedPart(earlier, survey, { cells, traits }) {
  const measured = failuresOf(survey, cells);
  const entries = [...new Set(cells.map(({ trait }) => trait))].map(trait => [
    trait,
    (traits.has(trait) ? measured : earlier)[trait],
  ]);
  return Object.fromEntries(entries.filter(([, outcomes]) => outcomes !== undefined));
}

/** A target is written as like an earlier one if that takes fewer than half its rows. */
export function writePart(table, survey, scope) {
  const before = readRecorded(FILES[table]);
  const withOptions = Object.keys({ ...before, [survey.name]: true }).filter(name => name.includes(' '));
  const names = [...TARGETS.map(({ id }) => id), ...withOptions.sort()];
  // An option that has no part yet has changed nothing so far.
  const own = updatedPart(partOf(before, survey.name in before ? survey.name : survey.id), survey, scope);
  const parts = names.map(name => [name, name === survey.name ? own : partOf(before, name)]);
  const entries = parts.map(([id, fails], index) => {
    const alike = parts.slice(0, index).map(([like, base]) => ({ like, fails: differences(fails, base) }));
    const [nearest] = alike.sort((a, b) => rowsOf(a.fails).length - rowsOf(b.fails).length);
    return [id, nearest && rowsOf(nearest.fails).length < rowsOf(fails).length / 2 ? nearest : { fails }];
  });
  writeRecorded(FILES[table], Object.fromEntries(entries));
}
