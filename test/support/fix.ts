import { Ruleset } from '@stoplight/spectral-core';
import { findProblems } from '../../functions/cli/lint';
import { saveAll } from '../../functions/files/save';
import { Workspace } from '../../functions/files/workspace';
import { fixAll } from '../../functions/fix/engine';
import { folderWith } from './folder';
import { filesOf, type Input } from './lint';
import { DEFAULT_RULES, rulesetOf } from './ruleset';

const ruleset = new Ruleset(rulesetOf(Object.keys(DEFAULT_RULES)));

export async function fixOnce(roots: string[], unsafe: boolean) {
  const workspace = new Workspace(roots);
  const outcome = await fixAll(workspace, () => findProblems(workspace, ruleset), { unsafe, rules: [] });
  saveAll([...workspace.files.values()].filter(({ text, original }) => text !== original));
  return outcome;
}

/** Fixes files on disk, checks that a second run finds nothing to fix, and gives the new texts. */
export async function fix(input: Input, unsafe = false) {
  const folder = folderWith(filesOf(input));
  const names = Object.keys(filesOf(input));
  const { fixed, left } = await fixOnce([folder.path(names[0])], unsafe);
  expect((await fixOnce([folder.path(names[0])], unsafe)).fixed).toEqual([]);
  return {
    text: folder.read(names[0]),
    files: Object.fromEntries(names.map(name => [name, folder.read(name)])),
    notes: fixed.flatMap(({ note }) => note ?? []),
    skips: left.flatMap(({ reason }) => (typeof reason === 'string' ? [] : reason.skipped)),
  };
}
