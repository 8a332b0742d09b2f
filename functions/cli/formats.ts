import type { Ruleset } from '@stoplight/spectral-core';
import type { FormatterOptions } from '@stoplight/spectral-formatters';
import { shown } from '../files/text-file';
import { addTo } from '../support/collections';
import type { Context } from './context';
import { type Diagnostic, forSpectral } from './diagnostics';
import { escaped, type Escapes, ESCAPES } from './escapes';
import { completeCodeQuality, completeSarif, READING_RULES } from './reports';
import { count } from './summary';

/** Spectral's formats, each with its function in `@stoplight/spectral-formatters` and what that leaves unescaped. */
export const SPECTRAL_FORMATS = {
  json: ['json', ESCAPES.json],
  stylish: ['stylish', ESCAPES.plain],
  text: ['text', ESCAPES.plain],
  pretty: ['pretty', ESCAPES.plain],
  'github-actions': ['githubActions', ESCAPES.github],
  sarif: ['sarif', ESCAPES.sarif],
  junit: ['junit', ESCAPES.junit],
  html: ['html', ESCAPES.plain],
  teamcity: ['teamcity', ESCAPES.teamcity],
  markdown: ['markdown', ESCAPES.markdown],
  'code-climate': ['codeClimate', ESCAPES.json],
  gitlab: ['codeClimate', ESCAPES.json],
} as const;

export type Format = keyof typeof SPECTRAL_FORMATS;

export async function inSpectralFormat(
  format: Format,
  results: readonly Diagnostic[],
  failSeverity: number,
  { config, details }: Pick<Context, 'config' | 'details'>,
): Promise<string> {
  const [name, escapes]: readonly [(typeof SPECTRAL_FORMATS)[Format][0], Escapes] = SPECTRAL_FORMATS[format];
  const formatter = (await import('@stoplight/spectral-formatters'))[name];
  const plain: unknown = { failSeverity };
  const rules: unknown = name === 'sarif' && { rules: { ...(await config.ruleset()).rules, ...READING_RULES } };
  const text = formatter(
    forSpectral(results.map(result => escaped(result, escapes))),
    plain as FormatterOptions,
    name === 'sarif' ? { ruleset: rules as Ruleset, spectralVersion: details.version } : undefined,
  );
  const complete =
    name === 'sarif' ? completeSarif(text) : name === 'codeClimate' ? completeCodeQuality(text, results) : text;
  return escapes.output?.(complete) ?? complete;
}

const NOUNS = ['error', 'warning', 'info', 'hint'];

/** How many findings of one rule a person is shown. */
const SHOWN = 5;

export function headingOf({ severity, code }: Diagnostic): string {
  return `${NOUNS[severity] ?? ''} ${code}`;
}

export function whereOf({ source, range: { start } }: Diagnostic): string {
  return `${shown(source)}:${start.line + 1}:${start.character + 1}`;
}

/** The findings by rule, the gravest first, with a rule's repeats folded. */
export function forPerson(results: readonly Diagnostic[]): string[] {
  const groups = new Map<string, Diagnostic[]>();
  for (const result of [...results].sort((a, b) => a.severity - b.severity)) addTo(groups, headingOf(result), result);
  return [...groups].flatMap(([heading, group]) => {
    const listed = group.length > SHOWN + 1 ? group.slice(0, SHOWN) : group;
    return [
      group.length === 1 ? heading : `${heading} (${group.length})`,
      ...listed.map(result => `  ${whereOf(result)}  ${result.message}`),
      ...(listed === group ? [] : [`  and ${group.length - SHOWN} more; --format stylish lists them all`]),
      '',
    ];
  });
}

export function totals(results: readonly Diagnostic[]): string {
  const counts = NOUNS.map(
    (noun, severity) => [results.filter(result => result.severity === severity).length, noun] as const,
  );
  const parts = counts.filter(([number]) => number > 0).map(([number, noun]) => count(number, noun));
  return parts.length === 0 ? 'No findings.' : `${parts.join(', ')}.`;
}
