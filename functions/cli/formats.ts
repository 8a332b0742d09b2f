import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { FormatterOptions } from '@stoplight/spectral-formatters';
import { shown } from '../files/text-file';
import { addTo } from '../support/collections';
import type { Config } from './config';
import { type Diagnostic, forSpectral } from './diagnostics';
import { count } from './summary';

/** Spectral's formats, each with its function in `@stoplight/spectral-formatters`. */
export const SPECTRAL_FORMATS = {
  json: 'json',
  stylish: 'stylish',
  text: 'text',
  pretty: 'pretty',
  'github-actions': 'githubActions',
  sarif: 'sarif',
  junit: 'junit',
  html: 'html',
  teamcity: 'teamcity',
  markdown: 'markdown',
  'code-climate': 'codeClimate',
} as const;

export type Format = keyof typeof SPECTRAL_FORMATS;

export async function inSpectralFormat(
  format: Format,
  results: readonly Diagnostic[],
  failSeverity: number,
  config: Config,
): Promise<string> {
  const formatter = (await import('@stoplight/spectral-formatters'))[SPECTRAL_FORMATS[format]];
  const plain: unknown = { failSeverity };
  const options = plain as FormatterOptions;
  if (format !== 'sarif') return formatter(forSpectral(results), options);
  const manifest = path.join(createRequire(__filename).resolve('@stoplight/spectral-core'), '../../package.json');
  const { version } = JSON.parse(fs.readFileSync(manifest, 'utf8')) as { version: string };
  return formatter(forSpectral(results), options, { ruleset: await config.ruleset(), spectralVersion: version });
}

const NOUNS = ['error', 'warning', 'info', 'hint'];

/** How many findings of one rule a person is shown. */
const SHOWN = 5;

/** The findings by rule, the gravest first, with a rule's repeats folded. */
export function forPerson(results: readonly Diagnostic[]): string[] {
  const groups = new Map<string, Diagnostic[]>();
  for (const result of [...results].sort((a, b) => a.severity - b.severity))
    addTo(groups, `${NOUNS[result.severity] ?? ''} ${result.code}`, result);
  return [...groups].flatMap(([heading, group]) => {
    const listed = group.length > SHOWN + 1 ? group.slice(0, SHOWN) : group;
    return [
      group.length === 1 ? heading : `${heading} (${group.length})`,
      ...listed.map(
        ({ source, range: { start }, message }) =>
          `  ${shown(source)}:${start.line + 1}:${start.character + 1}  ${message}`,
      ),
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
