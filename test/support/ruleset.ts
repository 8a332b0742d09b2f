import fs from 'node:fs';
import path from 'node:path';
import { oas2, oas3 } from '@stoplight/spectral-formats';
import { load, YAML11_SCHEMA } from 'js-yaml';
import { TARGETS } from '../../functions/generators/targets';
import * as functions from '../../functions/rules/all';

export const ROOT = path.resolve(__dirname, '../..');

export const read = (file: string) => fs.readFileSync(path.join(ROOT, file), 'utf8');

/** The rulesets use merge keys, which YAML 1.1 has. */
const rulesIn = (file: string) => load(read(file), { schema: YAML11_SCHEMA }).rules;

export const DEFAULT_RULES = rulesIn('ruleset.yaml');

/** Every rule as the YAML rulesets define it. */
export const RULES = { ...DEFAULT_RULES, ...rulesIn('presets/protobuf.yaml') };

export const ALL_IDS = Object.keys(RULES);

/** A generator's own rules, without the entry for its options. */
export const rulesOf = (id: string) =>
  Object.fromEntries(Object.entries(rulesIn(`presets/${id}.yaml`)).filter(([, rule]) => rule.then?.function));

export const GENERATOR_RULES = Object.assign({}, ...TARGETS.map(({ id }) => rulesOf(id)));

/** A ruleset of the given rules, all turned on, that runs the functions' source. */
export function rulesetOf(ids = ALL_IDS, functionOptions?: unknown) {
  const rules = ids.map(id => {
    const rule = RULES[id] ?? GENERATOR_RULES[id];
    const then = {
      function: functions[rule.then.function],
      functionOptions: functionOptions ?? rule.then.functionOptions,
    };
    return [id, { ...rule, recommended: true, then }];
  });
  return { formats: [oas2, oas3], rules: Object.fromEntries(rules) };
}
