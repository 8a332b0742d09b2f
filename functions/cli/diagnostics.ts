import type { ISpectralDiagnostic } from '@stoplight/spectral-core';
import type { Place, SourceFile } from '../document/node';
import { isRemote } from '../document/sources';
import { findSpot, rangeOf, type Spot } from '../document/spot';
import { loadDescription } from '../files/load';
import { shown, type TextFile } from '../files/text-file';
import { formatPointer } from '../pointer/pointer';
import { escapeUnprintable } from '../report/text';
import { firstOfEach } from '../support/collections';
import type { Context } from './context';
import { lint, type Reported } from './lint';

export const INVALID_REF = 'invalid-ref';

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
}

const START = { line: 0, character: 0 };

function placed(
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

function toResult({ rule, finding, file, path, spot, severity }: Reported): Result {
  const values = new Map([
    ['error', finding.message],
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
  };
}

/** The findings of one description, and its references that lead nowhere. */
export function diagnose(
  { workspace, config, progress }: Context,
  root: TextFile,
  isAccepted?: (rule: string, place: Place) => boolean,
): Result[] {
  const broken = loadDescription(root, workspace).flatMap(({ file, path, source, message }): Result[] => {
    if (isRemote(source)) return [];
    const diagnostic = {
      code: INVALID_REF,
      message: escapeUnprintable(message),
      severity: 0,
      ...placed(file, path, findSpot(file.tree, path)),
    };
    return [{ diagnostic, file, successors: [] }];
  });
  progress.show(`Checking ${shown(root.source)}`);
  return [...broken, ...lint(workspace, root, config.rulesFor(root), isAccepted).map(toResult)];
}

/** Spectral's types have an enum for the same numbers. */
export function forSpectral(results: readonly Diagnostic[]): ISpectralDiagnostic[] {
  return results as unknown as ISpectralDiagnostic[];
}

/** Each result once, in Spectral's order. */
export function arrange(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const [texts, codes] = [new Intl.Collator(), new Intl.Collator(undefined, { numeric: true })];
  return firstOfEach(diagnostics, ({ code, path, source, message }) =>
    JSON.stringify([code, path, source, message]),
  ).sort(
    (a, b) =>
      (a.source === b.source ? 0 : texts.compare(a.source, b.source)) ||
      a.range.start.line - b.range.start.line ||
      a.range.start.character - b.range.start.character ||
      codes.compare(a.code, b.code) ||
      texts.compare(a.path.join(), b.path.join()),
  );
}
