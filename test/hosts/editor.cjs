// Loads .spectral.yaml as the VS Code extension does, with no network, and lints each step of steps.json in turn.
const fs = require('node:fs');
const path = require('node:path');
const { Document, Ruleset, Spectral } = require('@stoplight/spectral-core');
const { Yaml } = require('@stoplight/spectral-parsers');
const { createHttpAndFileResolver } = require('@stoplight/spectral-ref-resolver');
const { bundleRuleset } = require('@stoplight/spectral-ruleset-bundler');
const { commonjs } = require('@stoplight/spectral-ruleset-bundler/plugins/commonjs');
const { stdin } = require('@stoplight/spectral-ruleset-bundler/plugins/stdin');
const { runtime } = require('@stoplight/spectral-ruleset-bundler/presets/runtime');
const { migrateRuleset } = require('@stoplight/spectral-ruleset-migrator');

const io = { fs, fetch: url => Promise.reject(new Error(`Fetched ${url}`)) };

async function loadRuleset() {
  const entry = path.resolve('.spectral.js');
  const source = await migrateRuleset(path.resolve('.spectral.yaml'), { format: 'esm', ...io });
  const plugins = [stdin(source, entry), ...runtime(io), commonjs()];
  return Function(`return ${await bundleRuleset(entry, { target: 'runtime', format: 'iife', plugins })}`)();
}

async function main() {
  const resolver = createHttpAndFileResolver();
  const spectral = new Spectral({ resolver });
  spectral.setRuleset(
    new Ruleset(await loadRuleset(), { severity: 'recommended', source: path.resolve('.spectral.yaml') }),
  );
  const runs = [];
  for (const files of JSON.parse(fs.readFileSync('steps.json', 'utf8'))) {
    for (const [name, text] of Object.entries(files)) {
      if (text === null) fs.rmSync(name);
      else fs.writeFileSync(name, text);
    }
    resolver.uriCache.purge();
    runs.push(await spectral.run(new Document(fs.readFileSync('a.yaml', 'utf8'), Yaml, path.resolve('a.yaml'))));
  }
  console.log(JSON.stringify(runs));
}

main();
