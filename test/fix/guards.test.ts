import fs from 'node:fs';
import { findProblems } from '../../functions/cli/lint';
import { schemasWith } from '../../functions/document/api';
import { at } from '../../functions/document/node';
import { saveAll } from '../../functions/files/save';
import { Workspace } from '../../functions/files/workspace';
import { fixAll } from '../../functions/fix/engine';
import { schema } from '../support/documents';
import { configOf, fixOnce } from '../support/fix';
import { folderWith } from '../support/folder';
import { DEFAULT_RULES } from '../support/ruleset';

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

test('a fix that does not cure its finding is given up, and the others are kept', () => {
  const workspace = new Workspace([folderWith({ 'a.yaml': schema('3.1', '{title: T, type: null}') }).path('a.yaml')]);
  const [rule] = configOf({ 'codegen-type-array-invalid': DEFAULT_RULES['codegen-type-array-invalid'] }).rulesFor();
  const check = api => {
    const [node] = schemasWith(api, 'title');
    const edit = { op: 'set', at: at(node, 'title'), value: `${node.fields.title}x` };
    return [{ at: at(node), message: 'Never content.', fix: { edits: [edit], unsafe: true } }];
  };
  const config = { rulesFor: () => [rule, { ...rule, id: 'restless', definition: { name: 'restless', check } }] };
  const { left } = fixAll(workspace, () => findProblems(workspace, config), { unsafe: true, rules: [], places: [] });
  expect(left.map(({ reason }) => reason)).toEqual([{ skipped: 'its fix did not cure it' }]);
  expect(workspace.roots[0].text).toContain("type: 'null'");
});
