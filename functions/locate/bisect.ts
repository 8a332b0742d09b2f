/** Whether the failure is still there when only these parts are kept. */
export type Probe<T> = (kept: readonly T[]) => Promise<boolean>;

/** How far a search has come. With all of both lists, the failure is known to be there. */
export interface Standing<T> {
  needed: T[];
  undecided: readonly T[];
}

/** The length of the shortest prefix of the undecided parts that fails. `guess` is the length to try first. */
async function shortestPrefix<T>(
  standing: Standing<T>,
  fails: Probe<T>,
  atLeast: number,
  guess?: number,
): Promise<void> {
  let low = atLeast;
  let next = guess;
  while (low < standing.undecided.length) {
    const middle = next ?? (low + standing.undecided.length) >> 1;
    const length = Math.max(low, Math.min(middle, standing.undecided.length - 1));
    const prefix = standing.undecided.slice(0, length);
    if (await fails([...standing.needed, ...prefix])) standing.undecided = prefix;
    else low = length + 1;
    next = undefined;
  }
}

interface Hints {
  /** How many parts at the front are likelier than the rest. */
  readonly suspects: number;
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
  { suspects, needsOne }: Hints,
): Promise<void> {
  await shortestPrefix(standing, fails, Number(needsOne), suspects > 0 ? suspects : undefined);
  for (let last = standing.undecided.at(-1); last !== undefined; last = standing.undecided.at(-1)) {
    standing.needed.push(last);
    standing.undecided = standing.undecided.slice(0, -1);
    // Most failures have one cause, so the next probe is without any further part.
    await shortestPrefix(standing, fails, 0, 0);
  }
}
