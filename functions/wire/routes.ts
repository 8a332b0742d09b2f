// Reads a path as a server sees it, whichever framework or RFC its author took the spelling from.
import { percentDecode } from '../pointer/pointer';

export interface Route {
  /** With `{}` for each variable, since its name is never sent. */
  readonly pattern: string;
  /** For each variable, the names that a parameter may know it by. */
  readonly variables: readonly (readonly string[])[];
  /** The variables that the path itself says are sent in the query, and as `;name=value`. */
  readonly inQuery: readonly string[];
  readonly inMatrix: readonly string[];
}

/** Braces with at most one pair inside, `<id>`, and `:id` at the start of a segment or after another such. */
const VARIABLE =
  /\{(?:[^{}]|\{[^{}]*\})*\}|<[^<>]+>|(?<=\/|\/:\w{1,64}[-.]):[\p{L}_][\p{L}\p{N}_]*(?:-[\p{L}\p{N}_]+)*(?:\([^/()]*\))?[?*+]?/gu;

const WORD = /[\p{L}\p{N}_$@][\p{L}\p{M}\p{N}_$@-]*(?:\.[\p{L}\p{M}\p{N}_$@-]+)*/gu;

export function readRoute(path: string): Route {
  const [variables, inQuery, inMatrix] = [[] as string[][], [] as string[], [] as string[]];
  const pattern = path.replace(VARIABLE, text => {
    const inner = text.startsWith('{') ? text.slice(1, -1) : text;
    const operator = /^[+#./;?&]/.exec(inner)?.[0] ?? '';
    const specs = text.startsWith('{') && !/[=[({]/.test(inner) ? inner.split(',') : [inner];
    const names = specs.map(spec => [...(specs.length === 1 ? [inner] : []), ...(spec.match(WORD) ?? [])]);
    const plain = specs.flatMap(spec => spec.match(WORD)?.[0] ?? []);
    if (operator === '?' || operator === '&') inQuery.push(...plain);
    if (operator === ';') inMatrix.push(...plain);
    if (/[?&#]/.test(operator)) return '';
    variables.push(...names);
    const lead = /[./]/.test(operator) ? operator : '';
    return lead + names.map(() => '{}').join(operator === ';' ? '' : lead || ',');
  });
  return { pattern: (percentDecode(pattern) ?? pattern).replace(/^\/?/, '/'), variables, inQuery, inMatrix };
}
