import type { Api } from '../document/api';
import { pathOfPlace, type Place } from '../document/node';
import { indexOf } from '../files/api';
import { UserError } from '../files/errors';
import type { Workspace } from '../files/workspace';
import type { Problem } from '../fix/engine';
import type { Located } from '../report/located';
import { runRule, type Setup } from '../report/run';
import { firstOfEach } from '../support/collections';
import type { ActiveRule, Config } from './config';
import { PACKAGE_NAME } from './presets';

/** A finding that the configuration lets through. */
export interface Reported extends Located {
  readonly rule: ActiveRule;
  readonly severity: number;
  readonly api: Api;
}

export function assertHasRules({ roots }: Workspace, config: Config): void {
  if (roots.some(root => config.rulesFor(root).length > 0)) return;
  throw new UserError(
    `the ruleset has none of the codegen rules: add ${PACKAGE_NAME} to its "extends", or name a --generator`,
  );
}

/** Runs this package's rules on a description as it stands in memory. A rule also learns what `isAccepted` covers. */
export function lint(
  api: Api,
  rules: readonly ActiveRule[],
  isAccepted: (rule: string, place: Place) => boolean = () => false,
): Reported[] {
  const setups = new Map<string, Setup>();
  return rules.flatMap(rule => {
    if (!rule.enabled) return [];
    const { id, definition, options, severityAt } = rule;
    const isOverridden = (place: Place): boolean =>
      severityAt(place.node.file.source, pathOfPlace(place)) < 0 || isAccepted(id, place);
    return runRule(api, definition, { id, options, isOverridden }, setups)
      .map(located => ({ ...located, rule, api, severity: severityAt(located.file.source, located.path) }))
      .filter(({ severity }) => severity >= 0);
  });
}

/** The findings of all descriptions, each once. */
export function findProblems(
  workspace: Workspace,
  config: Pick<Config, 'rulesFor'>,
  apis: readonly Api[] = workspace.roots.map(root => indexOf(workspace, root)),
): Problem[] {
  const all = workspace.roots.flatMap((root, index) => lint(apis[index] as Api, config.rulesFor(root)));
  return firstOfEach(all, ({ rule, file, path, finding }) =>
    JSON.stringify([rule.id, file.source, path, finding.message]),
  ).map(reported => ({ ...reported, rule: reported.rule.id }));
}
