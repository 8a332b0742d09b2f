import path from 'node:path';
import type { SourceFile } from '../document/node';
import { findSpot, positionAt } from '../document/spot';
import { repeatedKeysIn, type Tree } from '../document/syntax';
import { quote } from '../report/text';
import type { Encoding } from './encoding';
import { messageOf, UserError } from './errors';
import { jsonTree } from './json';
import { ParseError, tooDeep } from '../document/limits';
import { yamlTree } from './yaml';
import { yamlData } from '../document/yaml-data';

/** A path as the user would type it. */
export function shown(file: string): string {
  return path.relative(process.cwd(), file).replaceAll(path.sep, '/') || '.';
}

interface Parsed {
  readonly data: unknown;
  readonly tree: Tree;
  readonly hasRepeatedKey: boolean;
  /** For a `.json` file that was read as YAML, why it is no JSON. */
  readonly notJson?: ParseError | undefined;
}

/** The data and the tree of JSON, or why the text is none. */
function parseJson(text: string): Parsed | ParseError {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    const [cause = '', offset] = messageOf(error).split(/ at position (\d+)|, (?:\.{3})?"[^]* is not valid JSON$/);
    return new ParseError(cause, offset === undefined ? undefined : Number(offset));
  }
  return { data, ...jsonTree(text, data) };
}

function parseYaml(text: string, keysAsWritten = false): Parsed {
  const tree = yamlTree(text, keysAsWritten);
  return { tree, ...yamlData(tree) };
}

/** Spectral reads any description as YAML, which takes a trailing comma too. If that fails, a `.json` file is bad JSON. */
function parseAny(text: string, isNamedJson: boolean): Parsed {
  const json = isNamedJson || /^\s*[[{]/.test(text) ? parseJson(text) : undefined;
  if (json !== undefined && !(json instanceof ParseError)) return json;
  if (!isNamedJson) return parseYaml(text);
  try {
    const parsed = parseYaml(text);
    if (typeof parsed.data === 'object' && parsed.data !== null) return { ...parsed, notJson: json };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
  }
  throw json as ParseError;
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
    readonly encoding: Encoding = 'UTF-8',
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

  get repeatedKeys(): string[][] {
    return this.parsed.hasRepeatedKey ? repeatedKeysIn(this.tree.root) : [];
  }

  /** Why a YAML file that repeats a key cannot be written again. In JSON, the last counts and the others stay. */
  get repetition(): string | undefined {
    const [path] = this.tree.isJson ? [] : this.repeatedKeys;
    const line = path && this.lineAt(findSpot(this.tree, path)?.start);
    return path && `${shown(this.source)}: has the duplicate key ${quote(path.at(-1) ?? '')}${line ?? ''}`;
  }

  /** A line for each way in which the file's text can be read, but not safely written again. */
  get irregularities(): string[] {
    const { notJson } = this.parsed;
    const lines = [
      this.encoding.startsWith('UTF-16') && 'is UTF-16; save it as UTF-8',
      this.encoding === 'Latin-1' && 'is not valid UTF-8, and is read as Latin-1; save it as UTF-8',
      this.encoding === 'damaged UTF-8' && 'is not valid UTF-8; save it as UTF-8',
      notJson && `is not valid JSON, and is read as YAML: ${notJson.message}${this.lineAt(notJson.offset)}`,
    ];
    return lines.flatMap(line => (line ? `${shown(this.source)}: ${line}` : []));
  }

  /** Reads keys such as `007`, `1.10` and `True` as the names that they are, where Spectral reads a number or a flag. */
  readKeysAsWritten(): void {
    if (this.tree.hasRespelledKey) this.parsed = { ...this.parsed, ...parseYaml(this.text, true) };
  }

  replace(text: string): void {
    this.text = text;
    this.parsed = this.parse();
  }

  private explain({ message, offset }: ParseError): string {
    const state = this.text === this.original ? '' : ' once it is fixed, which is a bug in spectral-codegen';
    return `${shown(this.source)}: cannot be parsed${state}: ${message}${this.lineAt(offset)}`;
  }

  private lineAt(offset: number | undefined): string {
    return offset === undefined ? '' : ` (line ${positionAt({ text: this.text }, offset).line + 1})`;
  }

  private parse(): Parsed {
    try {
      return parseAny(this.text, path.extname(this.source) === '.json');
    } catch (error) {
      const cause = error instanceof RangeError && error.message.includes('call stack') ? tooDeep() : error;
      throw cause instanceof ParseError ? new UserError(this.explain(cause)) : error;
    }
  }
}
