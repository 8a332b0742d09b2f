// Writes what remains of a description as the texts of its files.
import { formatRef } from '../document/locator';
import { asText } from '../document/json';
import { child, type Node, pathOf, resolve } from '../document/node';
import { relativeSource, resolveSource, splitRef } from '../document/sources';
import { type Cut, cutAt, pruned } from '../edit/prune';
import type { TextFile } from '../files/text-file';
import { isUsed } from '../generators/description/used';
import type { Description } from './description';
import { Remains } from './remains';
import { ANY_RESPONSE, isCollection, PLACEHOLDER, standInFor, stubOf } from './stubs';
import type { Layout } from './units';

/** Where a file of the description goes, by its source. */
export type Placement = (source: string) => string;

export interface CopiedFile {
  readonly original: TextFile;
  readonly text: string;
  /** Whether it owes nothing to the original but its name, and so is plain UTF-8. */
  readonly isPlain?: true;
}

/** A copy's files for a placement, the root first. References follow the files to their places. */
export type Copy = (place: Placement) => CopiedFile[];

export interface Selection {
  readonly removed: Iterable<Node>;
  /** Whether to add an operation that uses the schemas which are left, since some generators prune the others. */
  readonly addsOperation: boolean;
}

const ADDED_PATH = '/locate';

class Copier {
  private readonly cuts = new Map<string, Cut>();
  private readonly choosing: ReadonlySet<unknown>;

  constructor(
    private readonly description: Description,
    private readonly layout: Layout,
    private readonly remains: Remains,
    private readonly place: Placement,
  ) {
    this.choosing = remains.choosing;
  }

  files(addsOperation: boolean): CopiedFile[] {
    const { description, layout, remains } = this;
    const gone = [...remains.cut, ...layout.containers].filter(node => !remains.has(node));
    const outermost = gone.filter(({ parent }) => parent !== undefined && remains.has(parent));
    for (const node of outermost) this.remove(node);
    for (const parent of new Set(outermost.map(node => node.parent as Node))) this.removeIfEmpty(parent);
    for (const schema of remains.stubs) this.replace(schema, stubOf(schema, this.choosing));
    this.readdress();
    if (addsOperation) this.addOperation();
    else this.keepOneSection();
    return description.files
      .filter(file => remains.has(description.rootOf(file)) || remains.stubs.has(description.rootOf(file)))
      .map(file => ({ original: file, text: pruned(file.tree, this.cutOf(description.rootOf(file))) }));
  }

  private cutOf(node: Node): Cut {
    const root = this.cuts.get(node.file.source) ?? { below: new Map() };
    this.cuts.set(node.file.source, root);
    return cutAt(root, pathOf(node));
  }

  private replace(node: Node, replacement: unknown): void {
    Object.assign(this.cutOf(node), { isDropped: false, replacement });
  }

  private remove(node: Node): void {
    const standIn = standInFor(node, this.description.api, this.choosing);
    if (standIn !== undefined) this.replace(node, standIn);
    else if (!isCollection(node)) this.cutOf(node).isDropped = true;
    else {
      // A list that is cut whole may hold a path parameter, which must leave its stand-in.
      for (const entry of this.layout.containers.has(node) ? [] : this.description.entriesOf(node)) this.remove(entry);
      this.cutOf(node).isDropped = [...this.cutOf(node).below.values()].every(({ isDropped }) => isDropped);
    }
  }

  private removeIfEmpty(node: Node): void {
    if (!isCollection(node) || this.layout.containers.has(node)) return;
    const cut = this.cutOf(node);
    const left = this.description.entriesOf(node).filter(({ key }) => cut.below.get(key)?.isDropped !== true);
    // An extension among the responses does not count as one.
    if (node.kind === 'Responses' && left.every(({ key }) => key.startsWith('x-'))) cut.additions = ANY_RESPONSE;
    if (left.length > 0 || cut.additions !== undefined) return;
    if (node.key === 'properties' && node.kind === 'SchemaMap') this.replace(node, PLACEHOLDER);
    else this.remove(node);
  }

  /** Where the files do not lie beside each other as they did, a reference gets another address. */
  private readdress(): void {
    for (const { text, target, byName } of this.description.links) {
      const [address, fragment] = splitRef(asText(text.value).trim());
      if (address === '' || target === undefined || byName || !this.remains.has(text)) continue;
      const [from, to] = [this.place(text.file.source), this.place(target.file.source)];
      // A pointer that passes through another `$ref` ends in another file than the one that it names.
      const named = this.place(resolveSource(text.file.source, address));
      if (resolveSource(from, address) === named) continue;
      this.replace(
        text,
        named === to ? relativeSource(from, to) + (fragment && `#${fragment}`) : formatRef(from, to, pathOf(target)),
      );
    }
  }

  /** From 3.1 a description may lack `paths`, but only if it has `webhooks` or `components`. */
  private keepOneSection(): void {
    const { root } = this.description.api;
    const sections = ['paths', 'webhooks', 'components'].flatMap(key => this.description.below(root, key) ?? []);
    const isGone = ({ key }: Node): boolean => this.cutOf(root).below.get(key)?.isDropped === true;
    if (sections.length > 0 && sections.every(isGone)) this.cutOf(root).additions = { paths: {} };
  }

  private addOperation(): void {
    const { description, layout, remains, place } = this;
    const { api } = description;
    const written = description.below(api.root, 'paths');
    const paths = written && remains.has(written) ? resolve(child(api.root, 'paths')) : undefined;
    const used = layout.units.filter(unit => unit.kind === 'Schema' && remains.has(unit) && isUsed(unit, api));
    const hasOperation = layout.units.some(unit => unit.kind === 'Operation' && remains.has(unit));
    if (used.length === 0 && hasOperation) return;

    const from = place((paths ?? api.root).file.source);
    const properties = used.map(
      (schema, index) =>
        [`part${index + 1}`, { $ref: formatRef(from, place(schema.file.source), pathOf(schema)) }] as const,
    );
    const schema = { type: 'object', properties: Object.fromEntries(properties) };
    const body = api.version === '2.0' ? { schema } : { content: { 'application/json': { schema } } };
    const responses = { '200': { ...ANY_RESPONSE['200'], ...(used.length > 0 && body) } };
    let path = ADDED_PATH;
    while (description.below(paths, path) !== undefined) path += '/again';
    const additions = { [path]: { get: { responses } } };
    if (paths !== undefined) this.cutOf(paths).additions = additions;
    else if (written !== undefined) this.replace(written, additions);
    else this.cutOf(api.root).additions = { paths: additions };
  }
}

export function copyOf(description: Description, layout: Layout, { removed, addsOperation }: Selection): Copy {
  const remains = new Remains(description, layout, removed);
  return place => new Copier(description, layout, remains, place).files(addsOperation);
}
