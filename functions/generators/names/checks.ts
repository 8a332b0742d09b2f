import type { Api } from '../../document/api';
import { upperFirst } from '../../naming/case';
import type { Fault } from '../../report/finding';
import { clip } from '../../report/text';
import { memoize } from '../../support/memoize';
import type { Finder, Profile } from '../profile';
import RESERVED from '../reserved.json';
import type { Spelling } from '../spelling';
import { cureFor } from './cures';
import { type Declaration, describeSubject, placeOf, type SubjectKind } from './subject';
import { hasTellingSymbol } from './suggest';

/** Gives the identifiers that a generator makes, in lists whose members share a namespace. */
export type Scopes = (api: Api, profile: Profile) => Iterable<readonly Declaration[]>;

/** One namespace for all that the sources give. */
export function together(...sources: readonly Scopes[]): Scopes {
  return (api, profile) => [sources.flatMap(source => [...source(api, profile)].flat())];
}

/** The same, and for each declaration those that the patterns make of it: `New%` gives `NewLamp`. */
export function deriving(source: Scopes, ...patterns: readonly string[]): Scopes {
  return function* (api, profile) {
    for (const scope of source(api, profile)) {
      yield scope.flatMap(({ id, subject, content }) =>
        patterns.map(pattern => ({ id: pattern.replace('%', () => id), subject, content, derived: pattern !== '%' })),
      );
    }
  };
}

/** Those declarations of a source that pass a test. */
export function where(source: Scopes, test: (declaration: Declaration, api: Api) => boolean): Scopes {
  return function* (api, profile) {
    for (const scope of source(api, profile)) yield scope.filter(declaration => test(declaration, api));
  };
}

/** Of two that collide, the one to change is the one that is easier to change. */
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

function easeOf({ subject: { kind, name }, derived }: Declaration): number {
  return derived && kind !== 'inline'
    ? 0
    : EASE[kind] + Number((kind === 'property' || kind === 'parameter') && hasTellingSymbol(name)) / 2;
}

function faultOf(api: Api, profile: Profile, culprit: Declaration, what: string, rival?: Declaration): Fault {
  const { subject, id } = culprit;
  // A name such as `schemas.Lamp` keeps its spelling at the start of a sentence.
  return {
    at: placeOf(subject),
    what: /^th/.test(what) ? upperFirst(what) : what,
    ...cureFor(api, profile, subject, id, rival?.subject),
  };
}

interface Clash {
  /** What two identifiers must agree in. By default they must be equal. */
  readonly key?: Spelling;
  /** Whether the generator minds this pair. */
  readonly when?: (earlier: Declaration, later: Declaration, api: Api) => boolean;
}

function isSameThing({ subject: a, content }: Declaration, other: Declaration): boolean {
  const b = other.subject;
  if (
    a.node === b.node &&
    a.index === b.index &&
    (a.kind !== 'operation' || a.operation === b.operation) &&
    a.name === b.name &&
    a.kind === b.kind
  )
    return true;
  return content !== undefined && content() === other.content?.();
}

/** Finds the declarations that take an identifier which another in their scope has. */
export function collisions(scopes: Scopes, { key, when }: Clash = {}): Finder {
  return function* (api, profile) {
    for (const scope of scopes(api, profile)) {
      const first = new Map<string, Declaration>();
      for (const later of scope.length > 1 ? scope : []) {
        const name = key?.(later.id) ?? later.id;
        const earlier = first.get(name);
        if (earlier === undefined) first.set(name, later);
        if (
          earlier === undefined ||
          name === '' ||
          isSameThing(earlier, later) ||
          when?.(earlier, later, api) === false
        )
          continue;
        const [rival, culprit] = easeOf(earlier) > easeOf(later) ? [later, earlier] : [earlier, later];
        first.set(name, rival);
        const [own, other] = [culprit, rival].map(({ subject }) => describeSubject(subject, culprit.subject.node)) as [
          string,
          string,
        ];
        const [id, rivalId] = [clip(culprit.id), clip(rival.id)];
        let what = `${own} and ${other} ${id === rivalId ? `both become ${id}` : `become ${id} and ${rivalId}, which differ only in case`}`;
        if (rival.derived === true || culprit.derived === true)
          what = `${own} needs the name ${id}, which is also made for ${other}`;
        yield faultOf(api, profile, culprit, what, rival);
      }
    }
  };
}

type Place = 'schema' | 'lowerSchema' | 'property' | 'pathParameter' | 'parameter' | 'operation' | 'enumValue';

const WORDS = RESERVED as Readonly<Record<string, Readonly<Record<Place, string>> | undefined>>;

/** Finds the declarations that take a name which broke the generator when it was tried in that place. */
export function reserved(place: Place, source: (spell: Spelling) => Scopes, spell: Spelling): Finder {
  return function* (api, profile) {
    const words = new Set((WORDS[profile.id]?.[place].match(/\S+/g) ?? []).map(word => spell(word)));
    for (const scope of words.size === 0 ? [] : source(spell)(api, profile)) {
      for (const found of scope.filter(({ id }) => words.has(id))) {
        const what = `${describeSubject(found.subject, found.subject.node)} takes the name ${found.id}, which the language or the generated code uses itself`;
        yield faultOf(api, profile, found, what);
      }
    }
  };
}

/** Finds the declarations whose identifier matches a pattern of those that are none. By default that is the empty one. */
export function malformed(scopes: Scopes, pattern = /^$/): Finder {
  return function* (api, profile) {
    for (const scope of scopes(api, profile)) {
      for (const found of scope.filter(({ id }) => pattern.test(id))) {
        const outcome =
          found.id === ''
            ? 'has no ASCII letter or digit to make an identifier from'
            : `becomes ${clip(found.id)}, which is no identifier`;
        yield faultOf(
          api,
          profile,
          { ...found, id: '' },
          `${describeSubject(found.subject, found.subject.node)} ${outcome}`,
        );
      }
    }
  };
}

/** The same check on the names as they are written, where no extension is a cure. */
export function despiteExtensions(find: Finder): Finder {
  return (api, profile) => find(api, { ...profile, extensions: {} });
}

/** A source that several checks read, and that is worked out once for each description and profile. */
export function shared(source: Scopes): Scopes {
  const known = memoize((api: Api) => memoize((profile: Profile) => [...source(api, profile)]));
  return (api, profile) => known(api)(profile);
}
