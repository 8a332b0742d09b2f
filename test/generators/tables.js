// Measures the two tables: tries every cell with every target, many in one description, and writes those that fail.
import fs from 'node:fs';
import path from 'node:path';
import * as source from '../../scripts/source.js';
import { cellsOf, conflict, documentOf, fingerprintOf } from './cases/tables/index.js';
import { digest, fileWith } from './documents.js';
import { FILES, update } from './recorded.js';
import { writePart } from './table-file.js';
import { completeTrial, folderOf } from './trial.js';
import { USE_TEST } from './use.js';

const BATCH = 110;

/** Letters alone, which no generator splits or respells, so that an error still shows whose name it is. */
const markOf = index =>
  `q${[0, 1, 2].map(place => String.fromCharCode(97 + (Math.floor(index / 26 ** place) % 26))).join('')}z`;

/** The cells that are known to pass. They were run in company, so no result of their own is cached. */
class Passes {
  constructor(id) {
    this.file = path.join(folderOf(id), `cells-${USE_TEST}.txt`);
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

function jobFor(id, batch) {
  const [name, content] = documentOf(batch, cell => (batch.length > 1 ? cell.mark : ''));
  return { id, batch, file: fileWith(content, batch[0].files, name), inUse: isTriedInUse(batch[0]) };
}

/** One target's way through the cells. An outcome is a status, or `implied` where a base of the cell fails. */
class Survey {
  outcomes = new Map();
  failed = new Set();

  constructor(id, cells, sibling) {
    Object.assign(this, { id, cells, sibling, passes: new Passes(id) });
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
    const hasRunAlone = fs.existsSync(`${folderOf(this.id)}/${cell.digest}.alone`);
    return hasRunAlone || this.failed.has(twinOf(cell)) || this.sibling?.outcomes.get(cell) === 'refused';
  }

  /** Takes the result of a batch, and gives the batches that it calls for. */
  take({ batch, status, errors }) {
    // An empty client is a trait of a whole description, and no cell's.
    if (status === 'passes' || status === 'empty') {
      this.passes.add(batch);
      for (const cell of batch) this.outcomes.set(cell, 'passes');
    } else if (batch.length > 1) return narrowed(batch, errors);
    else {
      fs.writeFileSync(`${folderOf(this.id)}/${batch[0].digest}.alone`, errors[0]);
      this.outcomes.set(batch[0], status);
      this.failed.add(twinOf(batch[0]));
    }
    return [];
  }
}

/** What a cell shares with itself in the other versions. */
const twinOf = ({ trait, row, position }) => [trait, row, position].join('|');

async function complete(surveys) {
  let jobs = [];
  for (;;) {
    const idle = surveys.filter(survey => !jobs.some(({ id }) => id === survey.id));
    jobs.push(...idle.flatMap(survey => survey.next().map(batch => jobFor(survey.id, batch))));
    if (jobs.length === 0) return;
    const results = await completeTrial(jobs);
    jobs = results.flatMap(result =>
      surveys
        .find(({ id }) => id === result.id)
        .take(result)
        .map(batch => jobFor(result.id, batch)),
    );
  }
}

/** Measures these tables for these targets, and replaces their parts. */
export async function measureTables(ids, tables) {
  for (const table of tables) {
    const cells = cellsOf(table, source);
    for (const [index, cell] of cells.entries()) {
      Object.assign(cell, { mark: markOf(index), digest: digest(JSON.stringify([documentOf([cell]), cell.files])) });
    }
    // The generators of one program share its validator, so the first shows what the others will refuse.
    const leaderOf = id => ids.find(other => other.split('-', 2).join() === id.split('-', 2).join());
    const leaders = ids.filter(id => leaderOf(id) === id).map(id => new Survey(id, cells));
    await complete(leaders);
    const followers = ids
      .filter(id => leaderOf(id) !== id)
      .map(
        id =>
          new Survey(
            id,
            cells,
            leaders.find(leader => leader.id === leaderOf(id)),
          ),
      );
    await complete(followers);
    for (const survey of [...leaders, ...followers]) {
      writePart(table, survey);
      update(FILES.tables, `${table} of ${survey.id}`, fingerprintOf(cells));
      const failing = [...survey.outcomes.values()].filter(outcome => !['passes', 'implied'].includes(outcome));
      console.log(`${survey.id}, ${table}: ${failing.length} of ${cells.length} cells fail`);
    }
  }
  return 0;
}
