// Writes dist/: one bundle of the rules for each module system, the small entries around it, and the types.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import { GENERATOR_IDS, readRuleset, ROOT, RULESET_FILES } from './rulesets.js';

const DIST = path.join(ROOT, 'dist');

function write(name, text) {
  fs.mkdirSync(path.dirname(path.join(DIST, name)), { recursive: true });
  fs.writeFileSync(path.join(DIST, name), text);
}

/**
 * A table as code. Its rows and columns recur from target to target, so each text is written once and the parts hold
 * numbers. A run needs one target's part. The others stay strings, which cost next to nothing to load.
 */
function packed(table) {
  const numbers = new Map();
  const numberOf = text => numbers.get(text) ?? numbers.set(text, numbers.size).size - 1;
  const mapValues = (object, change) =>
    Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
  const packCells = cells => Object.entries(cells).flat().map(numberOf);
  const parts = Object.entries(table).map(([name, { like, fails }]) => {
    const part = JSON.stringify({ like, fails: mapValues(fails, byOutcome => mapValues(byOutcome, packCells)) });
    return `get ${JSON.stringify(name)}() { return unpack(JSON.parse(${JSON.stringify(part)})); }`;
  });
  return `const texts = ${JSON.stringify([...numbers.keys()].join('\t'))}.split('\t');
function unpack(part) {
  for (const byOutcome of Object.values(part.fails)) {
    for (const [outcome, numbers] of Object.entries(byOutcome)) {
      const cells = (byOutcome[outcome] = {});
      for (let index = 0; index < numbers.length; index += 2) cells[texts[numbers[index]]] = texts[numbers[index + 1]];
    }
  }
  return part;
}
export default { ${parts.join(',\n')} };`;
}

const packedTables = {
  name: 'packed-tables',
  setup({ onLoad }) {
    onLoad({ filter: /tables[/\\](?:shapes|malformed)\.json$/ }, file => ({
      contents: packed(JSON.parse(fs.readFileSync(file.path, 'utf8'))),
    }));
  },
};

/** For the bundles that are parsed on every start. Names stay, so that a stack trace can still be read. */
const COMPACT = { minifyWhitespace: true, minifySyntax: true, lineLimit: 200 };

async function bundle(entry, outfile, { plugins = [], ...options }) {
  // Spectral passes a ruleset through Rollup 2, so the syntax stays within what that parses.
  const common = { absWorkingDir: ROOT, bundle: true, packages: 'external', platform: 'neutral', target: 'es2020' };
  await build({
    ...common,
    entryPoints: [entry],
    outfile: path.join(DIST, outfile),
    plugins: [packedTables, ...plugins],
    ...options,
  });
}

/** The ruleset as a JavaScript expression over the variables `formats` and `functions`. */
function expressionOf(ruleset) {
  const formats = ruleset.formats.map(name => `formats.${name}`).join(', ');
  return JSON.stringify({ ...ruleset, formats: 0 }, null, 2)
    .replace('"formats": 0', `"formats": [${formats}]`)
    .replace(/"function": "(\w+)"/g, '"function": functions.$1');
}

/** The generators' code is a module of its own, which only their presets import. */
const moduleOf = name => (name === 'generator' ? 'generator' : 'rules');

function writeRuleset(name, ruleset) {
  const expression = expressionOf(ruleset);
  const imports = GENERATOR_IDS.includes(name)
    ? "import { generator } from './generator.js';\nimport * as rules from './rules.js';\n\nconst functions = { ...rules, generator };"
    : "import * as functions from './rules.js';";
  const [formats, type] = ['@stoplight/spectral-formats', "import('@stoplight/spectral-core').RulesetDefinition"];
  write(
    `${name}.js`,
    `import * as exported from '${formats}';
${imports}

// Node shows the exports of an older Spectral only under \`default\`.
const formats = Reflect.get(exported, 'default') ?? exported;

export default ${expression};
`,
  );
  write(
    `${name}.cjs`,
    `// The same ruleset as ${name}.js, held as a string so that Spectral need not parse it on every start.
module.exports = Function('formats', 'functions', ${JSON.stringify(`return ${expression};`)})(
  require('${formats}'),
  require('./rules.cjs'),
);
`,
  );
  write(`${name}.d.ts`, `declare const ruleset: ${type};\nexport default ruleset;\n`);
  write(`${name}.d.cts`, `declare const ruleset: ${type};\nexport = ruleset;\n`);
  for (const then of Object.values(ruleset.rules).flatMap(rule => rule.then)) {
    write(
      `functions/${then.function}.js`,
      `export { ${then.function} as default } from '../${moduleOf(then.function)}.js';\n`,
    );
  }
}

/**
 * Spectral runs every ruleset through Rollup on every start, which takes 0.4 s for this bundle and next to nothing for
 * one string. So the entry that `extends` resolves to holds its code as a string, and compiles it as Spectral
 * compiles the ruleset around it. The ES module stays plain.
 */
function hideFromRollup(name) {
  const code = fs.readFileSync(path.join(DIST, name), 'utf8');
  const core = '@stoplight/spectral-core';
  // A line that is broken inside the name would leave a `require` which the string cannot have.
  if (!code.includes(`require("${core}")`)) throw new Error(`${name} does not require ${core} in one piece`);
  write(
    name,
    `// The same code as rules.js and generator.js, held as a string so that Spectral need not parse it on every start.
const bundled = {};
Function('module', 'core', ${JSON.stringify(code.replace(`require("${core}")`, 'core'))})(bundled, require('${core}'));
module.exports = bundled.exports;
`,
  );
}

/** `check` runs without Spectral, whose core takes longer to load than most descriptions take to check. */
const rulesWithoutCore = {
  name: 'rules-without-core',
  setup({ onResolve }) {
    onResolve({ filter: /^@stoplight\/spectral-core$/ }, ({ importer }) =>
      /spectral[/\\]rule\.ts$/.test(importer)
        ? { path: path.join(ROOT, 'functions/spectral/standalone/core.ts') }
        : undefined,
    );
  },
};

async function writeCommands() {
  const { version } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  const options = { format: 'cjs', platform: 'node', target: 'node20', supported: { 'dynamic-import': false } };
  await bundle('functions/cli/main.ts', 'command.cjs', { ...options, ...COMPACT, plugins: [rulesWithoutCore] });
  const presets = Object.entries(RULESET_FILES).map(([name, file]) => [
    name === 'index' ? '' : name,
    readRuleset(file).rules,
  ]);
  const descriptions = Object.values(RULESET_FILES).map(file => readRuleset(file).description);
  write('package-details.json', JSON.stringify({ version, presets: Object.fromEntries(presets), descriptions }));
  write(
    'cli.cjs',
    `#!/usr/bin/env node
const details = require('./package-details.json');
require('./command.cjs').main(process.argv.slice(2), details).then(code => { process.exitCode = code; });
`,
  );
  fs.chmodSync(path.join(DIST, 'cli.cjs'), 0o755);
  await bundle('functions/files/resolver.ts', 'resolver.cjs', {
    ...options,
    footer: { js: 'module.exports = resolver;' },
  });
  write('resolver.js', "export { default } from './resolver.cjs';\n");
  const type = "import('@stoplight/spectral-ref-resolver').Resolver";
  write('resolver.d.ts', `declare const resolver: ${type};\nexport default resolver;\n`);
  write('resolver.d.cts', `declare const resolver: ${type};\nexport = resolver;\n`);
}

function writeTypes() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', path.join(ROOT, 'scripts/tsconfig.types.json')], { stdio: 'inherit' });
  // As CommonJS, the one set of declarations serves both module systems.
  write('types/package.json', '{ "type": "commonjs" }\n');
}

fs.rmSync(DIST, { recursive: true, force: true });
const entryPoints = { rules: 'functions/rules/index.ts', generator: 'functions/rules/generator.ts' };
await bundle(undefined, '', {
  format: 'esm',
  entryPoints,
  splitting: true,
  outfile: undefined,
  outdir: DIST,
  chunkNames: 'shared',
});
await bundle('functions/lib.ts', 'lib.js', { format: 'esm' });
for (const [name, [code, types]] of Object.entries({ rules: ['rules/all', 'rules/index'], lib: ['lib', 'lib'] })) {
  // The node platform makes esbuild list the exports, so that an ES module can import them by name.
  await bundle(`functions/${code}.ts`, `${name}.cjs`, {
    format: 'cjs',
    platform: 'node',
    ...(name === 'rules' && COMPACT),
  });
  for (const extension of ['d.ts', 'd.cts']) write(`${name}.${extension}`, `export * from './types/${types}.js';\n`);
}
hideFromRollup('rules.cjs');
for (const [name, file] of Object.entries(RULESET_FILES)) writeRuleset(name, readRuleset(file));
await bundle('dist/index.js', 'standalone.mjs', {
  format: 'esm',
  packages: 'bundle',
  alias: {
    '@stoplight/spectral-core': './functions/spectral/standalone/core.ts',
    '@stoplight/spectral-formats': './functions/spectral/standalone/formats.ts',
  },
});
await writeCommands();
writeTypes();
