// The nine generators: how each is run with its default options, and what checks its output.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { Driver, TIME_LIMIT } from './driver.js';
import { HERE, inTools, pinsOf } from './toolchains.js';

const env = { ...process.env, DO_NOT_TRACK: '1', NO_UPDATE_NOTIFIER: '1', REDOCLY_TELEMETRY: 'off', NO_COLOR: '1' };

const DRIVERS = {
  java() {
    const libraries = fs.readdirSync(inTools('java/lib')).map(name => inTools('java/lib', name));
    const jar = inTools('java/generator/openapi-generator-cli.jar');
    const flags = ['-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-Xms1g', '-Xmx3g', '-Dlog.level=off', '-cp', jar];
    return new Driver('java', [...flags, path.join(HERE, 'drivers/Driver.java'), libraries.join(path.delimiter)], {
      env,
    });
  },
  python() {
    const PATH = inTools('python/bin') + path.delimiter + env.PATH;
    return new Driver(inTools('python/bin/python'), [path.join(HERE, 'drivers/driver.py')], { env: { ...env, PATH } });
  },
  node() {
    fs.copyFileSync(path.join(HERE, 'drivers/driver.mjs'), inTools('node/driver.mjs'));
    return new Driver(inTools('node/node_modules/node/bin/node'), ['driver.mjs'], { env, cwd: inTools('node') });
  },
};

/** One set of warm processes, which serves one task at a time. */
export class Lane {
  drivers = {};

  ask(toolchain, task) {
    return (this.drivers[toolchain] ??= DRIVERS[toolchain]()).ask(task);
  }

  stop() {
    for (const driver of Object.values(this.drivers)) driver.stop();
  }
}

function execute(command, args, cwd, statusOf) {
  return new Promise(resolve => {
    execFile(command, args, { cwd, env: { ...env, GOPROXY: 'off' }, timeout: TIME_LIMIT }, (error, _out, text) => {
      if (error === null) resolve({});
      else if (error.killed) resolve({ status: 'crashed', errors: [`no result in ${TIME_LIMIT / 1000} s`] });
      else resolve({ status: statusOf(text), errors: text.split(/\n(?=\S)/).filter(line => !line.startsWith('#')) });
    });
  });
}

function goBuild(_lane, { output }) {
  for (const name of ['go.mod', 'go.sum']) fs.copyFileSync(inTools('go', name), path.join(output, name));
  return execute('go', ['build', '-gcflags=-N -l -e', '.'], output, () => 'broken');
}

function oapiCodegen(_lane, { input, output }) {
  const args = ['-generate', 'types,client', '-package', 'sdk', '-o', 'client.go', input];
  return execute(inTools('go/oapi-codegen'), args, output, text => {
    if (/^panic:|^fatal error:|^runtime:/m.test(text)) return 'crashed';
    return text.includes('error formatting Go code') ? 'broken' : 'refused';
  });
}

const ask = (toolchain, task) => (lane, job) => lane.ask(toolchain, { ...job, task });
const CHECKS = {
  go: goBuild,
  java: ask('java', 'compile'),
  python: ask('python', 'compile'),
  node: ask('node', 'compile'),
};
const PASSES = {
  go: '`go build` accepts the output',
  java: '`javac` accepts the output',
  python: 'Every module imports',
  node: '`tsc --strict` accepts the output',
};
const pinned = (file, pattern) => pattern.exec(pinsOf(file))[1];

const openapiGenerator = (language, checker) => ({
  version: pinned('pom.xml', /openapi-generator-cli:([\d.]+)/),
  run: `\`openapi-generator generate -g ${language}\`, without the generated tests and docs`,
  passes: PASSES[checker],
  toolchains: ['java', checker],
  generate: ask('java', language),
  check: CHECKS[checker],
});

const fromNpm = (name, run, task = name) => ({
  version: JSON.parse(pinsOf('package.json')).dependencies[name],
  run,
  passes: PASSES.node,
  toolchains: ['node'],
  generate: ask('node', task),
  check: CHECKS.node,
});

export const GENERATORS = {
  'openapi-generator-java': openapiGenerator('java', 'java'),
  'openapi-generator-go': openapiGenerator('go', 'go'),
  'openapi-generator-python': openapiGenerator('python', 'python'),
  'openapi-generator-typescript-fetch': openapiGenerator('typescript-fetch', 'node'),
  'oapi-codegen': {
    version: pinned('go-modules.txt', /oapi-codegen@v([\d.]+)/),
    run: '`oapi-codegen -generate types,client`',
    passes: PASSES.go,
    toolchains: ['go'],
    generate: oapiCodegen,
    check: CHECKS.go,
  },
  'openapi-python-client': {
    version: pinned('requirements.txt', /openapi-python-client==([\d.]+)/),
    run: '`openapi-python-client generate`',
    passes: `${PASSES.python}, and it warns of no dropped schema or endpoint`,
    toolchains: ['python'],
    generate: ask('python', 'generate'),
    check: CHECKS.python,
  },
  orval: fromNpm('orval', '`orval`, with `client: fetch` and one output file'),
  'hey-api': fromNpm('@hey-api/openapi-ts', '`openapi-ts`, which writes types, an SDK and a fetch client', 'hey-api'),
  'openapi-typescript': { ...fromNpm('openapi-typescript', '`openapi-typescript`'), option: '`--enum`' },
};
