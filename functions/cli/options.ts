// The options of the generators, from the entries of a ruleset and from `--option`.
import { UserError } from '../files/errors';
import {
  type Declared,
  DeclarationError,
  declaredIn,
  entryName,
  optionNamed,
  setUp,
  unknownOption,
} from '../generators/options/declared';
import type { Target } from '../generators/target';
import { TARGETS } from '../generators/targets';
import { quote } from '../report/text';
import type { GeneratorOptions } from '../rules/generator';
import { memoize } from '../support/memoize';
import type { ActiveRule } from './config';

/** For one of a target's rules, its target, its kind and what is declared for it. */
export function targetOptionsOf({ definition, options }: ActiveRule): GeneratorOptions {
  return definition.name === 'generator' ? options : {};
}

/** The targets that have a rule turned on, as they are set up. */
export function targetsAmong(rules: readonly ActiveRule[]): Target[] {
  return TARGETS.flatMap(target => {
    const rule = rules.find(each => each.enabled && targetOptionsOf(each).id === target.id);
    return rule === undefined ? [] : setUp(target, targetOptionsOf(rule).declared);
  });
}

/** A name alone turns a switch on. */
function parsed(flag: string): [name: string, value: string] {
  const [, name = flag, value = 'true'] = /^([^=]*)=(.*)$/s.exec(flag) ?? [];
  return [name, value];
}

/** Refuses an `--option` that none of the targets in use has. */
export function assertKnownOptions(flags: readonly string[], rules: readonly ActiveRule[]): void {
  const ids = new Set(targetsAmong(rules).map(({ id }) => id));
  const targets = TARGETS.filter(({ id }) => ids.has(id));
  for (const [name] of flags.map(parsed)) {
    if (targets.length === 0) throw new UserError(`--option ${quote(name)} needs a generator: name a --generator`);
    if (!targets.some(target => optionNamed(target, name)))
      throw new UserError(`--option ${unknownOption(targets, name)}`);
  }
}

function assertNoStrayEntry(entries: Readonly<Record<string, object>>): void {
  const names = TARGETS.map(({ id }) => entryName(id));
  const stray = Object.keys(entries).find(name => /^codegen-.*-options$/.test(name) && !names.includes(name));
  if (stray !== undefined)
    throw new UserError(`the rule ${quote(stray)} names no generator; see spectral-codegen --help`);
}

/** Gives each target's rules what its entry declares, and after that the flags that it knows. */
export function withDeclarations(
  rules: readonly ActiveRule[],
  entries: Readonly<Record<string, object>>,
  flags: readonly string[],
): ActiveRule[] {
  assertNoStrayEntry(entries);
  const declaredFor = memoize((target: Target): Declared => {
    const inEntry = declaredIn(entries[entryName(target.id)]);
    const known = flags.map(parsed).filter(([name]) => optionNamed(target, name));
    const given = known.map(([name, value]) => ({ [name]: value }));
    const declared = { ...inEntry, options: [...inEntry.options, ...given] };
    const sources = { [`the rule ${entryName(target.id)}`]: inEntry, '--option': declared };
    for (const [source, each] of Object.entries(sources)) {
      try {
        setUp(target, each);
      } catch (error) {
        throw error instanceof DeclarationError ? new UserError(`${source}: ${error.message}`) : error;
      }
    }
    return declared;
  });
  return rules.map(rule => {
    const target = TARGETS.find(({ id }) => id === targetOptionsOf(rule).id);
    return target === undefined ? rule : { ...rule, options: { ...rule.options, declared: declaredFor(target) } };
  });
}
