import { isRemote } from '../document/sources';
import { shown } from '../files/text-file';
import { Accepted } from './accepted';
import type { Context } from './context';
import { arrange } from './diagnostics';
import { type Format, forPerson, inSpectralFormat, totals } from './formats';
import { assertHasRules } from './lint';
import { printLines } from './output';
import { count } from './summary';
import { verdictLine, verdictsOf } from './verdicts';

export interface CheckOptions {
  readonly format: Format | undefined;
  readonly failSeverity: number;
}

function baselineNotes(baseline: Accepted, accepted: number): string[] {
  const [name, { unused }] = [shown(baseline.file), baseline];
  const stale = `${unused} ${unused === 1 ? 'entry' : 'entries'} of ${name} ${unused === 1 ? 'is' : 'are'} no longer needed`;
  return [
    ...(accepted > 0 ? [`${count(accepted, 'finding')} accepted by ${name}.`] : []),
    ...(unused > 0 ? [`${stale}; baseline --write renews it.`] : []),
  ];
}

/** Runs `check`, and gives the exit code. */
export async function check(context: Context, { format, failSeverity }: CheckOptions): Promise<number> {
  const { workspace, config, progress } = context;
  assertHasRules(workspace, config);
  const baseline = new Accepted(context);
  const parts = workspace.roots.map(root => baseline.sift(root));
  const [fresh = [], accepted = []] = (['fresh', 'accepted'] as const).map(part =>
    arrange(parts.flatMap(each => each[part].map(({ diagnostic }) => diagnostic))),
  );
  progress.clear();
  const verdicts = verdictsOf(workspace.roots.flatMap(config.rulesFor), fresh, accepted);
  const notes = [...baselineNotes(baseline, accepted.length), ...verdicts.map(verdictLine)];
  const remote = [...workspace.unread].flatMap(([source, warning]) => (isRemote(source) ? warning : []));
  const repeats = [...workspace.files.values()].flatMap(({ repeatedKey }) => repeatedKey ?? []);
  printLines(process.stderr, [...remote, ...repeats]);
  if (format === undefined) printLines(process.stdout, [...forPerson(fresh), totals(fresh), ...notes]);
  else {
    const text = await inSpectralFormat(format, fresh, failSeverity, config);
    process.stdout.write(text === '' || text.endsWith('\n') ? text : `${text}\n`);
    printLines(process.stderr, notes);
  }
  return Number(fresh.some(({ severity }) => severity <= failSeverity));
}
