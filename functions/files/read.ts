import fs from 'node:fs';
import path from 'node:path';
import { toSource } from '../document/sources';
import { decode, type Encoding } from './encoding';
import { systemCode, UserError } from './errors';
import { MAX_BYTES } from '../document/limits';
import { shown } from './text-file';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EACCES: 'permission denied',
};

/** A file that is not there to be read, as opposed to one whose content is at fault. */
export class UnreadableError extends UserError {}

export interface Content {
  /** The path without symbolic links. */
  readonly realPath: string;
  readonly text: string;
  readonly encoding: Encoding;
}

/** A name from the command line, spelled as references to that file will spell it. */
export function sourceOf(name: string): string {
  const absolute = path.resolve(name).replaceAll(path.sep, '/');
  return (absolute.startsWith('//') ? '/' : '') + toSource(absolute);
}

/** Standard input counts as a file of this name in the current folder, from where its references start. */
const STANDARD_INPUT = '<stdin>';

export function isStandardInput(source: string): boolean {
  return source.endsWith(`/${STANDARD_INPUT}`);
}

function assertSize(source: string, bytes: number): void {
  if (bytes > MAX_BYTES) throw new UserError(`${shown(source)}: is larger than the limit of ${MAX_BYTES / 1e6} MB`);
}

function isPipe(name: string): boolean {
  return fs.existsSync(name) && fs.statSync(name).isFIFO();
}

/** A description that the command line names. Unlike a file that a reference names, it may be `-` or another pipe. */
export function readNamed(name: string): Content & { readonly source: string } {
  const isStandard = name === '-' || name === '/dev/stdin';
  if (!isStandard && !isPipe(name)) return { source: sourceOf(name), ...readContent(sourceOf(name)) };
  const source = sourceOf(STANDARD_INPUT);
  let bytes: Buffer;
  try {
    bytes = fs.readFileSync(isStandard ? 0 : name);
  } catch (error) {
    throw new UserError(`${STANDARD_INPUT}: cannot be read (${systemCode(error)})`);
  }
  assertSize(source, bytes.length);
  return { source, realPath: path.resolve(isStandard ? STANDARD_INPUT : name), ...decode(bytes) };
}

export function readContent(source: string): Content {
  if (source.includes('\0')) throw new UnreadableError(`${shown(source)}: no such file`);
  try {
    const realPath = fs.realpathSync.native(source);
    const stats = fs.statSync(realPath);
    if (!stats.isFile()) throw new UnreadableError(`${shown(source)}: is not a regular file`);
    assertSize(source, stats.size);
    return { realPath, ...decode(fs.readFileSync(realPath)) };
  } catch (error) {
    const code = systemCode(error);
    throw new UnreadableError(`${shown(source)}: ${CAUSES[code] ?? `cannot be read (${code})`}`);
  }
}
