import type { Ruleset } from '@stoplight/spectral-core';
import { unifiedDiff } from '../edit/diff';
import { UserError } from '../files/errors';
import { saveAll } from '../files/save';
import type { Workspace } from '../files/workspace';
import { fixAll, type Selection } from '../fix/engine';
import { quote } from '../report/text';
import { findProblems, ownFunction } from './lint';
import { printLines } from './output';
import { summarise } from './summary';

function checkSelection(workspace: Workspace, ruleset: Ruleset, selected: readonly string[]): void {
  const all = workspace.roots.flatMap(({ source }) => Object.values(ruleset.fromSource(source).rules));
  const rules = all.filter(rule => ownFunction(rule) !== undefined);
  if (rules.length === 0) {
    throw new UserError('the ruleset has none of the codegen rules: add spectral-codegen-ruleset to its "extends"');
  }
  for (const id of selected) {
    const named = rules.filter(({ name }) => name === id);
    if (named.length === 0) throw new UserError(`--rule ${quote(id)} is none of the ruleset's codegen rules`);
    if (!named.some(({ enabled }) => enabled)) workspace.warnings.add(`${id} is turned off in the ruleset`);
  }
}

/** Runs `fix`, and gives the exit code. */
export async function fix(
  workspace: Workspace,
  ruleset: Ruleset,
  selection: Selection,
  dryRun: boolean,
): Promise<number> {
  checkSelection(workspace, ruleset, selection.rules);
  const outcome = await fixAll(workspace, () => findProblems(workspace, ruleset), selection);
  const changed = [...workspace.files.values()].filter(({ text, original }) => text !== original);
  if (dryRun) process.stdout.write(changed.map(unifiedDiff).join(''));
  else saveAll(changed);
  printLines(process.stderr, workspace.warnings);
  // In a dry run the standard output is the patch alone.
  printLines(dryRun ? process.stderr : process.stdout, summarise(outcome, changed.length, dryRun));
  return Number(dryRun && changed.length > 0);
}
