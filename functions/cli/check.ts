import { isRemote } from '../document/sources';
import { shown } from '../files/text-file';
import { addTo } from '../support/collections';
import { Accepted } from './accepted';
import type { Context } from './context';
import { arrange, type Diagnostic, doubtsAbout, type Result } from './diagnostics';
import { type Format, forPerson, inSpectralFormat, totals } from './formats';
import { assertHasRules } from './lint';
import { assertNoInput, print, printLines, textOf } from './output';
import { count } from './summary';
import { verdictLines, verdictsOf } from './verdicts';

export interface CheckOptions {
  readonly format: Format | undefined;
  readonly failSeverity: number;
  /** A file for the findings. */
  readonly output: string | undefined;
}

function baselineNotes(baseline: Accepted, accepted: number): string[] {
  const [name, { unused }] = [shown(baseline.file), baseline];
  const stale = `${unused} ${unused === 1 ? 'entry' : 'entries'} of ${name} ${unused === 1 ? 'is' : 'are'} no longer needed`;
  return [
    ...(accepted > 0 ? [`${count(accepted, 'finding')} accepted by ${name}.`] : []),
    ...(unused > 0 ? [`${stale}; baseline --write renews it.`] : []),
  ];
}

function diagnosticsOf(results: readonly Result[]): Diagnostic[] {
  return arrange(results.map(({ diagnostic }) => diagnostic));
}

/** A line for each option of a generator that cures all findings of some kind. */
function sharedCureNotes(results: readonly Result[]): string[] {
  const cured = new Map<string, Result[]>();
  for (const result of results) if (result.sharedCure !== undefined) addTo(cured, result.sharedCure, result);
  return [...cured].map(([cure, all]) => `One option cures ${count(diagnosticsOf(all).length, 'finding')}: ${cure}.`);
}

/** Runs `check`, and gives the exit code. */
export async function check(context: Context, { format, failSeverity, output }: CheckOptions): Promise<number> {
  const { workspace, config, progress } = context;
  assertHasRules(workspace, config);
  const baseline = new Accepted(context);
  // Where `spectral lint` could have been run instead, a report for a program keeps its very words.
  const isTailored = format === undefined || config.namesGenerators;
  const descriptions = workspace.roots.map(root => ({ root, ...baseline.sift(root, isTailored) }));
  const fresh = diagnosticsOf(descriptions.flatMap(each => each.fresh));
  const accepted = diagnosticsOf(descriptions.flatMap(each => each.accepted));
  const verdicts = descriptions.map(each => ({
    name: shown(each.root.source),
    verdicts: verdictsOf(
      config.rulesFor(each.root),
      diagnosticsOf(each.fresh),
      diagnosticsOf(each.accepted),
      doubtsAbout(workspace, each.root),
    ),
  }));
  const notes = [
    ...sharedCureNotes(descriptions.flatMap(each => each.fresh)),
    ...baselineNotes(baseline, accepted.length),
    ...verdictLines(verdicts),
  ];
  progress.clear();
  if (output !== undefined) assertNoInput(output, context, 'check');

  const remote = [...workspace.unread].flatMap(([source, warning]) => (isRemote(source) ? warning : []));
  printLines(process.stderr, [...remote, ...workspace.irregularities]);
  if (format === undefined) print(textOf([...forPerson(fresh), totals(fresh), ...notes]), output);
  else print(await inSpectralFormat(format, fresh, failSeverity, context), output);
  if (format !== undefined || output !== undefined) printLines(process.stderr, notes);
  return Number(fresh.some(({ severity }) => severity <= failSeverity));
}
