import { UserError } from '../files/errors';
import { expandGlobs } from '../files/find';
import { shown } from '../files/text-file';
import { Workspace } from '../files/workspace';
import { TARGETS } from '../generators/targets';
import { storeBaseline } from './accepted';
import { help, parse, validate } from './arguments';
import { check } from './check';
import { loadConfig } from './config';
import { fix } from './fix';
import type { Format } from './formats';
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
  const config = await loadConfig({ ruleset: values.ruleset, generators: values.generator ?? [] }, details);
  progress.clear();
  if (config.isAbove) printLines(process.stderr, [`Using ${shown(config.file)}`]);
  const context = { workspace, config, progress };
  if (command === 'check') {
    const failSeverity = SEVERITIES.indexOf(values['fail-severity'] ?? 'warn');
    return check(context, { format: values.format as Format | undefined, failSeverity });
  }
  if (command === 'baseline')
    return values.write ? storeBaseline(context) : (await import('./baseline')).baseline(context);
  const { unsafe = false, 'dry-run': dryRun = false, rule: rules = [], at = [] } = values;
  return fix(context, { unsafe, dryRun, rules, at });
}

/** Runs the command line, and gives the exit code. */
export async function main(args: string[], details: Package): Promise<number> {
  // A reader such as `head` may stop listening early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  const progress = new Progress(process.stderr);
  try {
    return await run(args, details, progress);
  } catch (error) {
    progress.clear();
    if (error instanceof UserError) printLines(process.stderr, [`spectral-codegen: ${error.message}`]);
    else console.error('spectral-codegen failed unexpectedly, which is a bug:', error);
    return 2;
  }
}
