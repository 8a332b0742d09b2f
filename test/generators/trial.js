// Puts documents through generators, and keeps each result under the generator's version and the document's hash.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { inLanes } from '../corpus/data.js';
import { GENERATORS, Lane } from './generators.js';
import { HarnessError, HOME, install } from './toolchains.js';

const REFERENCE = /["']?\$(ref|id)["']?\s*:\s*["']?([^\s"'#,{}]+)/g;

/** The texts of a document and of the files that it refers to, or `undefined` if one of them points at the network. */
export function localTexts(file) {
  const files = new Set([path.resolve(file)]);
  const texts = [];
  for (const each of files) {
    texts.push(fs.readFileSync(each, 'utf8'));
    for (const [, keyword, address] of texts.at(-1).matchAll(REFERENCE)) {
      if (/^(?:\w+:)?(?:\\?\/){2}/.test(address)) return undefined;
      const other = path.resolve(path.dirname(each), address);
      if (keyword === 'ref' && fs.statSync(other, { throwIfNoEntry: false })?.isFile()) files.add(other);
    }
  }
  return texts;
}

const digest = text => createHash('sha256').update(text).digest('hex').slice(0, 16);

/** A file with this text in the cache, with the others that it refers to beside it. */
export function fileWith(text, others = {}, name = 'openapi.yaml') {
  const folder = path.join(HOME, 'documents', digest(JSON.stringify([text, others])));
  fs.mkdirSync(folder, { recursive: true });
  for (const [each, content] of Object.entries({ ...others, [name]: text })) {
    if (!fs.existsSync(path.join(folder, each))) fs.writeFileSync(path.join(folder, each), content);
  }
  return path.join(folder, name);
}

function outputOf({ id, file, options }) {
  const texts = localTexts(file);
  if (texts === undefined) throw new HarnessError(`${file} refers to the network. The harness reads local files only.`);
  const key = digest(JSON.stringify([texts, path.extname(file), options]));
  return path.join(HOME, 'runs', `${id}-${GENERATORS[id].version}`, key);
}

async function attempt(lane, { id, file, options }, output) {
  fs.rmSync(output, { recursive: true, force: true });
  fs.mkdirSync(output, { recursive: true });
  const job = { input: path.resolve(file), output, options };
  let result = await GENERATORS[id].generate(lane, job);
  if (result.status === undefined) result = await GENERATORS[id].check(lane, job);
  const tidy = error => error.replaceAll(job.input, 'openapi').replaceAll(output, '.').replace(/\s+/g, ' ').trim();
  const errors = (result.errors ?? []).slice(0, 100).map(error => tidy(error).slice(0, 500));
  fs.writeFileSync(`${output}.part`, JSON.stringify({ status: result.status ?? 'passes', errors }));
  fs.renameSync(`${output}.part`, `${output}.json`);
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

/**
 * Runs each job, `{ id, file, options? }`, unless its result is cached. Gives the jobs with `output`, `errors` and a
 * `status`: `passes`, `refused`, `crashed` or `broken`, which is output that does not compile.
 */
export async function trial(jobs) {
  const outputs = jobs.map(outputOf);
  const pending = new Map(outputs.map((output, index) => [output, jobs[index]]));
  for (const output of outputs) if (fs.existsSync(`${output}.json`)) pending.delete(output);
  install([...new Set([...pending.values()].flatMap(({ id }) => GENERATORS[id].toolchains))]);
  let [done, reported] = [0, Date.now()];
  await inLanes(pending, lanes.length, async ([output, job], number) => {
    if (!fs.existsSync(`${output}.json`)) await attempt(lanes[number], job, output);
    if (++done < pending.size && Date.now() - reported > 15_000) {
      reported = Date.now();
      console.error(`${done} of ${pending.size} runs`);
    }
  });
  return jobs.map((job, index) => {
    const output = outputs[index];
    return { ...job, output, ...JSON.parse(fs.readFileSync(`${output}.json`, 'utf8')) };
  });
}
