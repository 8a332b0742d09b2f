import fs from 'node:fs';
import path from 'node:path';
import { pathToPointer } from '@stoplight/json';
import type { ISpectralDiagnostic, Ruleset } from '@stoplight/spectral-core';
import { valueAtPath } from '../document/json';
import { References } from '../files/references';
import { shown, type TextFile } from '../files/text-file';
import type { Workspace } from '../files/workspace';
import { flowYaml } from '../report/text';
import { addTo } from '../support/collections';
import { lint, type Rule } from './lint';
import { printLines } from './output';
import { count } from './summary';

const SEVERITIES = ['error', 'warn', 'info', 'hint'];

interface Override {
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
function overridesFor(
  ruleset: Ruleset,
  root: TextFile,
  result: ISpectralDiagnostic,
  applied: Rule | undefined,
): Override[] {
  const { source = root.source, path: keys } = result;
  const [rule, pointer, own] = [String(result.code), pathToPointer(keys), globFor(ruleset, root.source)];
  if (source === root.document.source) return [{ rule, severity: 'off', pattern: own + pointer }];
  const silence = { rule, severity: 'off', pattern: `{${own},${globFor(ruleset, source)}}${pointer}` };
  if (valueAtPath(root.data, keys.map(String)) === undefined) return [silence];
  const severity = SEVERITIES[applied?.getSeverityForSource(root.source, keys) ?? result.severity] ?? 'off';
  return [silence, { rule, severity, pattern: own + pointer }];
}

function format(overrides: readonly Override[]): string[] {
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

function nextStep({ source, overrides }: Ruleset): string {
  const file = shown(source ?? '');
  if (overrides !== null) return `Add the entries to the "overrides" that ${file} has already`;
  return fs.existsSync(file)
    ? `Add the block to ${file}`
    : `Put "extends: [spectral-codegen-ruleset]" and the block in ${file}`;
}

/** Runs `baseline`, and gives the exit code. It covers every rule of the ruleset, since any of them can fail CI. */
export async function baseline(workspace: Workspace, ruleset: Ruleset): Promise<number> {
  // Reading every reference first turns a file that cannot be parsed into an error of its own.
  new References(workspace);
  const overrides: Override[] = [];
  let silenced = 0;
  for (const root of workspace.roots) {
    const { rules } = ruleset.fromSource(root.source);
    for (const result of await lint(workspace, root, ruleset, true)) {
      const { code, message, source = root.source, range } = result;
      if (Object.hasOwn(rules, code)) {
        overrides.push(...overridesFor(ruleset, root, result, rules[code]));
        silenced++;
      } else
        workspace.warnings.add(`${shown(source)}:${range.start.line + 1}: no override can silence ${code}: ${message}`);
    }
  }
  printLines(process.stdout, format(overrides));
  printLines(process.stderr, [
    ...workspace.warnings,
    silenced === 0 ? 'No finding to silence.' : `${nextStep(ruleset)} to silence ${count(silenced, 'finding')}.`,
  ]);
  return 0;
}
