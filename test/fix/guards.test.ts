import fs from 'node:fs';
import { saveAll } from '../../functions/files/save';
import { Workspace } from '../../functions/files/workspace';
import { schema } from '../support/documents';
import { fixOnce } from '../support/fix';
import { folderWith } from '../support/folder';

const TEXT = schema('3.1', '{}');

test('nothing is written when one file changed on disk meanwhile', () => {
  const folder = folderWith({ 'a.yaml': TEXT, 'b.yaml': TEXT });
  const { roots } = new Workspace(['a.yaml', 'b.yaml'].map(folder.path));
  for (const file of roots) file.replace(`# fixed\n${TEXT}`);
  folder.write('b.yaml', `${TEXT}# theirs\n`);
  expect(() => saveAll(roots)).toThrow('b.yaml: changed on disk while it was being fixed; nothing was written');
  expect(fs.readdirSync(folder.root).map(folder.read)).toEqual([TEXT, `${TEXT}# theirs\n`]);
});

test('a file that cannot be written is named, with the cause', () => {
  const folder = folderWith({ 'a.yaml': TEXT });
  const { roots } = new Workspace([folder.path('a.yaml')]);
  fs.rmSync(folder.path('a.yaml'));
  expect(() => saveAll(roots)).toThrow('a.yaml: cannot be written (ENOENT); nothing was written');
});

test('descriptions of two versions that share a file are refused', async () => {
  const shared = 'type: string\nnullable: true\n';
  const folder = folderWith({
    'old.yaml': schema('3.0', '{$ref: c.yaml}'),
    'new.yaml': schema('3.1', '{$ref: c.yaml}'),
    'c.yaml': shared,
  });
  await expect(fixOnce(['old.yaml', 'new.yaml'].map(folder.path), false)).rejects.toThrow('the fixes undo each other');
  expect(folder.read('c.yaml')).toBe(shared);
});

test('a remote reference is named, and not followed', () => {
  const workspace = new Workspace([folderWith({ 'a.yaml': TEXT }).path('a.yaml')]);
  expect(workspace.referenced('https://example.invalid/b.yaml')).toBeUndefined();
  expect([...workspace.warnings]).toEqual(['https://example.invalid/b.yaml: remote references are not followed']);
});

test('a read-only file is refused, and no other is written', async () => {
  const [root, fault] = [schema('3.1', '{nullable: true, items: {$ref: b.yaml}}'), '{nullable: true}'];
  const folder = folderWith({ 'a.yaml': root, 'b.yaml': fault });
  fs.chmodSync(folder.path('b.yaml'), 0o444);
  await expect(fixOnce([folder.path('a.yaml')], false)).rejects.toThrow('b.yaml: is read-only; nothing was written');
  expect(fs.readdirSync(folder.root).map(folder.read)).toEqual([root, fault]);
});
