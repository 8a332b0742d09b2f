import fs from 'node:fs';
import { Document, type ISpectralDiagnostic, Ruleset, Spectral } from '@stoplight/spectral-core';
import { Yaml } from '@stoplight/spectral-parsers';
import { Resolver } from '@stoplight/spectral-ref-resolver';
import { pathOfPlace } from '../document/node';
import { toSource } from '../document/sources';
import { messageOf, UserError } from '../files/errors';
import { resolver as ownResolver } from '../files/resolver';
import { shown, type TextFile } from '../files/text-file';
import type { Context } from './context';
import { arrange, diagnose, forSpectral } from './diagnostics';
import { printLines } from './output';
import { formatOverrides, type Override, overridesFor } from './overrides';
import { count } from './summary';

/** Spectral's own resolver, which makes the copy that other rules may read. It gets local files only. */
function copyingResolver({ workspace }: Context): Resolver {
  const reader = {
    resolve: (ref: { href(): string }): Promise<string> => {
      const text = workspace.referenced(toSource(ref.href()))?.text;
      return text === undefined ? Promise.reject(new Error(`${ref.href()} was not read`)) : Promise.resolve(text);
    },
  };
  return new Resolver({ resolvers: { file: reader, http: reader, https: reader } });
}

/** What Spectral's parser and the rules of other packages report. */
async function lintWithOthers(context: Context, root: TextFile, applied: Ruleset): Promise<ISpectralDiagnostic[]> {
  const own = new Set([...context.config.rulesFor(root).map(({ id }) => id), ...context.config.replaced]);
  const others = Object.entries(applied.rules).filter(([id, { enabled }]) => enabled && !own.has(id));
  const needsCopy = others.some(([, { resolved }]) => resolved);
  const spectral = new Spectral({
    resolver: needsCopy ? copyingResolver(context) : (ownResolver as unknown as Resolver),
  });
  const { formats, parserOptions } = applied;
  spectral.setRuleset(
    Object.assign(new Ruleset({ rules: {}, parserOptions }), { rules: Object.fromEntries(others), formats }),
  );
  try {
    return await spectral.run(new Document(root.text, Yaml, root.source));
  } catch (error) {
    throw new UserError(`${shown(root.source)}: Spectral cannot lint it: ${messageOf(error)}`);
  }
}

/** One line for each result that no override reaches, but one in all for keys such as an unquoted `200:`. */
function leftovers(results: readonly ISpectralDiagnostic[]): string[] {
  const where = ({ source = '', range }: ISpectralDiagnostic): string => `${shown(source)}:${range.start.line + 1}`;
  const keys = results.filter(
    ({ code, message }) => code === 'parser' && /^mapping key must be a string/i.test(message),
  );
  const lines = results.flatMap(result =>
    keys.includes(result) ? [] : `${where(result)}: no override can silence ${result.code}: ${result.message}`,
  );
  if (keys[0] === undefined) return lines;
  const cure = `Quote them, or add "parserOptions: {incompatibleValues: 'off'}" to the ruleset`;
  return [
    ...lines,
    `${where(keys[0])}: Spectral reports ${count(keys.length, 'key')} such as an unquoted 200, which no override can silence. ${cure}.`,
  ];
}

function nextStep({ source, overrides }: Ruleset): string {
  const file = shown(source ?? '');
  if (overrides !== null) return `Add the entries to the "overrides" that ${file} has already`;
  return fs.existsSync(file)
    ? `Add the block to ${file}`
    : `Put "extends: [spectral-codegen-ruleset]" and the block in ${file}`;
}

/** Runs `baseline`, and gives the exit code. It covers every rule of the ruleset, since any of them can fail CI. */
export async function baseline(context: Context): Promise<number> {
  const { workspace, config, progress } = context;
  const ruleset = await config.ruleset();
  const overrides: Override[] = [];
  const left: ISpectralDiagnostic[] = [];
  let silenced = 0;
  for (const root of workspace.roots) {
    const applied = ruleset.fromSource(root.source);
    const own = diagnose(context, root).filter(({ diagnostic }) => Object.hasOwn(applied.rules, diagnostic.code));
    workspace.assertRegular();
    const results = forSpectral(arrange(own.map(({ diagnostic }) => diagnostic)));
    for (const result of await lintWithOthers(context, root, applied))
      (Object.hasOwn(applied.rules, result.code) ? results : left).push(result);
    const successors = own.flatMap(({ diagnostic, successors: places }) =>
      places.map(at => ({ ...diagnostic, source: at.node.file.source, path: pathOfPlace(at) })),
    );
    for (const result of [...results, ...forSpectral(successors)])
      overrides.push(...overridesFor(ruleset, root, result, applied.rules[result.code]));
    silenced += results.length;
  }
  progress.clear();
  printLines(process.stdout, formatOverrides(overrides));
  printLines(process.stderr, [
    ...workspace.warnings,
    ...new Set(leftovers(left)),
    silenced === 0 ? 'No finding to silence.' : `${nextStep(ruleset)} to silence ${count(silenced, 'finding')}.`,
  ]);
  return 0;
}
