// Finds the names that break each generator, by running candidates. They are its own output's names, and the language's.
import { KEYWORDS } from './cases/seeded-names.js';
import { CIRCUMSTANCES, documentWith, RICH } from './cases/words.js';
import { fileWith } from './documents.js';
import { codeIn } from './output.js';
import { outcomeOf } from './outcome.js';
import { FILES, update } from './recorded.js';
import { HarnessError } from './toolchains.js';
import { completeTrial } from './trial.js';

const TYPES =
  `Array BigDecimal Blob Boolean Byte Bytes Class Date DateTime Decimal Dict Double Enum Error Exception File Float
  Function Int Integer List Long Map Model Null Number Object Optional Override Promise Record Request Response Schema Set
  Str String Symbol System Time Type URI URL UUID Union Void`.split(/\s+/);

const LOWER_TYPES =
  'array binary boolean date decimal double file float int integer list long map number object set string';

/** What a generator imports by name, even if a plain description needs none of it. */
const IMPORTED =
  `Annotated Any ApiModel ArrayList BaseModel Buffer BytesIO Calendar Callable Collection Duration Event Field FormData Generic
  HashMap Headers Instant Iterator JsonProperty JsonValue LinkedHashSet Literal LocalDate LocalDateTime LocalTime Locale Mapping
  OffsetDateTime Omit Partial Pick Readonly ReadableStream Required SecretStr Self Stream Timestamp TypeVar URLSearchParams`.split(
    /\s+/,
  );

/** What every Java object inherits. */
const INHERITED = 'clone equals finalize getClass hashCode notify notifyAll toString wait'.split(' ');

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

const BATCH = 48;

const folded = word => word.toLowerCase().replaceAll('_', '');

const isOwn = word => !/lamp|bulb|lumens|use_?\d/i.test(word) && word.length <= 24;

const withoutLiterals = code => code.replace(/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|(?:\/\/|# ).*/g, '');

/** The names of methods and fields, which the generated code mostly writes after a dot. */
function membersIn(code, role) {
  if (role === 'lowerSchema' || role === 'enumValue') return [];
  if (role === 'schema') return IMPORTED;
  const pattern = /peration$/.test(role)
    ? /(?<=(?:def|public [\w<>]+|async|func \(.*?\)) )\w+(?=\()/g
    : /(?<=\b(?:r|a|o|self|cls|this)\.)\w+|(?<=(?:def|func \(.*?\)) )\w+(?=\()/g;
  const members = (withoutLiterals(code).match(pattern) ?? []).filter(word => /^[A-Za-z]/.test(word) && isOwn(word));
  return [...LETTERS, ...INHERITED, ...members.map(word => word[0].toLowerCase() + word.slice(1))].sort();
}

/** The names that the language and the output use, then the members that are not among those. */
function candidatesFrom(code, role, known) {
  const first = role === 'bareOperation' ? Object.keys(known.operation?.always ?? {}) : namesIn(code, role);
  const seen = new Set(first.map(folded));
  return [...first, ...membersIn(code, role).filter(word => !seen.has(folded(word)) && seen.add(folded(word)))];
}

function namesIn(code, role) {
  if (role === 'lowerSchema') return LOWER_TYPES.split(' ');
  // A name after a dot belongs to another scope, unless it is the last part of an import.
  const all = withoutLiterals(code)
    .replace(/^import [\w.]*\./gm, '')
    .match(/(?<![.\w])[A-Za-z]\w+/g);
  const own = all.filter(isOwn);
  const isType = role === 'schema' || role === 'enumValue';
  const words = isType
    ? [...TYPES, ...own.filter(word => /^[A-Z][^_]*$/.test(word))]
    : [
        ...KEYWORDS,
        ...own.filter(
          word => /^[a-z]/.test(word) || (role === 'property' && /^(?:To|Marshal|Unmarshal|Additional)/.test(word)),
        ),
      ];
  return [...new Map(words.reverse().map(word => [folded(word), word])).values()].sort();
}

async function tried(id, role, words, circumstances) {
  const file = fileWith(documentWith(role, words, circumstances));
  const [result] = await completeTrial([{ id, file, inUse: role === 'property' }]);
  return result;
}

/** The words that fail on their own. Those that an error names are tried first, which spares most of the halving. */
async function failingAmong(id, role, words) {
  if (words.length === 0) return [];
  const { status, errors } = await tried(id, role, words);
  if (status === 'passes') return [];
  if (words.length === 1) return words;
  const mentioned = new Set(
    errors
      .join(' ')
      .toLowerCase()
      .replaceAll('_', '')
      .match(/[a-z0-9]+/g),
  );
  const suspects = words.filter(word => mentioned.has(folded(word)));
  const first =
    suspects.length > 0 && suspects.length <= words.length / 2 ? suspects : words.slice(0, words.length >> 1);
  return [
    ...(await failingAmong(id, role, first)),
    ...(await failingAmong(
      id,
      role,
      words.filter(word => !first.includes(word)),
    )),
  ];
}

/** The circumstances in which a word fails, each with the outcome. One that needs none fails `always`, and one may need several. */
async function harmOf(id, role, word) {
  const bare = await tried(id, role, [word], []);
  if (bare.status !== 'passes') return [[bare.status === 'loses' ? 'use' : 'always', outcomeOf(bare)]];
  const found = [];
  for (const circumstance of CIRCUMSTANCES[role]) {
    const result = await tried(id, role, [word], [circumstance]);
    if (result.status !== 'passes') found.push([circumstance, outcomeOf(result)]);
  }
  if (found.length > 0) return found;
  let needed = CIRCUMSTANCES[role];
  for (const circumstance of CIRCUMSTANCES[role]) {
    const others = needed.filter(each => each !== circumstance);
    if ((await tried(id, role, [word], others)).status !== 'passes') needed = others;
  }
  return [[needed.join(' and '), outcomeOf(await tried(id, role, [word], needed))]];
}

/** For each circumstance, the words that fail in a role with their outcomes. */
async function reservedAs(id, role, code, known) {
  if ((await failingAmong(id, role, ['Lantern'])).length > 0) throw new HarnessError(`${id} fails on any ${role}.`);
  const candidates = candidatesFrom(code, role, known);
  const words = [];
  for (let from = 0; from < candidates.length; from += BATCH) {
    words.push(...(await failingAmong(id, role, candidates.slice(from, from + BATCH))));
  }
  console.log(`${id}, ${role}: ${words.length} of ${candidates.length}`);
  const byCircumstance = {};
  for (const word of words.sort()) {
    for (const [circumstance, outcome] of await harmOf(id, role, word))
      (byCircumstance[circumstance] ??= {})[word] = outcome;
  }
  return byCircumstance;
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

/** Finds each generator's words. It writes their table for the rules, and their outcomes for the tests. */
export async function findWords(ids) {
  for (const id of ids) {
    const [{ output }] = await completeTrial([{ id, file: fileWith(RICH) }]);
    const outcomes = {};
    for (const role of Object.keys(CIRCUMSTANCES)) {
      const found = await reservedAs(id, role, codeIn(output), outcomes);
      if (Object.keys(found).length > 0) outcomes[role] = found;
    }
    update(FILES.words, id, outcomes);
    update(
      FILES.reserved,
      id,
      mapValues(outcomes, lists => mapValues(lists, words => Object.keys(words).join(' '))),
    );
  }
  return 0;
}
