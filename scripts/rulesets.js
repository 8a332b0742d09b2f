// Reads the YAML rulesets, from which everything else about the rules is derived.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'yaml';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const TARGETS = path.join(ROOT, 'functions/generators/targets');

/** Each target has a file of its name. The other files there declare no id. */
export const GENERATOR_IDS = fs
  .readdirSync(TARGETS)
  .filter(name => name.endsWith('.ts'))
  .flatMap(name => /^ {2}id: '(.*)',$/m.exec(fs.readFileSync(path.join(TARGETS, name), 'utf8'))?.[1] ?? [])
  .sort();

export const RULESET_FILES = {
  index: 'ruleset.yaml',
  strict: 'presets/strict.yaml',
  protobuf: 'presets/protobuf.yaml',
  ...Object.fromEntries(GENERATOR_IDS.map(id => [id, `presets/${id}.yaml`])),
};

/**
 * A ruleset with what it extends folded in. Formats and functions stay names. A rule that it turns off is left out, so
 * that it cannot undo another preset that is extended beside it.
 */
export function readRuleset(file) {
  const absolute = path.resolve(ROOT, file);
  const own = parse(fs.readFileSync(absolute, 'utf8'), { merge: true });
  const base = own.extends ? readRuleset(path.resolve(path.dirname(absolute), own.extends[0])) : { rules: {} };
  const rules = { ...base.rules };
  for (const [id, rule] of Object.entries(own.rules)) {
    if (rule === 'off') delete rules[id];
    else rules[id] = typeof rule === 'string' ? { ...rules[id], severity: rule, recommended: true } : rule;
  }
  return { description: own.description, formats: own.formats ?? base.formats, rules };
}
