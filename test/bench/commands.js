// `check` and `fix` as whole processes, beside Redocly's `lint`, on GitHub's description in three forms.
import fs from 'node:fs';
import path from 'node:path';
import { stringify } from 'yaml';
import { githubDescription, installed } from '../corpus/data.js';
import { compare, measure, SCRATCH } from './process.js';

/** Each form is a folder, with the name of its root file. */
function writeForms(redocly) {
  const text = fs.readFileSync(githubDescription(), 'utf8');
  for (const [format, content] of [
    ['json', text],
    ['yaml', stringify(JSON.parse(text), { lineWidth: 0 })],
  ]) {
    fs.mkdirSync(path.join(SCRATCH, format));
    fs.writeFileSync(path.join(SCRATCH, format, `openapi.${format}`), content);
  }
  const { failure } = measure(redocly, ['split', 'yaml/openapi.yaml', '--outDir', 'split']);
  if (failure) throw new Error(`Redocly could not split the description: ${failure}`);
  return { json: 'openapi.json', yaml: 'openapi.yaml', split: 'openapi.yaml' };
}

function fix(folder, root, ...flags) {
  fs.rmSync(path.join(SCRATCH, 'copy'), { recursive: true, force: true });
  fs.cpSync(path.join(SCRATCH, folder), path.join(SCRATCH, 'copy'), { recursive: true });
  return measure('dist/cli.cjs', ['fix', ...flags, `copy/${root}`]);
}

export function commands() {
  const redocly = installed('@redocly/cli', '2.83.0', 'bin/cli.js');
  for (const [folder, root] of Object.entries(writeForms(redocly))) {
    const files = fs
      .readdirSync(path.join(SCRATCH, folder), { recursive: true, withFileTypes: true })
      .filter(each => each.isFile());
    compare(`${folder}: ${files.length} file(s)`, {
      'redocly lint': () => measure(redocly, ['lint', `${folder}/${root}`]),
      check: () => measure('dist/cli.cjs', ['check', `${folder}/${root}`]),
      fix: () => fix(folder, root),
      'fix --unsafe': () => fix(folder, root, '--unsafe'),
    });
  }
}
