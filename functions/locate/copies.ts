// Puts a copy of a description on disk, with its files beside each other as the original's are.
import fs from 'node:fs';
import path from 'node:path';
import { asText } from '../document/json';
import { isRemote, resolveSource, splitRef } from '../document/sources';
import { encode } from '../files/encoding';
import { isStandardInput, sourceOf } from '../files/read';
import { replaceFiles } from '../files/save';
import type { Copy, Placement } from './copy';
import type { Description } from './description';

function commonFolder(sources: readonly string[]): string[] {
  const [first = [], ...others] = sources.map(source => source.split('/').slice(0, -1));
  const differs = first.findIndex((name, depth) => others.some(other => other[depth] !== name));
  return differs === -1 ? first : first.slice(0, differs);
}

export class Copies {
  /** The files that references name, but that hold no data, such as Markdown. Every copy gets them as they are. */
  private readonly attachments: readonly string[];
  private readonly depth: number;

  constructor(private readonly description: Description) {
    const sources = new Set(description.files.map(({ source }) => source));
    const named = description.links
      .filter(({ target }) => target === undefined)
      .map(({ text }) => resolveSource(text.file.source, splitRef(asText(text.value))[0]));
    this.attachments = [...new Set(named)].filter(
      source => !sources.has(source) && !isRemote(source) && fs.existsSync(source) && fs.statSync(source).isFile(),
    );
    this.depth = commonFolder([...sources, ...this.attachments]).length;
  }

  /** Every file in its place below one folder. Those on another drive of Windows get a folder for the drive. */
  below(folder: string): Placement {
    const base = sourceOf(folder);
    return source => {
      const name = source
        .split('/')
        .slice(this.depth)
        .join('/')
        .replace(/^([a-z]):/, '$1');
      if (!isStandardInput(source)) return `${base}/${name}`;
      return `${base}/${path.posix.join(name, this.description.files[0]?.tree.isJson ? '../openapi.json' : '../openapi.yaml')}`;
    };
  }

  /** The root as `file`, and any others in a folder beside it, so that none takes the place of an original. */
  as(file: string): Placement {
    const others = this.below(`${file.replace(/\.\w+$/, '')}.files`);
    return source => (source === this.description.api.root.file.source ? sourceOf(file) : others(source));
  }

  /** Writes the files, and gives their paths with the root's first. With `isKept` they are for the user, and are written whole or not at all. */
  write(copy: Copy, place: Placement, isKept = false): string[] {
    const files = copy(place).map(({ original, text, isPlain }) => ({
      target: place(original.source),
      bytes: isPlain ? Buffer.from(text) : encode(original.bom + text, original.encoding),
    }));
    const mentions = (source: string): boolean => files.some(({ bytes }) => bytes.includes(path.basename(source)));
    for (const source of this.attachments.filter(mentions))
      files.push({ target: place(source), bytes: fs.readFileSync(source) });
    for (const folder of new Set(files.map(({ target }) => path.dirname(target))))
      fs.mkdirSync(folder, { recursive: true });
    if (isKept) replaceFiles(new Map(files.map(({ target, bytes }) => [target, bytes])));
    else for (const { target, bytes } of files) fs.writeFileSync(target, bytes);
    return files.map(({ target }) => path.resolve(target));
  }
}
