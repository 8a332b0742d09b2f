// npm run example [-- FILE...]: runs `check` for one generator on the given descriptions, or on the bundled one.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { ROOT } from './rulesets.js';

const given = process.argv.slice(2);
const files = given.length > 0 ? given : [path.join(ROOT, 'examples/openapi.yaml')];
const generator = ['--generator', 'oapi-codegen'];

const { status } = spawnSync(process.execPath, [path.join(ROOT, 'dist/cli.cjs'), 'check', ...generator, ...files], {
  cwd: process.env.INIT_CWD,
  stdio: 'inherit',
});
// The bundled description is meant to have findings.
process.exitCode = given.length === 0 && status === 1 ? 0 : (status ?? 2);
