import type { Api } from '../document/api';
import type { Place } from '../document/node';
import type { Fix, ShapeUse } from '../report/finding';
import type { Renaming } from './names/cures';
import type { Naming } from './names/naming';

/** A target has one rule for the failures of each kind of trait. */
export const TRAIT_KINDS = ['collision', 'reserved', 'identifier', 'unsupported'] as const;

export type TraitKind = (typeof TRAIT_KINDS)[number];

/** One place where a description has a trait. */
export interface Sighting {
  readonly at: Place;
  /** What is so there, as a sentence without its full stop. */
  readonly what: string;
  /** A cure for this place, where the finder knows a better one than the trait's own. */
  readonly cure?: string;
  /** For a collision, the other party. */
  readonly partner?: Place | undefined;
  readonly fix?: Fix | undefined;
  /** For a measured trait, the row of its table. */
  readonly row?: string;
  readonly use?: ShapeUse;
  /** The identifier that is at fault. */
  readonly identifier?: string;
  /** For a collision with a helper, the pattern that this is made by, such as `%Response`. */
  readonly helper?: string | undefined;
  /** New identifiers, any one of which would cure it, for a generator that can be told of them. */
  readonly renamings?: readonly Renaming[];
}

/** One thing that some generator cannot cope with. It knows no generator: a target's row gives it its arguments. */
export interface Trait<Arguments extends object = object> {
  readonly kind: TraitKind;
  /** What it is, for the manual. */
  readonly summary: string;
  /** What to write instead and where, and whether that changes the wire format. */
  readonly cure: string;
  /** What a generator does that compiles all the same, as the end of a sentence. By default it "leaves it out". */
  readonly loss?: string;
  /** Whether only the first place is reported, since one cure serves for all. */
  readonly isReportedOnce?: true;
  /** What each argument means, for the manual. */
  readonly arguments?: { readonly [Name in keyof Arguments]-?: string };
  readonly find: (api: Api, row: Arguments, naming: Naming) => Iterable<Sighting>;
}

/** Gives a trait's finder the type of its arguments. */
export function trait<Arguments extends object = object>(definition: Trait<Arguments>): Trait<Arguments> {
  return definition;
}
