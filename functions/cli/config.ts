import fs from 'node:fs';
import path from 'node:path';
import type { Ruleset } from '@stoplight/spectral-core';
import { isObject } from '../document/json';
import { isRemote } from '../document/sources';
import { UserError } from '../files/errors';
import { findAbove } from '../files/find';
import { readContent } from '../files/read';
import { shown, TextFile } from '../files/text-file';
import type { Definition } from '../report/run';
import { definitionOf, type Package, PACKAGE_NAME, type Rules, SEVERITIES, toRuleset } from './presets';
import { createRuleset, loadDefinition } from './ruleset';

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
}

export interface ConfigRequest {
  readonly ruleset: string | undefined;
  readonly generators: readonly string[];
}

const DEFAULT_FILE = /^\.?spectral\.(?:ya?ml|json|m?js)$/;

export function fromData(rules: Rules): ActiveRule[] {
  return Object.entries(rules).map(([id, { then, description, severity, recommended = true }]) => ({
    id,
    definition: definitionOf(then.function) as Definition<object>,
    options: then.functionOptions ?? {},
    enabled: recommended,
    description,
    message: '{{error}}',
    severityAt: () => SEVERITIES.indexOf(severity),
  }));
}

function fromRuleset(ruleset: Ruleset, root: TextFile): ActiveRule[] {
  const applied = ruleset.fromSource(root.source);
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

/** The presets of a ruleset that does nothing but extend some of ours, which Spectral need not be loaded for. */
function plainPresets(file: string, { presets }: Package): Rules[] | undefined {
  if (isRemote(file) || !/\.(?:ya?ml|json)$/.test(file)) return undefined;
  const { data } = new TextFile(file, file, readContent(file).text);
  if (!isObject(data) || Object.keys(data).join() !== 'extends') return undefined;
  const byEntry = new Map<unknown, Rules>(
    Object.entries(presets).map(([name, rules]) => [path.posix.join(PACKAGE_NAME, name), rules]),
  );
  const named = [data.extends].flat().map(entry => byEntry.get(entry));
  return named.length > 0 && named.every(rules => rules !== undefined) ? named : undefined;
}

/** The named ruleset, or the nearest one in or above the current folder, or else the default rules. */
export async function loadConfig({ ruleset: named, generators }: ConfigRequest, details: Package): Promise<Config> {
  const found =
    named === undefined ? findAbove(name => DEFAULT_FILE.test(name)) : isRemote(named) ? named : path.resolve(named);
  if (found !== undefined && !isRemote(found) && !fs.existsSync(found))
    throw new UserError(`${shown(found)}: no such ruleset`);
  const file = found ?? path.resolve('.spectral.yaml');
  const defaults = details.presets[''] ?? {};
  const added = generators.map(id => details.presets[id] ?? {});
  const replaced = new Set(Object.keys(defaults).filter(id => added.some(rules => !(id in rules))));
  const common = { file, replaced, isAbove: named === undefined && path.dirname(file) !== process.cwd() };
  const kept = (rules: ActiveRule[]): ActiveRule[] => rules.filter(({ id }) => !replaced.has(id));

  // The generators' presets go first, so that the user's own settings prevail.
  const plain = found === undefined ? [defaults] : plainPresets(found, details);
  if (plain !== undefined) {
    const rules = Object.assign({}, ...added, ...plain) as Rules;
    return { ...common, rulesFor: () => kept(fromData(rules)), ruleset: () => createRuleset(toRuleset(rules), file) };
  }
  const definition = await loadDefinition(file);
  const extended = [...added.map(toRuleset), ...[definition.extends ?? []].flat()];
  const ruleset = await createRuleset(added.length === 0 ? definition : { ...definition, extends: extended }, file);
  return { ...common, rulesFor: root => kept(fromRuleset(ruleset, root)), ruleset: () => Promise.resolve(ruleset) };
}
