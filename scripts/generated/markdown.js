// What the generated parts of the pages are written with.
import { FILES, readRecorded } from '../../test/generators/recorded.js';

export const OUTCOMES = readRecorded(FILES.outcomes);

export const GENERATED = '<!-- Written by `npm run generate`. -->';

export const code = text => `\`${text}\``;

export const sentence = text => text[0].toUpperCase() + text.slice(1);

/** What a message quotes becomes code, and the rest cannot be taken for markup. */
export const fromMessage = text =>
  text
    .split('"')
    .map((part, index) =>
      index % 2 === 1 ? code(part) : part.replace(/[*_<[\\]/g, '\\$&').replaceAll('$ref', '`$$ref`'),
    )
    .join('');

const WORDS = {
  passes: 'compiles',
  refused: 'refused',
  crashed: 'crashes',
  broken: 'does not compile',
  incomplete: 'incomplete client',
  empty: 'compiles, but is empty',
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
