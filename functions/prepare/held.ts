// Holds each step that rewrites the whole description against the wire format before it.
import type { Api } from '../document/api';
import type { Node } from '../document/node';
import { UserError } from '../files/errors';
import { shown } from '../files/text-file';
import { differencesBetween } from '../wire/compare';
import { type Difference, nodesAt, sentenceFor, trailOf } from '../wire/difference';
import { wireOf } from '../wire/read';

/** What the step would change without having said so, if anything. It may have loosened the types of some nodes. */
export function objectionTo(
  before: Api,
  after: Api,
  loosened: ReadonlyMap<Node, unknown> = new Map(),
): string | undefined {
  const isDeclared = ({ kind, site }: Difference): boolean =>
    kind !== 'harmed' && trailOf(site).some(step => nodesAt(step).some(node => loosened.has(node)));
  const difference = differencesBetween(wireOf(before), wireOf(after)).find(each => !isDeclared(each));
  return difference && sentenceFor(difference);
}

/** For a step without which there is no copy. */
export function assertSameWire(before: Api, after: Api, step: string, loosened?: ReadonlyMap<Node, unknown>): void {
  const objection = objectionTo(before, after, loosened);
  if (objection !== undefined)
    throw new UserError(`${shown(before.root.file.source)}: ${step}, ${objection}; nothing was written`);
}
