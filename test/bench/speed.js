// The whole `spectral lint` process on large real descriptions, against the floor of one trivial rule.
import fs from 'node:fs';
import path from 'node:path';
import { directoryFolder, githubDescription } from '../corpus/data.js';
import { lint, measure, median, resultsOf, SCRATCH } from './process.js';

const ROUNDS = Number(process.env.ROUNDS ?? 7);

/** What Spectral charges without any analysis: loading the rules, reading each value once, and placing the findings. */
function writeControl(findings) {
  const code = `import codegen from './node_modules/spectral-codegen-ruleset/dist/index.cjs';
function readAll(value) {
  for (const key of Object.keys(value)) {
    const item = /^(?:examples?$|x-)/.test(key) ? null : value[key];
    if (typeof item === 'object' && item !== null) readAll(item);
  }
}
const replay = document => (readAll(document), JSON.parse(process.getBuiltinModule('fs').readFileSync('findings.json')));
export default { extends: [[codegen, 'off']], rules: { replay: { given: '$', resolved: false, then: { function: replay } } } };`;
  fs.writeFileSync(path.join(SCRATCH, 'control.mjs'), code);
  fs.writeFileSync(path.join(SCRATCH, 'findings.json'), JSON.stringify(findings));
}

function fix(file) {
  const copy = path.join(SCRATCH, 'copy.json');
  fs.copyFileSync(file, copy);
  return measure('dist/cli.cjs', ['fix', '--unsafe', '--ruleset', 'codegen.yaml', copy]);
}

function compare(file) {
  lint(file, 'codegen.yaml');
  const findings = resultsOf('codegen.yaml');
  writeControl(findings.map(({ message, path }) => ({ message, path })));
  const commands = {
    floor: [ROUNDS, () => lint(file, 'floor.yaml')],
    control: [ROUNDS, () => lint(file, 'control.mjs')],
    'this ruleset': [ROUNDS, () => lint(file, 'codegen.yaml')],
    'fix --unsafe': [1, () => fix(file)],
    'spectral:oas': [1, () => lint(file, 'oas.yaml')],
  };
  const runs = Object.fromEntries(Object.keys(commands).map(name => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, [rounds, run]] of Object.entries(commands)) if (round < rounds) runs[name].push(run());
  }
  const middle = (name, unit) => median(runs[name].map(run => run[unit]));
  const row = name =>
    runs[name].find(run => run.failure) ?? {
      seconds: +middle(name, 'seconds').toFixed(2),
      'time ratio': +(middle(name, 'seconds') / middle('floor', 'seconds')).toFixed(2),
      'peak MB': Math.round(middle(name, 'megabytes')),
      'memory ratio': +(middle(name, 'megabytes') / middle('floor', 'megabytes')).toFixed(2),
    };
  console.log(`\n${path.basename(file)}: ${(fs.statSync(file).size / 1e6).toFixed(1)} MB, ${findings.length} findings`);
  console.table(Object.fromEntries(Object.keys(commands).map(name => [name, row(name)])));
}

export function speed() {
  const others = ['amazonaws.com/ec2.json', 'kubernetes.io.json'].map(name => path.join(directoryFolder(), name));
  for (const file of [githubDescription(), ...others]) compare(file);
}
