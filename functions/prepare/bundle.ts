// Makes one file of a description in many. What has a section among the components goes there, and the rest in its place.
import type { Api } from '../document/api';
import { type ComponentKind, componentRef } from '../document/components';
import { isList, isObject, keysOf, valueAt, valueAtPath } from '../document/json';
import type { Kind } from '../document/kinds';
import { formatRef } from '../document/locator';
import { isRemote, resolveSource, stemOf } from '../document/sources';
import { entriesOf, fill, mapValues, objectOf, pick, put } from '../edit/data';
import { UserError } from '../files/errors';
import { type EditableFile, idOf, lineage, type Location } from '../files/location';
import { readContent } from '../files/read';
import type { Reference, References } from '../files/references';
import { shown } from '../files/text-file';
import { toFlatCase } from '../naming/case';
import { parsePointer } from '../pointer/pointer';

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

export const PROSE = /\.(?:md|markdown|txt)$/i;

/** Whether the location is a whole file or one of its definitions, and so has a name. */
function isWhole({ path }: Location): boolean {
  return path.length <= (path[0] === 'components' ? 3 : path[0] === 'definitions' ? 2 : 1);
}

class Bundler {
  private readonly root: EditableFile;
  private readonly byLocation: ReadonlyMap<string, Reference>;
  private readonly kinds: ReadonlyMap<unknown, Kind>;
  private readonly homes = new Map<string, Path>();
  private readonly pending: Pending[] = [];
  /** The targets that are being written out, which a loop would meet again. */
  private readonly open = new Set<string>();
  private writtenOut = 0;

  constructor(
    private readonly api: Api,
    references: References,
  ) {
    this.root = api.root.file as EditableFile;
    this.byLocation = new Map(references.all.map(reference => [idOf(reference), reference]));
    this.kinds = new Map(api.references.map(({ value, kind }) => [value, kind]));
  }

  run(): unknown {
    const data = this.copy({ file: this.root, path: [] }, this.root.data, []) as object;
    for (let done = 0; done < this.pending.length;) {
      // A part is named only if the whole around it is not.
      const batch = this.pending.slice(done).sort((a, b) => Number(isWhole(b.target)) - Number(isWhole(a.target)));
      done = this.pending.length;
      for (const each of batch) if (this.homeOf(each.target) === undefined) this.addComponent(data, each);
    }
    for (const { at, target } of this.pending)
      put(valueAtPath(data, at.slice(0, -1)) as object, at.at(-1) ?? '', formatRef('', '', this.homeOf(target) ?? []));
    return data;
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

  private copy(from: Location, value: unknown, to: Path): unknown {
    const below = (item: unknown, key: string): unknown =>
      this.copy({ file: from.file, path: [...from.path, key] }, item, [...to, key]);
    if (isList(value)) return value.map((item, index) => below(item, String(index)));
    if (typeof value === 'string') return this.noteReference(from, value, to, 'Schema');
    if (!isObject(value)) return value;
    const isReference = typeof value.$ref === 'string';
    const written = isReference ? this.writeOut(from, value, to) : undefined;
    const own = mapValues(value, (item, key) => {
      if (key !== '$ref' || !isReference) return below(item, key);
      const place = { file: from.file, path: [...from.path, key] };
      return written === undefined
        ? this.noteReference(place, item as string, [...to, key], this.kinds.get(value))
        : undefined;
    });
    return isObject(written) ? objectOf([...new Map([...entriesOf(written), ...entriesOf(own)])]) : (written ?? own);
  }

  /** The target of a `$ref` that does not stay one: a component that points at a file, or what no section takes. */
  private writeOut(from: Location, holder: object, to: Path): unknown {
    const { target, text = '' } = this.byLocation.get(idOf({ file: from.file, path: [...from.path, '$ref'] })) ?? {};
    const source = resolveSource(from.file.source, text);
    if (PROSE.test(text) && !isRemote(source) && !this.api.isMissing(source)) return readContent(source).text;
    if (target === undefined || target.file === this.root || this.open.has(idOf(target))) return undefined;
    const section = this.sectionFor(this.kinds.get(holder));
    const isComponent =
      section !== undefined && to.length === section.length + 1 && section.every((key, index) => key === to[index]);
    const isBare = keysOf(holder).every(key => key === '$ref' || key === 'description' || key.startsWith('x-'));
    if (section !== undefined && !(isComponent && isBare && this.homeOf(target) === undefined)) return undefined;
    return this.settle(target, to);
  }

  private settle(target: Location, to: Path): unknown {
    if (++this.writtenOut > MAX_WRITTEN_OUT)
      throw new UserError(`${shown(this.root.source)}: is too large once its references are written out`);
    const id = idOf(target);
    if (!this.homes.has(id)) this.homes.set(id, to);
    this.open.add(id);
    const value = this.copy(target, valueAtPath(target.file.data, target.path), to);
    this.open.delete(id);
    // Below an `$id`, a pointer would start from that schema and not from the copy's root.
    return target.path.length === 0 && isObject(value) ? pick(value, key => key !== '$id' && key !== '$schema') : value;
  }

  private noteReference(place: Location, text: string, at: Path, kind: Kind | undefined): string {
    const isCandidate =
      /^(?:\$ref|operationRef|defaultMapping)$/.test(place.path.at(-1) ?? '') || place.path.at(-2) === 'mapping';
    const { target, byName } = (isCandidate && this.byLocation.get(idOf(place))) || {};
    const stays =
      target === undefined ||
      (target.file === this.root && (byName === true || (place.file === this.root && text.startsWith('#'))));
    if (!stays) this.pending.push({ at, target, section: this.sectionFor(kind) ?? this.sectionFor('Schema') ?? [] });
    return text;
  }

  /** The name is the file's stem or the key, and where that is taken it starts with the folder's or the file's. */
  private addComponent(data: object, { target, section }: Pending): void {
    let holder = data;
    for (const key of section) {
      if (!isObject(valueAt(holder, key))) fill(holder, [...entriesOf(holder), [key, {}]]);
      holder = valueAt(holder, key) as object;
    }
    const { file, path } = target;
    const words = [
      ...file.source.split('/').slice(-2, -1),
      stemOf(file.source),
      ...path.filter(key => key !== 'properties').slice(isWhole(target) ? -1 : -2),
    ];
    const wishes = words
      .map((_word, index) =>
        words
          .slice(-1 - index)
          .join('_')
          .replace(/[^\w.-]/g, '_'),
      )
      .slice(isWhole(target) ? 0 : 1);
    const taken = new Set(keysOf(holder).map(toFlatCase));
    let name = wishes.find(wish => !taken.has(toFlatCase(wish)));
    for (let number = 2; name === undefined; number++)
      if (!taken.has(toFlatCase(`${wishes[0] ?? ''}${number}`))) name = `${wishes[0] ?? ''}${number}`;
    fill(holder, [...entriesOf(holder), [name, this.settle(target, [...section, name])]]);
  }
}

export function bundle(api: Api, references: References): unknown {
  return new Bundler(api, references).run();
}
