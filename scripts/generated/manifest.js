// The entries of package.json by which `extends` and `import` find each preset.
import { RULESET_FILES } from '../rulesets.js';

const PRESETS = Object.keys(RULESET_FILES).filter(name => name !== 'index');

/** The entries that are written by hand. */
const OTHERS = ['.', 'functions', 'lib', 'resolver', 'standalone', 'ruleset.yaml', 'package.json'];

const others = entries => Object.entries(entries).filter(([key]) => OTHERS.includes(key.replace('./', '')));

const exportOf = name => ({
  import: { types: `./dist/${name}.d.ts`, default: `./dist/${name}.js` },
  require: { types: `./dist/${name}.d.cts`, default: `./dist/${name}.cjs` },
});

export function withPresetEntries(text) {
  const manifest = JSON.parse(text);
  const exported = [...others(manifest.exports), ...PRESETS.map(name => [`./${name}`, exportOf(name)])];
  const typed = [...others(manifest.typesVersions['*']), ...PRESETS.map(name => [name, [`./dist/${name}.d.cts`]])];
  const entries = { exports: Object.fromEntries(exported), typesVersions: { '*': Object.fromEntries(typed) } };
  return JSON.stringify({ ...manifest, ...entries }, null, 2);
}
