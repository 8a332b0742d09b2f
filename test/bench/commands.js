// `check` and `fix` as whole processes, beside Redocly's `lint`, on GitHub's description in three forms.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { dump } from 'js-yaml';
import { githubDescription, installed, SETS } from '../corpus/data.js';
import { compare, measure, SCRATCH } from './process.js';

function write(name, text) {
  fs.mkdirSync(path.dirname(path.join(SCRATCH, name)), { recursive: true });
  fs.writeFileSync(path.join(SCRATCH, name), text);
}

const toYaml = value => dump(value, { lineWidth: -1, noRefs: true });

/** Moves each component and each path to a file of its own. */
function writeSplit(text) {
  const retarget = (key, value) =>
    key === '$ref' && typeof value === 'string' ? value.replace(/^#\/components\/(.+)/, '../$1.yaml') : value;
  const root = JSON.parse(text, retarget);
  for (const [section, entries] of Object.entries({
    ...root.components,
    paths: root.paths,
    webhooks: root['x-webhooks'],
  })) {
    for (const [index, [key, value]] of Object.entries(entries).entries()) {
      const name = `${section}/${section in root.components ? key : index}.yaml`;
      write(`split/${name}`, toYaml(value));
      entries[key] = { $ref: name };
    }
  }
  write('split/openapi.yaml', toYaml(root));
}

/** Each form is a folder, with the name of its root file. */
export function writeForms() {
  const text = fs.readFileSync(githubDescription(), 'utf8');
  write('json/openapi.json', text);
  write('yaml/openapi.yaml', toYaml(JSON.parse(text)));
  writeSplit(text);
  return { json: 'openapi.json', yaml: 'openapi.yaml', split: 'openapi.yaml' };
}

function fix(folder, root, ...flags) {
  fs.rmSync(path.join(SCRATCH, 'copy'), { recursive: true, force: true });
  fs.cpSync(path.join(SCRATCH, folder), path.join(SCRATCH, 'copy'), { recursive: true });
  return measure('dist/cli.cjs', ['fix', ...flags, `copy/${root}`]);
}

const presetsOf = () => process.env.PRESETS?.split(',') ?? ['openapi-generator-java'];

/** What the tables add to the start: `check` with one preset on 200 kB, against Node reading and parsing the same file. */
export function start() {
  const { file } = SETS['openapi-directory']().find(each => Math.abs(fs.statSync(each.file).size - 200_000) < 2000);
  write('start/openapi.yaml', toYaml(JSON.parse(fs.readFileSync(file, 'utf8'))));
  const parser = JSON.stringify(createRequire(import.meta.url).resolve('js-yaml'));
  write('start/parse.cjs', `require(${parser}).load(require('node:fs').readFileSync('start/openapi.yaml', 'utf8'));`);
  compare('a description of 200 kB', {
    'a bare parse': () => measure(path.join(SCRATCH, 'start/parse.cjs'), []),
    ...Object.fromEntries(
      presetsOf().map(id => [
        `check -g ${id}`,
        () => measure('dist/cli.cjs', ['check', '-g', id, 'start/openapi.yaml']),
      ]),
    ),
  });
}

export function commands() {
  const redocly = installed('@redocly/cli', '2.83.0', 'bin/cli.js');
  for (const [folder, root] of Object.entries(writeForms())) {
    const files = fs
      .readdirSync(path.join(SCRATCH, folder), { recursive: true, withFileTypes: true })
      .filter(each => each.isFile());
    compare(`${folder}: ${files.length} file(s)`, {
      'redocly lint': () => measure(redocly, ['lint', `${folder}/${root}`]),
      check: () => measure('dist/cli.cjs', ['check', `${folder}/${root}`]),
      ...Object.fromEntries(
        presetsOf().map(id => [
          `check -g ${id}`,
          () => measure('dist/cli.cjs', ['check', '-g', id, `${folder}/${root}`]),
        ]),
      ),
      fix: () => fix(folder, root),
      'fix --unsafe': () => fix(folder, root, '--unsafe'),
    });
  }
}

/** `prepare` against `check` for the same target. */
export function prepare() {
  for (const [folder, root] of Object.entries(writeForms())) {
    for (const id of presetsOf()) {
      const run = command => () => measure('dist/cli.cjs', [command, '-g', id, `${folder}/${root}`]);
      compare(`${folder}, ${id}`, { check: run('check'), prepare: run('prepare') });
    }
  }
}
