// Installs the generators and what their output imports into the ignored cache, at the versions pinned in tools/.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { ROOT } from '../../scripts/rulesets.js';
import { CACHE } from '../corpus/data.js';

export const HERE = path.dirname(fileURLToPath(import.meta.url));
export const HOME = path.join(CACHE, 'generators');

/** A fault of the set-up or of the arguments, which is printed without a stack. */
export class HarnessError extends Error {}

export const pinsOf = file => fs.readFileSync(path.join(HERE, 'tools', file), 'utf8');
export const inTools = (...names) => path.join(HOME, 'tools', ...names);

export const PROGRAMS = {
  openapiGenerator: inTools('java/generator/openapi-generator-cli.jar'),
  classArchive: inTools('java/generator/classes.jsa'),
  python: inTools('python/bin/python'),
  nodeModules: inTools('node/node_modules'),
  // The generators need a later Node than this project does.
  node: inTools('node/node_modules/node/bin/node'),
};

export const JVM_FLAGS = ['-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-Xmx3g', '-Dlog.level=off'];

/** The class path of what generated Java imports, for the toolchain `java` or `spring`. */
export const javaLibraries = toolchain =>
  fs
    .readdirSync(inTools(toolchain, 'lib'))
    .map(name => inTools(toolchain, 'lib', name))
    .join(path.delimiter);

/** The first of `needs` is the compiler, unless that is among the pins. */
const TOOLCHAINS = {
  node: {
    needs: ['npm --version'],
    pins: 'package.json',
    install(run) {
      run('npm', 'install', '--no-audit', '--no-fund');
      // Generated code finds its imports in a folder above it.
      const link = path.join(HOME, 'node_modules');
      fs.rmSync(link, { force: true });
      fs.symlinkSync(PROGRAMS.nodeModules, link, 'junction');
    },
  },
  python: {
    needs: ['python3 --version'],
    pins: 'requirements.txt',
    install(run) {
      run('python3', '-m', 'venv', '.');
      run(inTools('python/bin/pip'), 'install', '--disable-pip-version-check', '-r', 'requirements.txt');
    },
  },
  go: {
    needs: ['go version'],
    pins: 'go-modules.txt',
    install(run, pins) {
      const [generator, ...imports] = pins.trim().split('\n');
      run('go', 'install', generator);
      run('go', 'mod', 'init', 'sdk');
      run('go', 'get', ...imports);
    },
  },
  java: {
    needs: ['javac -version', 'mvn --version'],
    pins: 'pom.xml',
    install(run, pins) {
      const artifact = `-Dartifact=${/<generator>(.*?)</.exec(pins)[1]}`;
      run('mvn', '-q', 'dependency:copy', artifact, '-DoutputDirectory=generator', '-Dmdep.stripVersion');
      run('mvn', '-q', 'dependency:copy-dependencies', '-DoutputDirectory=lib');
      // An archive of the classes that one run loads halves the start of its command line.
      const sample = ['generate', '-g', 'java', '-i', path.join(ROOT, 'examples/openapi.yaml'), '-o', 'sample'];
      const archive = `-XX:ArchiveClassesAtExit=${PROGRAMS.classArchive}`;
      run('java', ...JVM_FLAGS, archive, '-jar', PROGRAMS.openapiGenerator, ...sample);
    },
  },
  spring: {
    needs: ['javac -version', 'mvn --version'],
    pins: 'spring.xml',
    install: run => run('mvn', '-q', '-f', 'spring.xml', 'dependency:copy-dependencies', '-DoutputDirectory=lib'),
  },
};

/** What a toolchain's results depend on: the pinned packages, and the version of this machine's compiler. */
export function versionsOf(name) {
  const [command, flag] = TOOLCHAINS[name].needs[0].split(' ');
  return [pinsOf(TOOLCHAINS[name].pins), spawnSync(command, [flag], { encoding: 'utf8' }).stdout];
}

const ready = new Set();

/** Makes sure that each named toolchain is there, and that its generators are installed at today's pins. */
export function install(wanted) {
  const names = wanted.filter(name => !ready.has(name));
  for (const name of names) ready.add(name);
  const missing = names
    .flatMap(name => TOOLCHAINS[name].needs.map(line => line.split(' ')))
    .filter(([command, flag]) => spawnSync(command, [flag]).status !== 0);
  if (missing.length > 0) {
    const commands = missing.map(([command]) => command).join(', ');
    throw new HarnessError(`Not on the PATH: ${commands}. Install that, or choose others with --generator.`);
  }
  for (const name of names) {
    const { pins: file, install: steps } = TOOLCHAINS[name];
    const [cwd, stamp, pins] = [inTools(name), inTools(name, 'installed'), pinsOf(file)];
    if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === pins) continue;
    console.error(`Installing the ${name} tools`);
    fs.rmSync(cwd, { recursive: true, force: true });
    fs.mkdirSync(cwd, { recursive: true });
    fs.writeFileSync(path.join(cwd, file), pins);
    const run = (command, ...args) => {
      const options = { cwd, env: { ...process.env, GOBIN: cwd }, encoding: 'utf8' };
      const { status, stdout, stderr } = spawnSync(command, args, options);
      if (status !== 0) throw new HarnessError(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
    };
    steps(run, pins);
    fs.writeFileSync(stamp, pins);
  }
}
