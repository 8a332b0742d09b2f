import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { systemCode, UserError } from './errors';
import { shown, type TextFile } from './text-file';

function writeBeside(file: TextFile, temporary: string): void {
  if (fs.readFileSync(file.realPath, 'utf8') !== file.bom + file.original) {
    throw new UserError(`${shown(file.source)}: changed on disk while it was being fixed; nothing was written`);
  }
  const { mode, uid, gid } = fs.statSync(file.realPath);
  const descriptor = fs.openSync(temporary, 'wx', 0o600);
  try {
    fs.writeFileSync(descriptor, file.bom + file.text);
    // Only root may give a file away, and only root would otherwise take it from its owner.
    if (process.getuid?.() === 0) fs.fchownSync(descriptor, uid, gid);
    fs.fchmodSync(descriptor, mode);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Writes every file beside its original first, and renames them into place only once all are complete. */
export function saveAll(files: readonly TextFile[]): void {
  const temporaries = new Map(
    files.map(file => [file, path.join(path.dirname(file.realPath), `.${randomUUID()}.tmp`)]),
  );
  const saved: string[] = [];
  const attempt = (file: TextFile, action: () => void): void => {
    try {
      action();
    } catch (error) {
      const outcome = saved.length === 0 ? 'nothing was written' : `already written: ${saved.join(', ')}`;
      throw new UserError(`${shown(file.source)}: cannot be written (${systemCode(error)}); ${outcome}`);
    }
  };
  try {
    for (const [file, temporary] of temporaries)
      attempt(file, () => {
        writeBeside(file, temporary);
      });
    for (const [file, temporary] of temporaries) {
      attempt(file, () => {
        fs.renameSync(temporary, file.realPath);
      });
      saved.push(shown(file.source));
    }
  } finally {
    for (const temporary of temporaries.values()) fs.rmSync(temporary, { force: true });
  }
}
