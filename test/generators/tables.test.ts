// Holds the finders against the tables: a description of a failing cell gets an error, and one of a passing cell none.
import { formsOf, hasField, REQUIRED_FIELDS } from '../../functions/document/forms';
import { fieldOf } from '../../functions/document/kinds';
import { sightingsOf, weaknessesOf } from '../../functions/generators/check';
import { failingIn, measuredFor } from '../../functions/generators/tables/cells';
import { TARGETS } from '../../functions/generators/targets';
import { TRAITS } from '../../functions/generators/traits';
import { lint } from '../support/lint';
import { cellsOf, documentOf, fingerprintOf } from './cases/tables/index.js';
import { indexContents } from './contents';
import { recorded } from './evidence';

const SOURCE = { TRAITS, fieldOf, formsOf, hasField, indexContents, REQUIRED_FIELDS };

/** `STRIDE=1` takes every cell, which needs a minute or two. */
const STRIDE = Number(process.env.STRIDE ?? 11);

const HOST_STRIDE = Number(process.env.STRIDE ?? 40);

/** With these a cell is not run, since its control fails, or it leaves a client that is empty. */
const OF_THE_WHOLE = ['unsupported-version', 'typed-parameter', 'reference-to-other-file'];

const PARTS = new Map(TARGETS.map(target => [target, measuredFor(target.id)]));

function outcomeOf(target, { trait, row, position, version }) {
  const outcomes = Object.entries(PARTS.get(target)![trait] ?? {});
  return outcomes.find(([, cells]) => failingIn(cells, version).has(row, position))?.[0];
}

const fails = (target, cell) => ![undefined, 'loses'].includes(outcomeOf(target, cell));

/** A cell is not run where one of its bases fails. The controls of 2.0 are not in the table. */
const isImplied = (target, cell) => cell.bases.some(base => fails(target, base) || isImplied(target, base));

function filesOf(cell) {
  const [name, content] = documentOf([cell]);
  return { [name]: content, ...cell.files };
}

describe.each(['malformed', 'shapes'])('the table of %s', table => {
  const all = cellsOf(table, SOURCE);
  const cells = all.filter(({ trait }) => trait !== 'control');

  test('was measured on these cells, for every target', () => {
    const fingerprint = fingerprintOf(all);
    expect(TARGETS.filter(({ id }) => recorded('tables')[`${table} of ${id}`] !== fingerprint)).toEqual([]);
  });

  test('has no row that is not a cell', () => {
    const rows = new Set(cells.map(({ trait, row }) => `${trait}: ${row}`));
    const listed = [...PARTS.values()]
      .flatMap(part => Object.entries(part))
      .filter(([trait]) => TRAITS[trait].table === table)
      .flatMap(([trait, outcomes]) =>
        Object.values(outcomes).flatMap(each => Object.keys(each).map(row => `${trait}: ${row}`)),
      );
    expect(listed.filter(row => !rows.has(row))).toEqual([]);
  });

  const errorsOf = (target, api, isWanted) =>
    weaknessesOf(target)
      .filter(
        weakness => weakness.rule !== 'loss' && isWanted(weakness.id) && sightingsOf(api, target, weakness).length > 0,
      )
      .map(({ id }) => id);

  test('gives each failing cell an error under its own trait', () => {
    const missed = cells.flatMap(cell => {
      const failing = TARGETS.filter(target => fails(target, cell));
      const api = failing.length === 0 ? undefined : indexContents(filesOf(cell), cell.version);
      return failing
        .filter(target => errorsOf(target, api, id => id === cell.trait).length === 0)
        .map(({ id }) => `${id} ${cell.key}`);
    });
    expect(missed).toEqual([]);
  });

  test(`gives no error under any trait to one passing cell in ${STRIDE}`, () => {
    const flagged = cells
      .filter((_cell, index) => index % STRIDE === 0)
      .flatMap(cell => {
        const api = indexContents(filesOf(cell), cell.version);
        return TARGETS.filter(target => !fails(target, cell) && !isImplied(target, cell))
          .map(target => [target.id, cell.key, ...errorsOf(target, api, () => true)])
          .filter(([, , ...errors]) => errors.length > 0 && !errors.some(id => OF_THE_WHOLE.includes(id)));
      });
    expect(flagged.map(parts => parts.join(' '))).toEqual([]);
  });

  test(`does so in Spectral too, on one cell in ${HOST_STRIDE} that fails somewhere, and on all that are empty`, async () => {
    // The host in memory has no encodings, and does not say which files are missing. Spectral needs a version.
    const failing = cells.filter(
      cell =>
        cell.write === undefined &&
        !/file|^Root\.(?:openapi|swagger)/.test(cell.row) &&
        TARGETS.some(target => fails(target, cell)),
    );
    for (const cell of failing.filter((cell, index) => index % HOST_STRIDE === 0 || cell.trait.startsWith('empty'))) {
      const rules = TARGETS.filter(target => fails(target, cell)).map(({ id }) => `codegen-${id}-unsupported`);
      const found = await lint(filesOf(cell), { rules, dereference: false });
      expect([cell.key, new Set(found.map(({ rule }) => rule))]).toEqual([cell.key, new Set(rules)]);
    }
  });
});
