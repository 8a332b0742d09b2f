import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { systemCode, UserError } from '../files/errors';
import { shown } from '../files/text-file';
import type { Workspace } from '../files/workspace';
import { escapeUnprintable } from '../report/text';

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
  stream.write(textOf(lines));
}

/** Prints a report that is safe as it is, or writes it to a file. Colours are for a terminal whose user wants them. */
export function print(report: string, file?: string): void {
  const ended = report === '' || report.endsWith('\n') ? report : `${report}\n`;
  const text = file !== undefined || (process.env.NO_COLOR ?? '') !== '' ? stripVTControlCharacters(ended) : ended;
  write(text, file);
}

/** Writes a text as it is, to a file or to the standard output. */
export function write(text: string, file: string | undefined): void {
  if (file === undefined) {
    process.stdout.write(text);
    return;
  }
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  } catch (error) {
    throw new UserError(`${shown(file)}: cannot be written (${systemCode(error)})`);
  }
}

/** Refuses an `--output` that would take the place of a file that was read. */
export function assertNoInput(output: string, { files }: Workspace, command: string): void {
  if (fs.existsSync(output) && files.has(fs.realpathSync.native(output))) {
    throw new UserError(`--output ${shown(output)} is a file of the description, which ${command} never writes`);
  }
}
