// Runs `prepare` on files that are given by name. The first is the root.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parse } from 'yaml';
import { fromData } from '../../functions/cli/config';
import { copyFor } from '../../functions/cli/prepare';
import { Workspace } from '../../functions/files/workspace';
import { rulesOf } from '../support/ruleset';

const rules = new Map();

function rulesFor(id) {
  if (!rules.has(id)) rules.set(id, fromData(rulesOf(id)));
  return rules.get(id);
}

export function prepared(files, ids: string[], notation?) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'prepare-'));
  try {
    for (const [name, content] of Object.entries<string | Buffer>(files)) {
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      fs.writeFileSync(path.join(folder, name), content);
    }
    const result = copyFor(new Workspace([path.join(folder, Object.keys(files)[0])]), ids.flatMap(rulesFor), notation);
    return {
      ...result,
      traitsLeft: result.left.map(({ problem }) => problem.finding.cause?.trait),
      get data() {
        return result.text.startsWith('{') ? JSON.parse(result.text) : parse(result.text, { version: '1.1' });
      },
    };
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
