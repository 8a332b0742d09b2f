import { isList } from '../document/json';
import { isAddress } from '../document/sources';
import type { Syntax, Tree } from '../document/syntax';
import { escapeUnprintable, flowYaml } from '../report/text';
import { memoize } from '../support/memoize';
import { styleOf } from './style';

export const lineBreakOf = memoize(({ text }: Tree) => /\r?\n/.exec(text)?.[0] ?? '\n');

const indentStepOf = memoize(({ text }: Tree) => /\n([ \t]+)\S/.exec(text)?.[1] ?? '  ');

/** Whether a JSON file's first list of strings has a line for each. */
const breaksLists = memoize(({ text }: Tree) => /": \[(\s*)"/.exec(text)?.[1]?.includes('\n') ?? false);

/** The white space between a bracket and its first entry. */
export function leadingSpace({ text }: Tree, container: Syntax): string {
  const gap = text.slice(container.start + 1, container.entries[0]?.start ?? container.start + 1);
  return /(?:\r?\n)?[ \t]*$/.exec(gap)?.[0] ?? '';
}

function isSafePlain(text: string, inFlow: boolean): boolean {
  if (inFlow && /[,[\]{}]/.test(text)) return false;
  return flowYaml(text) === text || /^(?:\/|\.\.?\/|\w[\w-]*\/|[A-Za-z][\w-]*\.)[\w./~#%{}$,-]*$/.test(text);
}

function quoted(value: string, quote: string): string {
  const single = flowYaml(value) === value ? `'${value}'` : flowYaml(value);
  return quote === '"' ? escapeUnprintable(JSON.stringify(value)) : single;
}

/** A string in the quotes of the text that it replaces, or else in those of its file. */
export function renderString(tree: Tree, value: string, replaced: string, inFlow: boolean): string {
  if (tree.isJson) return JSON.stringify(value);
  if (/^["']/.test(replaced)) return quoted(value, replaced.charAt(0));
  const { quote, quotesAll, quotesRefs } = styleOf(tree);
  const wantsQuotes = isAddress(value) ? quotesRefs && !isAddress(replaced) : quotesAll && replaced === '';
  return isSafePlain(value, inFlow) && !wantsQuotes ? value : quoted(value, quote);
}

/** Text that goes into the file as it is. */
export class Verbatim {
  constructor(
    readonly text: string,
    readonly isBlock = false,
  ) {}
}

function isCollection(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof Verbatim);
}

/** A value of a YAML file on one line. */
export function renderInline(tree: Tree, value: unknown, inFlow: boolean): string {
  if (value instanceof Verbatim) return value.text;
  if (!isCollection(value)) return typeof value === 'string' ? renderString(tree, value, '', inFlow) : String(value);
  const parts = Object.entries(value).map(([key, item]) => {
    return (isList(value) ? '' : `${renderString(tree, key, key, true)}: `) + renderInline(tree, item, true);
  });
  const padding = parts.length === 0 ? '' : styleOf(tree).padding[isList(value) ? 'list' : 'map'];
  const inside = padding + parts.join(', ') + padding;
  return isList(value) ? `[${inside}]` : `{${inside}}`;
}

/** The lines of a value as a block, or `undefined` where the file would write it on one line. */
function blockLines(tree: Tree, value: unknown): string[] | undefined {
  if (value instanceof Verbatim && value.isBlock) return value.text.split('\n');
  if (!isCollection(value) || Object.keys(value).length === 0) return undefined;
  if (!isList(value)) {
    return Object.entries(value).flatMap(([key, item]) => {
      const [first = '', ...rest] = linesAfterKey(tree, item);
      return [`${renderString(tree, key, key, false)}:${first}`, ...rest];
    });
  }
  const { flowLists, flowItems } = styleOf(tree);
  const inline = flowLists && (flowItems || !value.some(isCollection));
  return inline ? undefined : value.flatMap(item => itemLines(tree, item, styleOf(tree).flowItems));
}

/** The lines of an item of a block list, from its dash on. */
export function itemLines(tree: Tree, item: unknown, inline: boolean): string[] {
  const lines = (inline ? undefined : blockLines(tree, item)) ?? [renderInline(tree, item, false)];
  return lines.map((line, index) => (index === 0 ? '- ' : '  ') + line);
}

/** What follows the colon of a key in a block: the rest of that line, then any lines below, indented from the key. */
export function linesAfterKey(tree: Tree, value: unknown): string[] {
  const lines = blockLines(tree, value);
  if (lines === undefined)
    return ` ${renderInline(tree, value, false)}`.split('\n').map((line, index) => (index === 0 ? line : `  ${line}`));
  const indent = ' '.repeat(styleOf(tree).indent[isList(value) ? 'list' : 'map']);
  return ['', ...lines.map(line => (line === '' ? line : indent + line))];
}

function toJson(value: unknown, step: string): string {
  if (!isCollection(value)) return value instanceof Verbatim ? value.text : JSON.stringify(value);
  const [colon, newLine] = step === '' ? [':', ''] : [': ', '\n'];
  const parts = Object.entries(value).map(([key, item]) => {
    return (newLine + (isList(value) ? '' : JSON.stringify(key) + colon) + toJson(item, step)).replaceAll(
      '\n',
      `\n${step}`,
    );
  });
  const inside = parts.length === 0 ? '' : parts.join() + newLine;
  return isList(value) ? `[${inside}]` : `{${inside}}`;
}

/** A value for an entry of a container in brackets: on one line in YAML, and in JSON laid out as the container is. */
export function renderInBrackets(tree: Tree, value: unknown, container: Syntax): string {
  if (!tree.isJson) return renderInline(tree, value, true);
  const space = leadingSpace(tree, container);
  const step = space.includes('\n') ? indentStepOf(tree) : '';
  const json = (item: unknown): string => toJson(item, step).replaceAll('\n', space || lineBreakOf(tree));
  if (isList(value) && !value.some(isCollection)) {
    if (!space.includes('\n') || !breaksLists(tree)) return `[${value.map(json).join(', ')}]`;
    return `[${value.map(item => space + indentStepOf(tree) + json(item)).join()}${space}]`;
  }
  return json(value);
}
