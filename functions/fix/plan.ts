import { pathOfPlace } from '../document/node';
import { applyToData, type Change, changedAsPlanned } from '../edit/change';
import { edit } from '../edit/draft';
import { toSplices } from '../edit/splicer';
import { UserError } from '../files/errors';
import { type EditableFile, type Editables, idOf, lineage, type Location, sibling } from '../files/location';
import { shown, TextFile } from '../files/text-file';
import { addTo } from '../support/collections';
import { destroys, type Edits, type Proposal } from './proposal';

/** A set of locations that also answers for what lies above and below them. */
class Region {
  private readonly exact = new Set<string>();
  private readonly ancestors = new Set<string>();

  add(locations: readonly Location[]): void {
    for (const location of locations) {
      this.exact.add(idOf(location));
      for (const id of lineage(location)) this.ancestors.add(id);
    }
  }

  has(location: Location): boolean {
    return this.exact.has(idOf(location));
  }

  covers(location: Location): boolean {
    return lineage(location).some(id => this.exact.has(id));
  }

  touches(location: Location): boolean {
    return this.covers(location) || this.reachesInto(location);
  }

  reachesInto(location: Location): boolean {
    return this.ancestors.has(idOf(location));
  }
}

function claimsOf(change: Change): Location[] {
  if (change.op === 'rename') return [change, sibling(change, change.key)];
  return [change];
}

/** The entry that a new key follows. Several keys can follow one entry, as long as nothing else touches it. */
function anchorsOf(change: Change): Location[] {
  return change.op === 'add' ? [sibling(change, change.after)] : [];
}

/** Gives for each file the way back. */
function applyAll(all: readonly Change[]): (() => void)[] {
  const byFile = new Map<EditableFile, Change[]>();
  for (const change of all) addTo(byFile, change.file, change);
  return [...byFile].map(([file, changes]) => {
    if (!(file instanceof TextFile)) return applyToData(file.data, changes);
    const before = file.data;
    const undo = edit(file, toSplices(file.tree, changes));
    if (changedAsPlanned(before, file.data, changes)) return undo;
    throw new UserError(`${shown(file.source)}: an edit would change more than it should; nothing was written`);
  });
}

/** The fixes of one round. They are all worked out on the same text, so they must not touch each other. */
export class Plan {
  private readonly proposals: Proposal[] = [];
  private readonly claimed = new Region();
  private readonly anchored = new Region();
  private readonly destroyed = new Region();
  private readonly rewritten = new Region();
  private readonly targeted = new Region();

  get places(): Location[] {
    return this.proposals.flatMap(({ changes, rewrites }) => [...changes, ...rewrites]);
  }

  /** Whether a fix would have to wait, as far as its first edit shows. That spares working out one that many findings share. */
  hasClaimed({ edits: [first] }: Edits, workspace: Editables): boolean {
    const file = first && workspace.referenced(first.at.node.file.source);
    return first !== undefined && file !== undefined && this.claimed.has({ file, path: pathOfPlace(first.at) });
  }

  /** Takes the proposal, unless it has to wait for the next round. */
  accept(proposal: Proposal): boolean {
    const { changes, rewrites, targets } = proposal;
    const { claimed, anchored, rewritten, targeted } = this;
    const anchors = changes.flatMap(anchorsOf);
    const claims = changes.flatMap(claimsOf);
    const waits =
      claims.some(
        claim =>
          claimed.touches(claim) || anchored.touches(claim) || rewritten.has(claim) || targeted.reachesInto(claim),
      ) ||
      anchors.some(anchor => claimed.touches(anchor)) ||
      rewrites.some(rewrite => claimed.has(rewrite) || rewritten.has(rewrite)) ||
      targets.some(target => claimed.covers(target));
    if (waits) return false;
    claimed.add(claims);
    anchored.add(anchors);
    this.destroyed.add(changes.filter(destroys));
    rewritten.add(rewrites);
    targeted.add(targets);
    this.proposals.push(proposal);
    return true;
  }

  /** Edits the files in memory, and checks that each then parses to exactly what was intended. Gives the way back. */
  apply(): () => void {
    const edits = this.proposals.flatMap(({ changes, rewrites }) => [
      ...changes,
      ...rewrites.filter(rewrite => !this.destroyed.covers(rewrite)),
    ]);
    const undos = [...applyAll(edits), ...applyAll(this.proposals.flatMap(({ followUps }) => followUps))];
    return () => {
      for (const undo of undos.reverse()) undo();
    };
  }
}
