// Finds the fixes that are behind each difference in the wire format, and says which of them may not be made.
import { type Node, pathOf } from '../document/node';
import { type Editables, idOf, lineage, type Location } from '../files/location';
import { addTo } from '../support/collections';
import { memoize } from '../support/memoize';
import { type Difference, nodesAt, sentenceFor, type Site, subjectOf, trailOf } from '../wire/difference';
import { destroys, type Edits, type Proposal } from './proposal';

/** A fix that was made on trial. */
export interface Trial {
  readonly fix: Edits;
  readonly proposal: Proposal;
}

/** Why some fixes may not all stay. If there is one suspect, it is at fault. */
export interface Objection<T> {
  readonly suspects: readonly T[];
  readonly reason: string;
}

export interface Review<T> {
  readonly objections: Objection<T>[];
  /** The fixes that loosen a type and did not say so. */
  readonly loosening: Set<T>;
}

/** The fixes of one round, by the places that they change. */
export class Suspects<T extends Trial> {
  private readonly replacing = new Map<string, T[]>();
  private readonly editing = new Map<string, T[]>();

  /** Those that changed what stood at a site. */
  readonly at = memoize((site: Site): T[] => {
    const found = nodesAt(site).flatMap(node => this.of(this.locate(node)));
    return [...new Set(found)];
  });

  constructor(
    private readonly workspace: Editables,
    readonly all: readonly T[],
  ) {
    for (const trial of all) {
      const { changes, rewrites } = trial.proposal;
      for (const change of changes.filter(destroys)) addTo(this.replacing, idOf(change), trial);
      for (const { file, path } of rewrites) addTo(this.editing, idOf({ file, path: path.slice(0, -1) }), trial);
      for (const { at, op } of trial.fix.edits) {
        const holders = at.keys.length === 0 && op !== 'set' ? [at.node, at.node.parent] : [at.node];
        for (const subject of holders.flatMap(holder => subjectOf(holder) ?? []))
          addTo(this.editing, idOf(this.locate(subject)), trial);
      }
    }
  }

  /** Those that changed an object, or replaced it or what lies above it. */
  of(location: Location): T[] {
    const ids = lineage(location);
    return [...ids.flatMap(id => this.replacing.get(id) ?? []), ...(this.editing.get(ids.at(-1) ?? '') ?? [])];
  }

  private locate(node: Node): Location {
    return { file: this.workspace.referenced(node.file.source) as Location['file'], path: pathOf(node) };
  }
}

/** A copy may have looser types than its original, and the user's own files may not. */
export function review<T extends Trial>(
  differences: readonly Difference[],
  suspects: Suspects<T>,
  isCopy: boolean,
): Review<T> {
  const result: Review<T> = { objections: [], loosening: new Set() };
  for (const difference of differences) {
    const { kind, site } = difference;
    const layers = trailOf(site).map(suspects.at);
    const nearest = layers.find(({ length }) => length > 0);
    if (kind === 'harmed' || nearest === undefined || (kind === 'loosened' && !isCopy))
      result.objections.push({ suspects: nearest ?? suspects.all, reason: sentenceFor(difference) });
    else if (kind === 'loosened' && !layers.slice(0, -1).some(layer => layer.some(({ fix }) => fix.loosened)))
      for (const trial of nearest) result.loosening.add(trial);
  }
  return result;
}
