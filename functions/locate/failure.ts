// Tells one failure from another by what the command printed.
import { stripVTControlCharacters } from 'node:util';
import { toFlatCase } from '../naming/case';

/** One run of the user's command. */
export interface Run {
  readonly failed: boolean;
  /** Its exit code, or the signal that killed it. A run that was given up as hanging has none, and has not failed. */
  readonly ending?: string | undefined;
  /** Its standard output and error, as they came. */
  readonly output: string;
  /** The generated code that the output points at. */
  readonly excerpt?: string | undefined;
}

export interface Failure {
  /** The line that says what went wrong, which is empty if the command printed nothing. */
  readonly error: string;
  /** The lines around it and the code that it points at, where the names of the culprits often stand. */
  readonly context: string;
  readonly isRepeatedBy: (run: Run) => boolean;
}

const SAYS_ERROR =
  /error|exception|panic|fatal|fail|cannot|can't|could not|unable|invalid|not (?:valid|allowed|supported)|🛑|✘/iu;
const COMPILER_LINE = /^\S+\.\w+:\d+:/;
const IS_WARNING = /^\W*(?:\[\w+\] )?(?:warn|deprecat|info\b|note:)|: warning\b/i;
/** The frames of a stack, and the source that Node and Python quote in one. */
const IS_FRAME = /^\s+(?:at |File "|raise |throw )|^\s*\^+\s*$|^(?:file:|\/)\S+:\d+$/;

const CONTEXT_LINES = 4;

function linesOf(output: string): string[] {
  return stripVTControlCharacters(output)
    .split(/\r\n?|\n/)
    .filter(line => line.trim() !== '');
}

/** A word of several parts or with a digit: what a generator might have put together, such as `Pet200Response`. */
function isCompound(word: string): boolean {
  return /[_\d]|\p{Ll}\p{Lu}/u.test(word) && !/(?:Error|Exception)$|^[A-Z]{1,2}\d{4}$/.test(word);
}

/** A line less what changes as the description shrinks: paths, numbers, quoted types and names that are made up. */
function essenceOf(line: string, isWritten: (name: string) => boolean): string {
  return line
    .slice(0, 2000)
    .replace(/\{.*\}/g, '…')
    .replace(/'[^']*(?: \| |<)[^']*'/g, "'…'")
    .replace(/\S*[/\\]\S*|[\w.-]+\.\w+(?=[:(]\d)/g, '…')
    .replace(/[\p{L}\p{N}_]+/gu, word => (/^\d+$/.test(word) || (isCompound(word) && !isWritten(word)) ? '…' : word))
    .replace(/\s+/g, ' ')
    .trim();
}

/** Of the lines that are new, the one that says most exactly what went wrong first. */
function firstError(lines: readonly string[]): string | undefined {
  const said = lines.filter(line => !IS_FRAME.test(line) && !IS_WARNING.test(line));
  // Java wraps the exception that matters in others, and Python prints it last.
  const cause = said.filter(line => line.startsWith('Caused by: ')).at(-1);
  const hasTraceback = lines.some(line => line.startsWith('Traceback (most recent'));
  const raised = hasTraceback ? said.filter(line => /^[\w.]+(?:Error|Exception)\b/.test(line)).at(-1) : undefined;
  // A validator heads its list with words that are the same for every fault.
  const heading = said.find(line => /^\W*errors?:\s*$/i.test(line));
  const first = heading ?? said.find(line => SAYS_ERROR.test(line) || COMPILER_LINE.test(line));
  const isHeading = first !== undefined && /:\s*\[?$/.test(first);
  const listed = isHeading ? said.slice(said.indexOf(first) + 1).find(line => /\p{L}/u.test(line)) : undefined;
  return cause ?? raised ?? listed ?? first ?? said.at(-1) ?? lines[0];
}

function around(lines: readonly string[], error: string, { excerpt = '' }: Run): Pick<Failure, 'error' | 'context'> {
  const index = lines.indexOf(error);
  const near = lines.filter(
    (line, at) => Math.abs(at - index) <= CONTEXT_LINES && at !== index && !IS_FRAME.test(line),
  );
  return { error: error.trim(), context: [...near, excerpt].join('\n') };
}

/** The failure in which the command prints a text. */
export function failureMatching(failing: Run, match: string): Failure {
  const lines = linesOf(failing.output);
  return {
    ...around(lines, lines.find(line => line.includes(match)) ?? match, failing),
    isRepeatedBy: run => run.failed && stripVTControlCharacters(run.output).includes(match),
  };
}

/** The first error of a run. What the command also prints when it passes is none. `names` are those in the description. */
export function failureOf(failing: Run, passing: Run | undefined, names: ReadonlySet<string>): Failure {
  const essence = (line: string): string => essenceOf(line, word => names.has(toFlatCase(word)));
  const usual = new Set(linesOf(passing?.output ?? '').map(essence));
  const lines = linesOf(failing.output).filter(line => !usual.has(essence(line)));
  const error = firstError(lines);
  if (error === undefined)
    return { error: '', context: '', isRepeatedBy: run => run.failed && run.ending === failing.ending };
  const wanted = essence(error);
  return {
    ...around(lines, error, failing),
    isRepeatedBy: run => run.failed && linesOf(run.output).some(line => essence(line) === wanted),
  };
}
