// Times whole processes in a scratch project that has this package installed.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ROOT } from '../../scripts/rulesets.js';

export const SCRATCH = fs.mkdtempSync(path.join(os.tmpdir(), 'codegen-bench-'));
process.on('exit', () => fs.rmSync(SCRATCH, { recursive: true }));

const FILES = {
  'floor.yaml': 'rules: {has-info: {given: $, resolved: false, then: {field: info, function: truthy}}}',
  'codegen.yaml': 'extends: [spectral-codegen-ruleset]',
  'oas.yaml': 'extends: [spectral:oas]',
  'peak.cjs': "process.on('exit', () => require('fs').writeSync(3, String(process.resourceUsage().maxRSS)));",
};
for (const [name, text] of Object.entries(FILES)) fs.writeFileSync(path.join(SCRATCH, name), text);
fs.mkdirSync(path.join(SCRATCH, 'node_modules'));
fs.symlinkSync(ROOT, path.join(SCRATCH, 'node_modules/spectral-codegen-ruleset'), 'junction');

const TIME_LIMIT = 600;

/** Seconds and peak megabytes of one Node process, or why it failed. */
export function measure(script, args) {
  const start = performance.now();
  const { status, signal, stderr, output } = spawnSync(
    process.execPath,
    ['--require', './peak.cjs', path.join(ROOT, script), ...args],
    { cwd: SCRATCH, stdio: ['ignore', 'ignore', 'pipe', 'pipe'], timeout: TIME_LIMIT * 1000 },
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

export const resultsOf = ruleset => JSON.parse(fs.readFileSync(path.join(SCRATCH, `${ruleset}.json`), 'utf8'));

export const median = numbers => [...numbers].sort((a, b) => a - b)[Math.floor(numbers.length / 2)];
