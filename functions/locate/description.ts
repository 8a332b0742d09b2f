// A description as the search sees it: all its files as nodes, and every reference among them.
import { type Api, schemasWith } from '../document/api';
import { isList, isObject, keysOf } from '../document/json';
import { closest, type Node, type SourceFile } from '../document/node';
import { splitRef } from '../document/sources';
import type { Location } from '../files/location';
import { References } from '../files/references';
import type { TextFile } from '../files/text-file';
import type { Workspace } from '../files/workspace';

/** A `$ref`, an `operationRef`, or an entry of a discriminator's mapping. */
export interface Link {
  /** The string itself. */
  readonly text: Node;
  /** What is of no use without the target: the object with the `$ref`, or the mapping's entry. */
  readonly holder: Node;
  readonly target: Node | undefined;
  /** Whether it is a schema's bare name, and so has no address. */
  readonly byName: boolean;
}

export class Description {
  readonly links: readonly Link[];
  /** The root first. */
  readonly files: readonly TextFile[];

  constructor(
    readonly api: Api,
    workspace: Workspace,
  ) {
    const { all } = new References(workspace);
    this.files = [...workspace.files.values()];
    this.links = all.map(reference => {
      const text = this.nodeAt(reference);
      const holder = text.key === '$ref' || text.key === 'operationRef' ? (text.parent ?? text) : text;
      const target = reference.target ? this.nodeAt(reference.target) : this.anchorFor(text, reference.text);
      return { text, holder, target, byName: reference.byName };
    });
  }

  rootOf({ source }: SourceFile): Node {
    return this.api.locator.rootOf(source) as Node;
  }

  below(node: Node | undefined, key: string): Node | undefined {
    return node && this.api.locator.below(node, key);
  }

  /** Every entry of an object or a list, whether or not the rules look at it. */
  entriesOf(node: Node): Node[] {
    const { value } = node;
    const keys = isList(value) ? value.map((_item, index) => String(index)) : isObject(value) ? keysOf(value) : [];
    return keys.flatMap(key => this.below(node, key) ?? []);
  }

  private nodeAt({ file, path }: Location): Node {
    return path.reduce((node, key) => this.below(node, key) as Node, this.rootOf(file));
  }

  /** The `$anchor` in the same file that a reference names. */
  private anchorFor(from: Node, ref: string): Node | undefined {
    const [address, fragment] = splitRef(ref);
    const named = schemasWith(this.api, '$anchor').find(
      ({ file, fields }) => file === from.file && fields.$anchor === fragment,
    );
    return address === '' ? this.below(named, '$anchor') : undefined;
  }
}

export function isWithin(node: Node | undefined, outer: ReadonlySet<Node>): boolean {
  return closest(node, step => outer.has(step)) !== undefined;
}
