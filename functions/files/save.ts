import fs from 'node:fs';
import path from 'node:path';
import { systemCode, UserError } from './errors';
import { shown, type TextFile } from './text-file';

interface Write {
  /** The name for the user. */
  readonly source: string;
  readonly realPath: string;
  readonly content: string | Uint8Array;
  /** What the file must still hold, if that matters. */
  readonly expected?: string;
}

function writeBeside({ source, realPath, content, expected }: Write, temporary: string): void {
  if (expected !== undefined && fs.readFileSync(realPath, 'utf8') !== expected) {
    throw new UserError(`${shown(source)}: changed on disk while it was being fixed; nothing was written`);
  }
  const old = fs.statSync(realPath, { throwIfNoEntry: false });
  // A rename would replace a read-only file, and root may write to any. So both the mode and the system are asked.
  if (old && (old.mode & 0o222) === 0) throw new UserError(`${shown(source)}: is read-only; nothing was written`);
  if (old) fs.accessSync(realPath, fs.constants.W_OK);
  const descriptor = fs.openSync(temporary, 'wx', old ? 0o600 : 0o666);
  try {
    fs.writeFileSync(descriptor, content);
    // Only root may give a file away, and only root would otherwise take it from its owner.
    if (old && process.getuid?.() === 0) fs.fchownSync(descriptor, old.uid, old.gid);
    if (old && process.platform !== 'win32') fs.fchmodSync(descriptor, old.mode);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** A signal would end the process at once, and leave the temporary files. With a listener, it waits for the event loop. */
function holdSignals(): () => void {
  const release = (): void => {
    for (const name of STOP_SIGNALS) process.off(name, pass);
  };
  const pass = (signal: NodeJS.Signals): void => {
    release();
    process.kill(process.pid, signal);
  };
  for (const name of STOP_SIGNALS) process.on(name, pass);
  // Signals are delivered between these two turns of the loop.
  return () => setImmediate(() => setImmediate(release));
}

/** Writes every file beside its original first, and renames them into place only once all are complete. */
function writeAll(writes: readonly Write[]): void {
  const temporaries = new Map(
    writes.map(write => [write, path.join(path.dirname(write.realPath), `.${crypto.randomUUID()}.tmp`)]),
  );
  const saved: string[] = [];
  const forEach = (action: (write: Write, temporary: string) => void): void => {
    for (const [write, temporary] of temporaries) {
      try {
        action(write, temporary);
      } catch (error) {
        const outcome = saved.length === 0 ? 'nothing was written' : `already written: ${saved.join(', ')}`;
        throw new UserError(`${shown(write.source)}: cannot be written (${systemCode(error)}); ${outcome}`);
      }
    }
  };
  const releaseSignals = holdSignals();
  try {
    forEach(writeBeside);
    forEach(({ source, realPath }, temporary) => {
      fs.renameSync(temporary, realPath);
      saved.push(shown(source));
    });
  } finally {
    for (const temporary of temporaries.values()) fs.rmSync(temporary, { force: true });
    releaseSignals();
  }
}

export function saveAll(files: readonly TextFile[]): void {
  writeAll(
    files.map(({ source, realPath, bom, text, original }) => ({
      source,
      realPath,
      content: bom + text,
      expected: bom + original,
    })),
  );
}

/** The file that a name stands for. A symbolic link may lead to one that is yet to be made. */
function destinationOf(name: string, links = 0): string {
  if (fs.existsSync(name)) return fs.realpathSync(name);
  const isLink = links < 8 && fs.lstatSync(name, { throwIfNoEntry: false })?.isSymbolicLink() === true;
  return isLink ? destinationOf(path.resolve(path.dirname(name), fs.readlinkSync(name)), links + 1) : name;
}

/** Creates or replaces files, each whole or not at all. */
export function replaceFiles(contents: ReadonlyMap<string, Write['content']>): void {
  writeAll([...contents].map(([source, content]) => ({ source, realPath: destinationOf(source), content })));
}

export function replaceFile(source: string, content: string): void {
  replaceFiles(new Map([[source, content]]));
}
