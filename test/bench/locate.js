// The time that `locate` itself takes between two runs of a command, on GitHub's description in three forms.
import fs from 'node:fs';
import path from 'node:path';
import { writeForms } from './commands.js';
import { measure, median, SCRATCH } from './process.js';

/** Fails on one property with an error that names nothing, and notes when it started and ended. */
const COMMAND = `
const fs = require('node:fs');
const path = require('node:path');
const folder = path.dirname(process.env.OPENAPI_INPUT);
const texts = fs.readdirSync(folder, { recursive: true }).filter(name => /\\.(?:json|yaml)$/.test(name));
const isThere = name => /\\bsecret_scanning_validity_checks"?:/.test(fs.readFileSync(path.join(folder, name), 'utf8'));
process.exitCode = Number(texts.some(isThere));
fs.appendFileSync('times', performance.timeOrigin + ' ' + Date.now() + '\\n');`;

function pausesIn(file) {
  fs.rmSync(path.join(SCRATCH, 'times'), { force: true });
  const { failure } = measure('dist/cli.cjs', ['locate', file, '--', process.execPath, '-e', COMMAND]);
  if (failure !== undefined) return { failure };
  const runs = fs.readFileSync(path.join(SCRATCH, 'times'), 'utf8').trim().split('\n');
  const times = runs.map(line => line.split(' ').map(Number));
  const pauses = times.slice(1).map(([start], index) => Math.round(start - times[index][1]));
  return { runs: runs.length, 'median ms': median(pauses), 'longest ms': Math.max(...pauses) };
}

export function locate() {
  const forms = Object.entries(writeForms());
  console.log('\nlocate, between runs');
  console.table(Object.fromEntries(forms.map(([folder, root]) => [folder, pausesIn(`${folder}/${root}`)])));
}
