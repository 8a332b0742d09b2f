import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { systemCode, UserError } from '../files/errors';
import { isStandardInput } from '../files/read';
import { replaceFile } from '../files/save';
import { shown } from '../files/text-file';
import { escapeUnprintable } from '../report/text';
import type { Context } from './context';

/** GitHub, Azure and TeamCity obey `##[…]`, `##vso[…]` and `##teamcity[…]` anywhere in a line of a log. */
export function withoutLogCommands(text: string): string {
  return text.replace(/#(?=#\w*\[)/g, '\\u0023');
}

/** GitHub also obeys a line that starts with `::`, after any spaces. */
export function withoutLeadingCommands(text: string): string {
  return text.replace(/^([^\S\n]*):(?=:)/gm, '$1\\u003a');
}

/** Lines that may hold text from a document, which must not be able to steer a terminal or a CI service. */
export function textOf(lines: Iterable<string>): string {
  return [...lines].map(line => `${withoutLeadingCommands(withoutLogCommands(escapeUnprintable(line)))}\n`).join('');
}

export function printLines(stream: NodeJS.WritableStream, lines: Iterable<string>): void {
  if (stream === process.stdout) write(textOf(lines), undefined);
  else stream.write(textOf(lines));
}

/** Prints a report that is safe as it is, or writes it to a file. Colours are for a terminal whose user wants them. */
export function print(report: string, file?: string): void {
  const ended = report === '' || report.endsWith('\n') ? report : `${report}\n`;
  const text = file !== undefined || (process.env.NO_COLOR ?? '') !== '' ? stripVTControlCharacters(ended) : ended;
  write(text, file);
}

const [STANDARD_INPUT, STANDARD_OUTPUT] = [0, 1];

/** Node's stream takes a short write to a file for a whole one, as on a full disk. */
function writeStandardOutput(text: string): void {
  try {
    if (fs.fstatSync(STANDARD_OUTPUT).isFile()) fs.writeFileSync(STANDARD_OUTPUT, text);
    else process.stdout.write(text);
  } catch (error) {
    throw new UserError(`the standard output cannot be written (${systemCode(error)})`);
  }
}

/** Writes a text as it is, to the standard output or to a file, which gets all of it or stays as it was. */
export function write(text: string, file: string | undefined): void {
  if (file === undefined) {
    writeStandardOutput(text);
    return;
  }
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    // Nothing can take the place of a device or a pipe.
    const isReplaceable =
      !/^\/(?:dev\/(?:std|fd\/)|proc\/)/.test(file) && fs.statSync(file, { throwIfNoEntry: false })?.isFile() !== false;
    if (isReplaceable) replaceFile(path.resolve(file), text);
    else fs.writeFileSync(file, text);
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(`${shown(file)}: cannot be written (${systemCode(error)})`);
  }
}

/** What all the names of one regular file have in common, hard links too. */
function identityOf(file: string | number): string | undefined {
  if (typeof file === 'string' && !fs.existsSync(file)) return undefined;
  const stats = typeof file === 'string' ? fs.statSync(file, { bigint: true }) : fs.fstatSync(file, { bigint: true });
  return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
}

/** Refuses an `--output` that would take the place of a file that was read, by whatever name. */
export function assertNoInput(
  output: string,
  { workspace, config }: Pick<Context, 'workspace' | 'config'>,
  command: string,
): void {
  const identity = identityOf(output);
  if (identity === undefined) return;
  const inputs = workspace.sources.map(source => (isStandardInput(source) ? STANDARD_INPUT : source));
  const what = inputs.some(input => identityOf(input) === identity)
    ? 'a file of the description'
    : identityOf(config.file) === identity && 'the ruleset';
  if (what) throw new UserError(`--output ${shown(output)} is ${what}, which ${command} never writes`);
}
