// Runs one command line to its end.
import { execFile } from 'node:child_process';
import path from 'node:path';
import { inTools } from './toolchains.js';

export const TIME_LIMIT = Number(process.env.TIME_LIMIT ?? 180) * 1000;

/** A run that was cut short says nothing of the generator, so it is neither cached nor scored. */
export const NO_RESULT = 'no result';

export const noResult = cause => ({ status: NO_RESULT, errors: [cause] });

export const TIMED_OUT = noResult(`nothing within ${TIME_LIMIT / 1000} s`);

/** The environment of every generator and compiler: no telemetry, no update checks and no downloads. */
export const ENV = {
  ...process.env,
  DO_NOT_TRACK: '1',
  NO_UPDATE_NOTIFIER: '1',
  REDOCLY_TELEMETRY: 'off',
  NO_COLOR: '1',
  GOPROXY: 'off',
  PYTHONDONTWRITEBYTECODE: '1',
  NODE_COMPILE_CACHE: inTools('node/compiled'),
  // openapi-python-client runs ruff on its output.
  PATH: inTools('python/bin') + path.delimiter + process.env.PATH,
};

/**
 * Resolves to `{}` on success, and otherwise to `{ status, errors }`. `statusOf` gets what the command printed and
 * whether it failed, and gives no status for a success.
 */
export function execute([command, ...args], cwd, statusOf) {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env: ENV, timeout: TIME_LIMIT, maxBuffer: 2 ** 28 }, (error, stdout, stderr) => {
      if (typeof error?.code === 'string') return reject(error);
      if (error?.killed) return resolve(TIMED_OUT);
      // `go build` outlives its compiler, and reports that it was killed.
      if (error?.signal || /: signal: killed$/m.test(stderr)) return resolve(noResult(`${command} was killed`));
      const text = `${stderr}\n${stdout}`.trim();
      const status = statusOf(text, error !== null);
      const errors = text.split(/\n(?=\S)/).filter(line => !line.startsWith('#'));
      resolve(status === undefined ? {} : { status, errors });
    });
  });
}

/** A `statusOf` for a command whose exit code says whether it failed. `explain` tells how, from what it printed. */
export const onFailure = explain => (text, failed) => (failed ? explain(text) : undefined);
