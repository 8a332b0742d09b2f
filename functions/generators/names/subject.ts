import { asText } from '../../document/json';
import { at, type Node, type Place, resolve } from '../../document/node';
import type { Operation } from '../../document/operations';
import { describe, describeOperation, quote } from '../../report/text';

export type SubjectKind =
  'schema' | 'inline' | 'component' | 'property' | 'enumValue' | 'operation' | 'parameter' | 'body' | 'tag';

/** Something in a description that a generator makes an identifier for. */
export interface Subject {
  readonly kind: SubjectKind;
  readonly node: Node;
  readonly name: string;
  /** For an enum's value or an operation's tag, its place in the list. */
  readonly index?: number;
  readonly operation?: Operation;
  /** For an inline schema, whether only a move to a named schema gives it another name. */
  readonly mustMove?: boolean;
}

/** An identifier in the generated code. */
export interface Declaration {
  readonly id: string;
  readonly subject: Subject;
  /** Whether it is made from the subject's own identifier, as `NewLamp` is. */
  readonly derived?: boolean;
  /** The generator makes one of two declarations that have the same content. */
  readonly content?: () => string;
}

export function placeOf({ kind, node, index = 0 }: Subject): Place {
  if (kind === 'enumValue') return at(node, 'enum', index);
  if (kind === 'tag') return at(node, 'tags', index);
  return kind === 'operation' && 'operationId' in node.fields ? at(node, 'operationId') : at(node);
}

/** Names a subject in a message that is reported at `from`. */
export function describeSubject({ kind, node, name, operation }: Subject, from: Node): string {
  const elsewhere = (text: string, owner: Node | undefined): string =>
    node === from || !owner ? text : `${text} of ${describe(owner, from)}`;
  if (kind === 'property')
    return elsewhere(`the property ${quote(name)}`, node.parent === from.parent ? undefined : node.parent?.parent);
  if (kind === 'enumValue') return elsewhere(`the enum value ${quote(name)}`, node);
  if (kind === 'parameter') return `the ${asText(resolve(node)?.fields.in)} parameter ${quote(name)}`;
  if (kind === 'tag') return `the tag ${quote(name)}`;
  if (kind === 'inline') return node === from ? 'this inline schema' : `the inline schema at ${describe(node, from)}`;
  if (operation === undefined) return describe(node, from);
  return `${kind === 'body' ? 'the body of ' : ''}${describeOperation(operation, from)}`;
}
