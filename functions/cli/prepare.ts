import type { Api } from '../document/api';
import { UserError } from '../files/errors';
import type { TextFile } from '../files/text-file';
import type { Workspace } from '../files/workspace';
import type { Outcome, Problem } from '../fix/engine';
import { formatPointer } from '../pointer/pointer';
import type { Change } from '../prepare/change';
import { type Notation, type Prepared, prepareCopy, type Withheld } from '../prepare/prepare';
import { quote } from '../report/text';
import { firstOfEach } from '../support/collections';
import type { ActiveRule } from './config';
import type { Context } from './context';
import { doubtsIn } from './diagnostics';
import { lint } from './lint';
import { targetOptionsOf, targetsAmong } from './options';
import { assertNoInput, printLines, write } from './output';
import { count } from './summary';
import { verdictLine, verdictsOf } from './verdicts';

function notationOf(output = ''): Notation | undefined {
  if (/\.json$/i.test(output)) return 'json';
  return /\.ya?ml$/i.test(output) ? 'yaml' : undefined;
}

function changeLines(changes: readonly Change[]): string[] {
  const loosened = changes.filter(({ loosens }) => loosens).length;
  const lines = changes.map(
    ({ note, trait, loosens }) =>
      `${loosens ? 'loosened' : 'changed '}  ${note}${trait === undefined ? '' : ` [${trait}]`}`,
  );
  const total = `${count(changes.length, 'change')}${loosened > 0 ? `, of which ${loosened} ${loosened === 1 ? 'loosens' : 'loosen'} a type` : ''}.`;
  return [...lines, changes.length === 0 ? 'Nothing was changed.' : total];
}

function leftLine({ problem: { rule, path, finding }, reason }: Outcome['left'][number]): string {
  const why = typeof reason === 'string' ? '' : ` Not cured, since ${reason.skipped}.`;
  return `${rule.endsWith('-loss') ? 'warning ' : 'error   '}  ${formatPointer(path)}  ${finding.message}${why}`;
}

function withheldLine({ path, text, reason }: Withheld): string {
  return `warning   ${formatPointer(path)}  ${quote(text, 200)} stays a reference, since ${reason}. Write its content in its place, if the copy may have it.`;
}

/** The copy for the targets whose rules these are. */
export function copyFor(workspace: Workspace, rules: readonly ActiveRule[], notation?: Notation): Prepared {
  const problemsIn = (api: Api): Problem[] =>
    lint(api, rules).map(reported => ({ ...reported, rule: reported.rule.id }));
  return prepareCopy(workspace, { targets: targetsAmong(rules), lint: problemsIn, notation });
}

/** Runs `prepare`, and gives the exit code. */
export function prepare({ workspace, config, progress }: Context, output: string | undefined): number {
  if (workspace.roots.length > 1) throw new UserError('prepare takes one description');
  const root = workspace.roots[0] as TextFile;
  const rules = config.rulesFor(root).filter(rule => targetOptionsOf(rule).id !== undefined);
  if (targetsAmong(rules).length === 0)
    throw new UserError('prepare needs a generator: name a --generator, or extend its preset in .spectral.yaml');
  const { text, changes, left, withheld, outside } = copyFor(workspace, rules, notationOf(output));
  const found = firstOfEach(left, leftLine);
  const verdicts = verdictsOf(
    rules,
    found.map(({ problem }) => ({ code: problem.rule })),
    [],
    doubtsIn(
      outside,
      [...workspace.files.values()].filter(({ source }) => outside.includes(source)),
    ),
  );
  progress.clear();
  if (output !== undefined) assertNoInput(output, { workspace, config }, 'prepare');
  write(text, output);
  printLines(process.stderr, [
    ...workspace.irregularities,
    ...changeLines(changes),
    ...withheld.map(withheldLine),
    ...found.map(leftLine),
    ...verdicts.map(verdictLine),
  ]);
  return Number(verdicts.some(({ errors }) => errors.length > 0));
}
