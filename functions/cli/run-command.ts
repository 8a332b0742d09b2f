// Runs the user's command once, without a shell, and leaves none of its processes behind.
import type { ChildProcess } from 'node:child_process';
import fs from 'node:fs';
import spawn from 'cross-spawn';
import treeKill from 'tree-kill';
import { systemCode, UserError } from '../files/errors';
import type { Run } from '../locate/failure';
import { quote } from '../report/text';

export interface Invocation {
  readonly command: readonly string[];
  readonly input: string;
  readonly output: string;
  /** A file for what the command prints. A pipe would stay open for as long as any process that it left. */
  readonly log: string;
  /** Ends the run early. */
  readonly signal: AbortSignal;
}

/** Of a longer output, this much of the start and of the end is read, where an error stands. */
const END_BYTES = 50_000_000;

const IS_WINDOWS = process.platform === 'win32';

/** Elsewhere than on Windows the command leads a process group, which also holds the children that it has let go. */
async function endAll({ pid, exitCode }: ChildProcess): Promise<void> {
  if (pid === undefined) return;
  if (IS_WINDOWS) {
    if (exitCode !== null) return;
    await new Promise(resolve => {
      treeKill(pid, 'SIGKILL', resolve);
    });
    return;
  }
  try {
    process.kill(-pid, 'SIGKILL');
  } catch (error) {
    // The group is gone already, which macOS reports as a lack of permission.
    if (!['ESRCH', 'EPERM'].includes(systemCode(error))) throw error;
  }
}

/** The descriptor stays good even if the command has removed the file's folder. */
function outputIn(descriptor: number): string {
  const { size } = fs.fstatSync(descriptor);
  const read = (start: number, length: number): string => {
    const buffer = Buffer.alloc(length);
    return buffer.toString('utf8', 0, fs.readSync(descriptor, buffer, 0, length, start));
  };
  return size <= 2 * END_BYTES ? read(0, size) : `${read(0, END_BYTES)}\n${read(size - END_BYTES, END_BYTES)}`;
}

/** Resolves to how the process ended, or to `undefined` once the signal is given. */
function endOf(child: ChildProcess, name: string, signal: AbortSignal): Promise<string | undefined> {
  return new Promise((resolve, reject) => {
    signal.addEventListener(
      'abort',
      () => {
        resolve(undefined);
      },
      { once: true },
    );
    child.on('exit', (code, killer) => {
      resolve(killer ?? String(code));
    });
    child.on('error', ({ code = '' }: NodeJS.ErrnoException) => {
      const cause = code === 'ENOENT' ? 'there is no such command' : `it cannot be started (${code})`;
      reject(new UserError(`${quote(name)}: ${cause}`));
    });
  });
}

export async function runCommand({ command, input, output, log, signal }: Invocation): Promise<Run> {
  const [name = '', ...args] = command.map(word =>
    word.replace(/\{(?:input|output)\}/g, mark => (mark === '{input}' ? input : output)),
  );
  const descriptor = fs.openSync(log, 'w+');
  const child = spawn(name, args, {
    stdio: ['ignore', descriptor, descriptor],
    env: { ...process.env, OPENAPI_INPUT: input, OPENAPI_OUTPUT: output },
    detached: !IS_WINDOWS,
  });
  try {
    const ending = await endOf(child, name, signal);
    return { failed: ending !== undefined && ending !== '0', ending, output: outputIn(descriptor) };
  } finally {
    await endAll(child);
    fs.closeSync(descriptor);
  }
}
