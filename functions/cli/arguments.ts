import { parseArgs } from 'node:util';
import { messageOf, UserError } from '../files/errors';
import { quote } from '../report/text';
import { SPECTRAL_FORMATS } from './formats';
import { SEVERITIES } from './presets';

const OPTIONS = {
  generator: { type: 'string', multiple: true },
  ruleset: { type: 'string', short: 'r' },
  format: { type: 'string', short: 'f' },
  'fail-severity': { type: 'string', short: 'F' },
  unsafe: { type: 'boolean' },
  'dry-run': { type: 'boolean' },
  rule: { type: 'string', multiple: true },
  at: { type: 'string', multiple: true },
  write: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

/** The options that only one command takes. */
const COMMANDS = {
  check: ['format', 'fail-severity'],
  fix: ['unsafe', 'dry-run', 'rule', 'at'],
  baseline: ['write'],
};

export function help(generators: readonly string[]): string {
  return `Usage:
  spectral-codegen check [--format F] [--fail-severity S] [OPTION]... FILE...
  spectral-codegen fix [--unsafe] [--dry-run] [--rule ID]... [--at POINTER]... [OPTION]... FILE...
  spectral-codegen baseline [--write] [OPTION]... FILE...

A FILE is an OpenAPI description, or a glob in quotes. The local files that it refers to come with it.

check: report the findings, and whether each generator's output is expected to compile.
  -f, --format F         One of Spectral's, such as json, stylish, github-actions or sarif.
  -F, --fail-severity S  Exit with 1 from this severity up: error, warn (the default), info or hint.

fix: fix findings in place.
  --unsafe               Also make fixes that change the generated API or the accepted values.
  --dry-run              Print a unified diff and write nothing.
  --rule ID              Fix only this rule. May be repeated.
  --at POINTER           Fix only at or below '#/a/b' or 'file.yaml#/a/b'. May be repeated.

baseline: print an "overrides:" block for .spectral.yaml that silences today's findings.
  --write                Store them in .spectral-codegen-baseline.json, for check, instead.

Options of every command:
  --generator ID         Use this generator's rules. May be repeated. The ids are:
${generators.map(id => `                           ${id}\n`).join('')}\
  -r, --ruleset FILE     Use this ruleset. The default is the nearest .spectral.yaml in or above
                         the current folder or, without one, spectral-codegen-ruleset.
  -h, --help             Print this text.
  --version              Print the version.

Exit codes: 0 on success, 1 when check fails or --dry-run would change something, 2 on an error.
`;
}

export type Parsed = ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>>;

function usageError(problem: string): UserError {
  return new UserError(`${problem}; see spectral-codegen --help`);
}

export function parse(args: string[]): Parsed {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw usageError(messageOf(error).split('. ')[0] ?? '');
  }
}

function assertAmong(option: string, given: string | readonly string[] = [], known: readonly string[]): void {
  const unknown = [given].flat().find(value => !known.includes(value));
  if (unknown !== undefined) throw new UserError(`--${option} ${quote(unknown)} is none of ${known.join(', ')}`);
}

/** Refuses arguments that do not fit together. */
export function validate({ values, positionals: [command, ...files] }: Parsed, generators: readonly string[]): void {
  if (command === undefined) throw usageError('name a command: check, fix or baseline');
  if (!Object.hasOwn(COMMANDS, command)) throw usageError(`unknown command ${quote(command)}`);
  for (const [other, options] of Object.entries(COMMANDS)) {
    const misplaced = other === command ? undefined : options.find(option => option in values);
    if (misplaced !== undefined) throw usageError(`--${misplaced} is an option of ${other} only`);
  }
  assertAmong('generator', values.generator, generators);
  assertAmong('format', values.format, Object.keys(SPECTRAL_FORMATS));
  assertAmong('fail-severity', values['fail-severity'], SEVERITIES);
  if (files.length === 0) throw usageError(`name a file for ${command}`);
}
