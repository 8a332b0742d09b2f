// How each target's generator is run. `cold` is its real command line, and `warm` asks a driver to do the same.
// Both get a job: the `input` file, an empty `output` folder, and `options` under the generator's own names.
// `speller` calls its naming functions, if it has any that a trait depends on. What `callsNothing` has no paths in it.
// `alike` lists the other set-ups that its preset is to serve.
import fs from 'node:fs';
import path from 'node:path';
import { FORMS } from '../../scripts/source.js';
import { execute, onFailure } from './command.js';
import { goSpeller, javaSpeller, nodeSpeller, pythonSpeller } from './spellers/index.js';
import { inTools, JVM_FLAGS, pinsOf, PROGRAMS } from './toolchains.js';

const pinned = (file, pattern) => pattern.exec(pinsOf(file))[1];

function writeJson(folder, name, value) {
  fs.writeFileSync(path.join(folder, name), JSON.stringify(value));
  return name;
}

/** Options are given as `--option` takes them, and a config file has them as flags and maps. */
function asConfig(options) {
  const read = text =>
    text.includes('=') ? Object.fromEntries(FORMS.pairs.read(text)) : (FORMS.switch.read(text) ?? text);
  return Object.fromEntries(Object.entries(options).map(([name, text]) => [name, read(text)]));
}

const inKebabCase = name => name.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`);

/** OpenAPI Generator takes each option through one of several flags. */
function asGeneratorFlag([name, value]) {
  if (name === 'skipValidateSpec') return ['--skip-validate-spec'];
  if (/-mappings$|^modelName/.test(name)) return [`--${inKebabCase(name)}`, value];
  if (name === name.toUpperCase()) return ['--openapi-normalizer', `${name}=${value}`];
  return [name === 'skipFormModel' ? '--global-property' : '--additional-properties', `${name}=${value}`];
}

function openapiGenerator(language, compiler, ...properties) {
  const setUp = ['-g', language, ...(properties.length > 0 ? ['-p', properties.join()] : [])];
  const argumentsOf = ({ input, output, options = {} }) => [
    ...['generate', ...setUp, '-i', input, '-o', output],
    // These files are no part of the client.
    ...['--global-property', 'apiDocs=false,modelDocs=false,apiTests=false,modelTests=false'],
    ...Object.entries(options).flatMap(asGeneratorFlag),
  ];
  const statusOf = onFailure(text => (text.includes('SpecValidationException') ? 'refused' : 'crashed'));
  const program = ['java', ...JVM_FLAGS, `-XX:SharedArchiveFile=${PROGRAMS.classArchive}`, '-jar'];
  return {
    version: pinned('pom.xml', /openapi-generator-cli:([\d.]+)/),
    run: `\`openapi-generator generate ${setUp.join(' ')}\`, without the generated tests and docs`,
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

/** `parts` are those of its `generate`. The option `server` puts another router in the place of chi. */
async function runOapiCodegen(parts, { input, output, options = {} }) {
  const { 'import-mapping': other, server = 'chi', ...rest } = options;
  const generate = (file, config) => {
    const command = [inTools('go/oapi-codegen'), '-config', writeJson(output, 'config.yaml', config), file];
    return execute(command, output, oapiStatus);
  };
  const asFlags = names => Object.fromEntries(names.map(name => [name.replace('chi', server), true]));
  const own = { package: 'sdk', output: 'client.go', generate: asFlags(parts), 'output-options': asConfig(rest) };
  if (other === undefined) return generate(input, own);
  // The other file gets a package of its own, with the types that none of its operations uses.
  fs.mkdirSync(path.join(output, 'other'));
  const types = { package: 'other', output: 'other/types.go', generate: { models: true } };
  const result = await generate(path.resolve(input, '..', other), {
    ...types,
    'output-options': { 'skip-prune': true },
  });
  return result.status === undefined ? generate(input, { ...own, 'import-mapping': { [other]: 'sdk/other' } }) : result;
}

const oapiCodegen = (...parts) => ({
  version: pinned('go-modules.txt', /oapi-codegen@v([\d.]+)/),
  run: `\`oapi-codegen\`, with \`generate: { ${parts.map(part => `${part}: true`).join(', ')} }\``,
  toolchain: 'go',
  compiler: 'go',
  speller: goSpeller,
  cold: job => runOapiCodegen(parts, job),
});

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

function writeConfig(folder, name, config) {
  fs.writeFileSync(path.join(folder, name), `export default ${JSON.stringify(config)};`);
  return [];
}

/** The option `client` puts another client in the place of the target's. */
const orval = (client, mode) =>
  fromNpm('orval', {
    run: `\`orval\`, with \`client: ${client}\` and \`mode: ${mode}\``,
    bin: 'orval',
    speller: nodeSpeller('orval'),
    configOf: ({ input, output, options = {} }) => ({
      input: {
        target: input,
        parserOptions: { externalRefs: { allow: [options['externalRefs.allow'] ?? []].flat() } },
      },
      output: {
        target: path.join(output, 'client.ts'),
        client: options.client ?? client,
        mode,
        // It writes for the versions of the libraries that it finds there.
        packageJson: inTools('node/package.json'),
      },
    }),
    argumentsOf: ({ output }, config) => writeConfig(output, 'orval.config.mjs', { sdk: config }),
  });

const heyApi = (...plugins) =>
  fromNpm('@hey-api/openapi-ts', {
    run: `\`openapi-ts\`, with the plugins ${plugins.map(name => `\`${name}\``).join(', ')}`,
    bin: 'openapi-ts',
    speller: nodeSpeller('hey-api'),
    configOf: ({ input, output }) => ({ input, output, plugins }),
    argumentsOf: ({ input, output }) => ['-i', input, '-o', output, '--no-log-file', '--plugins', ...plugins],
  });

const HEY_API_SDK = ['@hey-api/client-fetch', '@hey-api/typescript', '@hey-api/sdk'];

export const GENERATORS = {
  'openapi-generator-java': openapiGenerator('java', 'java'),
  'openapi-generator-spring': openapiGenerator(
    'spring',
    'spring',
    'useSpringBoot3=true',
    'interfaceOnly=true',
    'useTags=true',
  ),
  'openapi-generator-go': openapiGenerator('go', 'go'),
  'openapi-generator-python': openapiGenerator('python', 'python'),
  'openapi-generator-typescript-fetch': openapiGenerator('typescript-fetch', 'node'),
  'openapi-generator-typescript-axios': openapiGenerator('typescript-axios', 'node'),
  'openapi-generator-typescript-angular': openapiGenerator('typescript-angular', 'node', 'ngVersion=20.0.0'),
  'oapi-codegen': oapiCodegen('models', 'client'),
  'oapi-codegen-server': {
    ...oapiCodegen('models', 'chi-server', 'strict-server'),
    alike: { server: ['std-http', 'gin', 'echo'] },
  },
  'openapi-python-client': {
    version: pinned('requirements.txt', /openapi-python-client==([\d.]+)/),
    run: '`openapi-python-client generate`',
    toolchain: 'python',
    compiler: 'python',
    speller: pythonSpeller,
    cold({ input, output, options = {} }) {
      const config = writeJson(output, 'config.json', asConfig(options));
      const flags = ['--path', input, '--output-path', output, '--overwrite', '--config', config];
      return execute([inTools('python/bin/openapi-python-client'), 'generate', ...flags], output, pythonClientStatus);
    },
    warm: ({ input, output, options = {} }, lane) =>
      lane.ask('python', { task: 'generate', input, output, options: asConfig(options) }),
  },
  orval: { ...orval('fetch', 'single'), alike: { client: ['react-query', 'vue-query', 'swr'] } },
  'orval-axios': orval('axios', 'tags-split'),
  'orval-zod': { ...orval('zod', 'single'), callsNothing: true },
  'hey-api': heyApi(...HEY_API_SDK),
  'hey-api-zod': heyApi(...HEY_API_SDK, '@tanstack/react-query', 'zod'),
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
