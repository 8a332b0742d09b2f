import { parseArgs } from 'node:util';
import type { RulesetDefinition } from '@stoplight/spectral-core';
import { messageOf, UserError } from '../files/errors';
import { Workspace } from '../files/workspace';
import { quote } from '../report/text';
import { baseline } from './baseline';
import { fix } from './fix';
import { printLines } from './output';
import { loadRuleset } from './ruleset';

const HELP = `Usage:
  spectral-codegen fix [--unsafe] [--dry-run] [--rule ID]... [--ruleset FILE] FILE...
  spectral-codegen baseline [--ruleset FILE] FILE...

Commands:
  fix       Fix findings in place, in each description and the local files that it refers to.
  baseline  Print an "overrides:" block for .spectral.yaml that silences today's findings.

Options:
  --unsafe            Also make fixes that change the generated API or the accepted values.
  --dry-run           Print a unified diff and write nothing.
  --rule ID           Fix only this rule. May be repeated.
  -r, --ruleset FILE  Use this ruleset. The default is .spectral.yaml in the current folder
                      or, without one, spectral-codegen-ruleset.
  -h, --help          Print this text.
  --version           Print the version.

Exit codes: 0 on success, 1 when --dry-run would change something, 2 on an error.
`;

const OPTIONS = {
  unsafe: { type: 'boolean' },
  'dry-run': { type: 'boolean' },
  rule: { type: 'string', multiple: true },
  ruleset: { type: 'string', short: 'r' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

/** What the build knows and the source does not. */
export interface Package {
  readonly version: string;
  readonly defaultRuleset: RulesetDefinition;
}

function usageError(problem: string): UserError {
  return new UserError(`${problem}; see spectral-codegen --help`);
}

function parse(args: string[]): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw usageError(messageOf(error).split('. ')[0] ?? '');
  }
}

async function run(args: string[], { version, defaultRuleset }: Package): Promise<number> {
  const { values, positionals } = parse(args);
  const [command, ...files] = positionals;
  if (values.help || values.version) {
    process.stdout.write(values.help ? HELP : `${version}\n`);
    return 0;
  }
  if (command !== 'fix' && command !== 'baseline') {
    throw usageError(command === undefined ? 'name a command, fix or baseline' : `unknown command ${quote(command)}`);
  }
  const misplaced = ['unsafe', 'dry-run', 'rule'].find(option => option in values);
  if (command === 'baseline' && misplaced !== undefined) throw usageError(`--${misplaced} is an option of fix only`);
  if (files.length === 0) throw usageError(`name a file for ${command}`);
  const workspace = new Workspace(files);
  const ruleset = await loadRuleset(values.ruleset, defaultRuleset);
  if (command === 'baseline') return baseline(workspace, ruleset);
  return fix(
    workspace,
    ruleset,
    { unsafe: values.unsafe ?? false, rules: values.rule ?? [] },
    values['dry-run'] ?? false,
  );
}

/** Runs the command line, and gives the exit code. */
export async function main(args: string[], details: Package): Promise<number> {
  // A reader such as `head` may stop listening early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  try {
    return await run(args, details);
  } catch (error) {
    if (error instanceof UserError) printLines(process.stderr, [`spectral-codegen: ${error.message}`]);
    else console.error('spectral-codegen failed unexpectedly, which is a bug:', error);
    return 2;
  }
}
