import path from 'node:path';
import { pathToPointer } from '@stoplight/json';
import type { ISpectralDiagnostic, Ruleset } from '@stoplight/spectral-core';
import { valueAtPath } from '../document/json';
import { toSource } from '../document/sources';
import type { TextFile } from '../files/text-file';
import { flowYaml } from '../report/text';
import { addTo } from '../support/collections';
import { SEVERITIES } from './presets';

type Silenceable = Pick<ISpectralDiagnostic, 'code' | 'source' | 'path' | 'severity'>;

export interface Override {
  readonly rule: string;
  readonly severity: string;
  readonly pattern: string;
}

/** A glob for one file, from the ruleset's folder. No escape works for `#`, `,` or braces, so any character will do. */
function globFor(ruleset: Ruleset, source: string): string {
  const relative = path.relative(path.dirname(ruleset.source ?? '.'), source).replaceAll(path.sep, '/');
  return relative.replace(/[*?[(]/g, '[$&]').replace(/[#,{}\\]|^!/g, '?');
}

/**
 * Spectral only applies a pattern that matches the linted file, and then matches it against the finding's file. So
 * a finding elsewhere needs a pattern for both. Where the linted file has that pointer too, a second entry gives it
 * its severity back.
 */
export function overridesFor(
  ruleset: Ruleset,
  root: TextFile,
  result: Silenceable,
  applied: Ruleset['rules'][string] | undefined,
): Override[] {
  const { source = root.source, path: keys } = result;
  const [rule, pointer, own] = [String(result.code), pathToPointer(keys), globFor(ruleset, root.source)];
  if (toSource(source) === root.source) return [{ rule, severity: 'off', pattern: own + pointer }];
  const silence = { rule, severity: 'off', pattern: `{${own},${globFor(ruleset, source)}}${pointer}` };
  if (valueAtPath(root.data, keys.map(String)) === undefined) return [silence];
  const severity = SEVERITIES[applied?.getSeverityForSource(root.source, keys) ?? result.severity] ?? 'off';
  return [silence, { rule, severity, pattern: own + pointer }];
}

/** The lines of an `overrides:` block. */
export function formatOverrides(overrides: readonly Override[]): string[] {
  const silenced = new Set(
    overrides.filter(({ severity }) => severity === 'off').map(({ rule, pattern }) => `${rule} ${pattern}`),
  );
  const groups = new Map<string, string[]>();
  // Among patterns with one pointer, Spectral lets the file pattern that it met last win: that of the linted file alone.
  const rank = ({ pattern }: Override): number => Number(!pattern.startsWith('{'));
  const sorted = [...overrides].sort((a, b) => a.rule.localeCompare(b.rule) || rank(a) - rank(b));
  for (const { rule, severity, pattern } of sorted) {
    if (severity === 'off' || !silenced.has(`${rule} ${pattern}`))
      addTo(groups, `${flowYaml(rule)}: '${severity}'`, pattern);
  }
  const entries = [...groups].flatMap(([setting, patterns]) => [
    '  - files:',
    ...[...new Set(patterns)].map(pattern => `      - ${flowYaml(pattern)}`),
    '    rules:',
    `      ${setting}`,
  ]);
  return entries.length === 0 ? [] : ['overrides:', ...entries];
}
