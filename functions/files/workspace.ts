import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import { isRemote } from '../document/sources';
import { declaredVersion } from '../document/version';
import { systemCode, UserError } from './errors';
import { shown, TextFile } from './text-file';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EACCES: 'permission denied',
};

class UnreadableError extends UserError {}

function decode(source: string, bytes: Buffer): string {
  const marked = ['fffe', 'feff'].includes(bytes.subarray(0, 2).toString('hex'));
  if (marked || bytes.subarray(0, 2).includes(0)) throw new UserError(`${shown(source)}: is UTF-16; save it as UTF-8`);
  if (!isUtf8(bytes)) throw new UserError(`${shown(source)}: is not valid UTF-8; save it as UTF-8`);
  return bytes.toString('utf8');
}

/** The files of one command. Each is read once, however many descriptions or links lead to it. */
export class Workspace {
  /** By real path, in the order of first use. */
  readonly files = new Map<string, TextFile>();
  readonly roots: readonly TextFile[];
  /** One line for each file that a reference names but that was not read. */
  readonly warnings = new Set<string>();
  private readonly bySource = new Map<string, TextFile | undefined>();

  constructor(names: readonly string[]) {
    this.roots = [...new Set(names.map(name => this.open(path.resolve(name).replaceAll(path.sep, '/'))))];
    for (const { source, data } of this.roots) {
      if (declaredVersion(data) !== undefined) continue;
      throw new UserError(
        `${shown(source)}: is not an OpenAPI description: it has no "openapi: 3.x" or "swagger: 2.0"`,
      );
    }
  }

  /**
   * A file that a reference names. One that is missing, remote or no data at all (a Markdown description) is passed
   * over. Data that cannot be parsed is an error, as it may hold references that a fix would break.
   */
  referenced(source: string): TextFile | undefined {
    if (!this.bySource.has(source)) {
      this.bySource.set(source, undefined);
      try {
        if (isRemote(source)) this.warnings.add(`${source}: remote references are not followed`);
        else this.bySource.set(source, this.open(source));
      } catch (error) {
        if (error instanceof UnreadableError) this.warnings.add(`${error.message}; references to it are passed over`);
        else if (!(error instanceof UserError) || /\.(?:json|ya?ml)$/i.test(source)) throw error;
      }
    }
    return this.bySource.get(source);
  }

  private open(source: string): TextFile {
    let realPath: string;
    let bytes: Buffer;
    try {
      realPath = fs.realpathSync(source);
      if (!fs.statSync(realPath).isFile()) throw new UnreadableError(`${shown(source)}: is not a regular file`);
      bytes = fs.readFileSync(realPath);
    } catch (error) {
      const code = systemCode(error);
      throw new UnreadableError(`${shown(source)}: ${CAUSES[code] ?? `cannot be read (${code})`}`);
    }
    const file = this.files.get(realPath) ?? new TextFile(source, realPath, decode(source, bytes));
    this.files.set(realPath, file);
    return file;
  }
}
