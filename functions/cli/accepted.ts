import fs from 'node:fs';
import path from 'node:path';
import { pathOfPlace, type Place, type SourceFile } from '../document/node';
import { isRemote } from '../document/sources';
import {
  type Acceptance,
  BASELINE_FILE,
  keyOf,
  nameIn,
  readBaseline,
  sameName,
  writeBaseline,
} from '../files/baseline-file';
import { findAbove } from '../files/find';
import { shown, type TextFile } from '../files/text-file';
import { stablePointer } from '../report/identity';
import type { Context } from './context';
import { arrange, diagnose, identityOf, READING_CODES, type Result } from './diagnostics';
import { assertHasRules } from './lint';
import { printLines } from './output';
import { count } from './summary';

/** The baseline for a run: the nearest to the current folder if it knows one of the descriptions, or else the config's. */
function baselineFor({ workspace, config }: Context): string {
  const nearest = findAbove(name => name === BASELINE_FILE);
  // A ruleset on the network or in a package has no folder in the user's project.
  const isOwn = !isRemote(config.file) && !config.file.split(path.sep).includes('node_modules');
  const beside = path.resolve(isOwn ? path.dirname(config.file) : '.', BASELINE_FILE);
  if (nearest === undefined || nearest === beside) return beside;
  if (!fs.existsSync(beside)) return nearest;
  const names = workspace.roots.map(({ source }) => nameIn(nearest, source));
  const isKnown = readBaseline(nearest).some(({ description }) => names.some(name => sameName(name, description)));
  return isKnown ? nearest : beside;
}

interface Sifted {
  readonly fresh: Result[];
  readonly accepted: Result[];
}

/** The findings that `.spectral-codegen-baseline.json` accepts. */
export class Accepted {
  readonly file: string;
  /** The entries that this run can judge, which are those of its descriptions and its rules, and the others. */
  private readonly own = new Map<string, Acceptance>();
  private readonly others: Acceptance[] = [];
  private readonly used = new Set<Acceptance>();

  constructor(private readonly context: Context) {
    const { workspace, config } = context;
    this.file = baselineFor(context);
    const running = workspace.roots.map(root => {
      const ids = config.rulesFor(root).flatMap(({ id, enabled }) => (enabled ? id : []));
      return { name: nameIn(this.file, root.source), rules: new Set([...ids, ...READING_CODES]) };
    });
    for (const entry of readBaseline(this.file)) {
      const isJudged = running.some(({ name, rules }) => rules.has(entry.rule) && sameName(name, entry.description));
      if (isJudged) this.own.set(keyOf(entry), entry);
      else this.others.push(entry);
    }
  }

  /** How many entries matched nothing. */
  get unused(): number {
    return this.own.size - this.used.size;
  }

  /** A description's results, parted into the new ones and those that are accepted. */
  sift(root: TextFile, isTailored: boolean): Sifted {
    // The rules on duplicates ask what is accepted, and leave that out of their groups instead of reporting it.
    const hidden = new Set<Acceptance>();
    const isAccepted = (rule: string, place: Place): boolean => {
      const entry = this.entryAt(root, rule, place);
      if (entry !== undefined) this.used.add(entry);
      if (entry !== undefined) hidden.add(entry);
      return entry !== undefined;
    };
    const sifted = this.part(root, diagnose(this.context, root, { isAccepted, isTailored }));
    if (hidden.size === 0) return sifted;
    // They are counted as `baseline --write` counted them, which knew of no baseline.
    const { accepted } = this.part(root, diagnose(this.context, root));
    const fresh = new Set(sifted.fresh.map(({ diagnostic }) => identityOf(diagnostic)));
    return { fresh: sifted.fresh, accepted: accepted.filter(({ diagnostic }) => !fresh.has(identityOf(diagnostic))) };
  }

  /** Stores today's findings in place of this run's entries, and gives their number. */
  renew(): number {
    const entries = new Map<string, Acceptance>();
    const results = this.context.workspace.roots.flatMap(root =>
      diagnose(this.context, root).map(result => ({ root, ...result })),
    );
    for (const { root, diagnostic, file, successors } of results) {
      const later = successors.map(at => this.entryOf(root, diagnostic.code, at.node.file, pathOfPlace(at)));
      for (const entry of [this.entryOf(root, diagnostic.code, file, diagnostic.path), ...later]) {
        entries.set(keyOf(entry), { ...entry, count: (entries.get(keyOf(entry))?.count ?? 0) + 1 });
      }
    }
    writeBaseline(this.file, [...this.others, ...entries.values()]);
    return arrange(results.map(({ diagnostic }) => diagnostic)).length;
  }

  /** An entry accepts as many findings as it counts: first those at its place, then those whose other party is there. */
  private part(root: TextFile, results: readonly Result[]): Sifted {
    const taken = new Map<Acceptance, number>();
    const takes = (entry: Acceptance | undefined): boolean => {
      if (entry === undefined || (taken.get(entry) ?? 0) >= entry.count) return false;
      taken.set(entry, (taken.get(entry) ?? 0) + 1);
      this.used.add(entry);
      return true;
    };
    const accepted = new Set(
      results.filter(({ diagnostic, file }) => takes(this.entryFor(root, diagnostic.code, file, diagnostic.path))),
    );
    for (const result of results) {
      const { diagnostic, partner } = result;
      if (partner && !accepted.has(result) && takes(this.entryAt(root, diagnostic.code, partner))) accepted.add(result);
    }
    return { fresh: results.filter(result => !accepted.has(result)), accepted: [...accepted] };
  }

  private entryAt(root: TextFile, rule: string, place: Place): Acceptance | undefined {
    return this.entryFor(root, rule, place.node.file, pathOfPlace(place));
  }

  private entryFor(root: TextFile, rule: string, file: SourceFile, keys: readonly string[]): Acceptance | undefined {
    return this.own.size === 0 ? undefined : this.own.get(keyOf(this.entryOf(root, rule, file, keys)));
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
