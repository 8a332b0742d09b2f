import fs from 'node:fs';
import path from 'node:path';
import type { Ruleset } from '@stoplight/spectral-core';
import { isList, isObject } from '../document/json';
import { isRemote } from '../document/sources';
import { UserError } from '../files/errors';
import { findAbove } from '../files/find';
import { readContent } from '../files/read';
import { shown, TextFile } from '../files/text-file';
import type { Definition } from '../report/run';
import { memoize } from '../support/memoize';
import { withDeclarations } from './options';
import { definitionOf, type Package, PACKAGE_NAME, type Rules, SEVERITIES, toRuleset } from './presets';
import { configuredRules } from './replaced';
import { createRuleset, loadDefinition, unusable } from './ruleset';

/** One of this package's rules, as the configuration has it for one description. */
export interface ActiveRule {
  readonly id: string;
  readonly definition: Definition<object>;
  readonly options: object;
  readonly enabled: boolean;
  readonly description: string;
  /** The template of its messages. */
  readonly message: string;
  /** From 0 for an error to 3 for a hint, and -1 where it is turned off. */
  readonly severityAt: (source: string, path: string[]) => number;
}

export interface Config {
  /** The ruleset's file, or where one would go. */
  readonly file: string;
  /** Whether it was found in a folder above the current one. */
  readonly isAbove: boolean;
  readonly rulesFor: (root: TextFile) => ActiveRule[];
  /** The whole ruleset, for Spectral. */
  readonly ruleset: () => Promise<Ruleset>;
  /** The default rules that `--generator` takes the place of. */
  readonly replaced: ReadonlySet<string>;
  /** Whether `--generator` was given. */
  readonly namesGenerators: boolean;
  /** As `parserOptions.duplicateKeys` has it: from 0 for an error to 3 for a hint, and -1 for none. */
  readonly repeatedKeySeverity: number;
}

export interface ConfigRequest {
  readonly ruleset: string | undefined;
  readonly generators: readonly string[];
  /** Each `--option`, as it was given. */
  readonly options: readonly string[];
}

const DEFAULT_FILE = /^\.?spectral\.(?:ya?ml|json|m?js)$/;

export function fromData(rules: Rules): ActiveRule[] {
  return Object.entries(rules).flatMap(([id, { then, description, severity, recommended = true }]) => {
    if (!('function' in then)) return [];
    return {
      id,
      definition: definitionOf(then.function) as Definition<object>,
      options: then.functionOptions ?? {},
      enabled: recommended,
      description,
      message: '{{error}}',
      severityAt: () => SEVERITIES.indexOf(severity),
    };
  });
}

/** The ruleset with the overrides for one description, which Spectral checks only now. */
function appliedTo(root: TextFile, ruleset: Ruleset, file: string): Ruleset {
  try {
    return ruleset.fromSource(root.source);
  } catch (error) {
    throw unusable(file, error);
  }
}

function fromRuleset(applied: Ruleset, root: TextFile): ActiveRule[] {
  const formats = new Set([...applied.formats].filter(format => format(root.data, root.source)));
  return Object.values(applied.rules).flatMap(rule => {
    const [then] = rule.then;
    const definition = definitionOf((then?.function as { codegenRule?: string } | undefined)?.codegenRule);
    if (definition === undefined) return [];
    return {
      id: rule.name,
      definition,
      options: then?.functionOptions ?? {},
      enabled: rule.enabled && rule.matchesFormat(formats),
      description: rule.description ?? '',
      message: rule.message ?? rule.description ?? '{{error}}',
      severityAt: (source, keys) => rule.getSeverityForSource(source, keys),
    };
  });
}

/** A ruleset that does nothing but extend some of ours and declare options, which Spectral need not be loaded for. */
interface PlainRuleset {
  readonly presets: readonly Rules[];
  readonly entries: Readonly<Record<string, object>>;
}

function isPlainEntry([name, rule]: [string, unknown]): boolean {
  if (!/^codegen-.*-options$/.test(name) || !isObject(rule)) return false;
  const { given, then, ...rest } = rule;
  return given === '$' && isList(then) && then.length === 0 && Object.keys(rest).every(key => key.startsWith('x-'));
}

function plainRuleset(file: string, { presets }: Package): PlainRuleset | undefined {
  if (isRemote(file) || !/\.(?:ya?ml|json)$/.test(file)) return undefined;
  const { data } = new TextFile(file, file, readContent(file).text);
  if (!isObject(data)) return undefined;
  const { extends: extended, rules = {}, ...rest } = data;
  if (Object.keys(rest).length > 0 || !isObject(rules) || !Object.entries(rules).every(isPlainEntry)) return undefined;
  const byEntry = new Map<unknown, Rules>(
    Object.entries(presets).map(([name, each]) => [path.posix.join(PACKAGE_NAME, name), each]),
  );
  const named = [extended].flat().map(entry => byEntry.get(entry));
  if (named.length === 0 || !named.every(each => each !== undefined)) return undefined;
  return { presets: named, entries: rules as PlainRuleset['entries'] };
}

/** The named ruleset, or the nearest one in or above the current folder, or else the default rules. */
export async function loadConfig(request: ConfigRequest, details: Package): Promise<Config> {
  const { ruleset: named, generators, options } = request;
  const found =
    named === undefined ? findAbove(name => DEFAULT_FILE.test(name)) : isRemote(named) ? named : path.resolve(named);
  if (found !== undefined && !isRemote(found) && !fs.existsSync(found))
    throw new UserError(`${shown(found)}: no such ruleset`);
  const file = found ?? path.resolve('.spectral.yaml');
  const defaults = details.presets[''] ?? {};
  const added = generators.map(id => details.presets[id] ?? {});
  const replaced = new Set(Object.keys(defaults).filter(id => added.some(rules => !(id in rules))));
  const isAbove = named === undefined && path.dirname(file) !== process.cwd();
  const common = { file, replaced, isAbove, namesGenerators: generators.length > 0 };

  // The generators' presets go first, so that the user's own settings prevail.
  const plain = found === undefined ? { presets: [defaults], entries: {} } : plainRuleset(found, details);
  if (plain !== undefined) {
    const rules = Object.assign({}, ...added, ...plain.presets) as Rules;
    const kept = fromData(rules).filter(({ id }) => !replaced.has(id));
    const active = withDeclarations(kept, plain.entries, options);
    return {
      ...common,
      repeatedKeySeverity: 0,
      rulesFor: () => active,
      ruleset: () => createRuleset(toRuleset(rules), file),
    };
  }
  const definition = await loadDefinition(file);
  const extended = [...added.map(toRuleset), ...[definition.extends ?? []].flat()];
  const ruleset = await createRuleset(added.length === 0 ? definition : { ...definition, extends: extended }, file);
  const rulesFor = memoize((root: TextFile): ActiveRule[] => {
    const applied = appliedTo(root, ruleset, file);
    const configured = configuredRules(applied, details);
    const kept = fromRuleset(applied, root).filter(({ id }) => !replaced.has(id) || configured.has(id));
    return withDeclarations(kept, applied.rules, options);
  });
  const { duplicateKeys } = ruleset.parserOptions;
  const repeatedKeySeverity =
    typeof duplicateKeys === 'string' ? SEVERITIES.findIndex(name => name === duplicateKeys) : duplicateKeys;
  return { ...common, repeatedKeySeverity, rulesFor, ruleset: () => Promise.resolve(ruleset) };
}

/** A line for each config that lies nearer to a description than the one in use, and that a user may expect to count. */
export function passedOver(roots: readonly TextFile[], { file }: Config): string[] {
  const nearest = roots.flatMap(({ source }) => findAbove(name => DEFAULT_FILE.test(name), path.dirname(source)) ?? []);
  return [...new Set(nearest)]
    .filter(other => path.relative(other, file) !== '')
    .map(
      other =>
        `${shown(other)} is not used, since configs are looked for from the current folder up. To use it, pass --ruleset ${shown(other)}`,
    );
}
