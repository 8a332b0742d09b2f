import type { Node, Place } from '../document/node';
import type { Original } from '../schema/duplicates';

/** A change to one key of a file. The values are JSON. */
export type Edit =
  | { readonly op: 'set'; readonly at: Place; readonly value: unknown }
  /** A new key, placed after the key `after` of the same object. */
  | { readonly op: 'add'; readonly at: Place; readonly value: unknown; readonly after: string }
  | { readonly op: 'remove'; readonly at: Place }
  /** References to the key, and to what lies below it, follow. */
  | { readonly op: 'rename'; readonly at: Place; readonly key: string }
  | { readonly op: 'append'; readonly at: Place; readonly value: unknown }
  /** Makes the value, as it is written, the first item of a list that goes on with `more`. */
  | { readonly op: 'enlist'; readonly at: Place; readonly more: readonly unknown[] };

/** References into `from` must lead to the same part of `to`. Those to `from` itself too, unless it stays. */
export interface Redirect {
  readonly from: Node;
  readonly to: Original;
  readonly stays?: boolean;
}

/** Either what to change, or why a rule that has fixes offers none here. */
export type Fix =
  | {
      readonly edits: readonly Edit[];
      readonly redirects?: readonly Redirect[];
      /** Whether it changes the generated API or the accepted values. */
      readonly unsafe?: boolean;
      /** What the user should be told once it is made. */
      readonly note?: string;
    }
  | { readonly skip: string };

export interface Finding {
  readonly at: Place;
  readonly message: string;
  readonly fix?: Fix | undefined;
}
