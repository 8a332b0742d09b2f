// Times whole processes in a scratch project that has this package installed.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { GENERATOR_IDS, ROOT } from '../../scripts/rulesets.js';

export const SCRATCH = fs.mkdtempSync(path.join(os.tmpdir(), 'codegen-bench-'));
process.on('exit', () => fs.rmSync(SCRATCH, { recursive: true }));

const FILES = {
  'floor.yaml': 'rules: {has-info: {given: $, resolved: false, then: {field: info, function: truthy}}}',
  'codegen.yaml': 'extends: [spectral-codegen-ruleset]',
  ...Object.fromEntries(GENERATOR_IDS.map(id => [`${id}.yaml`, `extends: [spectral-codegen-ruleset/${id}]`])),
  'peak.cjs': "process.on('exit', () => require('fs').writeSync(3, String(process.resourceUsage().maxRSS)));",
};
for (const [name, text] of Object.entries(FILES)) fs.writeFileSync(path.join(SCRATCH, name), text);
fs.mkdirSync(path.join(SCRATCH, 'node_modules'));
fs.symlinkSync(ROOT, path.join(SCRATCH, 'node_modules/spectral-codegen-ruleset'), 'junction');

const TIME_LIMIT = 600;
const env = { ...process.env, REDOCLY_TELEMETRY: 'off', REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true' };

/** Seconds and peak megabytes of one Node process, or why it failed. */
export function measure(script, args) {
  const start = performance.now();
  const { status, signal, stderr, output } = spawnSync(
    process.execPath,
    ['--require', './peak.cjs', path.resolve(ROOT, script), ...args],
    { cwd: SCRATCH, env, stdio: ['ignore', 'ignore', 'pipe', 'pipe'], timeout: TIME_LIMIT * 1000, maxBuffer: 2 ** 28 },
  );
  if (signal !== null || status > 1) return { failure: signal ?? String(stderr).trim().split('\n').at(-1) };
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(output[3]) / 1024 };
}

/** One `spectral lint`, which writes its results to `<ruleset>.json`. */
export function lint(file, ruleset) {
  const resolver = path.join(ROOT, 'test/corpus/files-only.cjs');
  const args = ['lint', file, '-r', ruleset, '--resolver', resolver, '-q', '-f', 'json', '-o', `${ruleset}.json`];
  return measure('node_modules/@stoplight/spectral-cli/dist/index.js', args);
}

export const median = numbers => [...numbers].sort((a, b) => a - b)[Math.floor(numbers.length / 2)];

const ROUNDS = Number(process.env.ROUNDS ?? 5);

/** Runs the commands in turn, and prints their medians with the ratios to the first. */
export function compare(title, commands) {
  const runs = Object.keys(commands).map(name => [name, []]);
  for (let round = 0; round < ROUNDS; round++) for (const [name, list] of runs) list.push(commands[name]());
  const middle = (list, unit) => median(list.map(run => run[unit]));
  const ratio = (list, unit) => +(middle(list, unit) / middle(runs[0][1], unit)).toFixed(2);
  const row = list =>
    list.find(run => run.failure) ?? {
      seconds: +middle(list, 'seconds').toFixed(2),
      'time ratio': ratio(list, 'seconds'),
      'peak MB': Math.round(middle(list, 'megabytes')),
      'memory ratio': ratio(list, 'megabytes'),
    };
  console.log(`\n${title}`);
  console.table(Object.fromEntries(runs.map(([name, list]) => [name, row(list)])));
}
