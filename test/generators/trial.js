// Puts documents through generators and compilers, and keeps each result under all that it depends on.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { inLanes } from '../corpus/data.js';
import { NO_RESULT } from './command.js';
import { COMPILERS } from './compilers.js';
import { digest, localTexts } from './documents.js';
import { GENERATORS, toolchainsOf } from './generators.js';
import { driverSource, Lane } from './lane.js';
import { codeIn, lackIn, tracesOf } from './output.js';
import { HarnessError, HOME, install, versionsOf } from './toolchains.js';
import { tryModels, USE_TEST } from './use.js';

const folders = new Map();

/** The folder for a target's results, which changes with its generator, its compiler and their drivers. */
export function folderOf(id) {
  if (!folders.has(id)) {
    const { version, run, warm, cold, compiler } = GENERATORS[id];
    const tools = toolchainsOf([id]).map(name => [versionsOf(name), driverSource(name)]);
    // The layout of the code is no part of it.
    const calls = [warm ?? cold, COMPILERS[compiler].warm ?? COMPILERS[compiler].cold].join().replace(/[\s,]/g, '');
    folders.set(id, path.join(HOME, 'runs', `${id}-${version}-${digest(JSON.stringify([run, tools, calls]))}`));
  }
  return folders.get(id);
}

function outputOf({ id, file, options, cold }) {
  const texts = localTexts(file);
  if (texts === undefined) throw new HarnessError(`${file} refers to the network. The harness reads local files only.`);
  return path.join(folderOf(id), digest(JSON.stringify([texts, path.extname(file), options, cold])));
}

/** Runs a generator or a compiler by its warm driver, unless it has none or the command line is asked for. */
async function perform(tool, isCold, job, lane) {
  const result = isCold || tool.warm === undefined ? undefined : await tool.warm(job, lane);
  return result === undefined || result.hasEnded ? tool.cold(job) : result;
}

/** A validator may list all that it refuses in one message. */
const MAX_ERROR_LENGTH = 20_000;

async function attempt(lane, { id, file, options, cold }, destination) {
  // Another run of the harness may be at the same job, so each works in a folder of its own.
  const output = `${destination}-${process.pid}`;
  fs.rmSync(output, { recursive: true, force: true });
  fs.mkdirSync(output, { recursive: true });
  const job = { input: path.resolve(file), output, options };
  const generator = GENERATORS[id];
  let result = await perform(generator, cold !== undefined, job, lane);
  const generated = result.status === undefined;
  if (generated && cold !== 'generator')
    result = await perform(COMPILERS[generator.compiler], cold === 'both', job, lane);
  const tidy = error => error.replaceAll(job.input, 'openapi').replaceAll(output, '.').replace(/\s+/g, ' ').trim();
  const errors = (result.errors ?? []).slice(0, 100).map(error => tidy(error).slice(0, MAX_ERROR_LENGTH));
  fs.rmSync(destination, { recursive: true, force: true });
  fs.renameSync(output, destination);
  return { status: result.status ?? 'passes', errors, generated };
}

function store(output, result) {
  fs.writeFileSync(`${output}.${process.pid}`, JSON.stringify(result));
  fs.renameSync(`${output}.${process.pid}`, `${output}.json`);
}

const traces = new Map();

/** Changes with the test for an empty client, whose answer is kept with each result since it reads all the output. */
const EMPTINESS_TEST = digest([codeIn, lackIn, tracesOf].join());

/** The same result, unless it is a pass for a client with nothing in it. */
function unlessEmpty({ lacks, ...result }, { id, file }, output) {
  if (result.status !== 'passes' || GENERATORS[id].callsNothing) return result;
  let lack = lacks?.[EMPTINESS_TEST];
  if (lack === undefined) {
    if (!traces.has(file)) traces.set(file, tracesOf(fs.readFileSync(file, 'utf8')));
    lack = lackIn(codeIn(output), traces.get(file)) ?? '';
    store(output, { ...result, lacks: { [EMPTINESS_TEST]: lack } });
  }
  return lack === '' ? result : { ...result, status: 'empty', errors: [lack] };
}

const isToBeUsed = ({ id, inUse, status }) => inUse && status === 'passes' && GENERATORS[id].compiler === 'python';

/** What a result's models do in use, which is kept beside it. */
async function used(lane, { file, output }) {
  const kept = `${output}-${USE_TEST}`;
  if (fs.existsSync(`${kept}.json`)) return JSON.parse(fs.readFileSync(`${kept}.json`, 'utf8'));
  const answer = await tryModels(lane, file, output);
  if (answer.status !== NO_RESULT) store(kept, answer);
  return answer;
}

const lanes = Array.from(
  { length: Number(process.env.LANES ?? Math.min(4, os.availableParallelism())) },
  () => new Lane(),
);

export function stopDrivers() {
  for (const lane of lanes) lane.stop();
}

process
  .on('exit', stopDrivers)
  .on('SIGINT', () => process.exit(130))
  .on('SIGTERM', () => process.exit(143));

const REPORT_EVERY_MS = 15_000;

/**
 * Runs each job, `{ id, file, options?, cold?, inUse? }`, unless its result is cached. With `cold: 'both'` the generator and
 * the compiler are run by their command lines, and with `cold: 'generator'` nothing is compiled. With `inUse`,
 * Python models that raise an error on a valid value give the status `loses`.
 *
 * Gives the jobs with `output`, `errors`, whether code was `generated`, and a `status`: `passes`, `refused`, `crashed`,
 * `broken` (it does not compile), `incomplete` (it warns that it left out a schema or an endpoint),
 * `empty` (it has no operation or no model) or `no result`.
 */
export async function trial(jobs) {
  install(toolchainsOf([...new Set(jobs.map(({ id }) => id))]));
  const outputs = jobs.map(outputOf);
  const isCached = output => fs.existsSync(`${output}.json`);
  const pending = new Map(outputs.flatMap((output, index) => (isCached(output) ? [] : [[output, jobs[index]]])));
  const cutShort = new Map();
  let done = 0;
  let reported = Date.now();
  await inLanes(pending, lanes.length, async ([output, job], number) => {
    // Another run of the harness may have got there first.
    const result = isCached(output) ? undefined : await attempt(lanes[number], job, output);
    if (result?.status === NO_RESULT) cutShort.set(output, result);
    else if (result !== undefined) store(output, result);
    if (++done < pending.size && Date.now() - reported > REPORT_EVERY_MS) {
      reported = Date.now();
      console.error(`${done} of ${pending.size} runs`);
    }
  });
  const results = jobs.map((job, index) => {
    const output = outputs[index];
    const result = cutShort.get(output) ?? JSON.parse(fs.readFileSync(`${output}.json`, 'utf8'));
    return { ...job, output, ...unlessEmpty(result, job, output) };
  });
  await inLanes(results.filter(isToBeUsed), lanes.length, async (result, number) => {
    Object.assign(result, await used(lanes[number], result));
  });
  return results;
}

/** The same for results that go into the repository, where one that is missing cannot be left out. */
export async function completeTrial(jobs) {
  const results = await trial(jobs);
  const missing = results.find(({ status }) => status === NO_RESULT);
  if (missing === undefined) return results;
  throw new HarnessError(`${missing.id} gave no result on ${missing.file}: ${missing.errors[0]}. Run it again.`);
}
