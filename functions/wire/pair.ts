// One schema before a change and after it, with what is known of the way that its value travels.
import type { Difference, Site } from './difference';
import type { Media, Serialisation } from './messages';
import type { Wire } from './read';
import type { Schema } from './schemas';
import type { Shape } from './shapes';

/** How a value travels. A `form` or `multipart` is made of fields, and those of the second are `part`s. */
export type Carrier = 'json' | 'xml' | 'text' | 'bytes' | 'form' | 'multipart' | 'part';

export interface Pair {
  readonly before: Schema;
  readonly after: Schema;
  readonly carrier: Carrier;
  readonly site: Site;
  /** For a parameter or a field of a form, how each side makes text of it. */
  readonly serialisations?: readonly [Serialisation, Serialisation] | undefined;
  /** For a whole body, its two media types. */
  readonly media?: readonly [Media, Media];
  /** Whether it is an item of a list that is a whole body in XML. */
  readonly isOutermostItem?: boolean;
  /** How many steps in a row have joined the statements of several schemas. */
  readonly joins?: number;
}

/** One side of a pair. */
export interface Side {
  readonly wire: Wire;
  readonly schema: Schema;
  readonly shape: Shape;
}

/** Compares one aspect of the two sides. */
export type Aspect = (before: Side, after: Side, pair: Pair) => Iterable<Omit<Difference, 'site'>>;

export const harmed = (what: string): Omit<Difference, 'site'> => ({ kind: 'harmed', what });

export const loosened = (what: string): Omit<Difference, 'site'> => ({ kind: 'loosened', what });
