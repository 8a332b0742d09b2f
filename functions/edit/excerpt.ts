import { isObject, valueAtPath } from '../document/json';
import { pathOfPlace } from '../document/node';
import type { Syntax, Tree } from '../document/syntax';
import type { Change } from './change';
import { Verbatim } from './render';
import { findSite, lineEnd, lineStart } from './site';

/** A value's text as lines, without the indentation of its place. */
function excerptOf({ text }: Tree, { start, end, flow }: Syntax): Verbatim {
  const before = text.slice(Math.max(lineStart(text, start), start - 400), start);
  const margin = flow ? before.search(/[^ \t]|$/) : before.length;
  const [first = '', ...rest] = text.slice(start, end).split(/\r?\n/);
  const lines = [first, ...rest.map(line => line.slice(Math.min(margin, line.search(/[^ \t]|$/))))];
  return new Verbatim(lines.join('\n') + (flow ? '' : text.slice(end, lineEnd(text, end)).trimEnd()), !flow);
}

/** Where the text that a change copies is written, if it copies any. */
export function copiedPath(change: Change): string[] | undefined {
  return (change.op === 'set' || change.op === 'add') && change.textOf ? pathOfPlace(change.textOf) : undefined;
}

/** A change's value, with what it copies from the file as the text that it has there. */
export function withExcerpt(change: Change & { readonly value: unknown }): unknown {
  const { tree, data } = change.file;
  const path = copiedPath(change);
  const syntax = tree && path && findSite(tree, path)?.entry.value;
  if (tree === undefined || path === undefined || syntax === undefined) return change.value;
  const original = valueAtPath(data, path);
  const substitute = (value: unknown): unknown => {
    if (value === original) return excerptOf(tree, syntax);
    return isObject(value)
      ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, substitute(item)]))
      : value;
  };
  return substitute(change.value);
}
