import type { Api } from '../document/api';
import type { Node } from '../document/node';
import type { Version } from '../document/version';
import type { Site } from './description/sites';
import type { Naming } from './names/naming';
import type { NullSpelling } from './null-spellings';
import type { Option, Values } from './options/option';
import type { Sighting, Trait } from './trait';
import type { TraitId, TRAITS } from './traits';

/** How a generator fails. `incomplete` is a client without a schema or an endpoint, of which the generator warns. */
export type Failure = 'refused' | 'crashed' | 'broken' | 'incomplete';

/** What a target does with one trait. The tests hold every field against a recorded run. */
export interface Row {
  /** A list means that it fails in one of these ways, by the details. What `loses` compiles, but lacks something. */
  readonly outcome: Failure | readonly Failure[] | 'loses';
  /** The option that lifts it. */
  readonly unless?: string;
  /** The option without which the generator copes. */
  readonly onlyWith?: string;
  /** The only versions of OpenAPI in which it holds. */
  readonly versions?: readonly Version[];
  /** The first version in which it no longer holds. */
  readonly before?: Version;
  /** The only sites at which it holds. */
  readonly at?: readonly Site[];
  /** Whether it holds even in the parts that the target `tolerates`. */
  readonly anywhere?: true;
}

type ArgumentsOf<Id extends TraitId> = (typeof TRAITS)[Id] extends Trait<infer Arguments> ? Arguments : never;

/** Where two traits meet at one place, the earlier row is reported. */
export type Rows = { readonly [Id in TraitId]?: Row & ArgumentsOf<Id> };

/** One generator, set up one way, at one version. */
export interface Target {
  readonly id: string;
  /** The version that the cases were run with. */
  readonly version: string;
  readonly naming: Naming;
  /** The parts of a description in which a fault does not make the generator fail, or not in some ways. */
  readonly tolerates?: {
    readonly text: string;
    readonly test: (node: Node, api: Api, outcome: Row['outcome'], sighting: Sighting) => boolean;
    readonly failures?: readonly Failure[];
    /** The malformed fields that it refuses only once it has left those parts out. */
    readonly checkedLate?: readonly TraitId[];
  };
  /** Whether its validator passes over what a `$ref` finds under an extension. */
  readonly trustsExtensions?: true;
  /** Whether, before 3.1, not even its validator reads the properties that stand beside a `$ref`. */
  readonly skipsSiblings?: true;
  /** The top-level fields of which it reads nothing at all. */
  readonly passesOver?: readonly string[];
  /** By the generator's own names. */
  readonly options?: Readonly<Record<string, Option>>;
  /** What the declared options change, besides the rows that name them. */
  readonly withOptions?: (values: Values) => Differences;
  /** The options that a user has declared. */
  readonly values?: Values;
  /** The traits that a user has silenced. */
  readonly silenced?: readonly string[];
  /** The option with which its tables were measured, if any. */
  readonly measuredWith?: string;
  /** The spellings of null that it honours, though the version of OpenAPI gives them no meaning. */
  readonly readsNull?: readonly NullSpelling[];
  /** A cure that only this generator has, which takes the place of the trait's. */
  readonly ownCure?: (trait: string, sighting: Sighting) => string | undefined;
  readonly traits: Rows;
}

/** How one set-up differs from another. Its `traits` are added to the other's, or take their place. */
export interface Differences extends Partial<Target> {
  /** The other's traits with which it copes. */
  readonly copesWith?: readonly TraitId[];
}
