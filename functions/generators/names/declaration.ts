import { asText } from '../../document/json';
import { at, type Node, type Place, resolve } from '../../document/node';
import { describe, describeOperation, quote } from '../../report/text';
import type { NAME_EXTENSIONS } from '../../schema/extensions';
import type { Endpoint } from '../description/endpoints';

export type SubjectKind = keyof typeof NAME_EXTENSIONS | 'operation' | 'tag';

/** Something in a description that a generator makes an identifier for. */
export interface Subject {
  readonly kind: SubjectKind;
  readonly node: Node;
  readonly name: string;
  /** For an enum's value or an operation's tag, its place in the list. */
  readonly index?: number;
  /** The operation that it is, or whose argument it is. */
  readonly endpoint?: Endpoint;
  /** For an inline schema, whether only a move to a named schema gives it another name. */
  readonly mustMove?: boolean;
}

/** An identifier in the generated code. */
export interface Declaration {
  readonly id: string;
  readonly subject: Subject;
  /** Whether it is made from the subject's own identifier, as `NewLamp` is from `Lamp`. */
  readonly isHelper?: boolean;
  /** For a helper, how: `New%`. */
  readonly pattern?: string;
  /** Equal for two declarations of which the generator writes only one. */
  readonly content?: (() => string) | undefined;
}

/** Declarations that share a namespace. */
export type Scope = readonly Declaration[];

function derive(declarations: Scope, patterns: readonly string[], keepsOriginals: boolean): Declaration[] {
  const affixes = patterns.map(pattern => [pattern, ...pattern.split('%')] as const);
  const derived: Declaration[] = [];
  for (const declaration of declarations) {
    const { id, subject, content } = declaration;
    if (keepsOriginals) derived.push(declaration);
    for (const [pattern, prefix = '', suffix = ''] of affixes)
      derived.push({ id: prefix + id + suffix, subject, content, isHelper: true, pattern });
  }
  return derived;
}

/** The helpers that the patterns make of each declaration: `New%` gives `NewLamp`. */
export function helpersOf(declarations: Scope, ...patterns: readonly string[]): Declaration[] {
  return derive(declarations, patterns, false);
}

/** Each declaration, followed by its helpers. */
export function withHelpers(declarations: Scope, ...patterns: readonly string[]): Declaration[] {
  return derive(declarations, patterns, true);
}

export function placeOf({ kind, node, index = 0 }: Subject): Place {
  if (kind === 'enumValue') return at(node, 'enum', index);
  if (kind === 'tag') return at(node, 'tags', index);
  return kind === 'operation' && 'operationId' in node.fields ? at(node, 'operationId') : at(node);
}

/** Names a subject in a message that is reported at `from`. */
export function describeSubject({ kind, node, name, endpoint }: Subject, from: Node): string {
  if (kind === 'property') {
    const owner = node.parent === from.parent ? undefined : node.parent?.parent;
    return `the property ${quote(name)}${owner ? ` of ${describe(owner, from)}` : ''}`;
  }
  if (kind === 'enumValue') return `the enum value ${quote(name)}${node === from ? '' : ` of ${describe(node, from)}`}`;
  if (kind === 'parameter') return `the ${asText(resolve(node)?.fields.in)} parameter ${quote(name)}`;
  if (kind === 'tag') return `the tag ${quote(name)}`;
  if (kind === 'inline') return node === from ? 'this inline schema' : `the inline schema at ${describe(node, from)}`;
  if (endpoint === undefined) return describe(node, from);
  return `${kind === 'body' ? 'the body of ' : ''}${describeOperation(endpoint, from)}`;
}
