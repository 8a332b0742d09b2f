// Names that put a spelling to the test: words in every case, acronyms, digits, symbols, keywords and other scripts.
import fc from 'fast-check';

export const KEYWORDS =
  `abstract and any arguments as assert async await bool boolean break byte case catch chan char class const
  constructor continue debugger def default defer del delete do double elif else enum error eval except export extends
  fallthrough false final finally float for from func function global go goto if implements import in instanceof int
  interface is lambda len let long make map native new nil none nonlocal not null number object or package pass private
  property protected public raise range record return select self short static string struct super switch synchronized
  this throw throws transient true try type typeof undefined var void volatile while with yield
  copy construct date datetime dict fields json list register schema str time url validate`.split(/\s+/);

const pick = text => fc.constantFrom(...text.split(' '));

const piece = fc.oneof(
  {
    weight: 10,
    arbitrary: pick('lamp Lamp LAMP bulb Bulb room Room id Id ID ids IDs a B x s URL HTTPs Api API iPhone'),
  },
  { weight: 5, arbitrary: fc.constantFrom('_', '_', '-', '-', '.', ' ', '__') },
  { weight: 2, arbitrary: pick('1 2 42 v2 3d 2FA') },
  { weight: 2, arbitrary: pick('$ @ + * / : [] [ ] ( ) { } < > = ! # % & ? , ; | ~ ^ \' " \\ <= !=') },
  { weight: 1, arbitrary: pick('größe É ñ 名前 имя Имя µ ° €') },
  { weight: 1, arbitrary: fc.constantFrom(...KEYWORDS, 'Class', 'Object', 'List', 'Error', 'callback') },
);

const name = fc.array(piece, { minLength: 1, maxLength: 4 }).map(pieces => pieces.join(''));

/** The same distinct names on every machine. A blank one is left out, since generators take it for a missing one. */
export function seededNames(count) {
  const names = new Set(fc.sample(name, { seed: 1, numRuns: count * 3, unbiased: true }));
  return [...names].filter(each => each.trim() !== '').slice(0, count);
}
