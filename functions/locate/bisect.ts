/** Whether the failure is still there when only these parts are kept. */
export type Probe<T> = (kept: readonly T[]) => Promise<boolean>;

/** How far a search has come. With all of both lists, the failure is known to be there. */
export interface Standing<T> {
  needed: T[];
  undecided: readonly T[];
}

/** Cuts the undecided parts down to the shortest prefix that fails. `guesses` are the lengths to try first. */
async function shortestPrefix<T>(
  standing: Standing<T>,
  fails: Probe<T>,
  atLeast: number,
  guesses: readonly number[],
): Promise<void> {
  for (let low = atLeast; low < standing.undecided.length;) {
    const middle = (low + standing.undecided.length) >> 1;
    // A guess is of use only while it rules out more than halving does.
    const length = guesses.find(guess => low <= guess && guess < middle) ?? middle;
    const prefix = standing.undecided.slice(0, length);
    if (await fails([...standing.needed, ...prefix])) standing.undecided = prefix;
    else low = length + 1;
  }
}

interface Hints {
  /** Lengths of the front that is likelier than the rest, the shortest first. */
  readonly guesses: readonly number[];
  /** Whether it is known that the failure is gone without any part. */
  readonly needsOne: boolean;
}

/**
 * Moves the parts without which the failure is gone to `needed`, and drops the others. The last part of the shortest
 * prefix that fails is needed, so each takes about log n probes, even where several are needed together. The standing
 * changes as it goes, so that a search which is cut short still has a result.
 */
export async function findNeeded<T>(
  standing: Standing<T>,
  fails: Probe<T>,
  { guesses, needsOne }: Hints,
): Promise<void> {
  await shortestPrefix(standing, fails, Number(needsOne), guesses);
  for (let last = standing.undecided.at(-1); last !== undefined; last = standing.undecided.at(-1)) {
    standing.needed.push(last);
    standing.undecided = standing.undecided.slice(0, -1);
    // Most failures have one cause, so the next probe is without any further part.
    await shortestPrefix(standing, fails, 0, [0, ...guesses]);
  }
}
