// Builds and packs the package, and installs the tarball outside the checkout, once for each Spectral under test.
import { exec } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from '../../scripts/rulesets.js';

const { packages } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package-lock.json'), 'utf8'));
const locked = (...names) =>
  Object.fromEntries(
    names.map(name => [`@stoplight/spectral-${name}`, packages[`node_modules/@stoplight/spectral-${name}`].version]),
  );

const PROJECTS = {
  current: locked('cli', 'core', 'formats', 'rulesets', 'ruleset-bundler', 'ruleset-migrator'),
  // A project that pins a core from before the one that the commands were built on.
  pinned: { '@stoplight/spectral-cli': '6.11.1', '@stoplight/spectral-core': '1.18.3' },
  // What the VS Code extension ships.
  old: {
    '@stoplight/spectral-core': '1.19.4',
    '@stoplight/spectral-formats': '1.8.2',
    '@stoplight/spectral-functions': '1.9.3',
    '@stoplight/spectral-rulesets': '1.21.3',
    '@stoplight/spectral-ruleset-bundler': '1.6.1',
    '@stoplight/spectral-ruleset-migrator': '1.11.1',
  },
};

const npm = (words, cwd) => promisify(exec)(`npm ${words}`, { cwd });

export default async function install() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'codegen-hosts-')));
  process.env.INSTALLED_IN = folder;
  await npm(`pack --pack-destination "${folder}"`, ROOT);
  fs.renameSync(path.join(folder, fs.readdirSync(folder)[0]), path.join(folder, 'package.tgz'));
  await Promise.all(
    Object.entries(PROJECTS).map(([name, spectral]) => {
      const dependencies = { ...spectral, 'spectral-codegen-ruleset': 'file:../package.tgz' };
      const overrides = name === 'pinned' ? {} : spectral;
      fs.mkdirSync(path.join(folder, name));
      fs.writeFileSync(path.join(folder, name, 'package.json'), JSON.stringify({ dependencies, overrides }));
      return npm('install --ignore-scripts --prefer-offline --no-audit --no-fund', path.join(folder, name));
    }),
  );
}
