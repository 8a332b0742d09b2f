import { pathOfPlace } from '../document/node';
import { positionAt } from '../document/spot';
import { shown } from '../files/text-file';
import type { Made, Outcome } from '../fix/engine';
import type { Located } from '../report/located';
import { addTo } from '../support/collections';

const REASONS = {
  manual: 'no automatic fix',
  unsafe: 'fixable with --unsafe',
  unselected: 'not selected by --rule',
  elsewhere: 'not selected by --at',
};

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

function byRule<T>(items: readonly T[], ruleOf: (item: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) addTo(groups, ruleOf(item), item);
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1));
}

function row(number: number, text: string): string {
  return `${String(number).padStart(6)}  ${text}`;
}

function detail(text: string): string {
  return `          ${text}`;
}

function whereIs({ file: { source, tree }, spot }: Located): string {
  return shown(source) + (tree && spot ? `:${positionAt(tree, spot.start).line + 1}` : '');
}

/** What was fixed and what is left, by rule, with every name that went and the reason for every skip. */
export function summarise({ fixed, left }: Outcome, files: number, dryRun: boolean): string[] {
  const done = `${dryRun ? 'Would fix' : 'Fixed'} ${count(fixed.length, 'finding')} in ${count(files, 'file')}:`;
  const declarations = fixed
    .filter(({ trait }) => trait === 'undeclared-path-variable')
    .flatMap(({ fix }) => fix.edits);
  const completed = new Set(declarations.map(({ at }) => pathOfPlace(at)[1]));
  const reminderOf = ({ reminder }: Made['fix']): string =>
    reminder === undefined || completed.has(reminder.path) ? '' : `; ${reminder.text}`;
  const label = ({ problem, reason }: Outcome['left'][number]): string => {
    return `${problem.rule} (${typeof reason === 'string' ? REASONS[reason] : 'skipped'})`;
  };
  return [
    fixed.length === 0 ? 'Nothing was changed.' : done,
    ...byRule(fixed, ({ rule }) => rule).flatMap(([rule, group]) => [
      row(group.length, rule),
      ...group.flatMap(({ fix }) => (fix.note === undefined ? [] : detail(fix.note + reminderOf(fix)))),
    ]),
    left.length === 0 ? 'No finding is left.' : `${count(left.length, 'finding')} left:`,
    ...byRule(left, label).flatMap(([text, group]) => [
      row(group.length, text),
      ...group.flatMap(({ problem, reason }) =>
        typeof reason === 'string' ? [] : detail(`${whereIs(problem)}: ${reason.skipped}`),
      ),
    ]),
  ];
}
