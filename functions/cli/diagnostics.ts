import type { ISpectralDiagnostic } from '@stoplight/spectral-core';
import { referencesWithoutText } from '../advice/reference';
import { pathOfPlace, type Place, type SourceFile } from '../document/node';
import { isRemote } from '../document/sources';
import { findSpot, rangeOf, type Spot } from '../document/spot';
import { loadDescription } from '../files/load';
import { shown, type TextFile } from '../files/text-file';
import type { Workspace } from '../files/workspace';
import { tailoredMessage } from '../generators/null-spellings';
import type { Target } from '../generators/target';
import { formatPointer } from '../pointer/pointer';
import { clip, escapeUnprintable, quote } from '../report/text';
import { firstOfEach } from '../support/collections';
import { memoize } from '../support/memoize';
import type { Config } from './config';
import type { Context } from './context';
import { indexOf } from '../files/api';
import { lint, type Reported } from './lint';
import { targetsAmong } from './options';

const INVALID_REF = 'invalid-ref';
const PARSER = 'parser';

/** The codes that Spectral gives what it finds as it reads, whatever the ruleset. */
export const READING_CODES: readonly string[] = [INVALID_REF, PARSER];

/** A result in Spectral's shape. */
export interface Diagnostic extends Omit<ISpectralDiagnostic, 'severity'> {
  readonly code: string;
  readonly path: string[];
  readonly source: string;
  readonly severity: number;
}

export interface Result {
  readonly diagnostic: Diagnostic;
  readonly file: SourceFile;
  /** Where the finding would move to, were it silenced. */
  readonly successors: readonly Place[];
  /** The other party of a collision. */
  readonly partner?: Place | undefined;
  readonly sharedCure?: string | undefined;
}

const [ERROR, WARNING] = [0, 1];

const START = { line: 0, character: 0 };

export function placed(
  file: SourceFile,
  path: string[],
  spot: Spot | undefined,
): Pick<Diagnostic, 'path' | 'source' | 'range'> {
  return {
    path,
    source: file.source,
    range: file.tree && spot ? rangeOf(file.tree, spot) : { start: START, end: START },
  };
}

function toResult({ rule, finding, file, path, spot, severity }: Reported, targets: readonly Target[]): Result {
  const values = new Map([
    ['error', tailoredMessage(finding, targets)],
    ['description', rule.description],
    ['path', formatPointer(path)],
    ['property', path.at(-1)],
  ]);
  const message = escapeUnprintable(
    rule.message.replace(/\{\{([^{}]+)\}\}/g, (_all, name: string) => values.get(name) ?? '').trim(),
  );
  return {
    diagnostic: { code: rule.id, message, severity, ...placed(file, path, spot) },
    file,
    successors: finding.successors ?? [],
    partner: finding.partner,
    sharedCure: finding.sharedCure,
  };
}

interface DiagnoseOptions {
  /** What a baseline accepts. */
  readonly isAccepted?: (rule: string, place: Place) => boolean;
  /** Whether a default rule speaks of the generators whose rules are on, where it would speak of generators at large. */
  readonly isTailored?: boolean;
}

/** Each description's files are loaded once, though a baseline may have it linted twice. */
const loadedBy = memoize((workspace: Workspace) => memoize((root: TextFile) => loadDescription(root, workspace)));

/** What keeps a verdict from being sure, each as a clause: the sources that were not read, and the files that were. */
export function doubtsIn(unread: readonly string[], files: readonly SourceFile[]): string[] {
  return [
    ...[...new Set(unread)].filter(isRemote).map(source => `${clip(source)} was not read`),
    ...files.flatMap(({ source, tree }) =>
      tree?.flaw === undefined ? [] : `${shown(source)} is not strictly YAML: ${tree.flaw}`,
    ),
  ].map(escapeUnprintable);
}

export function doubtsAbout(workspace: Workspace, root: TextFile): string[] {
  const { files, broken } = loadedBy(workspace)(root);
  return doubtsIn(
    broken.map(({ source }) => source),
    files,
  );
}

function readingResult(
  code: string,
  message: string,
  severity: number,
  file: SourceFile,
  path: readonly string[],
): Result {
  const place = placed(file, [...path], findSpot(file.tree, path));
  return { diagnostic: { code, message: escapeUnprintable(message), severity, ...place }, file, successors: [] };
}

/** Every generator refuses a repeated key in YAML. Some take one in JSON, so that is at most a warning. */
function repeatedKeysIn(file: SourceFile, { repeatedKeySeverity }: Config): Result[] {
  const severity = file.tree?.isJson === true ? Math.max(repeatedKeySeverity, WARNING) : repeatedKeySeverity;
  const paths = repeatedKeySeverity < 0 ? [] : (file.repeatedKeys ?? []);
  return paths.map(path => {
    const message = `The key ${quote(path.at(-1) ?? '')} stands twice in this map. Remove one of the two, or rename it.`;
    return readingResult(PARSER, message, severity, file, path);
  });
}

/** The findings of one description, its references that lead nowhere, and its repeated keys. */
export function diagnose(
  { workspace, config, progress }: Context,
  root: TextFile,
  { isAccepted, isTailored = false }: DiagnoseOptions = {},
): Result[] {
  const { files, broken } = loadedBy(workspace)(root);
  const api = indexOf(workspace, root);
  const read = [
    ...referencesWithoutText(api).map(({ at, what, cure }) =>
      readingResult(INVALID_REF, `${what}. ${cure}.`, ERROR, at.node.file, pathOfPlace(at)),
    ),
    ...broken.flatMap(({ file, path, source, message }) =>
      isRemote(source) ? [] : readingResult(INVALID_REF, message, ERROR, file, path),
    ),
    ...files.flatMap(file => repeatedKeysIn(file, config)),
  ];
  progress.show(`Checking ${shown(root.source)}`);
  const rules = config.rulesFor(root);
  const targets = isTailored ? targetsAmong(rules) : [];
  return [...read, ...lint(api, rules, isAccepted).map(reported => toResult(reported, targets))];
}

/** Spectral's types have an enum for the same numbers. */
export function forSpectral(results: readonly Diagnostic[]): ISpectralDiagnostic[] {
  return results as unknown as ISpectralDiagnostic[];
}

export function identityOf({ code, path, source, message }: Diagnostic): string {
  return JSON.stringify([code, path, source, message]);
}

/** The first collator takes long to load, and most runs need none. */
function comparing(options: Intl.CollatorOptions): (a: string, b: string) => number {
  let collator: Intl.Collator | undefined;
  return (a, b) => (a === b ? 0 : (collator ??= new Intl.Collator(undefined, options)).compare(a, b));
}

/** Each result once, in Spectral's order. */
export function arrange(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const [texts, codes] = [comparing({}), comparing({ numeric: true })];
  return firstOfEach(diagnostics, identityOf).sort(
    (a, b) =>
      texts(a.source, b.source) ||
      a.range.start.line - b.range.start.line ||
      a.range.start.character - b.range.start.character ||
      codes(a.code, b.code) ||
      texts(a.path.join(), b.path.join()),
  );
}
