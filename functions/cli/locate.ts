// `locate`: gives the search a test that runs the user's command on a copy in a temporary folder.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { systemCode, UserError } from '../files/errors';
import { shown, type TextFile } from '../files/text-file';
import { Copies } from '../locate/copies';
import type { Copy } from '../locate/copy';
import { Description } from '../locate/description';
import { excerptFrom } from '../locate/excerpt';
import { Interruption, locate as search, type Result, type Test } from '../locate/search';
import type { Context } from './context';
import type { Format } from './formats';
import { indexOf } from './lint';
import { reportLocated } from './locate-report';
import { printLines } from './output';
import { runCommand } from './run-command';

export interface LocateOptions {
  readonly command: readonly string[];
  readonly match: string | undefined;
  readonly maxRuns: number;
  /** For the whole search. */
  readonly timeoutSeconds: number | undefined;
  readonly output: string | undefined;
  readonly format: Format | undefined;
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A smaller copy that takes this much longer than the whole description did has made the command hang. */
function patienceAfter(firstRunMs: number): number {
  return 10 * firstRunMs + 10_000;
}

function assertWritable(file: string, description: Description): void {
  const existing = fs.existsSync(file) ? fs.realpathSync.native(file) : undefined;
  if (description.files.some(({ realPath }) => realPath === existing)) {
    throw new UserError(`--output ${shown(file)} is a file of the description, which locate never writes`);
  }
  if (path.extname(file) === '.json' && description.files[0]?.tree.isJson === false) {
    throw new UserError(`--output ${shown(file)}: the copy stays YAML, so give it a name that ends in .yaml`);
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
    fs.mkdirSync(output, { recursive: true });
    const [input = ''] = copies.write(copy, copies.below(path.join(folder, 'input')));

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
async function searchWith(
  context: Context,
  description: Description,
  copies: Copies,
  options: LocateOptions,
): Promise<Result> {
  const { command, timeoutSeconds } = options;
  const stop = new AbortController();
  const stopping = (reason: string) => (): void => {
    stop.abort(new Interruption(reason));
  };
  const onSignal = stopping('it was interrupted');
  for (const name of STOP_SIGNALS) process.on(name, onSignal);
  const timer =
    timeoutSeconds && setTimeout(stopping(`the limit of ${timeoutSeconds} s was reached`), timeoutSeconds * 1000);
  const scratch = fs.mkdtempSync(path.join(fs.realpathSync(os.tmpdir()), 'spectral-codegen-'));
  try {
    return await search(description, commandTest(context, copies, command, scratch, stop.signal), options);
  } finally {
    clearTimeout(timer);
    fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
    for (const name of STOP_SIGNALS) process.off(name, onSignal);
    context.progress.clear();
  }
}

/** By this many runs, some smaller copy has nearly always failed as the whole did. */
const MANY_RUNS = 15;

/** Why there is no place to report. */
function obstacleIn(result: Exclude<Result, { status: 'located' | 'passes' }>, { match }: LocateOptions): string {
  if (result.status === 'interrupted') {
    const hint = ". If the error's words change as the description shrinks, give --match the part that stays";
    return `no place was found before ${result.interruption}${result.runs > MANY_RUNS && match === undefined ? hint : ''}`;
  }
  const error = result.error === '' ? 'It printed nothing' : `It says: ${result.error.slice(0, 500)}`;
  switch (result.status) {
    case 'no match':
      return `the command fails, but does not print ${JSON.stringify(match)}. ${error}`;
    case 'fails on anything':
      return `the command fails on a trivial description too, so the cause is not in yours. Does it read {input} or $OPENAPI_INPUT? ${error}`;
    case 'flaky':
      return `the command is flaky: it failed on a copy, and then not in that way on the same copy. ${error}`;
  }
}

/** The note on what was written. A failure to write must not cost the user the result. */
function writeSmallest(copies: Copies, copy: Copy, file: string): { note: string; failed: boolean } {
  try {
    const [, other] = copies.write(copy, copies.as(file));
    const beside =
      other === undefined ? '' : `, with the files that it needs in ${shown(file).replace(/\.\w+$/, '')}.files`;
    return { note: `Wrote the smallest description that fails to ${shown(file)}${beside}.`, failed: false };
  } catch (error) {
    return { note: `${shown(file)}: cannot be written (${systemCode(error)}).`, failed: true };
  }
}

/** Runs `locate`, and gives the exit code. */
export async function locate(context: Context, options: LocateOptions): Promise<number> {
  const { workspace } = context;
  const root = workspace.roots[0] as TextFile;
  if (workspace.roots.length > 1)
    throw new UserError(`locate takes one description, and that names ${workspace.roots.length}`);
  const description = new Description(indexOf(workspace, root), workspace);
  if (options.output !== undefined) assertWritable(options.output, description);
  printLines(process.stderr, workspace.warnings);
  const copies = new Copies(description);
  const result = await searchWith(context, description, copies, options);
  if (result.status === 'passes') {
    await reportLocated(context, undefined, options.format, [`The command does not fail on ${shown(root.source)}.`]);
    return 0;
  }
  if (result.status !== 'located') throw new UserError(obstacleIn(result, options));
  const written = options.output === undefined ? undefined : writeSmallest(copies, result.copy, options.output);
  await reportLocated(context, result, options.format, written === undefined ? [] : [written.note]);
  return written?.failed === true ? 2 : 1;
}
