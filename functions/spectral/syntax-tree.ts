import {
  emptyValue,
  type Entry,
  followsTextTag,
  NO_ENTRIES,
  plainValue,
  type Syntax,
  type Tree,
  trimmedEnd,
} from '../document/syntax';

/** A node of the tree that Spectral's YAML parser leaves on a document. */
export interface YamlNode {
  readonly kind: number;
  readonly startPosition: number;
  readonly endPosition: number;
  readonly plainScalar?: boolean;
  readonly value?: unknown;
  readonly mappings?: readonly { readonly key: YamlNode | null; readonly value: YamlNode | null }[];
  readonly items?: readonly (YamlNode | null)[];
}

/** The same for its JSON parser. */
interface JsonNode {
  readonly type: string;
  readonly offset: number;
  readonly length: number;
  readonly value?: unknown;
  readonly children?: readonly JsonNode[];
}

const YAML_TYPES = ['scalar', 'scalar', 'map', 'list', 'alias'] as const;

function dataOf({ plainScalar, value, startPosition }: YamlNode, text: string): unknown {
  return plainScalar === true && !followsTextTag(text, startPosition) ? plainValue(value as string) : value;
}

/** Spectral's YAML nodes, each read only when a finding lies below it. */
class YamlSyntax implements Syntax {
  readonly type: Syntax['type'];
  readonly start: number;
  readonly flow: boolean;
  private read: readonly Entry[] | undefined;

  constructor(
    private readonly node: YamlNode,
    private readonly text: string,
    private readonly wrap: (node: YamlNode) => Syntax,
  ) {
    this.type = YAML_TYPES[node.kind] ?? 'scalar';
    // The parser leaves an alias's asterisk out.
    this.start = node.startPosition - Number(this.type === 'alias');
    this.flow = this.type !== 'scalar' && '[{'.includes(text[this.start] ?? ' ');
  }

  get end(): number {
    const last = this.flow ? undefined : this.entries.at(-1);
    return last?.value.end ?? Math.max(this.start, trimmedEnd(this.text, this.node.endPosition));
  }

  get data(): unknown {
    return dataOf(this.node, this.text);
  }

  get target(): Syntax | undefined {
    const anchored = this.type === 'alias' ? (this.node.value as YamlNode | null | undefined) : undefined;
    return anchored ? this.wrap(anchored) : undefined;
  }

  get entries(): readonly Entry[] {
    return (this.read ??= this.type === 'list' ? this.items() : this.pairs());
  }

  private pairs(): readonly Entry[] {
    const pairs = this.node.mappings?.flatMap(({ key, value }) => {
      if (key?.kind !== 0) return [];
      const { startPosition: start, endPosition: keyEnd } = key;
      const written = value && value.endPosition > value.startPosition;
      return {
        key: String(dataOf(key, this.text)),
        start,
        keyEnd,
        value: written ? this.wrap(value) : emptyValue(this.text, keyEnd),
      };
    });
    return pairs ?? NO_ENTRIES;
  }

  private items(): Entry[] {
    let previous: Syntax | undefined;
    return (this.node.items ?? []).map((item, index) => {
      const value = (previous = item ? this.wrap(item) : emptyValue(this.text, previous?.end ?? this.start));
      return { key: String(index), start: value.start, keyEnd: value.start, value };
    });
  }
}

export function fromSpectralYaml(text: string, ast: YamlNode | undefined): Tree {
  const wrapped = new Map<YamlNode, Syntax>();
  const wrap = (node: YamlNode): Syntax => {
    const syntax = wrapped.get(node) ?? new YamlSyntax(node, text, wrap);
    wrapped.set(node, syntax);
    return syntax;
  };
  return { text, isJson: false, root: ast && wrap(ast) };
}

/** `bom` is the length of a BOM, which the JSON parser counts in its offsets. */
function fromSpectralJson(node: JsonNode, bom: number): Syntax {
  const toEntry = (item: JsonNode, index: number): Entry => {
    const [key, value = item] = item.type === 'property' ? (item.children ?? []) : [];
    const start = item.offset - bom;
    return {
      key: typeof key?.value === 'string' ? key.value : String(index),
      start,
      keyEnd: start + (key?.length ?? 0),
      value: fromSpectralJson(value, bom),
    };
  };
  const collection = node.type === 'object' ? 'map' : 'list';
  let entries: readonly Entry[] | undefined;
  return {
    type: node.children === undefined ? 'scalar' : collection,
    start: node.offset - bom,
    end: node.offset - bom + node.length,
    flow: true,
    get entries() {
      return (entries ??= node.children?.map(toEntry) ?? NO_ENTRIES);
    },
  };
}

/** What Spectral's parsers leave on a document. */
interface Parsed {
  readonly input?: string;
  readonly parserResult?: { readonly ast?: YamlNode | JsonNode };
}

/** `undefined` for a document that was not parsed from text, which leaves its ranges to Spectral. */
export function treeOfDocument(document: object): Tree | undefined {
  const { input, parserResult: { ast } = {} } = document as Parsed;
  if (input === undefined || !ast) return undefined;
  const bom = Number(input.startsWith('\ufeff'));
  const text = input.slice(bom);
  return 'kind' in ast ? fromSpectralYaml(text, ast) : { text, isJson: true, root: fromSpectralJson(ast, bom) };
}
