// Finds the names that break each generator, by running candidates. They are its own output's names, and the language's.
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../scripts/rulesets.js';
import { documentWith, PLACE_NAMES, RICH } from './cases/words.js';
import { fileWith } from './documents.js';
import { codeIn } from './output.js';
import { trial } from './trial.js';

export const WORDS_FILE = path.join(ROOT, 'functions/generators/reserved.json');

const KEYWORDS =
  `abstract and any arguments as assert async await bool boolean break byte case catch chan char class const
  constructor continue debugger def default defer del delete do double elif else enum error eval except export extends
  fallthrough false final finally float for from func function global go goto if implements import in instanceof int
  interface is lambda len let long make map native new nil none nonlocal not null number object or package pass private
  property protected public raise range record return select self short static string struct super switch synchronized
  this throw throws transient true try type typeof undefined var void volatile while with yield
  copy construct date datetime dict fields json list register schema str time url validate`.split(/\s+/);

const TYPES =
  `Array BigDecimal Blob Boolean Byte Bytes Class Date DateTime Decimal Dict Double Enum Error Exception File Float
  Function Int Integer List Long Map Model Null Number Object Optional Override Promise Record Request Response Schema Set
  Str String Symbol System Time Type URI URL UUID Union Void`.split(/\s+/);

const LOWER_TYPES =
  'array binary boolean date decimal double file float int integer list long map number object set string';

const BATCH = 48;

function candidatesFrom(code, place) {
  if (place === 'lowerSchema') return LOWER_TYPES.split(' ');
  const bare = code.replace(/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|(?:\/\/|# ).*/g, '');
  // A name after a dot belongs to another scope, unless it is the last part of an import.
  const all = bare.replace(/^import [\w.]*\./gm, '').match(/(?<![.\w])[A-Za-z]\w+/g);
  const own = all.filter(word => !/lamp|bulb|lumens|use_?\d/i.test(word) && word.length <= 24);
  const isType = place === 'schema' || place === 'enumValue';
  const words = isType
    ? [...TYPES, ...own.filter(word => /^[A-Z][^_]*$/.test(word))]
    : [
        ...KEYWORDS,
        ...own.filter(
          word => /^[a-z]/.test(word) || (place === 'property' && /^(?:To|Marshal|Unmarshal|Additional)/.test(word)),
        ),
      ];
  return [...new Map(words.reverse().map(word => [word.toLowerCase().replaceAll('_', ''), word])).values()].sort();
}

/** The words that fail on their own. Those that an error names are tried first, which spares most of the halving. */
async function failingAmong(id, place, words) {
  if (words.length === 0) return [];
  const [{ status, errors }] = await trial([{ id, file: fileWith(documentWith(place, words)) }]);
  if (status === 'passes') return [];
  if (words.length === 1) return words;
  const mentioned = new Set(
    errors
      .join(' ')
      .toLowerCase()
      .replaceAll('_', '')
      .match(/[a-z0-9]+/g),
  );
  const suspects = words.filter(word => mentioned.has(word.toLowerCase().replaceAll('_', '')));
  const first =
    suspects.length > 0 && suspects.length <= words.length / 2 ? suspects : words.slice(0, words.length >> 1);
  return [
    ...(await failingAmong(id, place, first)),
    ...(await failingAmong(
      id,
      place,
      words.filter(word => !first.includes(word)),
    )),
  ];
}

/** Finds each generator's words, and writes them where its profile reads them. */
export async function findWords(ids) {
  for (const id of ids) {
    const [{ output }] = await trial([{ id, file: fileWith(RICH) }]);
    const found = {};
    for (const place of PLACE_NAMES) {
      if ((await failingAmong(id, place, ['Lantern'])).length > 0) throw new Error(`${id} fails on any ${place}.`);
      const candidates = candidatesFrom(codeIn(output), place);
      const words = [];
      for (let from = 0; from < candidates.length; from += BATCH)
        words.push(...(await failingAmong(id, place, candidates.slice(from, from + BATCH))));
      console.log(`${id}, ${place}: ${words.length} of ${candidates.length}`);
      found[place] = words.sort().join(' ');
    }
    const known = fs.existsSync(WORDS_FILE) ? JSON.parse(fs.readFileSync(WORDS_FILE, 'utf8')) : {};
    fs.writeFileSync(WORDS_FILE, `${JSON.stringify({ ...known, [id]: found }, null, 2)}\n`);
  }
}
