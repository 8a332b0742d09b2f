import type { Api } from '../document/api';
import { formatRef } from '../document/locator';
import { at, pathOfPlace, type Place } from '../document/node';
import type { Change } from '../edit/change';
import { findObstacle, findReferenceObstacle } from '../edit/obstacles';
import { type Editables, idOf, isWithin, type Location, sibling } from '../files/location';
import type { Reference, References } from '../files/references';
import type { Fix, Redirect } from '../report/finding';
import { quote } from '../report/text';
import { isSectionEntry } from '../schema/named';
import { findCounterpart } from './counterpart';
import { inheritSpellings } from './spellings';

export type Edits = Exclude<Fix, { skip: string }>;

/** Everything that one fix would do to the files. */
export interface Proposal {
  readonly changes: readonly Change[];
  /** The new text of each reference that has to follow. */
  readonly rewrites: readonly Change[];
  /** The same for the references that a moved schema has to its own parts, at their new places. */
  readonly followUps: readonly Change[];
  /** What its new references rely on. */
  readonly targets: readonly Location[];
}

export interface Surroundings {
  readonly api: Api;
  readonly workspace: Editables;
  readonly references: References;
}

class Skip extends Error {}

/** Whether nothing is left of what stood below the change. */
export function destroys({ op }: Change): boolean {
  return op === 'remove' || op === 'set' || op === 'enlist';
}

function locate({ workspace }: Surroundings, place: Place): Location {
  const file = workspace.referenced(place.node.file.source);
  if (file === undefined) throw new Skip('its file cannot be edited');
  return { file, path: pathOfPlace(place) };
}

function redirected(
  context: Surroundings,
  reference: Reference,
  rest: readonly string[],
  { from, to }: Redirect,
): Location {
  const entry = locate(context, at(to.node));
  // A reference to a component stays one to a component, and one to a file stays one to a file.
  const wantsEntry = reference.byName || reference.file === entry.file || isSectionEntry(from);
  if (rest.length === 0) return wantsEntry ? entry : locate(context, at(to.body));
  const counterpart = findCounterpart(context.api, from, rest, to.body);
  if (counterpart === undefined)
    throw new Skip(`${quote(reference.text)} refers to a part that ${quote(to.name)} lacks`);
  return locate(context, counterpart);
}

/** Each reference that the fix would break, with where it must lead from then on. */
function findMoves(context: Surroundings, fix: Edits, changes: readonly Change[]): Map<Reference, Location> {
  const moves = new Map<Reference, Location>();
  const destroyed = changes.filter(destroys);
  const affected = (location: Location): [Reference, string[]][] =>
    context.references
      .into(location)
      .filter(reference => !moves.has(reference) && !destroyed.some(change => isWithin(reference, change)))
      .map(reference => [reference, reference.target?.path.slice(location.path.length) ?? []]);
  for (const redirect of fix.redirects ?? []) {
    const from = locate(context, at(redirect.from));
    for (const [reference, rest] of affected(from)) {
      const survives = redirect.stays && !destroyed.some(change => isWithin(reference.target ?? from, change));
      // What a schema in a file of its own says about itself is left behind with that file.
      if (!survives && (redirect.stays || !isWithin(reference, from)))
        moves.set(reference, redirected(context, reference, rest, redirect));
    }
  }
  if (fix.move !== undefined) {
    const { file, path } = locate(context, fix.move.to);
    for (const [reference, rest] of affected(locate(context, at(fix.move.from))))
      moves.set(reference, { file, path: [...path, ...rest] });
  }
  for (const change of destroyed) {
    // What takes the place of a value is found by the references to that place.
    const stranded = affected(change).find(([, rest]) => change.op !== 'set' || rest.length > 0);
    if (stranded !== undefined) throw new Skip(`${quote(stranded[0].text)} refers to what it would change`);
  }
  for (const change of changes) {
    if (change.op !== 'rename') continue;
    const { file, path } = sibling(change, change.key);
    for (const [reference, rest] of affected(change)) moves.set(reference, { file, path: [...path, ...rest] });
  }
  return moves;
}

function rewrite(reference: Reference, target: Location): Change {
  const { file, path, text, byName } = reference;
  const obstacle = findReferenceObstacle(reference);
  if (obstacle !== undefined) throw new Skip(obstacle);
  const staysNamed = byName && idOf(sibling(target, '')) === idOf(sibling(reference.target ?? target, ''));
  let value = staysNamed ? (target.path.at(-1) ?? '') : formatRef(file.source, target.file.source, target.path);
  if (text.startsWith('./') && /^[^.#]/.test(value)) value = `./${value}`;
  return { op: 'set', file, path, value: /%7B/i.test(text) ? value.replace(/[{} ]/g, encodeURIComponent) : value };
}

function rewritesWithin(context: Surroundings, { move }: Edits): Change[] {
  if (move === undefined) return [];
  const [from, to] = [locate(context, at(move.from)), locate(context, move.to)];
  const moved = ({ path }: Location): Location => ({
    file: to.file,
    path: [...to.path, ...path.slice(from.path.length)],
  });
  return context.references
    .into(from)
    .filter(reference => isWithin(reference, from))
    .map(reference => ({ ...rewrite(reference, moved(reference.target ?? from)), ...moved(reference) }));
}

/** Works out a fix against the files, or says why it cannot be made. */
export function propose(context: Surroundings, fix: Edits): Proposal | { readonly skip: string } {
  try {
    const changes = fix.edits.map((each): Change => {
      const { at: place, ...edit } = each;
      return { ...edit, ...locate(context, place), spelling: inheritSpellings(each) };
    });
    const obstacle = changes.map(findObstacle).find(Boolean);
    if (obstacle !== undefined) return { skip: obstacle };
    const moves = findMoves(context, fix, changes);
    const originals = (fix.redirects ?? []).flatMap(({ to }) =>
      [to.node, to.body].map(node => locate(context, at(node))),
    );
    const rewrites = [...moves].map(([reference, target]) => rewrite(reference, target));
    const written = changes.flatMap(change =>
      'value' in change ? context.references.writtenIn(change.value, change) : [],
    );
    const reliedOn = written.flatMap(({ target }) => target ?? []);
    return {
      changes,
      rewrites,
      followUps: rewritesWithin(context, fix),
      targets: [...moves.values(), ...originals, ...reliedOn],
    };
  } catch (error) {
    if (error instanceof Skip) return { skip: error.message };
    throw error;
  }
}
