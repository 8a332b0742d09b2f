// `locate`: searches with the user's command, and says what came of it.
import path from 'node:path';
import { systemCode, UserError } from '../files/errors';
import { shown, type TextFile } from '../files/text-file';
import { Copies } from '../locate/copies';
import type { Copy } from '../locate/copy';
import { Description } from '../locate/description';
import type { Result } from '../locate/search';
import type { Context } from './context';
import type { Format } from './formats';
import { indexOf } from '../files/api';
import { reportLocated } from './locate-report';
import { type RunOptions, searchWith } from './locate-runs';
import { assertNoInput, printLines } from './output';

export interface LocateOptions extends RunOptions {
  readonly output: string | undefined;
  readonly format: Format | undefined;
}

function assertWritable(file: string, context: Context, root: TextFile): void {
  assertNoInput(file, context, 'locate');
  if (path.extname(file) === '.json' && !root.tree.isJson) {
    throw new UserError(`--output ${shown(file)}: the copy stays YAML, so give it a name that ends in .yaml`);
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
    const [, other] = copies.write(copy, copies.as(file), true);
    const beside =
      other === undefined ? '' : `, with the files that it needs in ${shown(file).replace(/\.\w+$/, '')}.files`;
    return { note: `Wrote the smallest description that fails to ${shown(file)}${beside}.`, failed: false };
  } catch (error) {
    const cause =
      error instanceof UserError ? error.message : `${shown(file)}: cannot be written (${systemCode(error)})`;
    return { note: `${cause}.`, failed: true };
  }
}

/** Runs `locate`, and gives the exit code. */
export async function locate(context: Context, options: LocateOptions): Promise<number> {
  const { workspace } = context;
  const root = workspace.roots[0] as TextFile;
  if (workspace.roots.length > 1)
    throw new UserError(`locate takes one description, and that names ${workspace.roots.length}`);
  const description = new Description(indexOf(workspace, root), workspace);
  if (options.output !== undefined) assertWritable(options.output, context, root);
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
