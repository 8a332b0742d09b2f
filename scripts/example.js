// npm run example [-- FILE...]: lints the given descriptions, or the bundled one, with the built ruleset.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { ROOT } from './rulesets.js';

const given = process.argv.slice(2);
const files = given.length > 0 ? given : [path.join(ROOT, 'examples/openapi.yaml')];
const spectral = createRequire(import.meta.url).resolve('@stoplight/spectral-cli');

const { status } = spawnSync(
  process.execPath,
  [spectral, 'lint', '--ruleset', path.join(ROOT, 'ruleset.yaml'), ...files],
  {
    cwd: process.env.INIT_CWD,
    stdio: 'inherit',
  },
);
// The bundled description is meant to have findings.
process.exitCode = given.length === 0 && status === 1 ? 0 : (status ?? 2);
