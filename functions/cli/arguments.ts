import { parseArgs } from 'node:util';
import { messageOf, UserError } from '../files/errors';
import { listOf, quote } from '../report/text';
import { SPECTRAL_FORMATS } from './formats';
import { SEVERITIES } from './presets';

const OPTIONS = {
  generator: { type: 'string', short: 'g', multiple: true },
  option: { type: 'string', multiple: true },
  ruleset: { type: 'string', short: 'r' },
  format: { type: 'string', short: 'f' },
  'fail-severity': { type: 'string', short: 'F' },
  output: { type: 'string', short: 'o' },
  match: { type: 'string' },
  'max-runs': { type: 'string' },
  timeout: { type: 'string' },
  unsafe: { type: 'boolean' },
  'dry-run': { type: 'boolean' },
  rule: { type: 'string', multiple: true },
  at: { type: 'string', multiple: true },
  write: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

/** The options that not every command takes. */
const COMMANDS: Readonly<Record<string, readonly string[]>> = {
  check: ['format', 'fail-severity', 'output'],
  fix: ['unsafe', 'dry-run', 'rule', 'at'],
  baseline: ['write'],
  prepare: ['output'],
  locate: ['format', 'output', 'match', 'max-runs', 'timeout'],
};

export const DEFAULT_MAX_RUNS = 200;

/** A timer cannot count further. */
const MAX_TIMEOUT_SECONDS = 2_000_000;

export function help(generators: readonly string[]): string {
  return `Usage:
  spectral-codegen check [--format F] [--fail-severity S] [--output FILE] [OPTION]... FILE...
  spectral-codegen fix [--unsafe] [--dry-run] [--rule ID]... [--at POINTER]... [OPTION]... FILE...
  spectral-codegen baseline [--write] [OPTION]... FILE...
  spectral-codegen prepare [--output FILE] [OPTION]... FILE
  spectral-codegen locate [--match TEXT] [--max-runs N] [--timeout SECONDS] [--output FILE] [--format F]
                          [OPTION]... FILE -- COMMAND [ARG]...

A FILE is an OpenAPI description, a glob in quotes, or - for standard input. The local files that it
refers to come with it.

check: report the findings, and whether each generator's output is expected to compile.
  -f, --format F         One of Spectral's, such as json, stylish, github-actions or sarif.
  -F, --fail-severity S  Exit with 1 from this severity up: error, warn (the default), info or hint.
  -o, --output FILE      Write the findings to this file.

fix: fix findings in place.
  --unsafe               Also make fixes that change the generated API or the accepted values.
  --dry-run              Print a unified diff and write nothing.
  --rule ID              Fix only this rule. May be repeated.
  --at POINTER           Fix only at or below '#/a/b' or 'file.yaml#/a/b'. May be repeated.

baseline: print an "overrides:" block for .spectral.yaml that silences today's findings.
  --write                Store them in .spectral-codegen-baseline.json, for check, instead.

prepare: print one self-contained copy that the generators compile, for a description that you
  cannot edit. The changes and the verdict go to standard error.
  -o, --output FILE      Write the copy to this file, as JSON or YAML by its name.

locate: run COMMAND on smaller and smaller copies, to find where its failure comes from.
  {input} in an argument is the copy, and {output} an empty folder. $OPENAPI_INPUT and
  $OPENAPI_OUTPUT hold the same.
  --match TEXT           Follow the failure that prints this text, and not the first error.
  --max-runs N           Stop after this many runs. The default is ${DEFAULT_MAX_RUNS}.
  --timeout SECONDS      Stop the whole search after this long.
  -o, --output FILE      Write the smallest description that fails.
  -f, --format F         As for check.

Options of every command:
  -g, --generator ID     Use this generator's rules. May be repeated. The ids are:
${generators.map(id => `                           ${id}\n`).join('')}\
  --option NAME=VALUE    Declare an option that the generator is run with. May be repeated.
  -r, --ruleset FILE     Use this ruleset. The default is the nearest .spectral.yaml in or above
                         the current folder or, without one, spectral-codegen-ruleset.
  -h, --help             Print this text.
  --version              Print the version.

Exit codes: 0 on success, 1 when check fails, --dry-run would change something, prepare leaves
an error or locate finds a place, 2 on an error.
`;
}

export type Parsed = ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> & {
  /** For `locate`, what follows `--`. */
  readonly userCommand: readonly string[];
};

function usageError(problem: string): UserError {
  return new UserError(`${problem}; see spectral-codegen --help`);
}

export function parse(args: string[]): Parsed {
  try {
    const { values, positionals, tokens } = parseArgs({ args, options: OPTIONS, allowPositionals: true, tokens: true });
    const end = tokens.find(({ kind }) => kind === 'option-terminator');
    const userCommand = positionals[0] === 'locate' && end !== undefined ? args.slice(end.index + 1) : [];
    return { values, positionals: positionals.slice(0, positionals.length - userCommand.length), userCommand };
  } catch (error) {
    throw usageError(messageOf(error).split('. ')[0] ?? '');
  }
}

function assertAmong(option: string, given: string | readonly string[] = [], known: readonly string[]): void {
  const unknown = [given].flat().find(value => !known.includes(value));
  if (unknown !== undefined) throw new UserError(`--${option} ${quote(unknown)} is none of ${known.join(', ')}`);
}

function validateLocate({ values, positionals, userCommand }: Parsed): void {
  if (userCommand.length === 0 || userCommand[0] === '') throw usageError('name the command that fails, after "--"');
  if (positionals.length > 2) throw usageError('locate takes one description');
  if (values.match === '') throw new UserError('--match needs some text');
  const { 'max-runs': maxRuns = '1', timeout = '1' } = values;
  if (!/^[1-9]\d*$/.test(maxRuns)) throw new UserError(`--max-runs ${quote(maxRuns)} is no whole number above 0`);
  if (!(Number(timeout) > 0 && Number(timeout) <= MAX_TIMEOUT_SECONDS)) {
    throw new UserError(`--timeout ${quote(timeout)} is no number of seconds above 0 and up to ${MAX_TIMEOUT_SECONDS}`);
  }
}

/** Refuses arguments that do not fit together. */
export function validate(parsed: Parsed, generators: readonly string[]): void {
  const { values } = parsed;
  const [command, ...files] = parsed.positionals;
  if (command === undefined) throw usageError('name a command: check, fix, baseline, prepare or locate');
  if (!Object.hasOwn(COMMANDS, command)) throw usageError(`unknown command ${quote(command)}`);
  for (const option of Object.keys(values)) {
    const takers = Object.keys(COMMANDS).filter(name => COMMANDS[name]?.includes(option));
    if (takers.length > 0 && !takers.includes(command))
      throw usageError(`--${option} is an option of ${listOf(takers)} only`);
  }
  if (command === 'locate') validateLocate(parsed);
  assertAmong('generator', values.generator, generators);
  assertAmong('format', values.format, Object.keys(SPECTRAL_FORMATS));
  assertAmong('fail-severity', values['fail-severity'], SEVERITIES);
  if (files.length === 0) throw usageError(`name a file for ${command}`);
}
