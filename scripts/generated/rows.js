// A row of a target's table in words, for the page of its trait and for that of its target.
import { SITES } from '../source.js';
import { code, fromMessage, wordsFor } from './markdown.js';

const either = items => (items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} or ${items.at(-1)}`);

export function doesOf({ trait, row: { outcome } }) {
  return outcome === 'loses'
    ? `compiles, but ${trait.loss ?? 'leaves it out'}`
    : either([outcome].flat().map(wordsFor));
}

function argumentsOf({ trait, row }) {
  return Object.entries(trait.arguments ?? {}).flatMap(([name, text]) => {
    const value = row[name];
    if (!Array.isArray(value)) return value ? fromMessage(text) : [];
    // An item with a space in it is words, and any other is something that a description holds.
    return value.length === 0 ? [] : `${text} ${either(value.map(item => (item.includes(' ') ? item : code(item))))}`;
  });
}

const SHOWN_ROWS = 4;

/** The failing cells of a measured trait: some rows with their columns, and how many more the table has. */
function cellsOf({ trait, row: { cells } }) {
  const rows = Object.entries(cells).map(([row, columns]) => fromMessage(`${row} (${columns})`));
  const rest = rows.length - SHOWN_ROWS;
  return rest > 1 ? [...rows.slice(0, SHOWN_ROWS), `and ${rest} more rows of \`${trait.table}.json\``] : rows;
}

/** The same in brief, for a page that links to the trait. */
export function extentOf({ row: { cells } }) {
  const count = Object.keys(cells).length;
  return `in ${count} ${count === 1 ? 'row' : 'rows'} of its table`;
}

/** All that narrows or widens a row, and the option that lifts it. */
export function detailsOf(target, weakness) {
  if (weakness.row.cells !== undefined) return cellsOf(weakness).join('; ');
  const { versions, before, at, anywhere, onlyWith, unless } = weakness.row;
  const details = [
    versions && `in ${either(versions)}`,
    before && `before OpenAPI ${before}`,
    at && `only on ${either(at.map(site => fromMessage(SITES[site].text)))}`,
    ...argumentsOf(weakness),
    anywhere && 'even in the parts that the target spares',
    onlyWith && `only with the option ${code(onlyWith)}`,
    unless && `unless ${code(unless)} is set`,
  ];
  return details.filter(Boolean).join('; ');
}
