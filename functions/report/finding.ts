import type { Node, Place } from '../document/node';
import type { Original } from '../schema/duplicates';

interface Written {
  readonly value: unknown;
  /** A place in the same file whose value this one holds, or is. Its text is copied, with its comments. */
  readonly textOf?: Place;
}

/** A change to one key of a file. The values are JSON. */
export type Edit =
  | ({ readonly op: 'set'; readonly at: Place } & Written)
  /** A new key, placed after the key `after` of the same object. */
  | ({ readonly op: 'add'; readonly at: Place; readonly after: string } & Written)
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
      /** A node that the edits give a new place, to which the references into it follow. */
      readonly move?: { readonly from: Node; readonly to: Place };
      /** Whether it changes the generated API or the accepted values. */
      readonly unsafe?: boolean;
      /** What the user should be told once it is made. */
      readonly note?: string;
      /** What is left for the user to do in a path, unless a later fix does it. */
      readonly reminder?: { readonly path: string; readonly text: string } | undefined;
      /** The schema that accepts more, or says less, once it is made. */
      readonly loosened?: Node | undefined;
    }
  | { readonly skip: string };

/** One use of a schema that a generator cannot cope with there. */
export interface ShapeUse {
  readonly schema: Node;
  /** What stands at the position: that schema, a `$ref` to it, or a wrapper of either. */
  readonly written: Node;
  readonly position: string;
}

/** The trait behind a generator's finding, with what its cures need to know. */
export interface Cause {
  readonly trait: string;
  readonly row?: string | undefined;
  readonly use?: ShapeUse | undefined;
}

export interface Finding {
  readonly at: Place;
  readonly message: string;
  readonly fix?: Fix | undefined;
  readonly cause?: Cause;
  /** For one finding about a group: where it would move to, in turn, were it silenced. A baseline covers these too. */
  readonly successors?: readonly Place[];
  /** For a collision, the other party. The finding moves there when the two change places, and a baseline follows it. */
  readonly partner?: Place | undefined;
  /** One step that cures every finding of its kind, which a report says once more at its end. */
  readonly sharedCure?: string | undefined;
  /** For a message that says who ignores a spelling of null: that spelling, and the words to put others in the place of. */
  readonly ignored?: { readonly spelling: string; readonly vagueWords: string };
}

/** A fault, in the parts from which the default rules and the generators' own word their messages. */
export interface Fault {
  readonly at: Place;
  /** What is so, as a sentence without its full stop. */
  readonly what: string;
  readonly cure: string;
  readonly fix?: Fix | undefined;
}

/** A finding that says what is so, what comes of it if that is not plain, and what to do. */
export function findingOf(fault: Fault, consequence?: string): Finding {
  return {
    at: fault.at,
    message: `${fault.what}${consequence === undefined ? '' : `, ${consequence}`}. ${fault.cure}.`,
    get fix(): Fix | undefined {
      return fault.fix;
    },
  };
}
