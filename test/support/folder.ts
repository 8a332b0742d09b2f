import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { textOf } from './lint';

const made: string[] = [];

afterAll(() => {
  for (const folder of made) fs.rmSync(folder, { recursive: true, force: true });
});

/** A new folder with these files, which is removed after the tests. */
export function folderWith(files: Record<string, unknown>, parent = os.tmpdir()) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(parent, 'case-')));
  made.push(root);
  const folder = {
    root,
    path: (name: string) => path.join(root, name),
    read: (name: string) => fs.readFileSync(folder.path(name), 'utf8'),
    write(name: string, content: unknown) {
      fs.mkdirSync(path.dirname(folder.path(name)), { recursive: true });
      fs.writeFileSync(folder.path(name), Buffer.isBuffer(content) ? content : textOf(content));
    },
  };
  for (const [name, content] of Object.entries(files)) folder.write(name, content);
  return folder;
}
