// Keeps each document's findings on disk, under a hash of the rules, so that a run resumes but is never stale.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../scripts/rulesets.js';
import { CACHE } from './data.js';

const build = createHash('sha1')
  .update(fs.readFileSync(path.join(ROOT, 'dist/rules.cjs')))
  .digest('hex')
  .slice(0, 12);
const folder = path.join(CACHE, 'findings', build);

const fileOf = name => path.join(folder, `${encodeURIComponent(name)}.json`);

export const isStored = name => fs.existsSync(fileOf(name));

export function load(name) {
  return JSON.parse(fs.readFileSync(fileOf(name), 'utf8'));
}

export function store(name, outcome) {
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(`${fileOf(name)}.part`, JSON.stringify(outcome));
  fs.renameSync(`${fileOf(name)}.part`, fileOf(name));
}
