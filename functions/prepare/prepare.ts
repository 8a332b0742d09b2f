// Makes the copy of a description that some targets compile.
import { indexOf } from '../files/api';
import { isCuredByCopy } from '../cures/table';
import { widenings } from '../cures/widening';
import type { Api } from '../document/api';
import { declaredVersion } from '../document/version';
import type { Editables } from '../files/location';
import { References } from '../files/references';
import type { TextFile } from '../files/text-file';
import type { Workspace } from '../files/workspace';
import { fixAll, type Made, type Outcome, type Problem } from '../fix/engine';
import { sightingsOf, weaknessesOf } from '../generators/check';
import type { Target } from '../generators/target';
import { isTooLong } from '../generators/traits/reading';
import { percentDecode } from '../pointer/pointer';
import { isIgnored } from '../report/ignore';
import { locate } from '../report/located';
import { bundle, PROSE } from './bundle';
import { Copy } from './copy';
import { spellingsIn, toJson, toYaml } from './text';
import { upgraded } from './upgrade';

export interface Change {
  readonly note: string;
  readonly trait?: string | undefined;
  readonly loosens?: boolean;
}

export interface Prepared {
  readonly text: string;
  readonly changes: readonly Change[];
  readonly left: Outcome['left'];
}

export type Notation = 'json' | 'yaml';

export interface Wishes {
  readonly targets: readonly Target[];
  /** Runs the targets' rules. */
  readonly lint: (api: Api) => Problem[];
  /** By default, that of the original. */
  readonly notation: Notation | undefined;
}

/** Those of the traits that the description has, and that one of the targets minds. */
function traitsIn(api: Api, targets: readonly Target[], test: (trait: string) => boolean): string[] {
  const found = targets.flatMap(target =>
    weaknessesOf(target).filter(
      weakness =>
        test(weakness.id) && sightingsOf(api, target, weakness).some(({ at }) => !isIgnored(api, at, weakness.id)),
    ),
  );
  return [...new Set(found.map(({ id }) => id))];
}

const NEEDS_VERSION_3 = ['typed-parameter', 'unsupported-version'];

function isOfTheText(trait: string): boolean {
  return isCuredByCopy(trait) && !NEEDS_VERSION_3.includes(trait);
}

/** JSON in UTF-8 without a repeated key has none of the faults of a text, and needs no look at it. */
function isPlainJson({ tree, encoding, repeatedKeys }: TextFile): boolean {
  return tree.isJson && encoding === 'UTF-8' && repeatedKeys.length === 0;
}

/** Generators differ in whether `odd%20part.json` names the file `odd part.json`, which is what its author means. */
function decodingNames(workspace: Workspace): Editables {
  const referenced = (source: string): TextFile | undefined =>
    workspace.referenced(source) ?? workspace.referenced(percentDecode(source) ?? source);
  return {
    files: workspace.files,
    roots: workspace.roots,
    referenced,
    isMissing: source => workspace.isMissing(source),
  };
}

/** One file of data, in a version that all the targets read. */
function copyOf(workspace: Editables, root: TextFile, targets: readonly Target[], changes: Change[]): Copy {
  let data = root.data;
  const refersElsewhere = /(?:\$ref|operationRef)["']?\s*:\s*(?!["']?#)\S|\.(?:json|ya?ml)\b/.test(root.text);
  const references = refersElsewhere ? new References(workspace) : undefined;
  const isSplit =
    references?.all.some(({ text, target }) => (target ? target.file !== root : PROSE.test(text))) === true;
  const api = isSplit || !isPlainJson(root) ? indexOf(workspace, root) : undefined;
  for (const trait of api === undefined ? [] : traitsIn(api, targets, isOfTheText))
    changes.push({ note: 'wrote the text afresh', trait });
  if (root.tree.flaw !== undefined) changes.push({ note: 'wrote the text afresh, since it is not strictly YAML' });
  if (api !== undefined && references !== undefined && isSplit) {
    data = bundle(api, references);
    changes.push({ note: 'put the files that it refers to into one' });
  }
  const copy = new Copy(root, data);
  const old = declaredVersion(data) === '2.0' ? indexOf(copy, copy) : undefined;
  const [trait] = old === undefined ? [] : traitsIn(old, targets, each => NEEDS_VERSION_3.includes(each));
  const converted = old !== undefined && trait !== undefined ? upgraded(old) : undefined;
  if (converted === undefined) return copy;
  changes.push({ note: 'converted it from OpenAPI 2.0 to 3.0', trait });
  return new Copy(root, converted);
}

function problemsIn(copy: Copy, lint: Wishes['lint'], made: readonly Made[]): Problem[] {
  const api = indexOf(copy, copy);
  const following = widenings(
    api,
    made.map(({ fix }) => fix),
  ).map(finding => ({ ...locate(finding), rule: '', api }));
  return [...following, ...lint(api)];
}

function textOf({ data }: Copy, workspace: Workspace, notation: Notation): string {
  const spellings = spellingsIn([...workspace.files.values()].map(({ text }) => text));
  const yaml = notation === 'yaml' ? toYaml(data, spellings) : undefined;
  // JSON is YAML too, and readers that limit the length of YAML know it by its first character.
  return yaml === undefined || isTooLong(yaml) ? toJson(data, spellings) : yaml;
}

/** The data of the workspace's files is used up. */
export function prepareCopy(workspace: Workspace, { targets, lint, notation }: Wishes): Prepared {
  const root = workspace.roots[0] as TextFile;
  const changes: Change[] = [];
  const copy = copyOf(decodingNames(workspace), root, targets, changes);
  const selection = { unsafe: true, rules: [], places: [], isCopy: true } as const;
  const { fixed, left } = fixAll(copy, (_round, made) => problemsIn(copy, lint, made), selection);
  for (const { trait, fix } of fixed)
    changes.push({ note: fix.note ?? '', trait, loosens: fix.loosened !== undefined });
  const own = /^\s*\{/.test(root.text) ? 'json' : 'yaml';
  const isKept = changes.length === 0 && (notation ?? own) === own && root.irregularities.length === 0;
  return { text: isKept ? root.text : textOf(copy, workspace, notation ?? own), changes, left };
}
