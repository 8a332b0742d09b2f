import { type ISpectralDiagnostic, Ruleset, type RulesetFunction, Spectral } from '@stoplight/spectral-core';
import { Resolver } from '@stoplight/spectral-ref-resolver';
import { messageOf, UserError } from '../files/errors';
import { shown, type TextFile } from '../files/text-file';
import type { Workspace } from '../files/workspace';
import type { Problem } from '../fix/engine';
import * as functions from '../rules';
import type { Result } from '../spectral/rule';
import { firstOfEach } from '../support/collections';

export type Rule = Ruleset['rules'][string];

/** Lints a description as it stands in memory. Only local files are read. */
export async function lint(
  workspace: Workspace,
  root: TextFile,
  ruleset: Ruleset,
  dereference: boolean,
): Promise<ISpectralDiagnostic[]> {
  const reader = {
    resolve: (ref: { href(): string }): Promise<string> => {
      const text = workspace.referenced(ref.href())?.text;
      return text === undefined ? Promise.reject(new Error(`${ref.href()} was not read`)) : Promise.resolve(text);
    },
  };
  const resolver = new Resolver({
    resolvers: { file: reader, http: reader, https: reader },
    dereferenceInline: dereference,
  });
  const spectral = new Spectral({ resolver });
  spectral.setRuleset(ruleset);
  try {
    return await spectral.run(root.document);
  } catch (error) {
    throw new UserError(`${shown(root.source)}: Spectral cannot lint it: ${messageOf(error)}`);
  }
}

/** This program's own copy of a rule's function, if it is one of this package's. The ruleset has bundled another. */
export function ownFunction(rule: Rule): RulesetFunction | undefined {
  const name = (rule.then[0]?.function as { codegenRule?: string } | undefined)?.codegenRule;
  return Object.entries(functions).find(([key]) => key === name)?.[1] as RulesetFunction | undefined;
}

/** The ruleset as it applies to one file, with only this package's rules, each telling `record` what it finds. */
function instrument(ruleset: Ruleset, source: string, record: (rule: string, results: Result[]) => void): Ruleset {
  const applied = ruleset.fromSource(source);
  const rules = Object.entries(applied.rules).flatMap(([id, rule]): [string, Rule][] => {
    const own = ownFunction(rule);
    if (own === undefined) return [];
    const recording: RulesetFunction = (...parameters) => {
      const results = own(...parameters) as Result[];
      record(id, results);
      return results;
    };
    const copy = Object.assign(rule.clone(), {
      then: { ...rule.then[0], function: recording },
      given: '$',
      resolved: false,
      formats: rule.formats,
      severity: rule.severity,
      enabled: rule.enabled,
      overrides: rule.overrides,
    });
    return [[id, copy]];
  });
  const { formats, parserOptions } = applied;
  return Object.assign(new Ruleset({ rules: {}, parserOptions }), { rules: Object.fromEntries(rules), formats });
}

function keyOf(rule: string | number, source: string | null | undefined, path: readonly (string | number)[]): string {
  return JSON.stringify([rule, source, path]);
}

/** The findings of this package's rules that the configuration lets through, with their fixes. */
export async function findProblems(workspace: Workspace, ruleset: Ruleset): Promise<Problem[]> {
  const problems: [key: string, problem: Problem][] = [];
  for (const root of workspace.roots) {
    const found: [rule: string, result: Result][] = [];
    const rules = instrument(ruleset, root.source, (rule, results) => {
      for (const result of results) found.push([rule, result]);
    });
    const reported = await lint(workspace, root, rules, false);
    const lines = new Map(
      reported.map(({ code, source, path, range }) => [keyOf(code, source, path), range.start.line + 1]),
    );
    for (const [rule, { located, api }] of found) {
      const { finding, file, path } = located;
      const key = keyOf(rule, file.document.source, path);
      const line = lines.get(key);
      if (line !== undefined)
        problems.push([key + finding.message, { rule, finding, api, where: `${shown(file.source)}:${line}` }]);
    }
  }
  return firstOfEach(problems, ([key]) => key).map(([, problem]) => problem);
}
