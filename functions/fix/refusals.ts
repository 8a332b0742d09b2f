// What the objections to earlier tries have shown: the fixes that are not to be made, and those that are to wait.
import type { Objection } from './review';

export class Refusals<T> {
  private readonly reasons = new Map<string, string>();
  private readonly postponed = new Set<string>();

  /** A fix is worked out anew for each try, and `idOf` tells that it is the same. */
  constructor(private readonly idOf: (fix: T) => string) {}

  reasonAgainst(fix: T): string | undefined {
    return this.reasons.size === 0 ? undefined : this.reasons.get(this.idOf(fix));
  }

  refuse(fix: T, reason: string): void {
    this.reasons.set(this.idOf(fix), reason);
  }

  isPostponed(fix: T): boolean {
    return this.postponed.size > 0 && this.postponed.has(this.idOf(fix));
  }

  resume(): void {
    this.postponed.clear();
  }

  /** A lone suspect is refused. Of several, the later half waits, so that the next try shows which half is at fault. */
  heed(objections: readonly Objection<T>[], tried: readonly T[]): void {
    const guilty = new Set<T>();
    for (const { suspects, reason } of objections) {
      const [only, another] = suspects;
      if (only === undefined || another !== undefined || guilty.has(only)) continue;
      guilty.add(only);
      this.refuse(only, reason);
    }
    const order = new Map(tried.map((fix, index) => [fix, index]));
    for (const suspects of new Set(objections.map(each => each.suspects))) {
      if (suspects.some(fix => guilty.has(fix))) continue;
      const sorted = [...suspects].sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0));
      for (const fix of sorted.slice(Math.ceil(sorted.length / 2))) this.postponed.add(this.idOf(fix));
    }
  }
}
