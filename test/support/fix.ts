import { fromData } from '../../functions/cli/config';
import { findProblems } from '../../functions/cli/lint';
import { saveAll } from '../../functions/files/save';
import { Workspace } from '../../functions/files/workspace';
import { fixAll } from '../../functions/fix/engine';
import { folderWith } from './folder';
import { filesOf, type Input } from './lint';
import { DEFAULT_RULES } from './ruleset';

/** The given rules, all turned on, as the commands run them. */
export function configOf(rules = DEFAULT_RULES) {
  const active = fromData(rules).map(rule => ({ ...rule, enabled: true }));
  return { rulesFor: () => active };
}

export async function fixOnce(roots: string[], unsafe: boolean, rules = DEFAULT_RULES) {
  const workspace = new Workspace(roots);
  const outcome = fixAll(workspace, () => findProblems(workspace, configOf(rules)), { unsafe, rules: [], places: [] });
  saveAll([...workspace.files.values()].filter(({ text, original }) => text !== original));
  return outcome;
}

/** Fixes files on disk, checks that a second run finds nothing to fix, and gives the new texts. */
export async function fix(input: Input, unsafe = false, rules = DEFAULT_RULES) {
  const folder = folderWith(filesOf(input));
  const names = Object.keys(filesOf(input));
  const { fixed, left } = await fixOnce([folder.path(names[0])], unsafe, rules);
  expect((await fixOnce([folder.path(names[0])], unsafe, rules)).fixed).toEqual([]);
  return {
    text: folder.read(names[0]),
    files: Object.fromEntries(names.map(name => [name, folder.read(name)])),
    notes: fixed.flatMap(({ fix: { note, reminder } }) =>
      note === undefined ? [] : [note, reminder?.text ?? []].flat().join('; '),
    ),
    skips: left.flatMap(({ reason }) => (typeof reason === 'string' ? [] : reason.skipped)),
  };
}
