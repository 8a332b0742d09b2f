import { valueAtPath } from '../document/json';
import { splitRef } from '../document/sources';
import { unifiedDiff } from '../edit/diff';
import { messageOf, UserError } from '../files/errors';
import type { Location } from '../files/location';
import { sourceOf } from '../files/read';
import { saveAll } from '../files/save';
import type { Workspace } from '../files/workspace';
import { fixAll, type Lint } from '../fix/engine';
import { parsePointer } from '../pointer/pointer';
import { quote } from '../report/text';
import type { Context } from './context';
import { assertHasRules, findProblems } from './lint';
import { printLines, write } from './output';
import { summarise } from './summary';

export interface FixOptions {
  readonly unsafe: boolean;
  readonly dryRun: boolean;
  readonly rules: readonly string[];
  readonly at: readonly string[];
}

/** Refuses a rule that the ruleset lacks, and gives a warning for each that is turned off. */
function checkRules({ workspace, config }: Context, selected: readonly string[]): string[] {
  assertHasRules(workspace, config);
  const rules = workspace.roots.flatMap(config.rulesFor);
  return selected.flatMap(id => {
    const named = rules.filter(rule => rule.id === id);
    if (named.length === 0) throw new UserError(`--rule ${quote(id)} is none of the ruleset's codegen rules`);
    return named.some(({ enabled }) => enabled) ? [] : `${id} is turned off in the ruleset`;
  });
}

/** The places that an `--at` names: a pointer into the descriptions, a file, or `file#pointer`. */
function placesOf(workspace: Workspace, text: string): Location[] {
  const [name, fragment] = splitRef(text);
  const file = name === '' ? undefined : workspace.referenced(sourceOf(name));
  const isBare = file === undefined && text.startsWith('/') && !text.includes('#');
  if (name !== '' && file === undefined && !isBare)
    throw new UserError(`--at ${quote(text)}: ${name} is not a file that can be read`);
  let path: string[];
  try {
    path = parsePointer(isBare ? text : `#${fragment}`);
  } catch (error) {
    throw new UserError(`--at: ${messageOf(error)}`);
  }
  const holders = (file ? [file] : workspace.roots).filter(({ data }) => valueAtPath(data, path) !== undefined);
  if (holders.length === 0) throw new UserError(`--at ${quote(text, 200)}: there is nothing at that place`);
  return holders.map(holder => ({ file: holder, path }));
}

/** Runs `fix`, and gives the exit code. */
export function fix(context: Context, { unsafe, dryRun, rules, at }: FixOptions): number {
  const { workspace, config, progress } = context;
  const warnings = checkRules(context, rules);
  const places = at.flatMap(text => placesOf(workspace, text));
  const lint: Lint = (apis, round) => {
    progress.show(`Fixing, round ${round + 1}`);
    return findProblems(workspace, config, apis);
  };
  const outcome = fixAll(workspace, lint, { unsafe, rules, places });
  const changed = [...workspace.files.values()].filter(({ text, original }) => text !== original);
  progress.clear();
  if (dryRun) write(changed.map(unifiedDiff).join(''), undefined);
  else saveAll(changed);
  printLines(process.stderr, [...warnings, ...workspace.warnings]);
  // In a dry run the standard output is the patch alone.
  printLines(dryRun ? process.stderr : process.stdout, summarise(outcome, changed.length, dryRun));
  return Number(dryRun && changed.length > 0);
}
