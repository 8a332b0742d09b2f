// Whether a schema still takes the same types, values and properties.
import { quote } from '../report/text';
import { isOnlyFiles, isSpread } from './compare-encodings';
import { type Aspect, harmed, loosened } from './pair';
import { admits, isOnly, type Shape } from './shapes';
import type { Value } from './values';

function takesAllOf(wide: Shape, { types }: Shape): boolean {
  return types === undefined ? wide.types === undefined : types.every(type => admits(wide, type));
}

export const compareTypes: Aspect = function* (old, now, pair) {
  const [before, after] = [old.shape, now.shape];
  if (before.isUnclear || (isOnlyFiles(old, pair) && isOnlyFiles(now, pair))) return;
  if (after.isUnclear && after.types === undefined) yield harmed('would lose its schema');
  const isText = pair.carrier !== 'json' && pair.carrier !== 'xml';
  // Its sender can write any value as text, and a field that is repeated may well come once.
  const isRepeated = pair.serialisations !== undefined && isSpread(pair.serialisations[1], 'array');
  const isStillSendable = isText && (admits(after, 'string') || (isRepeated && admits(after, 'array')));
  if (takesAllOf(after, before)) {
    if (!takesAllOf(before, after)) yield loosened('would take other types');
  } else if (before.types !== undefined || !isText)
    yield isStillSendable ? loosened('would take other types') : harmed('would no longer take every type that it did');
  if (before.isLong && admits(before, 'integer') && isOnly(after, 'integer') && !after.isLong)
    yield harmed('would no longer have 64 bits');
  if (!isText && before.isNullable && !after.mentionsNull && after.types !== undefined)
    yield harmed('would no longer take null');
};

export const compareValues: Aspect = function* ({ shape: before }, { shape: after }) {
  const form = isOnly(before, 'string') && (after.types === undefined || isOnly(after, 'string')) ? 'text' : 'meaning';
  const firstNotIn = (others: readonly Value[], values: readonly Value[]): Value | undefined => {
    const known = new Set(others.map(value => value[form]));
    return values.find(value => !known.has(value[form]));
  };
  const gained = after.defaults.length === 0 ? undefined : firstNotIn(before.defaults, after.defaults);
  if (gained !== undefined) yield harmed(`would have the default ${quote(gained.text, 60)}`);
  if (after.defaults.length === 0 && before.defaults.length > 0)
    yield { kind: 'omitted', what: 'would lose its default' };
  if (after.isReadOnly && !before.isReadOnly) yield harmed('would become read-only');
  if (before.values === undefined) {
    const tookAny = !before.isUnclear && before.types?.length !== 0;
    if (after.values !== undefined && tookAny) yield harmed('would take only some values');
    return;
  }
  const lost = after.values && firstNotIn(after.values, before.values);
  if (lost !== undefined) yield harmed(`would lose the value ${quote(lost.text, 60)}`);
  else if (after.values === undefined ? before.values.length > 0 : firstNotIn(before.values, after.values))
    yield loosened('would take other values');
};

/** A client sends only those fields of a form that it knows, whereas an open object in JSON takes any property. */
export const compareProperties: Aspect = function* ({ shape: before }, { shape: after }, { carrier }) {
  const isForm = carrier === 'form' || carrier === 'multipart';
  if (after.isFree && !isForm) {
    if (!before.isFree && admits(before, 'object')) yield loosened('would take any object');
    return;
  }
  const lost = [...before.properties.keys()].find(name => !after.properties.has(name));
  if (lost !== undefined) {
    const what = `would no longer have the ${isForm ? 'field' : 'property'} ${quote(lost, 60)}`;
    yield isForm || (after.further === false && admits(after, 'object')) ? harmed(what) : loosened(what);
  }
  if (before.isUnclear || !admits(before, 'object')) return;
  const isImplied = (name: string): boolean => before.discriminated.some(each => each.discriminator?.property === name);
  const gained = [...after.properties.keys()].find(name => !before.properties.has(name) && !isImplied(name));
  if (gained !== undefined) yield harmed(`would gain the property ${quote(gained, 60)}`);
  const required = new Set(before.required);
  const demanded = after.required.find(name => !required.has(name));
  if (demanded !== undefined) yield harmed(`would require ${quote(demanded, 60)}`);
  else if (new Set(after.required).size < required.size) yield loosened('would require less');
  if (after.further === false && before.further !== false) yield harmed('would take no further properties');
  if (before.further === false && after.further !== false) yield loosened('would take further properties');
};
