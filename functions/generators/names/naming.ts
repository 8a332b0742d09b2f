import type { Api } from '../../document/api';
import type { Node } from '../../document/node';
import type { NAME_EXTENSIONS } from '../../schema/extensions';
import { memoize } from '../../support/memoize';
import type { Endpoint } from '../description/endpoints';
import type { ReservedWords } from '../tables/reserved';
import type { Scope } from './declaration';
import { asWritten, type Spelling } from './spelling';

/** How a generator turns each kind of name into an identifier. */
export interface Spellings {
  readonly type: Spelling;
  readonly property: Spelling;
  readonly parameter: Spelling;
  readonly pathParameter: Spelling;
  readonly operation: Spelling;
  readonly enumValue: Spelling;
  /** For the numbers of an enum, if it does not spell them as it does text. */
  readonly enumNumber?: Spelling;
  readonly tag: Spelling;
  /** From a type's identifier to the name of its file, if that is spelled in another way. */
  readonly file?: Spelling;
}

/** The keys by which a generator lets an author choose each kind of identifier. A fix writes the first. */
export type Extensions = {
  readonly [Kind in keyof typeof NAME_EXTENSIONS]?: readonly ((typeof NAME_EXTENSIONS)[Kind][number] | 'title')[];
};

/** Which identifiers a generator declares. It is all that a trait learns of a target, beside its row. */
export interface Naming {
  readonly spell: Spellings;
  /** How it spells without the options that rename things, as it did when its reserved words were found. */
  readonly spellPlainly?: Spellings;
  /** How it spells two properties or parameters instead, once they have collided. */
  readonly respell?: Spelling;
  readonly extensions: Extensions;
  /** Whether its code no longer finds a shared response that an extension has given another name. */
  readonly losesNamedResponses?: true;
  /** Whether it spells the names that an extension gives an enum's values, and does not take them as they are. */
  readonly spellsChosenValues?: true;
  /** Whether an identifier is that of one of the language's own types. */
  readonly isBuiltInType?: (id: string) => boolean;
  readonly reserved: ReservedWords | undefined;
  /** The name that it spells for an operation: its `operationId`, or words from its method and path. */
  readonly operationWords: (endpoint: Endpoint) => string;
  /** The identifier of the argument for an operation's body, if a parameter can take it too. */
  readonly bodyName?: (endpoint: Endpoint) => string | undefined;
  /** The identifiers that it keeps for itself, so that a parameter with one gets its location added. */
  readonly ownArguments?: readonly string[];
  /** Whether it names the values of this enum. */
  readonly namesValuesOf: (schema: Node, api: Api) => boolean;
  /** Its types: those of named schemas, of other components and of inline schemas. */
  readonly types: (api: Api) => Scope;
  /** The types of responses, if it makes these apart from the others and can do without them. */
  readonly responseTypes?: (api: Api) => Scope;
  /** The types together with the helpers that share their namespace, if it declares any. */
  readonly typesAndHelpers?: (api: Api) => Scope;
  /** The enum values that it declares there. */
  readonly constants?: (api: Api) => Scope;
}

/** A base for a generator that makes no identifier of some kinds of name, or copes with any. */
export const AS_WRITTEN: Spellings = {
  type: asWritten,
  property: asWritten,
  parameter: asWritten,
  pathParameter: asWritten,
  operation: asWritten,
  enumValue: asWritten,
  tag: asWritten,
};

/** An operation's `operationId`, unless that is missing or empty. */
export function operationIdOf({ node: { fields } }: Endpoint): string | undefined {
  return typeof fields.operationId === 'string' && fields.operationId !== '' ? fields.operationId : undefined;
}

/** For a generator whose own way with a missing `operationId` makes no difference to any row. */
export function idOrRoute(endpoint: Endpoint): string {
  return operationIdOf(endpoint) ?? `${endpoint.method.toLowerCase()} ${endpoint.path}`;
}

/** Remembers what is worked out from a description and a naming, since several traits read it. */
export function perNaming<T>(compute: (api: Api, naming: Naming) => T): (api: Api, naming: Naming) => T {
  const known = memoize((api: Api) => memoize((naming: Naming) => compute(api, naming)));
  return (api, naming) => known(api)(naming);
}
