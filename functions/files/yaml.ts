import { createRequire } from 'node:module';
import {
  COLLECTION_STYLE,
  type Event,
  EVENT_ID,
  getScalarValue,
  parseEvents,
  SCALAR_STYLE,
  type ScalarEvent,
  YAMLException,
} from 'js-yaml';
import {
  emptyValue,
  type Entry,
  followsTextTag,
  NO_ENTRIES,
  plainValue,
  skipBlank,
  type Syntax,
  type Tree,
  trimmedEnd,
} from '../document/syntax';
import { fromSpectralYaml, type YamlNode } from '../spectral/syntax-tree';
import { MAX_DEPTH, ParseError, tooDeep } from '../document/limits';

/** Makes a tree from the parser's events, which give where each value starts. */
class Builder {
  hasRespelledKey = false;
  private readonly anchors = new Map<string, Syntax | undefined>();
  /** The end of the last value. */
  private offset = 0;

  constructor(
    private readonly text: string,
    private readonly events: readonly Event[],
    private next: number,
    private readonly keysAsWritten: boolean,
  ) {}

  value(): Syntax {
    const event = this.events[this.next++] as Extract<Event, { anchorStart: number }>;
    const anchor = event.anchorStart === -1 ? undefined : this.text.slice(event.anchorStart, event.anchorEnd);
    let value: Syntax;
    if (event.type === EVENT_ID.ALIAS) {
      if (!this.anchors.has(anchor ?? ''))
        throw new ParseError(`unidentified alias "${anchor ?? ''}"`, event.anchorStart);
      const target = this.anchors.get(anchor ?? '');
      value = {
        type: 'alias',
        start: event.anchorStart - 1,
        end: event.anchorEnd,
        flow: false,
        entries: NO_ENTRIES,
        target,
      };
    } else {
      // An alias inside its own anchor has no target, and reads as null.
      if (anchor !== undefined) this.anchors.set(anchor, undefined);
      if (event.type === EVENT_ID.SCALAR) value = this.scalar(event);
      else
        value = this.collection(
          event.type === EVENT_ID.MAPPING ? 'map' : 'list',
          event.start,
          event.style === COLLECTION_STYLE.FLOW,
        );
      if (anchor !== undefined) this.anchors.set(anchor, value);
    }
    this.offset = value.end;
    return value;
  }

  private scalar(event: ScalarEvent): Syntax {
    const { text } = this;
    let { valueStart: start, valueEnd: end } = event;
    if (start === -1) return emptyValue(text, Math.max(this.offset, event.anchorEnd, event.tagEnd));
    let data: unknown = getScalarValue(text, event);
    if (event.style === SCALAR_STYLE.PLAIN) data = followsTextTag(text, start) ? data : plainValue(data as string);
    else if (event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED)
      [start, end] = [start - 1, end + 1];
    else
      [start, end] = [
        this.offset + text.slice(this.offset, start).search(/[|>][-+\d]*\s*(?:#.*\s*)?$/),
        trimmedEnd(text, end),
      ];
    return { type: 'scalar', start, end, flow: false, entries: NO_ENTRIES, data };
  }

  private keyOf({ data, start, end }: Syntax): string {
    if (typeof data === 'string') return data;
    const written = this.text.slice(start, end);
    this.hasRespelledKey ||= written !== String(data);
    return this.keysAsWritten ? written : String(data);
  }

  private collection(type: 'map' | 'list', start: number, flow: boolean): Syntax {
    const entries: Entry[] = [];
    const bracketed = flow && this.text[start] === (type === 'map' ? '{' : '[');
    this.offset = start + Number(bracketed);
    while (this.events[this.next]?.type !== EVENT_ID.POP) {
      const first = this.value();
      if (type === 'list')
        entries.push({ key: String(entries.length), start: first.start, keyEnd: first.start, value: first });
      else {
        const value = this.value();
        if (first.type === 'scalar')
          entries.push({ key: this.keyOf(first), start: first.start, keyEnd: first.end, value });
      }
    }
    this.next++;
    let end = this.offset;
    if (bracketed) {
      end = skipBlank(this.text, end);
      end = (this.text[end] === ',' ? skipBlank(this.text, end + 1) : end) + 1;
    }
    return { type, start, end, flow, entries };
  }
}

interface SpectralParser {
  load(
    text: string,
    options: object,
  ): (YamlNode & { errors: { isWarning: boolean; reason: string; mark: { position: number } }[] }) | undefined;
}

/** Spectral's parser is slower, and takes what YAML forbids but many files hold, such as a `}` that is not indented. */
function leniently(text: string): Tree {
  const parser = createRequire(__filename)('@stoplight/yaml-ast-parser') as SpectralParser;
  const ast = parser.load(text, { ignoreDuplicateKeys: true });
  const fault = ast?.errors.find(({ isWarning }) => !isWarning);
  if (fault !== undefined) throw new ParseError(fault.reason, fault.mark.position);
  return fromSpectralYaml(text, ast);
}

/** Whether an event opens a document with something in it. A `---` at the end of a file opens an empty one. */
function startsContent({ type }: Event, next: Event | undefined): boolean {
  return type === EVENT_ID.DOCUMENT && !(next?.type === EVENT_ID.SCALAR && next.valueStart === -1);
}

/** Spectral reads the key `007` as `7`, and so do we, unless `keysAsWritten` is set. */
export function yamlTree(text: string, keysAsWritten = false): Tree {
  let events: Event[];
  try {
    events = parseEvents(text, { maxDepth: MAX_DEPTH });
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep();
    if (!(error instanceof YAMLException)) throw error;
    if (error.reason.includes('maxDepth')) throw tooDeep(error.mark?.position);
    return { ...leniently(text), flaw: `${error.reason} in line ${(error.mark?.line ?? 0) + 1}` };
  }
  const [first, second] = events.flatMap((event, index) => (startsContent(event, events[index + 1]) ? index + 1 : []));
  const builderAt = (index: number): Builder => new Builder(text, events, index, keysAsWritten);
  if (second !== undefined)
    throw new ParseError('it holds a second YAML document; a description is one', builderAt(second).value().start);
  const builder = first === undefined ? undefined : builderAt(first);
  const root = builder?.value();
  return { text, isJson: false, root, ...(builder?.hasRespelledKey === true && { hasRespelledKey: true }) };
}
