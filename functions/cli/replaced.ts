// What becomes of the default rules that a generator's preset takes the place of.
import type { Ruleset } from '@stoplight/spectral-core';
import { isRemote } from '../document/sources';
import { messageOf } from '../files/errors';
import { readContent } from '../files/read';
import { weaknessesOf } from '../generators/check';
import { REPLACED_RULES } from '../generators/replaced';
import type { Target } from '../generators/target';
import { TARGETS } from '../generators/targets';
import { listOf } from '../report/text';
import { type Package, PACKAGE_NAME } from './presets';

/** The rules that the user's own rulesets turn on or state again, which `--generator` must then leave running. */
export function configuredRules(applied: Ruleset, { descriptions }: Package): Set<string> {
  const configured = new Set<string>();
  const rulesets = new Set([applied]);
  for (const ruleset of rulesets) {
    const { definition } = ruleset;
    if (descriptions.includes(definition.description ?? '')) continue;
    const settings: [string, unknown][] = Object.entries('rules' in definition ? definition.rules : {});
    for (const [id, setting] of settings)
      if (setting !== 'off' && setting !== false && setting !== -1) configured.add(id);
    // Spectral's types hide the rulesets that one extends.
    const { extends: bases } = ruleset as unknown as { extends: Ruleset[] | null };
    for (const base of bases ?? []) rulesets.add(base);
  }
  return configured;
}

/** The targets whose presets a ruleset file extends. Spectral has refused it, so only its text can tell. */
function targetsIn(file: string): readonly Target[] {
  const text = isRemote(file) ? '' : readContent(file).text;
  const words = new Set(text.split(/[^\w-]+/));
  return TARGETS.filter(({ id }) => words.has(id));
}

/** Why Spectral refuses a ruleset. If that names a rule which a preset has replaced, it says by what. */
export function refusalOf(error: unknown, file: string): string {
  const message = messageOf(error);
  const rule = /non-existing rule: "([^"]*)"/.exec(message)?.[1] ?? '';
  const traits: readonly string[] | undefined = Object.hasOwn(REPLACED_RULES, rule) ? REPLACED_RULES[rule] : undefined;
  if (traits === undefined) return message;
  const successors = targetsIn(file).flatMap(target =>
    weaknessesOf(target).flatMap(({ id, rule: kind }) => (traits.includes(id) ? `codegen-${target.id}-${kind}` : [])),
  );
  const cure = `or also extend ${PACKAGE_NAME}`;
  if (successors.length === 0)
    return `it names ${rule}, which a generator's preset has replaced by its own rules. Remove that, ${cure}`;
  return `it names ${rule}, which the preset has replaced by ${listOf([...new Set(successors)])}. Name that instead, ${cure}`;
}
