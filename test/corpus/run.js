// npm run corpus [COUNT]: lints every public description, or a sample, with every rule, and prints crashes, differences and counts. It resumes.
import { fork } from 'node:child_process';
import os from 'node:os';
import { readRuleset, RULESET_FILES } from '../../scripts/rulesets.js';
import { inLanes, SETS, shuffled } from './data.js';
import { isStored, load, store } from './store.js';

const TIME_LIMIT = 300_000;
const workers = [];

function lintIn(lane, file) {
  const worker = (workers[lane] ??= fork(new URL('worker.js', import.meta.url), {
    env: { ...process.env, SKIP_DEREFERENCE: '1' },
    execArgv: ['--max-old-space-size=8192'],
  }));
  return new Promise(resolve => {
    const timer = setTimeout(() => worker.kill('SIGKILL'), TIME_LIMIT);
    const finish = outcome => {
      clearTimeout(timer);
      worker.removeAllListeners('message').removeAllListeners('exit');
      resolve(outcome);
    };
    worker.on('message', finish).on('exit', (code, signal) => {
      workers[lane] = undefined;
      finish({ crash: `the process ended with ${signal ?? code}` });
    });
    worker.send(file);
  });
}

async function lintAll(set, documents) {
  const pending = documents.filter(({ name }) => !isStored(name));
  let done = documents.length - pending.length;
  await inLanes(pending, Math.min(4, os.availableParallelism()), async ({ name, file }, lane) => {
    store(name, await lintIn(lane, file));
    if (++done % 100 === 0 || done === documents.length) console.error(`${set}: ${done} of ${documents.length}`);
  });
}

function report(set, documents) {
  const rows = new Map(
    Object.keys(readRuleset(RULESET_FILES.protobuf).rules).map(id => [
      id,
      { findings: 0, documents: 0, most: 0, in: '' },
    ]),
  );
  const troubles = { crash: [], refusal: [], pointer: [], difference: [] };
  for (const { name } of documents) {
    const { findings = [], ...failure } = load(name);
    for (const [kind, text] of Object.entries(failure)) troubles[kind].push(`${name}: ${text}`);
    const counts = new Map();
    for (const { code, path, exists } of findings) {
      counts.set(code, (counts.get(code) ?? 0) + 1);
      if (!exists) troubles.pointer.push(`${name}: ${code} at ${path.join(' > ')}`);
    }
    for (const [code, count] of counts) {
      const row = rows.get(code);
      Object.assign(
        row,
        { findings: row.findings + count, documents: row.documents + 1 },
        count > row.most && { most: count, in: name },
      );
    }
  }
  const { crash, refusal, pointer, difference } = troubles;
  console.log(
    `\n${set}: ${documents.length} documents, ${crash.length} crashes, ${pointer.length} pointers that do not exist, ${refusal.length} refused by Spectral, ${difference.length} where check differs`,
  );
  for (const [kind, lines] of Object.entries(troubles)) for (const line of lines) console.log(`  ${kind}: ${line}`);
  console.table(Object.fromEntries(rows));
  if (crash.length + pointer.length + difference.length > 0) process.exitCode = 1;
}

for (const [set, list] of Object.entries(SETS)) {
  const documents = shuffled(list(), 1, ({ name }) => name).slice(0, Number(process.argv[2] ?? Infinity));
  await lintAll(set, documents);
  report(set, documents);
}
for (const worker of workers) worker?.disconnect();
