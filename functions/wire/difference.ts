import { closest, type Node } from '../document/node';
import { partsOf } from './shapes';
import type { Schema } from './schemas';

/** One step on the way from an operation to a difference. */
export interface Site {
  readonly above: Site | undefined;
  /** Such as `GET /pets`, `the body` or `"photo"`, and empty for a step that needs no mention. */
  readonly name: string;
  /** What stood there before the change. */
  readonly nodes?: readonly Node[];
  readonly schema?: Schema;
}

export interface Difference {
  /**
   * `omitted`: a default or a redundant media type is gone, and all that is sent and accepted stays.
   * `loosened`: a type says less, and all that could be sent still can.
   * `harmed`: anything else.
   */
  readonly kind: 'omitted' | 'loosened' | 'harmed';
  readonly site: Site;
  /** What would happen there, as the rest of a sentence. */
  readonly what: string;
}

/** The object around a node, or the node itself, that a difference can be about. */
export function subjectOf(node: Node | undefined): Node | undefined {
  return closest(node, ({ kind }) =>
    /^(?:Schema|Parameter|Header|MediaType|RequestBody|Response|Operation|PathItem|SecurityScheme|Root)$/.test(kind),
  );
}

/** The site and those above it, from the innermost. */
export function trailOf(site: Site): Site[] {
  const trail: Site[] = [];
  for (let step: Site | undefined = site; step !== undefined; step = step.above) trail.push(step);
  return trail;
}

/** The nodes that say what stands at a site. For a schema, those are all that it is made of. */
export function nodesAt({ nodes = [], schema }: Site): Node[] {
  const parts = new Set(schema === undefined ? [] : [schema]);
  for (const part of parts) for (const each of partsOf(part)) parts.add(each);
  return [...nodes, ...[...parts].flatMap(({ node }) => node ?? [])];
}

/** Such as: `"photo" of the body of POST /pets would become text`. */
export function sentenceFor({ site, what }: Difference): string {
  const names = trailOf(site)
    .map(({ name }) => name)
    .filter(Boolean);
  const shown = names.length > 4 ? [...names.slice(0, 2), ...names.slice(-2)] : names;
  return `${shown.join(' of ')} ${what}`;
}
