// Cuts a description down for as long as a test still fails in the same way. It runs nothing and writes nothing itself.
import type { Node } from '../document/node';
import { findNeeded, type Standing } from './bisect';
import { causesAmong, untried } from './causes';
import { type Copy, copyOf } from './copy';
import type { Description } from './description';
import { type Failure, failureMatching, failureOf, type Run } from './failure';
import { partsOf, proseAmong } from './parts';
import { ANY_RESPONSE } from './stubs';
import { bySuspicion, namesIn } from './suspects';
import { type Layout, layoutOf, sharedFieldsOf } from './units';

/** What a test throws to end the search early, with the reason. */
export class Interruption extends Error {}

class Flaky extends Error {}

/** After so many, a copy that has failed is tried again, so that a flaky command does not use up every run. */
const MAX_PASSES_IN_A_ROW = 12;

export interface Step {
  readonly number: number;
  /** What this run is to show. */
  readonly purpose: string;
}

/** Runs the user's command on a copy. */
export type Test = (copy: Copy, step: Step) => Promise<Run>;

export interface SearchOptions {
  /** A text by which to know the failure, in place of its first error. */
  readonly match?: string | undefined;
  readonly maxRuns: number;
}

export interface Located {
  readonly status: 'located';
  readonly failure: Failure;
  /** The parts that the failure needs. */
  readonly places: readonly Node[];
  /** The parts that the search has not ruled out, mostly because it was cut short. */
  readonly candidates: readonly Node[];
  readonly interruption: string | undefined;
  /** The smallest copy that fails. */
  readonly copy: Copy;
  readonly runs: number;
}

export type Result = { readonly runs: number } & (
  | Located
  | { readonly status: 'passes' }
  | { readonly status: 'no match' | 'fails on anything' | 'flaky'; readonly error: string }
  | { readonly status: 'interrupted'; readonly interruption: string }
);

/** A description that every generator takes, whatever the version and the encoding of the user's. */
const PLAIN = {
  openapi: '3.0.3',
  info: { title: 'API', version: '1' },
  paths: { '/locate': { get: { responses: ANY_RESPONSE } } },
};

class Search {
  runs = 0;
  private readonly layout: Layout;
  private readonly names: ReadonlySet<string>;
  /** The parts that are known not to be needed, from the levels that are done. */
  private removed: readonly Node[] = [];
  private needed: readonly Node[] = [];
  private level: { readonly parts: readonly Node[]; readonly standing: Standing<Node> } | undefined;
  /** The last copy that failed. */
  private smallest: Copy;
  private passesInARow = 0;

  constructor(
    private readonly description: Description,
    private readonly test: Test,
    private readonly options: SearchOptions,
  ) {
    this.layout = layoutOf(description);
    this.names = namesIn(description);
    this.smallest = this.without([], false);
  }

  async run(): Promise<Result> {
    const { match } = this.options;
    const whole = await this.attempt(this.smallest, 'the whole description');
    if (!whole.failed) return { status: 'passes', runs: this.runs };
    const matching = match === undefined ? undefined : failureMatching(whole, match);
    if (matching?.isRepeatedBy(whole) === false) return this.giveUp('no match', whole);

    // With a text to match, another failure does no harm.
    const stillFails = (run: Run): boolean => matching?.isRepeatedBy(run) ?? run.failed;
    const emptied = this.without(this.layout.units, true);
    const trivial = await this.attempt(emptied, 'a trivial description');
    if (!stillFails(trivial)) return this.narrow(matching ?? failureOf(whole, trivial, this.names));

    const plain = await this.attempt(this.plainCopy(), 'a trivial description in OpenAPI 3.0');
    if (stillFails(plain)) return this.giveUp('fails on anything', plain);
    const failure = matching ?? failureOf(whole, plain, this.names);
    return failure.isRepeatedBy(trivial)
      ? this.blameVersion(failure, emptied)
      : this.giveUp('fails on anything', trivial);
  }

  private giveUp(status: 'no match' | 'fails on anything', run: Run): Result {
    return { status, error: failureOf(run, undefined, this.names).error, runs: this.runs };
  }

  /** What is left when everything is cut is the version, and how the file is saved. */
  private blameVersion(failure: Failure, copy: Copy): Result {
    const { api } = this.description;
    const places = [this.description.below(api.root, api.version === '2.0' ? 'swagger' : 'openapi') ?? api.root];
    return { status: 'located', failure, places, candidates: [], interruption: undefined, copy, runs: this.runs };
  }

  private plainCopy(): Copy {
    const original = this.description.files[0];
    return () => (original ? [{ original, text: JSON.stringify(PLAIN), isPlain: true }] : []);
  }

  private without(removed: readonly Node[], addsOperation: boolean): Copy {
    return copyOf(this.description, this.layout, { removed, addsOperation });
  }

  private attempt(copy: Copy, purpose: string): Promise<Run> {
    const { maxRuns } = this.options;
    if (this.runs >= maxRuns)
      throw new Interruption(`the limit of ${maxRuns} ${maxRuns === 1 ? 'run' : 'runs'} was reached`);
    return this.test(copy, { number: ++this.runs, purpose });
  }

  /** Whether the failure is still there without some more parts. */
  private async fails(
    failure: Failure,
    more: readonly Node[],
    purpose: string,
    addsOperation = true,
  ): Promise<boolean> {
    if (++this.passesInARow > MAX_PASSES_IN_A_ROW) {
      if (!failure.isRepeatedBy(await this.attempt(this.smallest, 'a copy that failed, again'))) throw new Flaky();
      this.passesInARow = 0;
    }
    const copy = this.without([...this.removed, ...more], addsOperation);
    if (!failure.isRepeatedBy(await this.attempt(copy, purpose))) return false;
    this.smallest = copy;
    this.passesInARow = 0;
    return true;
  }

  private async narrow(failure: Failure): Promise<Result> {
    try {
      await this.descend(failure, await this.sift(this.layout.units, failure, true));
      // A failure that comes and goes leads anywhere, so the result must fail once more, at best without our operation.
      const isSure =
        (await this.fails(failure, [], 'the result', false)) ||
        (await this.fails(failure, [], 'the result, with an operation that uses it'));
      if (isSure) return this.located(failure);
    } catch (error) {
      if (error instanceof Interruption && this.remainder().length > 0) return this.located(failure, error.message);
      if (!(error instanceof Flaky)) throw error;
    }
    return { status: 'flaky', error: failure.error, runs: this.runs };
  }

  /** Searches inside the units that are needed, level by level. */
  private async descend(failure: Failure, units: readonly Node[]): Promise<void> {
    const { description, layout } = this;
    const inside = (unit: Node): Node[] => [
      ...partsOf(description, unit),
      ...sharedFieldsOf(description, layout, unit),
    ];
    let parts = [...new Set(units.flatMap(inside))];
    const prose = proseAmong(description, parts);
    if (prose.length > 0 && (await this.fails(failure, prose, 'without prose and examples'))) {
      this.removed = [...this.removed, ...prose];
    }
    while (parts.length > 0) {
      const needed = await this.sift(others(parts, this.removed), failure, false);
      parts = needed.flatMap(part => partsOf(description, part));
    }
  }

  /** Finds the parts of one level that the failure needs, and removes the others. */
  private async sift(parts: readonly Node[], failure: Failure, needsOne: boolean): Promise<Node[]> {
    const { ordered, guesses } = bySuspicion(parts, failure);
    const standing: Standing<Node> = { needed: [], undecided: ordered };
    const noun = needsOne ? 'operations, schemas and other parts' : 'parts inside';
    const probe = (kept: readonly Node[]): Promise<boolean> =>
      this.fails(failure, others(parts, kept), `${kept.length} of ${parts.length} ${noun}`);
    this.level = { parts, standing };
    await findNeeded(standing, probe, { guesses, needsOne });
    this.removed = this.remainder();
    this.needed = [...this.needed, ...standing.needed];
    this.level = undefined;
    return standing.needed;
  }

  /** All that is known not to be needed so far. */
  private remainder(): Node[] {
    const { parts = [], standing } = this.level ?? {};
    return [...this.removed, ...others(parts, [...(standing?.needed ?? []), ...(standing?.undecided ?? [])])];
  }

  private located(failure: Failure, interruption?: string): Result {
    const needed = [...this.needed, ...(this.level?.standing.needed ?? [])];
    return {
      status: 'located',
      failure,
      places: causesAmong(this.description, this.layout, needed),
      // Inside a unit that is known to be needed, the unit says more than a list of its parts.
      candidates:
        this.needed.length === 0
          ? (this.level?.standing.undecided ?? [])
          : untried(this.description, this.layout, needed, failure),
      interruption,
      copy: this.smallest,
      runs: this.runs,
    };
  }
}

function others(parts: readonly Node[], kept: readonly Node[]): Node[] {
  const set = new Set(kept);
  return parts.filter(part => !set.has(part));
}

/** Finds the parts of a description without which a test no longer fails as it does on the whole. */
export async function locate(description: Description, test: Test, options: SearchOptions): Promise<Result> {
  const search = new Search(description, test, options);
  try {
    return await search.run();
  } catch (error) {
    if (!(error instanceof Interruption)) throw error;
    return { status: 'interrupted', interruption: error.message, runs: search.runs };
  }
}
