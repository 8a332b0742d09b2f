// Gives the search a test that runs the user's command on a copy in a temporary folder, within the limits.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { systemCode, UserError } from '../files/errors';
import { STOP_SIGNALS } from '../files/save';
import type { Copies } from '../locate/copies';
import type { Description } from '../locate/description';
import { excerptFrom } from '../locate/excerpt';
import { Interruption, locate as search, type Result, type SearchOptions, type Test } from '../locate/search';
import type { Context } from './context';
import { runCommand } from './run-command';

export interface RunOptions extends SearchOptions {
  readonly command: readonly string[];
  /** For the whole search. */
  readonly timeoutSeconds: number | undefined;
}

/** A smaller copy that takes this much longer than the whole description did has made the command hang. */
function patienceAfter(firstRunMs: number): number {
  return 10 * firstRunMs + 10_000;
}

function writing<T>(write: () => T): T {
  try {
    return write();
  } catch (error) {
    throw new UserError(`the temporary folder ${os.tmpdir()} cannot be written (${systemCode(error)})`);
  }
}

/** A run's output without the temporary folder, which a compiler may print relative to the current one. */
function withoutScratch(output: string, scratch: string): string {
  const folder = new RegExp(
    `(?<![^\\s"'(])[^\\s"'(]*${path.basename(scratch)}[/\\\\]\\d+[/\\\\](?:input[/\\\\]|(output))`,
    'g',
  );
  return output.replace(folder, (_match, isOutput) => (isOutput === undefined ? '' : '{output}'));
}

function commandTest(
  context: Context,
  copies: Copies,
  command: readonly string[],
  scratch: string,
  stop: AbortSignal,
): Test {
  let patienceMs: number | undefined;
  return async (copy, { number, purpose }) => {
    // The signals that came while the last copy was worked out are handled here.
    await new Promise(resolve => setImmediate(resolve));
    stop.throwIfAborted();
    context.progress.step(`Run ${number}: ${purpose}`);
    // Each run has folders of its own, so that no cache of the command's can answer for another.
    const folder = path.join(scratch, String(number));
    const output = path.join(folder, 'output');
    writing(() => fs.mkdirSync(output, { recursive: true }));
    const [input = ''] = writing(() => copies.write(copy, copies.below(path.join(folder, 'input'))));

    const ended = new AbortController();
    const end = (): void => {
      ended.abort();
    };
    const timer = patienceMs === undefined ? undefined : setTimeout(end, patienceMs);
    stop.addEventListener('abort', end);
    const start = performance.now();
    try {
      const run = await runCommand({ command, input, output, log: path.join(folder, 'log'), signal: ended.signal });
      stop.throwIfAborted();
      patienceMs ??= patienceAfter(performance.now() - start);
      // Only the first run's error is searched for names.
      const excerpt = number === 1 ? excerptFrom(output, run.output) : undefined;
      return { ...run, excerpt, output: withoutScratch(run.output, scratch) };
    } finally {
      clearTimeout(timer);
      stop.removeEventListener('abort', end);
      fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    }
  };
}

/** Runs the search until it is done, a signal comes or the time is up, and then removes its folders. */
export async function searchWith(
  context: Context,
  description: Description,
  copies: Copies,
  options: RunOptions,
): Promise<Result> {
  const { command, timeoutSeconds } = options;
  const scratch = writing(() => fs.mkdtempSync(path.join(fs.realpathSync(os.tmpdir()), 'spectral-codegen-')));
  const stop = new AbortController();
  const stopping = (reason: string) => (): void => {
    stop.abort(new Interruption(reason));
  };
  const onSignal = stopping('it was interrupted');
  for (const name of STOP_SIGNALS) process.on(name, onSignal);
  const timer =
    timeoutSeconds && setTimeout(stopping(`the limit of ${timeoutSeconds} s was reached`), timeoutSeconds * 1000);
  try {
    return await search(description, commandTest(context, copies, command, scratch, stop.signal), options);
  } finally {
    clearTimeout(timer);
    fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
    for (const name of STOP_SIGNALS) process.off(name, onSignal);
    context.progress.clear();
  }
}
