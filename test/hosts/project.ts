import { spawn } from 'node:child_process';
import path from 'node:path';
import { schemas } from '../support/documents';
import { folderWith } from '../support/folder';

export const INSTALLED = process.env.INSTALLED_IN!;

/** From a test's folder to the installed package. */
export const PACKAGE = '../node_modules/spectral-codegen-ruleset';

export const EXTENDS = 'extends: [spectral-codegen-ruleset]\n';

/** One finding of each severity by default, one more in `strict` and one more in `protobuf`. */
export const SAMPLE = schemas(
  '3.1',
  `
  A:
    properties:
      a: {type: string, nullable: true}
      b: {enum: ['*']}
      2c: {type: [string, 'null']}`,
  `
  paths:
    /files/{+path}: {}`,
);

export const DEFAULT_FINDINGS = [
  'codegen-nullable-keyword 1',
  'codegen-empty-identifier 2',
  'codegen-path-template-rfc6570 0',
];

/** oapi-codegen declares `Client` itself, and orval cannot take a path parameter called `options`. */
export const CLASHING = schemas(
  '3.0',
  'Client: {type: object, properties: {user_id: {type: string}, name: {type: string}}}',
  `
  info: {title: Clients, version: '1'}
  paths:
    /clients/{options}:
      get:
        parameters: [{name: options, in: path, required: true, schema: {type: string}}]
        responses: {'200': {description: Found, content: {application/json: {schema: {$ref: '#/components/schemas/Client'}}}}}`,
);

export function execute(command: string, args: string[], cwd: string, input = '') {
  const child = spawn(command, args, { cwd, env: { ...process.env, FORCE_COLOR: '0' } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', text => (output[name] += text));
  child.stdin.end(input || undefined);
  return new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve, reject) => {
    child.on('error', reject).on('close', status => resolve({ status, ...output }));
  });
}

/** A folder inside a project that has installed the tarball, with the commands that a user runs there. */
export function project(files: Record<string, unknown>, host = 'current') {
  const folder = folderWith(files, path.join(INSTALLED, host));
  const node = (...args: string[]) => execute(process.execPath, args, folder.root);
  const spectral = (...args: string[]) =>
    node('../node_modules/@stoplight/spectral-cli/dist/index.js', 'lint', ...args);
  return {
    ...folder,
    node,
    spectral,
    codegen: (...args: string[]) => execute(folder.path('../node_modules/.bin/spectral-codegen'), args, folder.root),
    /** Runs the command from a folder below. */
    codegenIn: (below: string, ...args: string[]) =>
      execute(folder.path('../node_modules/.bin/spectral-codegen'), args, folder.path(below)),
    async results(...args: string[]) {
      const { stdout, stderr } = await spectral('--quiet', '--format', 'json', ...args);
      expect(stderr).toBe('');
      return JSON.parse(stdout);
    },
  };
}

export const brief = results => results.map(({ code, severity }) => `${code} ${severity}`);
