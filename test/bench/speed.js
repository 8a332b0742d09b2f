// The whole `spectral lint` process on GitHub's description, against the floor of one trivial rule.
import { GENERATOR_IDS } from '../../scripts/rulesets.js';
import { githubDescription } from '../corpus/data.js';
import { compare, lint } from './process.js';

export function speed() {
  const presets = process.env.PRESETS?.split(',') ?? GENERATOR_IDS;
  const file = githubDescription();
  compare("spectral lint on GitHub's description", {
    floor: () => lint(file, 'floor.yaml'),
    'default rules': () => lint(file, 'codegen.yaml'),
    ...Object.fromEntries(presets.map(id => [id, () => lint(file, `${id}.yaml`)])),
  });
}
