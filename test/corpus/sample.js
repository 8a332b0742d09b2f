// node test/corpus/sample.js SEED [RULE]: draws 20 findings of each rule from as many publishers as it has, to judge.
import fs from 'node:fs';
import { parse } from 'yaml';
import { formatPointer } from '../../dist/lib.js';
import { publisherOf, SETS, shuffled } from './data.js';
import { isStored, load } from './store.js';

const SIZE = 20;
const [seed = '1', only = ''] = process.argv.slice(2);

/** For each rule and publisher, a few findings, shuffled. */
const pools = new Map();
for (const [set, list] of Object.entries(SETS)) {
  for (const { name, file } of list().filter(each => isStored(each.name))) {
    const publisher = set === 'oas-examples' ? set : publisherOf(name);
    const byRule = new Map();
    for (const finding of load(name).findings ?? []) {
      if (!new RegExp(only).test(finding.code)) continue;
      if (!byRule.has(finding.code)) byRule.set(finding.code, []);
      byRule.get(finding.code).push({ ...finding, name, file });
    }
    for (const [code, findings] of byRule) {
      const pool = pools.get(code) ?? new Map();
      const all = [...(pool.get(publisher) ?? []), ...findings];
      pools.set(code, pool.set(publisher, shuffled(all, seed, found => found.name + found.path).slice(0, SIZE)));
    }
  }
}

if (pools.size === 0) throw new Error('No such findings are stored for this build. Run: npm run corpus');

/** The text around a finding, without the notes that make it long. */
function excerpt({ file, path }) {
  const text = fs.readFileSync(file, 'utf8');
  const values = [file.endsWith('.json') ? JSON.parse(text) : parse(text)];
  for (const key of path) values.push(values.at(-1)[key]);
  const shown = values.findLast(value => value !== null && typeof value === 'object' && !Array.isArray(value));
  const isNote = (key, value) => /^(?:description|summary|example|title)$/.test(key) && typeof value === 'string';
  return JSON.stringify(shown, (key, value) => (isNote(key, value) ? undefined : value)).slice(0, 400);
}

for (const [code, pool] of [...pools].sort(([a], [b]) => a.localeCompare(b))) {
  const publishers = shuffled([...pool], seed, ([publisher]) => code + publisher).map(([, findings]) => findings);
  const rounds = Array.from({ length: SIZE }, (_unused, round) =>
    publishers.flatMap(findings => findings[round] ?? []),
  );
  const drawn = rounds.flat().slice(0, SIZE);
  console.log(`\n## ${code}: ${drawn.length} from ${Math.min(pool.size, SIZE)} publishers`);
  for (const finding of drawn)
    console.log(`${finding.name}${formatPointer(finding.path)}\n  ${finding.message}\n  ${excerpt(finding)}`);
}
