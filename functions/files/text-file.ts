import path from 'node:path';
import { Document } from '@stoplight/spectral-core';
import { Json, Yaml } from '@stoplight/spectral-parsers';
import { isList, isObject, keysOf } from '../document/json';
import { messageOf, UserError } from './errors';

/** A path as the user would type it. */
export function shown(file: string): string {
  return path.relative(process.cwd(), file).replaceAll(path.sep, '/') || '.';
}

function toPlain(value: unknown): unknown {
  if (isList(value)) return value.map(toPlain);
  return isObject(value) ? Object.fromEntries(keysOf(value).map(key => [key, toPlain(value[key])])) : value;
}

/** What is derived from a file's text, each part when it is first needed. */
interface Parsed {
  data: unknown;
  readonly isJson: boolean;
  document?: Document;
}

/** One file on disk, and its text as the fixes so far have left it in memory. */
export class TextFile {
  readonly bom: string;
  readonly original: string;
  text: string;
  private parsed: Parsed;

  /** `source` is the path by which the file was named, and `realPath` the same without symbolic links. */
  constructor(
    readonly source: string,
    readonly realPath: string,
    content: string,
  ) {
    this.bom = content.startsWith('\ufeff') ? '\ufeff' : '';
    this.original = this.text = content.slice(this.bom.length);
    this.parsed = this.parse();
  }

  /** The content as plain objects. */
  get data(): unknown {
    return this.parsed.data;
  }

  get isJson(): boolean {
    return this.parsed.isJson;
  }

  get document(): Document {
    return (this.parsed.document ??= new Document(this.text, Json, this.source) as Document);
  }

  replace(text: string): void {
    this.text = text;
    this.parsed = this.parse();
  }

  private parse(): Parsed {
    const state = this.text === this.original ? '' : ' once it is fixed, which is a bug in spectral-codegen';
    const unparsable = (cause: string): Error =>
      new UserError(`${shown(this.source)}: cannot be parsed${state}: ${cause}`);
    try {
      return { data: JSON.parse(this.text), isJson: true };
    } catch (error) {
      const lineAt = (_match: string, offset: string): string =>
        `(line ${this.text.slice(0, Number(offset)).split('\n').length})`;
      if (path.extname(this.source) === '.json')
        throw unparsable(messageOf(error).replace(/at position (\d+).*/, lineAt));
    }
    const document = new Document(this.text, Yaml, this.source) as unknown as Document;
    // Severity 0 is an error.
    const fault = document.diagnostics.find(({ severity }) => !severity);
    if (fault !== undefined) throw unparsable(`${fault.message} (line ${fault.range.start.line + 1})`);
    return { data: toPlain(document.data), isJson: false, document };
  }
}
