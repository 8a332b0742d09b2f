// How each target's generator is run. `cold` is its real command line, and `warm` asks a driver to do the same.
// Both get a job: the `input` file, an empty `output` folder, and `options` under the generator's own names.
// `speller` calls its naming functions, if it has any that a trait depends on.
import fs from 'node:fs';
import path from 'node:path';
import { execute, onFailure } from './command.js';
import { goSpeller, javaSpeller, nodeSpeller, pythonSpeller } from './spellers/index.js';
import { inTools, JVM_FLAGS, pinsOf, PROGRAMS } from './toolchains.js';

const pinned = (file, pattern) => pattern.exec(pinsOf(file))[1];

function writeJson(folder, name, value) {
  fs.writeFileSync(path.join(folder, name), JSON.stringify(value));
  return name;
}

/** OpenAPI Generator takes each option through one of several flags. */
function asGeneratorFlag([name, value]) {
  if (name.endsWith('-mappings')) return [`--${name}`, value];
  if (name === name.toUpperCase()) return ['--openapi-normalizer', `${name}=${value}`];
  return [name === 'skipFormModel' ? '--global-property' : '--additional-properties', `${name}=${value}`];
}

function openapiGenerator(language, compiler) {
  const argumentsOf = ({ input, output, options = {} }) => [
    ...['generate', '-g', language, '-i', input, '-o', output],
    // These files are no part of the client.
    ...['--global-property', 'apiDocs=false,modelDocs=false,apiTests=false,modelTests=false'],
    ...Object.entries(options).flatMap(asGeneratorFlag),
  ];
  const statusOf = onFailure(text => (text.includes('SpecValidationException') ? 'refused' : 'crashed'));
  const program = ['java', ...JVM_FLAGS, `-XX:SharedArchiveFile=${PROGRAMS.classArchive}`, '-jar'];
  return {
    version: pinned('pom.xml', /openapi-generator-cli:([\d.]+)/),
    run: `\`openapi-generator generate -g ${language}\`, without the generated tests and docs`,
    toolchain: 'java',
    compiler,
    speller: javaSpeller(language),
    cold: job => execute([...program, PROGRAMS.openapiGenerator, ...argumentsOf(job)], job.output, statusOf),
    warm: (job, lane) => lane.ask('java', { task: 'generate', arguments: argumentsOf(job) }),
  };
}

const oapiStatus = onFailure(text => {
  if (/^panic:|^fatal error:|^runtime:/m.test(text)) return 'crashed';
  return text.includes('error formatting Go code') ? 'broken' : 'refused';
});

async function oapiCodegen({ input, output, options = {} }) {
  const generate = (file, ...flags) => execute([inTools('go/oapi-codegen'), ...flags, file], output, oapiStatus);
  const client = ['-generate', 'types,client', '-package', 'sdk', '-o', 'client.go'];
  const other = options['import-mapping'];
  if (other === undefined) return generate(input, ...client);
  // The other file gets a package of its own, with the types that none of its operations uses.
  fs.mkdirSync(path.join(output, 'other'));
  const types = ['-generate', 'types,skip-prune', '-package', 'other', '-o', 'other/types.go'];
  const result = await generate(path.resolve(input, '..', other), ...types);
  return result.status === undefined ? generate(input, ...client, '-import-mapping', `${other}:sdk/other`) : result;
}

/** It goes on after a schema or an endpoint that it cannot make, with a warning. */
function pythonClientStatus(text, failed) {
  if (text.includes('Traceback')) return 'crashed';
  if (text.includes('ruff failed')) return 'broken';
  if (failed) return 'refused';
  return /^Unable to (?:parse|process)|will not be generated/m.test(text) ? 'incomplete' : undefined;
}

const nodeStatus = onFailure(text => (/TypeError|RangeError|Maximum call/.test(text) ? 'crashed' : 'refused'));

/** `configOf` gives what the warm driver passes to the package, and `argumentsOf` says the same to its command. */
function fromNpm(name, { run, bin, speller, configOf, argumentsOf }) {
  const command = [PROGRAMS.node, path.join(PROGRAMS.nodeModules, '.bin', bin)];
  return {
    version: JSON.parse(pinsOf('package.json')).dependencies[name],
    run,
    toolchain: 'node',
    compiler: 'node',
    speller,
    cold: job => execute([...command, ...argumentsOf(job, configOf(job))], job.output, nodeStatus),
    warm: (job, lane) => lane.ask('node', { task: name, output: job.output, config: configOf(job) }),
  };
}

const orval = client =>
  fromNpm('orval', {
    run: `\`orval\`, with \`client: ${client}\` and one output file`,
    bin: 'orval',
    speller: nodeSpeller('orval'),
    configOf: ({ input, output, options = {} }) => ({
      input: {
        target: input,
        parserOptions: { externalRefs: { allow: [options['externalRefs.allow'] ?? []].flat() } },
      },
      output: { target: path.join(output, 'client.ts'), client },
    }),
    argumentsOf({ output }, config) {
      fs.writeFileSync(path.join(output, 'orval.config.mjs'), `export default ${JSON.stringify({ sdk: config })};`);
      return [];
    },
  });

export const GENERATORS = {
  'openapi-generator-java': openapiGenerator('java', 'java'),
  'openapi-generator-go': openapiGenerator('go', 'go'),
  'openapi-generator-python': openapiGenerator('python', 'python'),
  'openapi-generator-typescript-fetch': openapiGenerator('typescript-fetch', 'node'),
  'oapi-codegen': {
    version: pinned('go-modules.txt', /oapi-codegen@v([\d.]+)/),
    run: '`oapi-codegen -generate types,client`',
    toolchain: 'go',
    compiler: 'go',
    speller: goSpeller,
    cold: oapiCodegen,
  },
  'openapi-python-client': {
    version: pinned('requirements.txt', /openapi-python-client==([\d.]+)/),
    run: '`openapi-python-client generate`',
    toolchain: 'python',
    compiler: 'python',
    speller: pythonSpeller,
    cold({ input, output, options = {} }) {
      const config = writeJson(output, 'config.json', options);
      const flags = ['--path', input, '--output-path', output, '--overwrite', '--config', config];
      return execute([inTools('python/bin/openapi-python-client'), 'generate', ...flags], output, pythonClientStatus);
    },
    warm: ({ input, output, options = {} }, lane) => lane.ask('python', { task: 'generate', input, output, options }),
  },
  orval: orval('fetch'),
  'hey-api': fromNpm('@hey-api/openapi-ts', {
    run: '`openapi-ts`, which writes types, an SDK and a fetch client',
    bin: 'openapi-ts',
    speller: nodeSpeller('hey-api'),
    configOf: ({ input, output }) => ({ input, output }),
    argumentsOf: ({ input, output }) => ['-i', input, '-o', output, '--no-log-file'],
  }),
  'openapi-typescript': fromNpm('openapi-typescript', {
    run: '`openapi-typescript`',
    bin: 'openapi-typescript',
    configOf: ({ input, options = {} }) => ({ input, options }),
    argumentsOf: ({ input, options = {} }) => [
      input,
      '-o',
      'types.ts',
      ...Object.keys(options).map(flag => `--${flag}`),
    ],
  }),
};

export const toolchainsOf = ids => [...new Set(ids.flatMap(id => [GENERATORS[id].toolchain, GENERATORS[id].compiler]))];
