// What `locate` prints: each place with what our rules say there, the error, and how the search ended.
import { type Node, pathOf } from '../document/node';
import { findSpot } from '../document/spot';
import type { Located } from '../locate/search';
import { formatPointer } from '../pointer/pointer';
import { clip, describe, escapeUnprintable } from '../report/text';
import type { Context } from './context';
import { type Diagnostic, diagnose, placed } from './diagnostics';
import { type Format, headingOf, inSpectralFormat, whereOf } from './formats';
import { print, printLines } from './output';
import { count } from './summary';

/** How many of the parts that a search has not ruled out are listed. */
const MAX_CANDIDATES = 20;

const MAX_FINDINGS = 3;

interface Row {
  readonly place: Diagnostic;
  readonly findings: readonly Diagnostic[];
}

function startsWith(path: readonly string[], start: readonly string[]): boolean {
  return start.every((key, index) => path[index] === key);
}

/**
 * The findings at a part. For a keyword, those of its whole schema count, and for an item those of its list. What lies
 * deeper counts only if the search has not been there.
 */
function findingsAt(part: Node, all: readonly Diagnostic[], isFinished: boolean): Diagnostic[] {
  let owner = part;
  while (owner.kind === 'Unknown' && owner.parent?.parent !== undefined) owner = owner.parent;
  const [own, outer] = [pathOf(part), pathOf(owner)];
  const isThere = ({ path }: Diagnostic): boolean =>
    (startsWith(path, own) && (!isFinished || path.length <= own.length + 1)) ||
    (startsWith(path, outer) && path.length <= outer.length + 1);
  return all
    .filter(finding => finding.source === part.file.source && isThere(finding))
    .sort((a, b) => a.severity - b.severity);
}

function rowFor(part: Node, isCertain: boolean, findings: readonly Diagnostic[]): Row {
  const path = pathOf(part);
  const message = escapeUnprintable(`The failure ${isCertain ? 'needs' : 'may need'} ${describe(part)}.`);
  const place = {
    code: 'locate',
    message,
    severity: isCertain ? 0 : 1,
    ...placed(part.file, path, findSpot(part.file.tree, path)),
  };
  return { place, findings: findings.slice(0, MAX_FINDINGS) };
}

function linesOf({ place, findings }: Row): string[] {
  return [
    `${whereOf(place)}  ${clip(formatPointer(place.path), 300)}${place.severity === 0 ? '' : '  (not ruled out)'}`,
    ...findings.map(finding => `  ${headingOf(finding)}: ${finding.message}`),
  ];
}

/** In Spectral's formats each result is a place, so the findings there go into its message. */
function withFindings({ place, findings }: Row): Diagnostic {
  return {
    ...place,
    message: [place.message, ...findings.map(({ code, message }) => `${code}: ${message}`)].join(' '),
  };
}

function summaryOf({ failure, places, candidates, interruption, runs }: Located, rows: readonly Row[]): string[] {
  const unlisted = candidates.length - MAX_CANDIDATES;
  const ending =
    interruption === undefined
      ? `Found ${count(places.length, 'place')}${places.length > 1 ? ', which fail together,' : ''} in ${count(runs, 'run')}.`
      : `Stopped after ${count(runs, 'run')}, since ${interruption}. This is the best result so far.`;
  return [
    ...(unlisted > 0 ? [`and ${unlisted} more that are not ruled out`] : []),
    `The error: ${failure.error === '' ? 'the command printed none' : clip(failure.error, 500)}`,
    ...(rows.every(({ findings }) => findings.length === 0) ? ['Our rules say nothing there.'] : []),
    ending,
  ];
}

/** Prints a result, which is `undefined` if the command does not fail, and then the notes. */
export async function reportLocated(
  context: Context,
  result: Located | undefined,
  format: Format | undefined,
  notes: readonly string[],
): Promise<void> {
  const { workspace, progress } = context;
  const all =
    result === undefined
      ? []
      : workspace.roots.flatMap(root => diagnose(context, root).map(({ diagnostic }) => diagnostic));
  progress.clear();
  const findingsOf = (part: Node): Diagnostic[] => findingsAt(part, all, result?.interruption === undefined);
  const rows = [
    ...(result?.places ?? []).map(part => rowFor(part, true, findingsOf(part))),
    ...(result?.candidates ?? []).slice(0, MAX_CANDIDATES).map(part => rowFor(part, false, findingsOf(part))),
  ];
  const closing = [...(result === undefined ? [] : summaryOf(result, rows)), ...notes];
  if (format === undefined) {
    printLines(process.stdout, [...rows.flatMap(linesOf), ...(rows.length > 0 ? [''] : []), ...closing]);
    return;
  }
  print(await inSpectralFormat(format, rows.map(withFindings), 1, context));
  printLines(process.stderr, closing);
}
