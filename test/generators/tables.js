// Measures the two tables: tries every cell with every target, many in one description, and writes those that fail.
import fs from 'node:fs';
import path from 'node:path';
import * as source from '../../scripts/source.js';
import { cellsOf, conflict, documentOf } from './cases/tables/index.js';
import { digest, fileWith } from './documents.js';
import { GENERATORS } from './generators.js';
import { FILES, readRecorded } from './recorded.js';
import { cellsFor, changedTraits, fingerprintsOf, recordedFingerprints, recordFingerprints } from './table-changes.js';
import { writePart } from './table-file.js';
import { completeTrial, folderOf } from './trial.js';
import { USE_TEST } from './use.js';

const BATCH = 110;

/** Letters alone, which no generator splits or respells, so that an error still shows whose name it is. */
const markOf = index =>
  `q${[0, 1, 2].map(place => String.fromCharCode(97 + (Math.floor(index / 26 ** place) % 26))).join('')}z`;

/** The cells that are known to pass. They were run in company, so no result of their own is cached. */
class Passes {
  constructor(id, suffix) {
    this.file = path.join(folderOf(id), `cells-${USE_TEST}${suffix}.txt`);
    this.known = new Set(fs.existsSync(this.file) ? fs.readFileSync(this.file, 'utf8').split('\n') : []);
  }

  add(cells) {
    fs.appendFileSync(this.file, cells.map(cell => `${cell.digest}\n`).join(''));
  }
}

/** A cell whose failure was seen before is tried alone, since it would spoil its batch. */
function batchesOf(cells, isSuspect) {
  const batches = [];
  // A generator makes one model of equal schemas, so a batch holds other shapes in one position.
  const ordered = cells
    .filter(cell => !isSuspect(cell))
    .sort((a, b) => (a.position ?? '').localeCompare(b.position ?? ''));
  for (const cell of ordered) {
    const fits = batch =>
      batch.length < BATCH && batch[0].version === cell.version && !batch.some(other => conflict(cell, other));
    const batch = batches.find(fits) ?? batches[batches.push([]) - 1];
    batch.push(cell);
  }
  return [...batches, ...cells.filter(isSuspect).map(cell => [cell])];
}

/** The batches that tell which cells of a failing one fail: those that its errors name, each alone, or else its parts. */
function narrowed(batch, errors) {
  const text = errors.join(' ').toLowerCase();
  const named = batch.filter(cell => text.includes(cell.mark));
  const rest = batch.filter(cell => !named.includes(cell));
  // A reader that names only its first fault would take a run of the whole batch for each.
  const size = Math.ceil(rest.length / (named.length > 1 ? 1 : named.length === 1 ? 2 : 3));
  const parts = [0, 1, 2].map(index => rest.slice(index * size, (index + 1) * size));
  return [...named.map(cell => [cell]), ...parts].filter(cells => cells.length > 0);
}

/** A malformed description has no valid values, unless only its quotes are missing. */
const isTriedInUse = ({ position, trait }) => position !== undefined || trait === 'unquoted-value';

function jobFor({ id, option }, batch) {
  const [name, content] = documentOf(batch, cell => (batch.length > 1 ? cell.mark : ''));
  const options = option && { [option]: 'true' };
  return { id, batch, options, file: fileWith(content, batch[0].files, name), inUse: isTriedInUse(batch[0]) };
}

/** The set-ups of one program share its validator, so the table of the first shows what the others will refuse. */
function siblingPart(id, table) {
  const first = Object.keys(GENERATORS).find(other => GENERATORS[other].version === GENERATORS[id].version);
  return first === id ? {} : source.partOf(readRecorded(FILES[table]), first);
}

/** One target's way through the cells. An outcome is a status, or `implied` where a base of the cell fails. */
class Survey {
  outcomes = new Map();
  failed = new Set();

  constructor(id, cells, table, option) {
    const suffix = option === undefined ? '' : `-${option}`;
    const name = option === undefined ? id : source.partName(id, option);
    const sibling = option === undefined ? siblingPart(id, table) : {};
    Object.assign(this, { id, cells, option, name, suffix, sibling, passes: new Passes(id, suffix) });
  }

  /** Holds the first error of a cell that has failed alone. */
  noteOf(cell) {
    return path.join(folderOf(this.id), `${cell.digest}${this.suffix}.alone`);
  }

  /** The batches of the cells of one version whose bases are settled. */
  next() {
    const open = this.cells.filter(cell => !this.outcomes.has(cell));
    const ready = open.filter(
      ({ version, bases }) => version === open[0].version && bases.every(base => this.outcomes.has(base)),
    );
    for (const cell of ready) {
      if (cell.bases.some(base => !['passes', 'loses'].includes(this.outcomes.get(base))))
        this.outcomes.set(cell, 'implied');
      else if (this.passes.known.has(cell.digest)) this.outcomes.set(cell, 'passes');
    }
    const unsettled = ready.filter(cell => !this.outcomes.has(cell));
    if (unsettled.length === 0) return ready.length === 0 ? [] : this.next();
    return batchesOf(unsettled, cell => this.isSuspect(cell));
  }

  isSuspect(cell) {
    const hasRunAlone = fs.existsSync(this.noteOf(cell));
    const refusals = this.sibling[cell.trait]?.refused ?? {};
    const isRefused = source.failingIn(refusals, cell.version).has(cell.row, cell.position);
    return hasRunAlone || isRefused || this.failed.has(twinOf(cell));
  }

  /** Takes the result of a batch, and gives the batches that it calls for. */
  take({ batch, status, errors }) {
    // An empty client is a trait of a whole description, and no cell's.
    if (status === 'passes' || status === 'empty') {
      this.passes.add(batch);
      for (const cell of batch) this.outcomes.set(cell, 'passes');
    } else if (batch.length > 1) return narrowed(batch, errors);
    else {
      fs.writeFileSync(this.noteOf(batch[0]), errors[0]);
      this.outcomes.set(batch[0], status);
      this.failed.add(twinOf(batch[0]));
    }
    return [];
  }
}

/** What a cell shares with itself in the other versions. */
const twinOf = ({ trait, row, position }) => [trait, row, position].join('|');

async function complete(survey) {
  for (let batches = survey.next(); batches.length > 0;) {
    const results = await completeTrial(batches.map(batch => jobFor(survey, batch)));
    batches = results.flatMap(result => survey.take(result));
    if (batches.length === 0) batches = survey.next();
  }
}

async function measure(survey, table, scope) {
  await complete(survey);
  writePart(table, survey, scope);
  const failing = [...survey.outcomes.values()].filter(outcome => !['passes', 'implied'].includes(outcome));
  console.log(`${survey.name}, ${table}: ${failing.length} of ${survey.cells.length} cells fail`);
}

/** The options with which a target gets tables of its own, each with the cells that it can bear on. */
const BEARS_ON = {
  skipValidateSpec: (_cell, outcome) => outcome === 'refused',
  'skip-prune': ({ position }) => position === 'named',
  literal_enums: cell =>
    (cell.position !== undefined || cell.trait === 'repeated-entry') && documentOf([cell])[1].includes('"enum"'),
};

/** A survey for each such option, in which the other cells keep their outcomes. */
function withOptions({ id, cells, outcomes }, table) {
  const { options = {} } = source.TARGETS.find(target => target.id === id);
  return Object.entries(BEARS_ON).flatMap(([option, bearsOn]) => {
    const hasPart = source.partName(id, option) in readRecorded(FILES[table]);
    if (!(option in options) || !(hasPart || cells.some(cell => bearsOn(cell, outcomes.get(cell))))) return [];
    const kept = [...outcomes].filter(([cell, outcome]) => outcome !== 'implied' && !bearsOn(cell, outcome));
    return Object.assign(new Survey(id, cells, table, option), { outcomes: new Map(kept) });
  });
}

/** Measures these tables for these targets, and replaces their parts. With `isPartial`, only for the traits that changed. */
export async function measureTables(ids, tables, isPartial) {
  for (const table of tables) {
    const cells = cellsOf(table, source);
    for (const [index, cell] of cells.entries()) {
      Object.assign(cell, { mark: markOf(index), digest: digest(JSON.stringify([documentOf([cell]), cell.files])) });
    }
    const prints = fingerprintsOf(cells);
    for (const id of ids) {
      const traits = changedTraits(prints, isPartial ? recordedFingerprints(table, id, prints) : {});
      const scope = { cells, traits };
      const plain = new Survey(id, cellsFor(scope), table);
      await measure(plain, table, scope);
      for (const survey of withOptions(plain, table)) await measure(survey, table, scope);
      recordFingerprints(table, id, prints);
    }
  }
  return 0;
}
