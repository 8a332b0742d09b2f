import { curesOf, faithfulFixesOf } from '../cures';
import type { Api } from '../document/api';
import type { Node } from '../document/node';
import { indexOf } from '../files/api';
import { UserError } from '../files/errors';
import { type Editables, isWithin, type Location } from '../files/location';
import { type Reference, References } from '../files/references';
import type { Fix } from '../report/finding';
import type { Located } from '../report/located';
import { quote } from '../report/text';
import { differencesBetween } from '../wire/compare';
import { readReachOf } from '../wire/reach';
import { type Wire, wireOf } from '../wire/read';
import { Plan } from './plan';
import { type Edits, propose } from './proposal';
import { Refusals } from './refusals';
import { review, Suspects, type Trial } from './review';

/** A finding that the user's configuration lets through. */
export interface Problem extends Located {
  readonly rule: string;
  readonly api: Api;
  /** Why it is to get no fix, if the caller knows a reason. */
  readonly obstacle?: string | undefined;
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
  /** The descriptions as the fixes have left them. */
  readonly apis: readonly Api[];
  /** Their references that lead nowhere. */
  readonly broken: readonly Reference[];
}

/** Far more than nested fixes need. Only fixes that undo each other get here. */
const MAX_ROUNDS = 40;

/** How often one finding may get an unsafe fix. A new name can meet another, but not again and again. */
const MAX_TRIES = 3;

/** A copy has several cures for one finding, each of which keeps less than the last. */
const MAX_TRIES_IN_COPY = 6;

/** The findings in the descriptions as they now stand, given the fixes so far. */
export type Lint = (apis: readonly Api[], round: number, fixed: readonly Made[]) => Problem[];

/** The files between two rounds. */
interface State {
  readonly references: References;
  readonly apis: readonly Api[];
}

interface Candidate {
  readonly problem: Problem;
  readonly fix: Edits;
}

type Attempt = Candidate & Trial;

const keyOf = ({ rule, file, path }: Problem): string => JSON.stringify([rule, file.source, path]);

const idOf = ({ problem, fix }: Candidate): string => `${keyOf(problem)} ${fix.note ?? problem.finding.message}`;

const textOf = ({ file, text }: Reference): string => `${file.realPath}\0${text}`;

function brokenIn({ all }: References): Reference[] {
  return all.filter(({ target }) => target === undefined);
}

class Fixer {
  private readonly fixed: Made[] = [];
  private readonly tries = new Map<string, number>();
  private readonly refusals = new Refusals(idOf);

  constructor(
    private readonly workspace: Editables,
    private readonly lint: Lint,
    private readonly selection: Selection,
  ) {}

  run(first: readonly Api[] | undefined): Outcome {
    let state = this.survey(first);
    const brokenAtFirst = new Set(brokenIn(state.references).map(textOf));
    for (let round = 0; round < MAX_ROUNDS;) {
      const left: Outcome['left'] = [];
      const candidates = this.triage(this.lint(state.apis, round, this.fixed), left);
      const [plan, attempts] = this.plan(candidates, state.references, round, left);
      if (attempts.length === 0)
        return { fixed: this.fixed, left, apis: state.apis, broken: brokenIn(state.references) };
      const before = state.apis.map(api => ({ wire: wireOf(api), reach: readReachOf(api, plan.places) }));
      const undo = plan.apply();
      state = this.survey();
      if (this.keeps(attempts, before, state, brokenAtFirst)) round++;
      else {
        undo();
        state = this.survey();
      }
    }
    throw new UserError(
      'the fixes undo each other: do descriptions of different OpenAPI versions share a file? Nothing was written',
    );
  }

  private survey(apis?: readonly Api[]): State {
    const { workspace } = this;
    const references = new References(workspace);
    workspace.assertRegular?.();
    return { references, apis: apis ?? workspace.roots.map(root => indexOf(workspace, root)) };
  }

  /** The first fix that has not been refused, or else why the first one was. */
  private fixFor(problem: Problem): Fix | undefined {
    if (problem.obstacle !== undefined) return { skip: problem.obstacle };
    let reason: string | undefined;
    for (const fix of (this.selection.isCopy ? curesOf : faithfulFixesOf)(problem.api, problem.finding)) {
      const refusal = 'skip' in fix ? undefined : this.refusals.reasonAgainst({ problem, fix });
      if (refusal === undefined) return fix;
      reason ??= refusal;
    }
    return reason === undefined ? undefined : { skip: reason };
  }

  private triage(problems: readonly Problem[], left: Outcome['left']): Candidate[] {
    const { unsafe, rules, places } = this.selection;
    return problems.flatMap(problem => {
      const fix = this.fixFor(problem);
      if (fix === undefined) left.push({ problem, reason: 'manual' });
      else if (rules.length > 0 && !rules.includes(problem.rule)) left.push({ problem, reason: 'unselected' });
      else if (places.length > 0 && !places.some(place => isWithin(problem, place)))
        left.push({ problem, reason: 'elsewhere' });
      else if ('skip' in fix) left.push({ problem, reason: { skipped: fix.skip } });
      else if (fix.unsafe && !unsafe) left.push({ problem, reason: 'unsafe' });
      else return { problem, fix };
      return [];
    });
  }

  /** Respellings go first, as they may reveal duplicates and references. Then merges, which make fixes inside them moot. */
  private plan(
    candidates: Candidate[],
    references: References,
    round: number,
    left: Outcome['left'],
  ): [Plan, Attempt[]] {
    const { workspace, selection, refusals } = this;
    // A copy is of use with faults left in it, so its last round only reports them.
    const maxTries = selection.isCopy ? (round === MAX_ROUNDS - 1 ? 0 : MAX_TRIES_IN_COPY) : MAX_TRIES;
    const [plan, attempts] = [new Plan(), [] as Attempt[]];
    const rank = ({ fix }: Candidate): number => Number(fix.unsafe ?? false) * (fix.redirects ? 1 : 2);
    const ready = candidates.filter(each => !refusals.isPostponed(each));
    const waiting = candidates.filter(each => refusals.isPostponed(each));
    let respelling = false;
    for (const { problem, fix } of ready.sort((a, b) => rank(a) - rank(b))) {
      if (respelling && fix.unsafe) break;
      if (plan.hasClaimed(fix, workspace)) continue;
      const isWorthTrying = (this.tries.get(keyOf(problem)) ?? 0) < maxTries;
      const proposal = isWorthTrying
        ? propose({ workspace, references, api: problem.api }, fix)
        : { skip: 'its fix did not cure it' };
      if ('skip' in proposal) left.push({ problem, reason: { skipped: proposal.skip } });
      else if (plan.accept(proposal)) {
        attempts.push({ problem, fix, proposal });
        respelling = !fix.unsafe;
      }
    }
    if (attempts.length > 0 || waiting.length === 0) return [plan, attempts];
    refusals.resume();
    return this.plan(waiting, references, round, left);
  }

  /** Whether the attempts of a round may all stay. If not, some are refused or postponed, so that the next try differs. */
  private keeps(
    attempts: readonly Attempt[],
    before: readonly { wire: Wire; reach: ReadonlySet<Node> }[],
    after: State,
    brokenAtFirst: ReadonlySet<string>,
  ): boolean {
    const suspects = new Suspects(this.workspace, attempts);
    const differences = before.flatMap(({ wire, reach }, index) =>
      differencesBetween(wire, wireOf(after.apis[index] as Api), reach),
    );
    const { objections, loosening } = review(differences, suspects, this.selection.isCopy ?? false);
    for (const { file, path, text } of brokenIn(after.references).filter(each => !brokenAtFirst.has(textOf(each)))) {
      const nearest = [...new Set(suspects.of({ file, path }))];
      objections.push({
        suspects: nearest.length > 0 ? nearest : attempts,
        reason: `the reference ${quote(text)} would lead nowhere`,
      });
    }
    if (objections.length > 0) {
      this.refusals.heed(objections, attempts);
      return false;
    }
    this.refusals.resume();
    for (const attempt of attempts) this.record(attempt, loosening.has(attempt));
    return true;
  }

  private record({ problem, fix }: Attempt, loosens: boolean): void {
    const edited = fix.edits.map(({ at }) => at.node);
    const loosened = loosens ? (edited.findLast(({ kind }) => kind === 'Schema') ?? edited[0]) : fix.loosened;
    this.fixed.push({ rule: problem.rule, trait: problem.finding.cause?.trait, fix: { ...fix, loosened } });
    // What one target's cure adds, another's may remove. Then the next cure has its turn.
    if (this.selection.isCopy && fix.edits.every(({ op }) => op === 'add'))
      this.refusals.refuse({ problem, fix }, 'the cure for another generator undoes its own');
    if (fix.unsafe) this.tries.set(keyOf(problem), (this.tries.get(keyOf(problem)) ?? 0) + 1);
  }
}

/**
 * Fixes the workspace in memory, round after round until nothing changes. After each round the wire format is held
 * against the one before, and a fix that changed it is taken back. `apis` spares a caller that has them a second index.
 */
export function fixAll(workspace: Editables, lint: Lint, selection: Selection, apis?: readonly Api[]): Outcome {
  return new Fixer(workspace, lint, selection).run(apis);
}
