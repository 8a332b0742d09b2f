import path from 'node:path';
import { pathOfPlace, type SourceFile } from '../document/node';
import { type Acceptance, BASELINE_FILE, keyOf, nameIn, readBaseline, writeBaseline } from '../files/baseline-file';
import { findAbove } from '../files/find';
import { shown, type TextFile } from '../files/text-file';
import { stablePointer } from '../report/identity';
import type { Context } from './context';
import { diagnose, INVALID_REF, type Result } from './diagnostics';
import { assertHasRules } from './lint';
import { printLines } from './output';
import { count } from './summary';

/** The findings that `.spectral-codegen-baseline.json` accepts. */
export class Accepted {
  readonly file: string;
  /** The entries that this run can judge, which are those of its descriptions and its rules, and the others. */
  private readonly own = new Map<string, Acceptance>();
  private readonly others: Acceptance[] = [];
  private readonly used = new Set<string>();

  constructor(private readonly context: Context) {
    const { workspace, config } = context;
    const folder = config.isAbove ? path.dirname(config.file) : process.cwd();
    this.file = findAbove(name => name === BASELINE_FILE) ?? path.join(folder, BASELINE_FILE);
    const running = new Map(
      workspace.roots.map(root => {
        const ids = config.rulesFor(root).flatMap(({ id, enabled }) => (enabled ? id : []));
        return [nameIn(this.file, root.source), new Set([...ids, INVALID_REF])];
      }),
    );
    for (const entry of readBaseline(this.file)) {
      if (running.get(entry.description)?.has(entry.rule)) this.own.set(keyOf(entry), entry);
      else this.others.push(entry);
    }
  }

  /** How many entries matched nothing. */
  get unused(): number {
    return this.own.size - this.used.size;
  }

  /** A description's results, parted into the new ones and those that are accepted. */
  sift(root: TextFile): { fresh: Result[]; accepted: Result[] } {
    const entryFor = (rule: string, file: SourceFile, keys: readonly string[]): Acceptance | undefined => {
      const key = this.own.size === 0 ? '' : keyOf(this.entryOf(root, rule, file, keys));
      if (this.own.has(key)) this.used.add(key);
      return this.own.get(key);
    };
    const results = diagnose(
      this.context,
      root,
      (rule, at) => entryFor(rule, at.node.file, pathOfPlace(at)) !== undefined,
    );
    const taken = new Map<Acceptance, number>();
    const parts = { fresh: [] as Result[], accepted: [] as Result[] };
    for (const result of results) {
      const entry = entryFor(result.diagnostic.code, result.file, result.diagnostic.path);
      if (entry !== undefined) taken.set(entry, (taken.get(entry) ?? 0) + 1);
      parts[entry !== undefined && (taken.get(entry) ?? 0) <= entry.count ? 'accepted' : 'fresh'].push(result);
    }
    return parts;
  }

  /** Stores today's findings in place of this run's entries, and gives their number. */
  renew(): number {
    const entries = new Map<string, Acceptance>();
    let findings = 0;
    for (const root of this.context.workspace.roots) {
      for (const { diagnostic, file, successors } of diagnose(this.context, root)) {
        const places = [
          { file, keys: diagnostic.path },
          ...successors.map(at => ({ file: at.node.file, keys: pathOfPlace(at) })),
        ];
        for (const entry of places.map(place => this.entryOf(root, diagnostic.code, place.file, place.keys))) {
          entries.set(keyOf(entry), { ...entry, count: (entries.get(keyOf(entry))?.count ?? 0) + 1 });
        }
        findings++;
      }
    }
    writeBaseline(this.file, [...this.others, ...entries.values()]);
    return findings;
  }

  private entryOf(root: TextFile, rule: string, file: SourceFile, keys: readonly string[]): Omit<Acceptance, 'count'> {
    const at = stablePointer(file.data, keys);
    return { description: nameIn(this.file, root.source), rule, file: nameIn(this.file, file.source), at };
  }
}

/** Runs `baseline --write`, and gives the exit code. */
export function storeBaseline(context: Context): number {
  assertHasRules(context.workspace, context.config);
  const accepted = new Accepted(context);
  const findings = accepted.renew();
  context.progress.clear();
  printLines(process.stderr, context.workspace.warnings);
  printLines(process.stdout, [
    `Accepted ${count(findings, 'finding')} in ${shown(accepted.file)}. Commit it, and check reports only new ones.`,
  ]);
  return 0;
}
