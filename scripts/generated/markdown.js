// What the generated parts of the pages are written with.
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../rulesets.js';

export const OUTCOMES = JSON.parse(fs.readFileSync(path.join(ROOT, 'test/generators/outcomes.json'), 'utf8'));

const WORDS = {
  passes: 'compiles',
  refused: 'refused',
  crashed: 'crashes',
  broken: 'does not compile',
  loses: 'compiles, with a loss',
};

/** A recorded outcome, such as `broken: <the first error>`, in a few words. */
export const wordsFor = (outcome = 'passes') => WORDS[outcome.split(':')[0]];

export const table = (heads, rows) =>
  [heads, heads.map(() => '---'), ...rows].map(cells => `| ${cells.join(' | ')} |`).join('\n');

/** A page with new text between the comments `<name> start` and `<name> end`. */
export const between = (page, name, text) =>
  page.replace(new RegExp(`(<!-- ${name} start -->)[^]*(<!-- ${name} end -->)`), (_all, start, end) =>
    [start, text, end].join('\n\n'),
  );
