// The files in which the harness keeps what the generators did: tables that the rules read, and evidence for the tests.
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../scripts/rulesets.js';

export const FILES = {
  reserved: 'functions/generators/tables/reserved.json',
  keywords: 'functions/generators/tables/keywords.json',
  shapes: 'functions/generators/tables/shapes.json',
  malformed: 'functions/generators/tables/malformed.json',
  tables: 'test/generators/recorded/tables.json',
  outcomes: 'test/generators/recorded/outcomes.json',
  alike: 'test/generators/recorded/alike.json',
  words: 'test/generators/recorded/words.json',
  spellings: 'test/generators/recorded/spellings.json',
};

export function readRecorded(file) {
  const absolute = path.join(ROOT, file);
  return fs.existsSync(absolute) ? JSON.parse(fs.readFileSync(absolute, 'utf8')) : {};
}

export function writeRecorded(file, data) {
  fs.writeFileSync(path.join(ROOT, file), `${JSON.stringify(data, null, 2)}\n`);
}

/** Replaces one target's part of a file. */
export function update(file, id, part) {
  writeRecorded(file, { ...readRecorded(file), [id]: part });
}
