import { UserError } from '../files/errors';
import { expandGlobs } from '../files/find';
import { shown } from '../files/text-file';
import { Workspace } from '../files/workspace';
import { TARGETS } from '../generators/targets';
import { storeBaseline } from './accepted';
import { DEFAULT_MAX_RUNS, help, parse, validate } from './arguments';
import { check } from './check';
import { loadConfig, passedOver } from './config';
import type { Format } from './formats';
import { assertKnownOptions } from './options';
import { printLines } from './output';
import { type Package, SEVERITIES } from './presets';
import { Progress } from './progress';

async function run(args: string[], details: Package, progress: Progress): Promise<number> {
  const parsed = parse(args);
  const { values, positionals } = parsed;
  const [command, ...patterns] = positionals;
  const generators = TARGETS.map(({ id }) => id);
  if (values.help || values.version) {
    process.stdout.write(values.help ? help(generators) : `${details.version}\n`);
    return 0;
  }
  validate(parsed, generators);
  const workspace = new Workspace(await expandGlobs(patterns), count => {
    progress.show(`Reading file ${count}`);
  });
  const { ruleset, generator = [], option: options = [] } = values;
  const config = await loadConfig({ ruleset, generators: generator, options }, details);
  if (options.length > 0) assertKnownOptions(options, workspace.roots.flatMap(config.rulesFor));
  progress.clear();
  if (config.isAbove) printLines(process.stderr, [`Using ${shown(config.file)}`]);
  if (ruleset === undefined) printLines(process.stderr, passedOver(workspace.roots, config));
  const context = { workspace, config, progress, details };
  const { output, match, timeout } = values;
  const format = values.format as Format | undefined;
  if (command === 'check') {
    return check(context, { format, output, failSeverity: SEVERITIES.indexOf(values['fail-severity'] ?? 'warn') });
  }
  if (command === 'locate') {
    const limits = {
      maxRuns: Number(values['max-runs'] ?? DEFAULT_MAX_RUNS),
      timeoutSeconds: timeout === undefined ? undefined : Number(timeout),
    };
    return (await import('./locate')).locate(context, {
      command: parsed.userCommand,
      match,
      output,
      format,
      ...limits,
    });
  }
  if (command === 'prepare') return (await import('./prepare')).prepare(context, output);
  if (command === 'baseline')
    return values.write ? storeBaseline(context) : (await import('./baseline')).baseline(context);
  const { unsafe = false, 'dry-run': dryRun = false, rule: rules = [], at = [] } = values;
  return (await import('./fix')).fix(context, { unsafe, dryRun, rules, at });
}

/** Runs the command line, and gives the exit code. */
export async function main(args: string[], details: Package): Promise<number> {
  let failedWrite: string | undefined;
  process.stdout.on('error', ({ code = '' }: NodeJS.ErrnoException) => {
    // A reader such as `head` may stop listening early.
    if (code !== 'EPIPE') failedWrite = code;
  });
  // If the messages cannot be written either, the exit code is all that is left.
  process.stderr.on('error', () => undefined);
  const progress = new Progress(process.stderr);
  try {
    const code = await run(args, details, progress);
    // A stream tells of a full disk only later.
    await new Promise(resolve => process.stdout.write('', () => setImmediate(resolve)));
    if (failedWrite !== undefined) throw new UserError(`the standard output cannot be written (${failedWrite})`);
    return code;
  } catch (error) {
    progress.clear();
    if (error instanceof UserError) printLines(process.stderr, [`spectral-codegen: ${error.message}`]);
    else console.error('spectral-codegen failed unexpectedly, which is a bug:', error);
    return 2;
  }
}
