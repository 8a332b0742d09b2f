import path from 'node:path';
import type { SourceFile } from '../document/node';
import { positionAt } from '../document/spot';
import type { Entry, Tree } from '../document/syntax';
import { quote } from '../report/text';
import { messageOf, UserError } from './errors';
import { jsonTree } from './json';
import { ParseError, tooDeep } from './limits';
import { yamlTree } from './yaml';
import { yamlData } from './yaml-data';

/** A path as the user would type it. */
export function shown(file: string): string {
  return path.relative(process.cwd(), file).replaceAll(path.sep, '/') || '.';
}

interface Parsed {
  readonly data: unknown;
  readonly tree: Tree;
  /** The first key that a YAML map repeats. */
  readonly repeated?: Entry | undefined;
}

function parseJson(text: string, required: boolean): Parsed | undefined {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    if (!required) return undefined;
    const [cause = '', offset] = messageOf(error).split(/ at position (\d+)/);
    throw new ParseError(cause, offset === undefined ? undefined : Number(offset));
  }
  return { data, tree: jsonTree(text, data) };
}

function parseYaml(text: string): Parsed {
  const tree = yamlTree(text);
  return { tree, ...yamlData(tree) };
}

/** One file on disk, and its text as the fixes so far have left it in memory. */
export class TextFile implements SourceFile {
  readonly isTree = true;
  readonly bom: string;
  readonly original: string;
  text: string;
  private parsed: Parsed;

  /** `source` is the path by which the file was named, and `realPath` the same without symbolic links. */
  constructor(
    readonly source: string,
    readonly realPath: string,
    content: string,
    readonly isUtf16 = false,
  ) {
    this.bom = content.startsWith('\ufeff') ? '\ufeff' : '';
    this.original = this.text = content.slice(this.bom.length);
    this.parsed = this.parse();
  }

  get data(): unknown {
    return this.parsed.data;
  }

  get tree(): Tree {
    return this.parsed.tree;
  }

  /** A line about the first key that is repeated, of which the last value counts. */
  get repeatedKey(): string | undefined {
    const { repeated, tree } = this.parsed;
    return (
      repeated &&
      `${shown(this.source)}: has the duplicate key ${quote(repeated.key)} (line ${positionAt(tree, repeated.start).line + 1})`
    );
  }

  replace(text: string): void {
    this.text = text;
    this.parsed = this.parse();
  }

  private explain({ message, offset }: ParseError): string {
    const state = this.text === this.original ? '' : ' once it is fixed, which is a bug in spectral-codegen';
    const line = offset === undefined ? '' : ` (line ${positionAt({ text: this.text }, offset).line + 1})`;
    return `${shown(this.source)}: cannot be parsed${state}: ${message}${line}`;
  }

  private parse(): Parsed {
    const { text, source } = this;
    const required = path.extname(source) === '.json';
    try {
      return (required || /^\s*[[{]/.test(text) ? parseJson(text, required) : undefined) ?? parseYaml(text);
    } catch (error) {
      const cause = error instanceof RangeError && error.message.includes('call stack') ? tooDeep() : error;
      throw cause instanceof ParseError ? new UserError(this.explain(cause)) : error;
    }
  }
}
