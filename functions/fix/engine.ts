import { cureOf, faithfulFixOf } from '../cures';
import type { Api } from '../document/api';
import { UserError } from '../files/errors';
import { type Editables, isWithin, type Location } from '../files/location';
import { References } from '../files/references';
import { shown } from '../files/text-file';
import type { Located } from '../report/located';
import { quote } from '../report/text';
import { Plan } from './plan';
import { type Edits, propose, type Surroundings } from './proposal';

/** A finding that the user's configuration lets through. */
export interface Problem extends Located {
  readonly rule: string;
  readonly api: Api;
}

export interface Selection {
  readonly unsafe: boolean;
  /** The rules to fix, or none for all. */
  readonly rules: readonly string[];
  /** The places at or below which to fix, or none for everywhere. */
  readonly places: readonly Location[];
  /** Whether the files are a copy, on which a cure may drop or loosen what the author wrote. */
  readonly isCopy?: true;
}

/** A fix that was made. */
export interface Made {
  readonly rule: string;
  readonly trait: string | undefined;
  readonly fix: Edits;
}

export interface Outcome {
  readonly fixed: Made[];
  /** `skipped` says why a finding of a rule that has fixes got none. */
  readonly left: {
    readonly problem: Problem;
    readonly reason: 'manual' | 'unselected' | 'elsewhere' | 'unsafe' | { skipped: string };
  }[];
}

/** Far more than nested fixes need. Only fixes that undo each other get here. */
const MAX_ROUNDS = 40;

function triage(
  problems: readonly Problem[],
  { unsafe, rules, places, isCopy }: Selection,
  left: Outcome['left'],
): [Problem, Edits][] {
  return problems.flatMap(problem => {
    const fix = isCopy ? cureOf(problem.api, problem.finding) : faithfulFixOf(problem.api, problem.finding);
    if (fix === undefined) left.push({ problem, reason: 'manual' });
    else if (rules.length > 0 && !rules.includes(problem.rule)) left.push({ problem, reason: 'unselected' });
    else if (places.length > 0 && !places.some(place => isWithin(problem, place)))
      left.push({ problem, reason: 'elsewhere' });
    else if ('skip' in fix) left.push({ problem, reason: { skipped: fix.skip } });
    else if (fix.unsafe && !unsafe) left.push({ problem, reason: 'unsafe' });
    else return [[problem, fix]];
    return [];
  });
}

/** How often one finding may get an unsafe fix. A new name can meet another, but not again and again. */
const MAX_TRIES = 3;

/** A copy has several cures for one finding, each of which keeps less than the last. */
const MAX_TRIES_IN_COPY = 6;

const keyOf = ({ rule, file, path }: Problem): string => JSON.stringify([rule, file.source, path]);

/** Respellings go first, as they may reveal duplicates and references. Then merges, which make fixes inside them moot. */
function planRound(
  candidates: [Problem, Edits][],
  surroundings: Omit<Surroundings, 'api'>,
  outcome: Outcome,
  tries: Map<string, number>,
  maxTries: number,
): Plan {
  const plan = new Plan();
  const rank = ([, fix]: [Problem, Edits]): number => Number(fix.unsafe ?? false) * (fix.redirects ? 1 : 2);
  let respelling = false;
  for (const [problem, fix] of candidates.sort((a, b) => rank(a) - rank(b))) {
    if (respelling && fix.unsafe) break;
    const tried = tries.get(keyOf(problem)) ?? 0;
    const proposal =
      tried < maxTries ? propose({ ...surroundings, api: problem.api }, fix) : { skip: 'its fix did not cure it' };
    if ('skip' in proposal) outcome.left.push({ problem, reason: { skipped: proposal.skip } });
    else if (plan.accept(proposal)) {
      outcome.fixed.push({ rule: problem.rule, trait: problem.finding.cause?.trait, fix });
      if (fix.unsafe) tries.set(keyOf(problem), tried + 1);
      respelling = !fix.unsafe;
    }
  }
  return plan;
}

function brokenIn({ all }: References): Map<string, string> {
  const broken = all.filter(({ target }) => target === undefined);
  return new Map(
    broken.map(({ file, text }) => [`${file.realPath}\0${text}`, `${shown(file.source)}: ${quote(text)}`]),
  );
}

/** Fixes the workspace in memory, round after round until nothing changes. */
export function fixAll(
  workspace: Editables,
  lint: (round: number, fixed: readonly Made[]) => Problem[],
  selection: Selection,
): Outcome {
  const fixed: Made[] = [];
  const tries = new Map<string, number>();
  let brokenBefore: Map<string, string> | undefined;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const references = new References(workspace);
    workspace.assertRegular?.();
    const broken = brokenIn(references);
    brokenBefore ??= broken;
    for (const [id, reference] of broken) {
      if (!brokenBefore.has(id)) throw new UserError(`${reference} would no longer resolve; nothing was written`);
    }
    const outcome: Outcome = { fixed, left: [] };
    // A copy is of use with faults left in it, so its last round only reports them.
    const maxTries = selection.isCopy ? (round === MAX_ROUNDS - 1 ? 0 : MAX_TRIES_IN_COPY) : MAX_TRIES;
    const candidates = triage(lint(round, fixed), selection, outcome.left);
    const plan = planRound(candidates, { workspace, references }, outcome, tries, maxTries);
    if (plan.isEmpty) return outcome;
    plan.apply();
  }
  throw new UserError(
    'the fixes undo each other: do descriptions of different OpenAPI versions share a file? Nothing was written',
  );
}
