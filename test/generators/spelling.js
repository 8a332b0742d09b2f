// Holds each target's spelling of names against its generator's own functions.
import fs from 'node:fs';
import { TARGETS } from '../../scripts/source.js';
import { sampleOf } from '../corpus/halves.js';
import { KEYWORDS, seededNames } from './cases/seeded-names.js';
import { GENERATORS, toolchainsOf } from './generators.js';
import { FILES, update } from './recorded.js';
import { install } from './toolchains.js';

const SEEDED = 4000;
const RECORDED = 120;
const EXAMPLES = 4;

const METHOD = /^(?:get|put|post|delete|patch)$/;

/** The names of every kind in a sample of the working half. */
function realNames() {
  const names = new Set();
  const collect = (key, value) => {
    if (key === 'schemas' || key === 'properties') Object.keys(value ?? {}).forEach(name => names.add(name));
    if (key === 'enum' || key === 'tags') [value].flat().forEach(name => names.add(name));
    if (METHOD.test(key)) names.add(value?.operationId);
    if (value?.in !== undefined) names.add(value.name);
    return value;
  };
  for (const { file } of sampleOf('working')) JSON.parse(fs.readFileSync(file, 'utf8'), collect);
  return [...names].filter(name => typeof name === 'string' && name.trim() !== '' && name.length <= 100);
}

function differences({ naming: { spell } }, names, spellings, kind) {
  return names
    .map((name, index) => ({ name, theirs: spellings[index][kind], ours: spell[kind](name) }))
    .filter(({ theirs, ours }) => theirs !== ours);
}

/** Stores the words that a generator escapes, which its spelling reads, and a sample of its answers for the tests. */
function write(id, { keywords = {}, spellings }, seeded) {
  const lists = Object.entries(keywords).map(([list, words]) => [list, [...new Set(words)].sort().join(' ')]);
  if (lists.length > 0) update(FILES.keywords, id, Object.fromEntries(lists));
  const kinds = Object.keys(spellings[0]);
  const rows = seeded.slice(0, RECORDED).map((name, index) => [name, ...kinds.map(kind => spellings[index][kind])]);
  update(
    FILES.spellings,
    id,
    [['name', ...kinds], ...rows].map(row => row.join('\t')),
  );
}

/** Prints how often each spelling differs, with examples, and gives the exit code. */
export function compareSpellings(ids, isWriting) {
  const sets = { seeded: [...seededNames(SEEDED), ...KEYWORDS], real: realNames() };
  const rows = {};
  let total = 0;
  for (const target of TARGETS.filter(({ id }) => ids.includes(id) && GENERATORS[id].speller)) {
    install(toolchainsOf([target.id]));
    for (const [set, names] of Object.entries(sets)) {
      const answer = GENERATORS[target.id].speller(names);
      if (isWriting && set === 'seeded') write(target.id, answer, names);
      for (const kind of Object.keys(answer.spellings[0])) {
        const wrong = differences(target, names, answer.spellings, kind);
        (rows[`${target.id} ${kind}`] ??= {})[`of ${names.length} ${set}`] = wrong.length;
        for (const each of wrong.slice(0, EXAMPLES)) console.log(target.id, kind, JSON.stringify(each));
        total += wrong.length;
      }
    }
  }
  console.table(rows);
  return Number(total > 0);
}
