import type { Api } from '../document/api';
import type { Fault } from '../report/finding';
import type { SubjectKind } from './names/subject';

/** Each generator has one rule of each kind. `loss` is a warning, and the others are errors. */
export const KINDS = ['collision', 'reserved', 'identifier', 'unsupported', 'loss'] as const;

export type Kind = (typeof KINDS)[number];

/** Finds one thing in a description. It knows no generator, and reads from the profile what it needs to. */
export type Finder = (api: Api, profile: Profile) => Iterable<Fault>;

/** Something that a generator does not cope with, and what it then does, as the end of a sentence about it. */
export type Trait = readonly [find: Finder, does: string];

export const REFUSES = 'refuses the description';
export const CRASHES = 'crashes';
export const BREAKS = 'writes code that does not compile';

/** How one generator behaves, with its default options. Every trait has a case that shows it. */
export interface Profile {
  readonly id: string;
  /** The version that the cases were run with. */
  readonly version: string;
  /** The extension or field by which each kind of thing can be given another identifier. */
  readonly extensions: Readonly<Partial<Record<SubjectKind, string>>>;
  /** What else cures a name of that kind, such as an option of the generator. */
  readonly alternatives?: Readonly<Partial<Record<SubjectKind, string>>>;
  readonly traits: Readonly<Partial<Record<Kind, readonly Trait[]>>>;
}
