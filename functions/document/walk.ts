import { isList, isObject, type JsonObject, keysOf } from './json';
import { type Field, type Kind, type Layout, layoutOf } from './kinds';
import type { Locator } from './locator';
import { closest, createNode, type Node, refOf } from './node';

export interface Walk {
  /** Every well-formed node once, by kind, in the order of the walk. */
  readonly byKind: ReadonlyMap<Kind, readonly Node[]>;
  /** The nodes that hold a `$ref`. */
  readonly references: readonly Node[];
  /** The `x-` keys that occur as extensions. */
  readonly extensions: ReadonlySet<string>;
}

/** The kind that a value has where `expected` belongs. Older JSON Schema writes a tuple as a list under `items`. */
function kindFor(expected: Kind, key: string, value: unknown): Kind {
  if (isObject(value)) return layoutOf(expected)?.type === 'list' ? 'Unknown' : expected;
  if (expected !== 'Schema') return isList(value) && layoutOf(expected)?.type === 'list' ? expected : 'Unknown';
  if (typeof value === 'boolean') return 'Schema';
  return key === 'items' && isList(value) ? 'SchemaList' : 'Unknown';
}

class Walker implements Walk {
  readonly byKind = new Map<Kind, Node[]>();
  readonly references: Node[] = [];
  readonly extensions = new Set<string>();
  private readonly stack: Node[] = [];
  private readonly entered = new Map<unknown, Node>();
  private readonly unresolved: Node[] = [];
  private count = 0;

  constructor(private readonly locator: Locator) {}

  run(root: Node, kind: Kind): void {
    this.walkFrom(root, kind);
    // The list grows as other files are walked.
    for (const node of this.unresolved) {
      const target = this.findTarget(node, refOf(node) ?? '');
      if (target?.kind === 'Unknown') this.walkFrom(target, node.kind);
      if (target?.kind === node.kind) node.target = target;
    }
  }

  /** A pointer below an `$id` starts from that schema. */
  private findTarget(node: Node, ref: string): Node | undefined {
    const target = this.locator.locate(node.file, ref);
    if (target !== undefined || !ref.startsWith('#')) return target;
    return this.locator.descend(
      closest(node, above => typeof above.fields.$id === 'string'),
      ref.slice(1),
    );
  }

  private walkFrom(start: Node, kind: Kind): void {
    start.kind = kindFor(kind, '', start.value);
    if (start.kind !== 'Unknown') this.stack.push(start);
    for (let node = this.stack.pop(); node !== undefined; node = this.stack.pop()) {
      node.order = this.count++;
      if (!this.shareWithOriginal(node)) this.enter(node);
      if (refOf(node) !== undefined) this.unresolved.push(node);
    }
  }

  /** Data that was built in memory can hold one object twice, or inside itself. Only the first place is entered. */
  private shareWithOriginal(node: Node): boolean {
    if (typeof node.value !== 'object') return false;
    const original = this.entered.get(node.value);
    if (original === undefined) this.entered.set(node.value, node);
    else if (original.kind !== node.kind) node.kind = 'Unknown';
    else Object.assign(node, { fields: original.fields, children: original.children });
    return original !== undefined;
  }

  private enter(node: Node): void {
    const ofKind = this.byKind.get(node.kind);
    if (ofKind === undefined) this.byKind.set(node.kind, [node]);
    else ofKind.push(node);
    const layout = layoutOf(node.kind);
    if (layout === undefined || typeof node.value !== 'object') return;
    const children = layout.type === 'object' ? this.readObject(node, layout.fields) : this.readEntries(node, layout);
    if (refOf(node) !== undefined) this.references.push(node);
    if (children.length === 0) return;
    node.children = children;
    this.locator.adopt(node);
    for (let index = children.length - 1; index >= 0; index--) {
      const child = children[index];
      if (child !== undefined && child.kind !== 'Unknown' && child.order === -1) this.stack.push(child);
    }
  }

  private readObject(node: Node, known: ReadonlyMap<string, Field>): Node[] {
    const object = node.value as JsonObject;
    const fields: Record<string, unknown> = {};
    const children: Node[] = [];
    for (const key of keysOf(object)) {
      const value = object[key];
      if (key === '__proto__' || value === undefined) continue;
      fields[key] = value;
      const kind = known.get(key)?.kind;
      if (kind !== undefined) children.push(this.childOf(node, key, value, kind));
      else if (key.startsWith('x-')) this.extensions.add(key);
    }
    node.fields = fields;
    return children;
  }

  private readEntries(node: Node, { entry, extensible }: Exclude<Layout, { type: 'object' }>): Node[] {
    if (isList(node.value)) return Array.from(node.value, (item, index) => this.childOf(node, `${index}`, item, entry));
    const map = node.value as JsonObject;
    const children: Node[] = [];
    for (const key of keysOf(map)) {
      const value = map[key];
      // No version lets a whole map be a $ref, but bundlers do, and `paths` and `schemas` are often split that way.
      if (key === '$ref' && typeof value === 'string' && node.parent?.kind !== 'Schema') node.fields = { $ref: value };
      else if (extensible && key.startsWith('x-')) this.extensions.add(key);
      else if (key !== 'x-lint-ignore' || isObject(value)) children.push(this.childOf(node, key, value, entry));
    }
    return children;
  }

  private childOf(parent: Node, key: string, value: unknown, expected: Kind): Node {
    const child = this.locator.knownBelow(parent)?.get(key) ?? createNode(parent.file, parent, key, value);
    if (child.kind === 'Unknown') child.kind = kindFor(expected, parent.kind === 'Schema' ? key : '', value);
    return child;
  }
}

/** Walks a file as it is written, and then whatever its `$ref`s lead to. */
export function walk(root: Node, kind: Kind, locator: Locator): Walk {
  const walker = new Walker(locator);
  walker.run(root, kind);
  return walker;
}
