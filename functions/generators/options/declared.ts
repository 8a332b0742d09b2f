// A target as a user has set it up: with the options, and without the traits, that an entry of the ruleset names.
import { isList, isObject, keysOf } from '../../document/json';
import { listOf, quote } from '../../report/text';
import { memoize } from '../../support/memoize';
import type { Row, Target } from '../target';
import { variantOf } from '../targets/variant';
import { TRAITS } from '../traits';
import { FORMS, type Value, Values } from './option';

/** The rule of a preset that a user states again, to declare the options. It checks nothing. */
export function entryName(id: string): string {
  return `codegen-${id}-options`;
}

/** What a user wrote, unchecked. Each of `options` is a map, and a later one adds to the earlier. */
export interface Declared {
  readonly options: readonly unknown[];
  readonly silenced: unknown;
}

/** Spectral copies the `x-` keys of a rule that is stated again to the preset's own. */
export function declaredIn(entry: object | undefined): Declared {
  const { 'x-options': options, 'x-lint-ignore': silenced } = (entry ?? {}) as Record<string, unknown>;
  return { options: [options ?? {}], silenced: silenced ?? [] };
}

/** A name or a value that the target does not know. */
export class DeclarationError extends Error {}

/** A generator spells one option in several ways, as `--name-mappings` and `nameMappings`. */
function folded(name: string): string {
  return name.replace(/[-_]/g, '').toLowerCase();
}

export function optionNamed({ options = {} }: Target, written: string): string | undefined {
  return Object.keys(options).find(name => folded(name) === folded(written));
}

export function unknownOption(targets: readonly Target[], written: string): string {
  const known = targets.map(({ id, options = {} }) => {
    const names = Object.keys(options);
    return `${id} has ${names.length === 0 ? 'none' : listOf(names, Infinity)}`;
  });
  return `${quote(written)} is no option that bears on what compiles. Of those, ${known.join('; ')}`;
}

function joined(earlier: Value | undefined, later: Value): Value {
  if (earlier instanceof Map && later instanceof Map) return new Map<string, string>([...earlier, ...later]);
  return isList(earlier) && isList(later) ? [...earlier, ...later] : later;
}

function valuesOf(target: Target, { options }: Declared): Values {
  const values = new Map<string, Value>();
  for (const written of options) {
    if (!isObject(written)) throw new DeclarationError('"x-options" must be a map from names to values');
    for (const key of keysOf(written)) {
      const name = optionNamed(target, key) ?? '';
      const option = target.options?.[name];
      if (option === undefined) throw new DeclarationError(unknownOption([target], key));
      const value = FORMS[option.takes].read(written[key]);
      if (value === undefined) throw new DeclarationError(`${name} takes ${FORMS[option.takes].words}`);
      values.set(name, joined(values.get(name), value));
    }
  }
  return new Values(values);
}

/** Any trait will do, so that a config outlives a release in which this target copes with one. */
function silencedBy({ silenced }: Declared): string[] {
  return (isList(silenced) ? silenced : [silenced]).map(id => {
    if (typeof id === 'string' && Object.hasOwn(TRAITS, id)) return id;
    const cure = "A trait's id stands in square brackets at the end of a message";
    throw new DeclarationError(`${JSON.stringify(id)} under "x-lint-ignore" is no trait. ${cure}`);
  });
}

/** A row that holds only with an option is a plain one once that is declared. */
function withConditionsMet({ traits }: Target, values: Values): Target['traits'] {
  const rows: [string, Row][] = Object.entries(traits);
  const met = rows.filter(([, { onlyWith }]) => onlyWith !== undefined && values.isOn(onlyWith));
  return Object.fromEntries(met.map(([id, row]) => [id, { ...row, onlyWith: undefined }]));
}

/** Each set-up is made once, since what is worked out from a target is remembered by its identity. */
const setUpsOf = memoize((_target: Target) => new Map<string, Target>());

/** Throws a `DeclarationError` for what it cannot read. */
export function setUp(target: Target, declared: Declared | undefined): Target {
  if (declared === undefined) return target;
  const key = JSON.stringify(declared);
  if (key === JSON.stringify(declaredIn(undefined))) return target;
  let made = setUpsOf(target).get(key);
  if (made === undefined) {
    const values = valuesOf(target, declared);
    const changed = variantOf(target, { id: target.id, ...target.withOptions?.(values) });
    const traits = withConditionsMet(changed, values);
    made = variantOf(changed, { id: target.id, traits, values, silenced: silencedBy(declared) });
    setUpsOf(target).set(key, made);
  }
  return made;
}
