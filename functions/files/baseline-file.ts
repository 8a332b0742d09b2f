import fs from 'node:fs';
import path from 'node:path';
import { isList, isObject } from '../document/json';
import { addTo } from '../support/collections';
import { messageOf, UserError } from './errors';
import { readContent } from './read';
import { replaceFile } from './save';
import { shown } from './text-file';

export const BASELINE_FILE = '.spectral-codegen-baseline.json';

const FORMAT_VERSION = 1;

/** Accepted findings of one rule at one place. Files are named from the baseline's folder, with slashes. */
export interface Acceptance {
  /** The description that was checked. */
  readonly description: string;
  readonly rule: string;
  /** The file that holds the finding. */
  readonly file: string;
  readonly at: string;
  readonly count: number;
}

/** Windows and macOS take a file's name in any case. */
function folded(name: string): string {
  return process.platform === 'win32' || process.platform === 'darwin' ? name.toLowerCase() : name;
}

export function sameName(a: string, b: string): boolean {
  return folded(a) === folded(b);
}

/** Equal for two entries that mean the same on this machine. */
export function keyOf({ description, file, at, rule }: Omit<Acceptance, 'count'>): string {
  return [folded(description), folded(file), at, rule].join('\0');
}

/** The same on every machine. */
function rankOf({ description, file, at, rule }: Acceptance): string {
  return [description, file, at, rule].join('\0');
}

/** How a baseline names a file, alike on every system. */
export function nameIn(baseline: string, source: string): string {
  return path.relative(path.dirname(baseline), source).replaceAll(path.sep, '/').normalize('NFC');
}

function toAcceptance(description: string, stored: unknown): Acceptance | undefined {
  const { rule, at, file = description, count = 1 } = isObject(stored) ? stored : {};
  const valid =
    typeof rule === 'string' && typeof at === 'string' && typeof file === 'string' && Number.isInteger(count);
  return valid ? { description, rule, file, at, count: count as number } : undefined;
}

export function readBaseline(file: string): Acceptance[] {
  if (!fs.existsSync(file)) return [];
  const damaged = (cause: string): Error =>
    new UserError(`${shown(file)}: is damaged (${cause}); restore it, or delete it and run baseline --write`);
  const { text } = readContent(file);
  let data: unknown;
  try {
    data = JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (error) {
    throw damaged(messageOf(error));
  }
  const { version, descriptions } = isObject(data) ? data : {};
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new UserError(`${shown(file)}: has format version ${version}, which needs a newer spectral-codegen-ruleset`);
  }
  if (version !== FORMAT_VERSION || !isObject(descriptions)) throw damaged('it needs "version" and "descriptions"');
  return Object.entries(descriptions).flatMap(([description, list]) =>
    (isList(list) ? list : [undefined]).map(stored => {
      const entry = toAcceptance(description, stored);
      if (entry === undefined) throw damaged(`an entry for ${description} needs "rule" and "at"`);
      return entry;
    }),
  );
}

/** Writes the entries in code-unit order and one to a line, so that diffs are small. */
export function writeBaseline(file: string, entries: readonly Acceptance[]): void {
  const lines = new Map<string, string[]>();
  for (const { description, rule, file: holder, at, count } of [...entries].sort((a, b) =>
    rankOf(a) < rankOf(b) ? -1 : 1,
  )) {
    const stored = { rule, ...(holder !== description && { file: holder }), at, ...(count > 1 && { count }) };
    addTo(lines, description, `      ${JSON.stringify(stored)}`);
  }
  const lists = [...lines].map(
    ([description, list]) => `\n    ${JSON.stringify(description)}: [\n${list.join(',\n')}\n    ]`,
  );
  replaceFile(file, `{\n  "version": ${FORMAT_VERSION},\n  "descriptions": {${lists.join()}\n  }\n}\n`);
}
