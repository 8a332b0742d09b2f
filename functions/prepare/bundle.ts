// Makes one file of a description in many. What has a section among the components goes there, and the rest in its place.
import fs from 'node:fs';
import { type Api, schemasWith } from '../document/api';
import { type ComponentKind, componentRef } from '../document/components';
import { asText, isList, isObject, keysOf, valueAt, valueAtPath } from '../document/json';
import type { Kind } from '../document/kinds';
import { MAX_BYTES } from '../document/limits';
import { formatRef } from '../document/locator';
import { type Node, pathOf } from '../document/node';
import { isRemote, relativeSource, resolveSource, splitRef } from '../document/sources';
import { withSpellingsOf } from '../document/spelling';
import { mapValues, overlaid, pick, put } from '../edit/data';
import { UserError } from '../files/errors';
import { type EditableFile, idOf, lineage, type Location } from '../files/location';
import { readContent } from '../files/read';
import type { Reference, References } from '../files/references';
import { shown } from '../files/text-file';
import { parsePointer } from '../pointer/pointer';
import { subjectOf } from '../wire/difference';
import { isWhole, Section } from './components';
import type { Confinement } from './confinement';

const SECTIONS: { readonly [K in Kind]?: ComponentKind } = {
  Schema: 'schemas',
  Response: 'responses',
  Parameter: 'parameters',
  RequestBody: 'requestBodies',
  Header: 'headers',
  Example: 'examples',
  Link: 'links',
  Callback: 'callbacks',
  SecurityScheme: 'securitySchemes',
};

type Path = readonly string[];

/** A reference in the copy, which is written once every target has its place. */
interface Pending {
  readonly at: Path;
  readonly target: Location;
  readonly section: Path;
}

/** Far more than any description has. Files that each write another out twice would fill the memory. */
const MAX_WRITTEN_OUT = 500_000;

/** The keys below which nothing bears on the wire. */
const NOTE = /^(?:description|summary|info|tags|externalDocs|examples?|x-.*)$/;

/** The keys whose text may be a reference, besides those of a mapping. */
const REFERRING = /^(?:\$ref|operationRef|defaultMapping)$/;

const PROSE = /\.(?:md|markdown|txt)$/i;

/** The walk does not follow a `$ref` that stands for a whole list, though such a list is a part of the API. */
function kindOfList({ path }: Location): Kind | undefined {
  const isOfTheApi = /^(?:enum|required|parameters|servers|security|allOf|anyOf|oneOf)$/.test(path.at(-2) ?? '');
  return isOfTheApi && !path.some(key => /^(?:examples?|x-.*)$/.test(key)) ? 'Unknown' : undefined;
}

export interface Bundle {
  readonly data: unknown;
  /** The files besides the first whose content is in the data. */
  readonly taken: readonly string[];
  /** The references that stay since their file may not be taken, by their text in the data, each with the reason. */
  readonly withheld: ReadonlyMap<string, string>;
  /** The objects of the original with a `$ref` that only a bundler follows, such as one for their `enum`. */
  readonly completed: readonly Node[];
  /** Where a part of the original stands in the data, if it does. */
  readonly homeOf: (original: Location) => Path | undefined;
}

class Bundler {
  private readonly root: EditableFile;
  private readonly byLocation: ReadonlyMap<string, Reference>;
  /** By their data, the objects with a `$ref` that the walk has met. */
  private readonly holders: ReadonlyMap<unknown, Node>;
  private readonly identified: ReadonlySet<unknown>;
  private readonly completed: Node[] = [];
  private readonly taken = new Set<string>();
  private readonly withheld = new Map<string, string>();
  private readonly sections = new Map<string, Section>();
  private readonly homes = new Map<string, Path>();
  private readonly pending: Pending[] = [];
  /** The targets that are being written out, which a loop would meet again. */
  private readonly open = new Set<string>();
  private writtenOut = 0;
  private characters = 0;

  constructor(
    private readonly api: Api,
    references: References,
    private readonly confinement: Confinement,
  ) {
    this.root = api.root.file as EditableFile;
    this.byLocation = new Map(references.all.map(reference => [idOf(reference), reference]));
    this.holders = new Map(api.references.map(node => [node.value, node]));
    this.identified = new Set(schemasWith(api, '$id').map(({ value }) => value));
  }

  run(): Bundle {
    const data = this.copy({ file: this.root, path: [] }, this.root.data, []) as object;
    for (let done = 0; done < this.pending.length;) {
      // A part is named only if the whole around it is not.
      const batch = this.pending.slice(done).sort((a, b) => Number(isWhole(b.target)) - Number(isWhole(a.target)));
      done = this.pending.length;
      for (const each of batch) if (this.homeOf(each.target) === undefined) this.addComponent(data, each);
    }
    for (const section of this.sections.values()) section.close();
    for (const { at, target } of this.pending)
      put(valueAtPath(data, at.slice(0, -1)) as object, at.at(-1) ?? '', formatRef('', '', this.homeOf(target) ?? []));
    return {
      data,
      taken: [...this.taken],
      withheld: this.withheld,
      completed: this.completed,
      homeOf: original => this.homeOf(original),
    };
  }

  private homeOf(target: Location): Path | undefined {
    if (target.file === this.root) return target.path;
    const ids = lineage(target);
    const depth = ids.findLastIndex(id => this.homes.has(id));
    return depth === -1 ? undefined : [...(this.homes.get(ids[depth] ?? '') ?? []), ...target.path.slice(depth)];
  }

  private sectionFor(kind: Kind | undefined): Path | undefined {
    const section = kind && SECTIONS[kind];
    const ref = section && componentRef(section, '', this.api.version);
    return ref ? parsePointer(ref).slice(0, -1) : undefined;
  }

  private count<T>(value: T, key = ''): T {
    this.characters += (typeof value === 'string' ? value.length : 1) + key.length;
    if (this.writtenOut > MAX_WRITTEN_OUT || this.characters > MAX_BYTES)
      throw new UserError(`${shown(this.root.source)}: is too large once its references are written out`);
    return value;
  }

  private copy(from: Location, value: unknown, to: Path): unknown {
    this.count(value, to.at(-1));
    const below = (item: unknown, key: string): unknown => {
      const mayRefer = typeof item === 'object' || REFERRING.test(key) || from.path.at(-1) === 'mapping';
      return mayRefer
        ? this.copy({ file: from.file, path: [...from.path, key] }, item, [...to, key])
        : this.count(item, key);
    };
    if (isList(value))
      return withSpellingsOf(
        value,
        value.map((item, index) => below(item, String(index))),
      );
    if (typeof value === 'string') return this.noteReference(from, value, to, 'Schema');
    if (!isObject(value)) return value;
    const place = { file: from.file, path: [...from.path, '$ref'] };
    const ref = typeof value.$ref === 'string' ? value.$ref : undefined;
    const kept = ref === undefined ? undefined : this.withhold(place, ref, value);
    const written = ref === undefined || kept !== undefined ? undefined : this.writeOut(place, value, to);
    if (ref !== undefined && kept === undefined) this.noteCompleted(from, value);
    const own = mapValues(value, (item, key) => {
      // Below an `$id`, a pointer would start from that schema and not from the copy's root.
      if (key === '$id' && this.identified.has(value)) return undefined;
      if (key !== '$ref' || ref === undefined) return below(item, key);
      if (written !== undefined) return undefined;
      return kept ?? this.noteReference(place, ref, [...to, key], this.holders.get(value)?.kind);
    });
    return isObject(written) ? overlaid(written, own) : (written ?? own);
  }

  private nodeAt({ file, path }: Location): Node | undefined {
    const { locator } = this.api;
    return path.reduce<Node | undefined>((node, key) => node && locator.below(node, key), locator.rootOf(file.source));
  }

  private noteCompleted(holder: Location, value: object): void {
    const isLocal = holder.file === this.root && asText(valueAt(value, '$ref')).startsWith('#');
    if (this.holders.get(value)?.target !== undefined || isLocal) return;
    const subject = subjectOf(this.nodeAt(holder));
    const below = subject === undefined ? [] : holder.path.slice(pathOf(subject).length);
    if (subject !== undefined && !below.some(key => NOTE.test(key))) this.completed.push(subject);
  }

  /** For a `$ref` to a file that may not be taken, the text with which it leads there from the copy. */
  private withhold(place: Location, text: string, holder: object): string | undefined {
    const { target } = this.byLocation.get(idOf(place)) ?? {};
    const [address, fragment] = splitRef(text.trim());
    const source = target?.file.source ?? resolveSource(place.file.source, address);
    if (source === this.root.source || (target === undefined && !fs.existsSync(source))) return undefined;
    const node = this.holders.get(holder);
    const value = target && valueAtPath(target.file.data, target.path);
    const isText =
      PROSE.test(address) || (target !== undefined && !isObject(value) && !isList(value) && typeof value !== 'boolean');
    const reason = this.confinement.againstTaking(source, isText ? undefined : (node?.kind ?? kindOfList(place)));
    if (reason === undefined) return undefined;
    // The wire format of the original is then read without it too.
    if (node !== undefined) node.target = undefined;
    const ref =
      place.file === this.root ? text : `${relativeSource(this.root.source, source)}${fragment && '#'}${fragment}`;
    this.withheld.set(ref, reason);
    return ref;
  }

  /** The target of a `$ref` that does not stay one: a component that points at a file, or what no section takes. */
  private writeOut(place: Location, holder: object, to: Path): unknown {
    const { target, text = '' } = this.byLocation.get(idOf(place)) ?? {};
    const [address, fragment] = splitRef(text.trim());
    const source = target?.file.source ?? resolveSource(place.file.source, address);
    if (
      PROSE.test(address) &&
      fragment === '' &&
      !isRemote(source) &&
      fs.existsSync(source) &&
      !this.api.isMissing(source)
    ) {
      this.taken.add(source);
      return this.count(readContent(source).text.replace(/^\ufeff/, ''));
    }
    if (target === undefined || target.file === this.root || this.open.has(idOf(target))) return undefined;
    const section = this.sectionFor(this.holders.get(holder)?.kind);
    const isComponent =
      section !== undefined && to.length === section.length + 1 && section.every((key, index) => key === to[index]);
    const isBare = keysOf(holder).every(key => key === '$ref' || key === 'description' || key.startsWith('x-'));
    // An alias within one file stays one, since both of its names may be on the wire.
    const isPointer = isComponent && isBare && target.file !== place.file;
    if (section !== undefined && !(isPointer && this.homeOf(target) === undefined)) return undefined;
    return this.settle(target, to);
  }

  private settle(target: Location, to: Path): unknown {
    this.writtenOut++;
    const id = idOf(target);
    if (!this.homes.has(id)) this.homes.set(id, to);
    this.open.add(id);
    this.taken.add(target.file.source);
    const value = this.copy(target, valueAtPath(target.file.data, target.path), to);
    this.open.delete(id);
    return target.path.length === 0 && isObject(value) ? pick(value, key => key !== '$id' && key !== '$schema') : value;
  }

  private noteReference(place: Location, text: string, at: Path, kind: Kind | undefined): string {
    const { target, byName } = this.byLocation.get(idOf(place)) ?? {};
    const isLocal = (): boolean =>
      place.file === this.root && text.startsWith('#') && this.api.locator.locate(this.root, text) !== undefined;
    const stays =
      target === undefined ||
      (target.file === this.root ? byName === true || isLocal() : !this.mayFollow(place, target));
    if (!stays) this.pending.push({ at, target, section: this.sectionFor(kind) ?? this.sectionFor('Schema') ?? [] });
    return text;
  }

  /** A mapping or a link may stand in an example or an extension, so it brings in no more than those may. */
  private mayFollow({ path }: Location, target: Location): boolean {
    const isWalked = this.nodeAt(target)?.kind !== 'Unknown';
    return (
      path.at(-1) === '$ref' || isWalked || this.confinement.againstTaking(target.file.source, 'Example') === undefined
    );
  }

  private addComponent(data: object, { target, section: path }: Pending): void {
    const section = this.sections.get(path.join()) ?? new Section(data, path);
    this.sections.set(path.join(), section);
    section.add(target, name => this.settle(target, [...path, name]));
  }
}

/** Whether a reference leads to a file that exists, besides the first. */
export function isSplit({ all }: References, root: EditableFile): boolean {
  return all.some(({ file, path, text, target }) => {
    if (target !== undefined || path.at(-1) !== '$ref') return target !== undefined && target.file !== root;
    const source = resolveSource(file.source, splitRef(text.trim())[0]);
    return source !== root.source && fs.existsSync(source);
  });
}

export function bundle(api: Api, references: References, confinement: Confinement): Bundle {
  return new Bundler(api, references, confinement).run();
}
