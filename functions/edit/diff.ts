import { shown, type TextFile } from '../files/text-file';
import { originsOf } from './draft';
import { splitLines } from './splices';

const CONTEXT = 3;

interface Row {
  readonly mark: ' ' | '-' | '+';
  readonly line: string;
  /** How many lines of the old and of the new text come before it. */
  readonly old: number;
  readonly fresh: number;
}

/** The edits say which lines survived, so no search for common lines is needed, however large the file. */
function rowsOf(file: TextFile): Row[] {
  const [{ bom, original, text }, origins] = [file, originsOf(file)];
  const [before, after] = [splitLines(bom + original), splitLines(bom + text)];
  const rows: Row[] = [];
  let [old, fresh] = [0, 0];
  const catchUp = (oldEnd: number, freshEnd: number): void => {
    for (; old < oldEnd; old++) rows.push({ mark: '-', line: before[old] ?? '', old, fresh });
    for (; fresh < freshEnd; fresh++) rows.push({ mark: '+', line: after[fresh] ?? '', old, fresh });
  };
  for (const [index, line] of after.entries()) {
    const origin = origins[index] ?? -1;
    if (before[origin] !== line) continue;
    catchUp(origin, index);
    rows.push({ mark: ' ', line, old: old++, fresh: fresh++ });
  }
  catchUp(before.length, after.length);
  return rows;
}

function formatHunk(rows: readonly Row[]): string {
  const range = (start: number, absent: Row['mark']): string => {
    const count = rows.filter(({ mark }) => mark !== absent).length;
    return `${count === 0 ? start : start + 1},${count}`;
  };
  const body = rows.map(
    ({ mark, line }) => mark + (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`),
  );
  return `@@ -${range(rows[0]?.old ?? 0, '+')} +${range(rows[0]?.fresh ?? 0, '-')} @@\n${body.join('')}`;
}

/** Git quotes a name with special characters, and ends one with spaces by a tab. */
function header(name: string): string {
  if (/["\\\t\n]/.test(name)) return JSON.stringify(name);
  return name.includes(' ') ? `${name}\t` : name;
}

/** A unified diff of a file's edits. It names the file behind any symbolic link, which is what git tracks. */
export function unifiedDiff(file: TextFile): string {
  const rows = rowsOf(file);
  const hunks: [start: number, end: number][] = [];
  for (const [index, { mark }] of rows.entries()) {
    if (mark === ' ') continue;
    const last = hunks.at(-1);
    if (last !== undefined && index - CONTEXT <= last[1]) last[1] = index + CONTEXT + 1;
    else hunks.push([Math.max(0, index - CONTEXT), index + CONTEXT + 1]);
  }
  const name = shown(file.realPath);
  const body = hunks.map(([start, end]) => formatHunk(rows.slice(start, end))).join('');
  return `--- ${header(`a/${name}`)}\n+++ ${header(`b/${name}`)}\n${body}`;
}
