import { baseAt } from '../document/identifiers';
import { valueAtPath } from '../document/json';
import { Locator } from '../document/locator';
import { type Node, pathOf, type SourceFile } from '../document/node';
import { isAddress } from '../document/sources';
import { addTo } from '../support/collections';
import { type EditableFile, type Editables, idOf, lineage, type Location } from './location';

/** A string that names a node: a `$ref`, an `operationRef`, or a value of a discriminator's mapping. */
export interface Reference extends Location {
  readonly text: string;
  readonly target: Location | undefined;
  /** Whether it is a schema's bare name. */
  readonly byName: boolean;
}

function isMapping(path: readonly string[]): boolean {
  return path.at(-3) === 'discriminator'
    ? path.at(-2) === 'mapping'
    : path.at(-2) === 'discriminator' && path.at(-1) === 'defaultMapping';
}

function eachReference(value: unknown, path: string[], visit: (text: string, path: string[]) => void): void {
  if (typeof value === 'string') {
    if (path.at(-1) === '$ref' || path.at(-1) === 'operationRef' || isMapping(path)) visit(value, [...path]);
  } else if (typeof value === 'object' && value !== null) {
    const isCandidate = path.at(-1) === 'mapping' || path.at(-1) === 'discriminator';
    for (const key of Object.keys(value)) {
      const item: unknown = Reflect.get(value, key);
      if (typeof item !== 'object' && !isCandidate && key !== '$ref' && key !== 'operationRef') continue;
      path.push(key);
      eachReference(item, path, visit);
      path.pop();
    }
  }
}

/**
 * Every reference in every file that the descriptions reach. Unlike the rules, this looks into extensions and examples
 * too: Spectral and bundlers resolve a `$ref` wherever it stands.
 */
export class References {
  readonly all: Reference[] = [];
  private readonly byTarget = new Map<string, Reference[]>();
  private readonly locator: Locator;

  constructor(private readonly workspace: Editables) {
    this.locator = new Locator(source => {
      const file = workspace.referenced(source);
      return file && { source, data: file.data };
    });
    // The workspace gains files as references name them.
    for (const file of workspace.files.values()) {
      for (const reference of this.writtenIn(file.data, { file, path: [] })) {
        this.all.push(reference);
        for (const id of reference.target === undefined ? [] : lineage(reference.target))
          addTo(this.byTarget, id, reference);
      }
    }
  }

  /** The references that a value has, or would have, at a location. */
  writtenIn(value: unknown, { file, path: start }: Location): Reference[] {
    const found: Reference[] = [];
    eachReference(value, [...start], (text, path) => {
      const named = isMapping(path) ? this.findByName(file, text) : undefined;
      const target = named ?? (isMapping(path) && !isAddress(text) ? undefined : this.find(file, path, text));
      found.push({ file, path, text, target, byName: named !== undefined });
    });
    return found;
  }

  /** The references to the location or to anything below it. */
  into(location: Location): readonly Reference[] {
    return this.byTarget.get(idOf(location)) ?? [];
  }

  private find({ source }: EditableFile, path: readonly string[], text: string): Location | undefined {
    const from = this.locator.rootOf(source);
    const node = from && (this.locator.locate(from.file, text) ?? this.identify(from.file, path, text));
    const file = node && this.workspace.referenced(node.file.source);
    return node && file && { file, path: pathOf(node) };
  }

  /** A pointer that merely dangles is common, and no reason to search the files for identifiers. */
  private identify(file: SourceFile, path: readonly string[], text: string): Node | undefined {
    const isPlainPointer = text.startsWith('#') && baseAt(file, path) === baseAt(file, []);
    return isPlainPointer ? undefined : this.locator.identify(file, path, text);
  }

  private findByName(from: EditableFile, name: string): Location | undefined {
    const path = ['components', 'schemas', name];
    const file = [from, ...this.workspace.roots].find(({ data }) => valueAtPath(data, path) !== undefined);
    return file && { file, path };
  }
}
