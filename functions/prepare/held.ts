// Holds each step that rewrites the whole description against the wire format before it.
import type { Api } from '../document/api';
import type { Node } from '../document/node';
import { UserError } from '../files/errors';
import { shown } from '../files/text-file';
import { differencesBetween } from '../wire/compare';
import { type Difference, nodesAt, sentenceFor, trailOf } from '../wire/difference';
import { wireOf } from '../wire/read';

/** What a step says that it has done to some nodes of the description before it. */
export interface Declared {
  readonly loosened?: Iterable<Node>;
  /** Those that had a `$ref` where none can be read, such as for an `enum`, and now have its target. */
  readonly completed?: Iterable<Node>;
}

/** What the step would change without having said so, if anything. */
export function objectionTo(before: Api, after: Api, declared: Declared): string | undefined {
  const [loosened, completed] = [new Set(declared.loosened), new Set(declared.completed)];
  const isDeclared = ({ kind, site }: Difference): boolean =>
    trailOf(site).some(step =>
      nodesAt(step).some(node => completed.has(node) || (kind !== 'harmed' && loosened.has(node))),
    );
  const difference = differencesBetween(wireOf(before), wireOf(after)).find(each => !isDeclared(each));
  return difference && sentenceFor(difference);
}

/** For a step without which there is no copy. */
export function assertSameWire(before: Api, after: Api, step: string, declared: Declared): void {
  const objection = objectionTo(before, after, declared);
  if (objection !== undefined)
    throw new UserError(`${shown(before.root.file.source)}: ${step}, ${objection}; nothing was written`);
}
