// The pieces from which a generator's naming lists its types.
import type { Api } from '../../document/api';
import { canonicalJson } from '../../document/json';
import { child, entries, type Node, resolve } from '../../document/node';
import { chosenName } from '../../schema/extensions';
import { namedSchemas } from '../../schema/named';
import { type NestedType, nestedTypes, type Nesting, type Root } from '../../schema/nesting';
import { memoize } from '../../support/memoize';
import type { Declaration } from './declaration';
import { cached, type Spelling } from './spelling';

interface Selection {
  /** Whether one gets a type. By default each does. */
  readonly where?: (node: Node) => boolean;
  /** The extensions that choose its name. */
  readonly chosenBy?: readonly string[] | undefined;
}

/** The types of the named schemas. */
export function schemaTypes(api: Api, spell: Spelling, { where, chosenBy }: Selection = {}): Declaration[] {
  return namedSchemas(api).flatMap(({ name, node, body = node }): Declaration | [] => {
    if (where?.(body) === false) return [];
    return { id: spell(chosenName(body, chosenBy) ?? name), subject: { kind: 'schema', node, name } };
  });
}

export function componentsIn({ root }: Api, section: string): readonly Node[] {
  return entries(resolve(child(root, 'components')), section);
}

/** The types of the entries in another section of `components`. */
export function componentTypes(api: Api, section: string, spell: Spelling, selection: Selection = {}): Declaration[] {
  return componentsIn(api, section)
    .filter(node => selection.where?.(node) !== false)
    .map(node => ({
      id: spell(chosenName(node, selection.chosenBy) ?? node.key),
      subject: { kind: 'component', node, name: node.key },
    }));
}

export function namedRoots(api: Api): Root[] {
  return namedSchemas(api).map(({ name, node, body }) => ({ schema: body, words: name, entry: node }));
}

/** A `join` that spells the new words, and leaves the finished name as it is. */
export function appending(spell: Spelling): Nesting['join'] {
  const spelled = cached(spell);
  return (prefix, words) => prefix + spelled(words);
}

/** The types that are made from the roots, the outer ones first, which is the order in which they claim their names. */
export function typesFrom(roots: readonly Root[], nesting: Nesting): NestedType[] {
  const written = roots.filter(({ schema }) => schema?.ref === undefined);
  return nestedTypes(written, nesting).sort((a, b) => a.depth - b.depth);
}

export function isInlineType({ root }: NestedType): boolean {
  return root?.entry === undefined;
}

export function declarationOf({ name, node, root }: NestedType, { mustMove = false } = {}): Declaration {
  return root?.entry === undefined
    ? { id: name, subject: { kind: 'inline', node, name, mustMove } }
    : { id: name, subject: { kind: 'schema', node: root.entry, name: root.words } };
}

const jsonOf = memoize(({ value }: Node): string => canonicalJson(value));

/** A `content` that is equal for schemas which are written alike. */
export function writtenAs(schema: Node): () => string {
  return () => jsonOf(schema);
}
