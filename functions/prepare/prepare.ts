// Makes the copy of a description that some targets compile.
import { isCuredByCopy } from '../cures/table';
import { widenings } from '../cures/widening';
import type { Api } from '../document/api';
import { valueAtPath } from '../document/json';
import { resolveSource, splitRef } from '../document/sources';
import { indexOf } from '../files/api';
import { UserError } from '../files/errors';
import { References } from '../files/references';
import { shown, type TextFile } from '../files/text-file';
import type { Workspace } from '../files/workspace';
import { fixAll, type Made, type Outcome, type Problem } from '../fix/engine';
import { sightingsOf, weaknessesOf } from '../generators/check';
import type { Target } from '../generators/target';
import { isTooLong, YAML_LIMIT } from '../generators/traits/reading';
import { isIgnored } from '../report/ignore';
import { locate } from '../report/located';
import { bundle, isSplit } from './bundle';
import { keepNamesOnTheWire } from './bundled-names';
import type { Change } from './change';
import { Confinement } from './confinement';
import { Copy } from './copy';
import { fitToJson } from './for-json';
import { assertSameWire, objectionTo } from './held';
import { numberLostIn } from './read-back';
import { sourcesOf } from './sources';
import { exceeds, toJson, toYaml } from './text';
import { upgraded } from './upgrade';

/** A reference that stays, since its file may not enter the copy. */
export interface Withheld {
  readonly path: readonly string[];
  readonly text: string;
  readonly reason: string;
}

export interface Prepared {
  readonly text: string;
  readonly changes: readonly Change[];
  readonly left: Outcome['left'];
  readonly withheld: readonly Withheld[];
  /** The files and addresses that the copy still refers to. */
  readonly outside: readonly string[];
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

/** The copy between two steps. */
interface Draft {
  readonly copy: Copy;
  readonly api: Api;
  readonly changes: readonly Change[];
  /** By their text, the references whose files may not be taken, each with the reason. */
  readonly withheld: ReadonlyMap<string, string>;
  /** Why 2.0 was not converted, though a target needs that. */
  readonly unconverted?: string;
}

function faultsOfTheText(root: TextFile, api: Api | undefined, targets: readonly Target[]): Change[] {
  const traits = api === undefined ? [] : traitsIn(api, targets, isOfTheText);
  return [
    ...traits.map(trait => ({ note: 'wrote the text afresh', trait })),
    ...(root.tree.flaw === undefined ? [] : [{ note: 'wrote the text afresh, since it is not strictly YAML' }]),
  ];
}

const REFERS_ELSEWHERE = /(?:\$ref|operationRef)["']?\s*:\s*(?!["']?#)\S/;

/** As the value of a discriminator's mapping does. */
const NAMES_A_FILE = /\.(?:json|ya?ml)\b/;

/** One file of data. */
function inOneFile(workspace: Workspace, root: TextFile, targets: readonly Target[]): Draft {
  const confinement = new Confinement(root.source);
  const sources = sourcesOf(workspace, confinement);
  const refersElsewhere =
    REFERS_ELSEWHERE.test(root.text) || (root.text.includes('discriminator') && NAMES_A_FILE.test(root.text));
  const references = refersElsewhere ? new References(sources) : undefined;
  if (references === undefined || !isSplit(references, root)) {
    const copy = new Copy(root, root.data);
    const changes = faultsOfTheText(root, isPlainJson(root) ? undefined : indexOf(sources, root), targets);
    return { copy, api: indexOf(copy, copy), changes, withheld: new Map() };
  }
  const original = indexOf(sources, root);
  const changes = faultsOfTheText(root, original, targets);
  const bundled = bundle(original, references, confinement);
  const copy = new Copy(root, bundled.data);
  changes.push(...bundled.taken.map(source => ({ note: `took in ${shown(source)}` })));
  changes.push(...keepNamesOnTheWire(original, bundled, copy));
  const api = indexOf(copy, copy);
  assertSameWire(original, api, 'in one file', { completed: bundled.completed });
  return { copy, api, changes, withheld: bundled.withheld };
}

/** In a version that all the targets read, unless that would change the wire format. */
function converted(draft: Draft, root: TextFile, targets: readonly Target[]): Draft {
  const [trait] =
    draft.api.version === '2.0' ? traitsIn(draft.api, targets, each => NEEDS_VERSION_3.includes(each)) : [];
  if (trait === undefined) return draft;
  const { data, loosened } = upgraded(draft.api);
  const copy = new Copy(root, data);
  const api = indexOf(copy, copy);
  const unconverted = objectionTo(draft.api, api, { loosened: loosened.keys() });
  if (unconverted !== undefined) return { ...draft, unconverted: `in OpenAPI 3.0 ${unconverted}` };
  const loosenings = [...loosened.values()].map(note => ({ note, trait, loosens: true }));
  return {
    ...draft,
    copy,
    api,
    changes: [...draft.changes, { note: 'converted it from OpenAPI 2.0 to 3.0', trait }, ...loosenings],
  };
}

/** Why no cure may be tried for a finding, if none may. */
function obstacleTo({ copy, withheld, unconverted }: Draft, { path, finding }: Problem): string | undefined {
  if (NEEDS_VERSION_3.includes(finding.cause?.trait ?? '') && unconverted !== undefined) return unconverted;
  const refs = withheld.size === 0 ? [] : [path, [...path, '$ref']].map(each => valueAtPath(copy.data, each));
  return refs.some(ref => typeof ref === 'string' && withheld.has(ref)) ? 'its file is not taken' : undefined;
}

function problemsIn(draft: Draft, api: Api, lint: Wishes['lint'], made: readonly Made[]): Problem[] {
  const following = widenings(
    api,
    made.map(({ fix }) => fix),
  ).map(finding => ({ ...locate(finding), rule: '', api }));
  return [...following, ...lint(api).map(problem => ({ ...problem, obstacle: obstacleTo(draft, problem) }))];
}

function written(api: Api, root: TextFile, notation: Notation, wasJson: boolean): { text: string; changes: Change[] } {
  const data = api.root.fields;
  const yaml = notation === 'yaml' && !exceeds(data, YAML_LIMIT) ? toYaml(data, wasJson) : undefined;
  // JSON is YAML too, and readers that limit the length of YAML know it by its first character.
  const isJson = yaml === undefined || isTooLong(yaml);
  const changes = isJson && !wasJson ? fitToJson(api) : [];
  const text = isJson ? toJson(data) : yaml;
  const lost = numberLostIn(text, data);
  if (lost !== undefined)
    throw new UserError(
      `${shown(root.source)}: as it is written, ${lost} would have another value; nothing was written`,
    );
  return { text, changes };
}

/** The data of the workspace's files is used up. */
export function prepareCopy(workspace: Workspace, { targets, lint, notation }: Wishes): Prepared {
  const root = workspace.roots[0] as TextFile;
  const draft = converted(inOneFile(workspace, root, targets), root, targets);
  const { fixed, left, apis, broken } = fixAll(
    draft.copy,
    ([api], _round, made) => problemsIn(draft, api as Api, lint, made),
    { unsafe: true, rules: [], places: [], isCopy: true },
    [draft.api],
  );
  const changes = [
    ...draft.changes,
    ...fixed.map(({ trait, fix }) => ({ note: fix.note ?? '', trait, loosens: fix.loosened !== undefined })),
  ];
  const rest = {
    left,
    withheld: broken.flatMap(({ path, text }) => {
      const reason = draft.withheld.get(text);
      return reason === undefined ? [] : { path, text, reason };
    }),
    outside: broken
      .map(({ text }) => resolveSource(root.source, splitRef(text.trim())[0]))
      .filter(source => source !== root.source),
  };
  const own = /^\s*\{/.test(root.text) ? 'json' : 'yaml';
  if (changes.length === 0 && (notation ?? own) === own && root.irregularities.length === 0)
    return { ...rest, text: root.text, changes };
  const wasJson = [...workspace.files.values()].every(({ tree }) => tree.isJson);
  const output = written(apis[0] as Api, root, notation ?? own, wasJson);
  return { ...rest, text: output.text, changes: [...changes, ...output.changes] };
}
