// Turns declarations that are at fault into sightings, each with the cure for its kind of subject.
import type { Api } from '../../document/api';
import { upperFirst } from '../../naming/case';
import { type Clash, findClashes } from '../../naming/collisions';
import { clip } from '../../report/text';
import { sharing } from '../../support/collections';
import type { Sighting } from '../trait';
import { cureFor } from './cures';
import { type Declaration, describeSubject, placeOf, type Scope, type Subject, type SubjectKind } from './declaration';
import type { Naming } from './naming';
import { hasTellingSymbol } from './suggest';

/** A sighting whose text is the subject and then `says`, with a cure that gives it another identifier than its own. */
export function sightingOf(
  api: Api,
  naming: Naming,
  { id, subject }: Declaration,
  says: string,
  rival?: Subject,
): Sighting {
  // A name such as `schemas.Lamp` keeps its spelling at the start of a sentence.
  const named = describeSubject(subject, subject.node).replace(/^th(?:e|is) /, upperFirst);
  return {
    at: placeOf(subject),
    partner: rival && placeOf(rival),
    what: `${named} ${says}`,
    identifier: id,
    ...cureFor(api, naming, subject, id, rival),
  };
}

/** How easily each kind of subject gets another identifier. */
const EASE: Readonly<Record<SubjectKind, number>> = {
  tag: 1,
  operation: 1,
  parameter: 2,
  property: 2,
  schema: 2,
  component: 3,
  body: 3,
  inline: 4,
  enumValue: 4,
};

function easeOf({ subject: { kind, name }, isHelper }: Declaration): number {
  // A helper changes only with what it is made from, which has done no wrong itself.
  if (isHelper === true && kind !== 'inline') return 0;
  // Of `id` and `@id`, the second says what its identifier should be.
  const suggestsItself = (kind === 'property' || kind === 'parameter') && hasTellingSymbol(name);
  return EASE[kind] + (suggestsItself ? 0.5 : 0);
}

function isSameSubject(a: Subject, b: Subject): boolean {
  // An operation that two paths share is two methods.
  const isSameMethod = a.kind !== 'operation' || a.endpoint === b.endpoint;
  return a.kind === b.kind && a.node === b.node && a.index === b.index && a.name === b.name && isSameMethod;
}

function isWrittenOnce(a: Declaration, b: Declaration): boolean {
  return isSameSubject(a.subject, b.subject) || (a.content !== undefined && a.content() === b.content?.());
}

function wordsFor({ keeper, culprit }: Clash<Declaration>): string {
  const other = describeSubject(keeper.subject, culprit.subject.node);
  const id = clip(culprit.id);
  if (keeper.isHelper === true || culprit.isHelper === true)
    return `needs the name ${id}, which is also made for ${other}`;
  if (keeper.id === culprit.id) return `and ${other} both become ${id}`;
  return `and ${other} become ${id} and ${clip(keeper.id)}, which differ only in case`;
}

export interface CollisionTest {
  /** What two declarations must agree in. By default that is their identifier. */
  readonly keyOf?: (declaration: Declaration) => string;
  /** Whether this pair has the trait. By default each does. */
  readonly counts?: ((earlier: Declaration, later: Declaration) => boolean) | undefined;
}

/** The pairs in each scope that take one identifier. Of the two, the one that is easier to change is reported. */
export function collisionsIn(api: Api, naming: Naming, scopes: readonly Scope[], test: CollisionTest = {}): Sighting[] {
  const keyOf = (each: Declaration): string | undefined =>
    each.id === '' ? undefined : (test.keyOf?.(each) ?? each.id);
  const judge = (earlier: Declaration, later: Declaration): Declaration | undefined => {
    if (test.counts?.(earlier, later) === false || isWrittenOnce(earlier, later)) return undefined;
    return easeOf(earlier) > easeOf(later) ? earlier : later;
  };
  return scopes
    .flatMap(scope => (scope.length > 1 ? findClashes(scope, keyOf, judge) : []))
    .map(clash => ({
      ...sightingOf(api, naming, clash.culprit, wordsFor(clash), clash.keeper.subject),
      helper: clash.keeper.pattern ?? clash.culprit.pattern,
    }));
}

/** The same for properties and parameters, which some generators spell in another way once two have collided. */
export function collisionsAfterRespelling(
  api: Api,
  naming: Naming,
  scopes: readonly Scope[],
  counts?: CollisionTest['counts'],
): Sighting[] {
  const { respell } = naming;
  if (respell === undefined) return collisionsIn(api, naming, scopes, { counts });
  const respelled = scopes.map(scope =>
    sharing(scope, ({ id }) => id).map(({ id, subject }) => ({
      id: subject.kind === 'parameter' && naming.ownArguments?.includes(subject.name) ? id : respell(subject.name),
      subject,
    })),
  );
  return collisionsIn(api, naming, respelled, { counts });
}
