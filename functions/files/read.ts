import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import { toSource } from '../document/sources';
import { systemCode, UserError } from './errors';
import { MAX_BYTES } from './limits';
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
  readonly isUtf16: boolean;
}

/** A name from the command line, spelled as references to that file will spell it. */
export function sourceOf(name: string): string {
  const absolute = path.resolve(name).replaceAll(path.sep, '/');
  return (absolute.startsWith('//') ? '/' : '') + toSource(absolute);
}

function decode(source: string, bytes: Buffer): Omit<Content, 'realPath'> {
  const [first, second] = bytes;
  // Without a BOM, the first character of YAML or JSON is ASCII, which shows the byte order.
  const bigEndian = first === 0 || (first === 0xfe && second === 0xff);
  if (bigEndian || second === 0 || (first === 0xff && second === 0xfe)) {
    if (bytes.length % 2 === 0)
      return { text: (bigEndian ? bytes.swap16() : bytes).toString('utf16le'), isUtf16: true };
  } else if (isUtf8(bytes)) return { text: bytes.toString('utf8'), isUtf16: false };
  throw new UserError(`${shown(source)}: is not valid UTF-8; save it as UTF-8`);
}

export function readContent(source: string): Content {
  if (source.includes('\0')) throw new UnreadableError(`${shown(source)}: no such file`);
  try {
    const realPath = fs.realpathSync.native(source);
    const stats = fs.statSync(realPath);
    if (!stats.isFile()) throw new UnreadableError(`${shown(source)}: is not a regular file`);
    if (stats.size > MAX_BYTES)
      throw new UserError(`${shown(source)}: is larger than the limit of ${MAX_BYTES / 1e6} MB`);
    return { realPath, ...decode(source, fs.readFileSync(realPath)) };
  } catch (error) {
    const code = systemCode(error);
    throw new UnreadableError(`${shown(source)}: ${CAUSES[code] ?? `cannot be read (${code})`}`);
  }
}
