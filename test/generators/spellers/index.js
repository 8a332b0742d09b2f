// Calls a generator's own naming functions. Each speller gives `spellings`, one for each name, and its `keywords`.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ENV } from '../command.js';
import { besideModules } from '../lane.js';
import { HERE, inTools, JVM_FLAGS, pinsOf, PROGRAMS } from '../toolchains.js';

const inSpellers = name => path.join(HERE, 'spellers', name);

function ask([command, ...args], names, cwd) {
  const input = JSON.stringify(names);
  return JSON.parse(execFileSync(command, args, { input, cwd, env: ENV, maxBuffer: 2 ** 28 }));
}

export const javaSpeller = language => names =>
  ask(['java', ...JVM_FLAGS, '-cp', PROGRAMS.openapiGenerator, inSpellers('Speller.java'), language], names);

export const pythonSpeller = names => ask([PROGRAMS.python, inSpellers('speller.py')], names);

export const nodeSpeller = generator => names =>
  ask([PROGRAMS.node, besideModules(inSpellers('speller.mjs')), generator], names);

/** It is a module of its own, so that the generator's libraries are not among those of its output. */
export function goSpeller(names) {
  const cwd = inTools('go/speller');
  fs.mkdirSync(cwd, { recursive: true });
  fs.copyFileSync(inSpellers('speller.go'), path.join(cwd, 'speller.go'));
  if (!fs.existsSync(path.join(cwd, 'go.sum'))) {
    const [generator] = pinsOf('go-modules.txt').split('\n');
    fs.rmSync(path.join(cwd, 'go.mod'), { force: true });
    execFileSync('go', ['mod', 'init', 'speller'], { cwd, stdio: 'pipe' });
    execFileSync('go', ['get', generator], { cwd, stdio: 'pipe' });
  }
  return ask(['go', 'run', '-mod=mod', '.'], names, cwd);
}
