import { isList, isObject, type JsonObject, keysOf, rawKeysOf } from './json';
import { fieldOf, type Kind, type Layout, layoutOf } from './kinds';
import type { Locator } from './locator';
import { createNode, type Node } from './node';
import { findTarget } from './reach';

/** One key of one kind of object. */
interface Slot {
  /** What the key holds, if the walk enters it. */
  readonly kind: Kind | undefined;
  /** The nodes that have the key. */
  readonly holders: Node[];
  /** Those of them in which it holds no text, or an empty one. Listed only for a key that the walk does not enter. */
  readonly withoutText: Node[];
}

/** One sequence of keys. Thousands of objects have the same, and share one list, which then stays in the CPU's cache. */
interface KeyList {
  /** The slot of the last key. */
  readonly slot: Slot | undefined;
  longer: Map<string, KeyList> | undefined;
  keys: readonly string[] | undefined;
}

/** All well-formed nodes of one kind, each once, in the order of the walk. */
export interface Census {
  readonly layout: Layout | undefined;
  readonly nodes: Node[];
  /** By key, so that a rule visits only the nodes that concern it. The entries of a map have no slots. */
  readonly slots: Map<string, Slot>;
  readonly noKeys: KeyList;
  /** The objects with neither a `type` nor a `$ref`, and the boolean schemas. */
  readonly untyped: Node[];
  /** The nodes that have a `type`, by its name. Those with a list or another value there are under `undefined`. */
  readonly byType: Map<string | undefined, Node[]>;
}

export interface Walk {
  readonly byKind: ReadonlyMap<Kind, Census>;
  /** The nodes that hold a `$ref`. */
  readonly references: readonly Node[];
}

/** The kind that a value has where `expected` belongs. Older JSON Schema writes a tuple as a list under `items`. */
function kindFor(expected: Kind, key: string, value: unknown): Kind {
  if (expected !== 'Schema')
    return (expected.endsWith('List') ? isList(value) : isObject(value)) ? expected : 'Unknown';
  if (isObject(value) || typeof value === 'boolean') return 'Schema';
  return key === 'items' && isList(value) ? 'SchemaList' : 'Unknown';
}

function slotOf({ slots }: Census, kind: Kind, key: string): Slot {
  let slot = slots.get(key);
  if (slot === undefined) slots.set(key, (slot = { kind: fieldOf(kind, key)?.kind, holders: [], withoutText: [] }));
  return slot;
}

function extend(list: KeyList, key: string, census: Census, kind: Kind): KeyList {
  let longer = list.longer?.get(key);
  if (longer === undefined) {
    longer = { slot: slotOf(census, kind, key), longer: undefined, keys: undefined };
    (list.longer ??= new Map()).set(key, longer);
  }
  return longer;
}

/** Spectral freezes its lists, which makes their methods slow, and these two are read again and again. */
function thawed(key: string, value: unknown): unknown {
  return (key === 'enum' || key === 'required') && isList(value) ? [...value] : value;
}

class Walker implements Walk {
  readonly byKind = new Map<Kind, Census>();
  readonly references: Node[] = [];
  private readonly entered = new Map<unknown, Node>();
  private readonly unresolved: Node[] = [];
  private count = 0;

  constructor(private readonly locator: Locator) {}

  run(root: Node, kind: Kind): void {
    this.walkFrom(root, kind);
    // The list grows as other files are walked.
    for (const node of this.unresolved) {
      const target = findTarget(this.locator, node, node.ref ?? '');
      if (target?.kind === 'Unknown') this.walkFrom(target, node.kind);
      if (target?.kind === node.kind) node.target = target;
    }
  }

  private walkFrom(start: Node, kind: Kind): void {
    start.kind = kindFor(kind, '', start.value);
    const stack = start.kind === 'Unknown' ? [] : [start];
    for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
      node.order = this.count++;
      const children = node.file.isTree || !this.shareWithOriginal(node) ? this.enter(node) : [];
      if (node.ref !== undefined) this.unresolved.push(node);
      for (let index = children.length - 1; index >= 0; index--) {
        const child = children[index] as Node;
        if (child.kind !== 'Unknown' && child.order === -1) stack.push(child);
      }
    }
  }

  /** Data that was built in memory can hold one object twice, or inside itself. Only the first place is entered. */
  private shareWithOriginal(node: Node): boolean {
    if (typeof node.value !== 'object') return false;
    const original = this.entered.get(node.value);
    if (original === undefined) this.entered.set(node.value, node);
    else if (original.kind !== node.kind) node.kind = 'Unknown';
    else {
      const { fields, keys, children, type, ref } = original;
      Object.assign(node, { fields, keys, children, type, ref });
    }
    return original !== undefined;
  }

  private enter(node: Node): readonly Node[] {
    let census = this.byKind.get(node.kind);
    if (census === undefined) {
      const noKeys = { slot: undefined, longer: undefined, keys: undefined };
      census = { layout: layoutOf(node.kind), nodes: [], slots: new Map(), noKeys, untyped: [], byType: new Map() };
      this.byKind.set(node.kind, census);
    }
    census.nodes.push(node);
    const { layout } = census;
    if (typeof node.value !== 'object') census.untyped.push(node);
    if (layout === undefined || typeof node.value !== 'object') return node.children;
    const known = node.byKey;
    if (layout.type === 'object') this.readObject(node, census);
    else if (layout.type === 'map') this.readMap(node, layout.entry, layout.extensible, census);
    else node.children = [...(node.value as unknown[])].map((item, at) => childOf(node, `${at}`, item, layout.entry));
    if (node.ref !== undefined) this.references.push(node);
    if (known !== undefined) for (const child of node.children) known.set(child.key, child);
    return node.children;
  }

  private readObject(node: Node, census: Census): void {
    const object = node.value as JsonObject;
    const copy: Record<string, unknown> | undefined = node.file.isProxied ? {} : undefined;
    let children: Node[] | undefined;
    let list = census.noKeys;
    const rawKeys = rawKeysOf(object);
    for (let index = 0; index < rawKeys.length; index++) {
      const key = rawKeys[index];
      if (typeof key !== 'string') continue;
      const value = object[key];
      // Data that was built in memory may also hold `undefined`, which is no value.
      if (value === undefined) continue;
      list = extend(list, key, census, node.kind);
      const { kind, holders, withoutText } = list.slot as Slot;
      holders.push(node);
      if (copy !== undefined && key !== '__proto__') copy[key] = thawed(key, value);
      if (kind !== undefined) {
        const child = childOf(node, key, value, kind);
        // Most objects have one child, and pushing to an empty list would reserve room for seventeen.
        if (children === undefined) children = [child];
        else children.push(child);
        continue;
      }
      if (typeof value !== 'string' || value.length === 0) withoutText.push(node);
      if (key === 'type') {
        const name = typeof value === 'string' ? value : undefined;
        const alike = census.byType.get(name);
        // Sharing one string spares each later comparison a look at its letters.
        node.type = (name && alike?.[0]?.type) ?? value;
        if (copy !== undefined) copy.type = node.type;
        if (alike === undefined) census.byType.set(name, [node]);
        else alike.push(node);
      } else if (key === '$ref' && typeof value === 'string') node.ref = value;
    }
    if (node.type === undefined && node.ref === undefined) census.untyped.push(node);
    node.fields = copy ?? object;
    node.keys = list.keys ??= keysOf(object).filter(key => object[key] !== undefined);
    if (children !== undefined) node.children = children;
  }

  private readMap(node: Node, entry: Kind, extensible: boolean, census: Census): void {
    const map = node.value as JsonObject;
    const children: Node[] = [];
    for (const key of rawKeysOf(map)) {
      if (typeof key !== 'string') continue;
      const value = map[key];
      // No version lets a whole map be a $ref, but bundlers do, and `paths` and `schemas` are often split that way.
      if (key === '$ref' && typeof value === 'string' && node.parent?.kind !== 'Schema') node.ref = value;
      else if (extensible && key.startsWith('x-')) slotOf(census, node.kind, key).holders.push(node);
      else if (key !== 'x-lint-ignore' || isObject(value)) children.push(childOf(node, key, value, entry));
    }
    node.children = children;
  }
}

/** A `$ref` may have made the node before the walk came to its parent. */
function childOf(parent: Node, key: string, value: unknown, expected: Kind): Node {
  const child = parent.byKey?.get(key) ?? createNode(parent.file, parent, key, value);
  if (child.kind === 'Unknown') child.kind = kindFor(expected, parent.kind === 'Schema' ? key : '', value);
  return child;
}

/** Walks a file as it is written, and then whatever its `$ref`s lead to. */
export function walk(root: Node, kind: Kind, locator: Locator): Walk {
  const walker = new Walker(locator);
  walker.run(root, kind);
  return walker;
}
