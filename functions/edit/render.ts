import { isList } from '../document/json';
import { flowYaml } from '../report/text';
import { memoize } from '../support/memoize';
import { entriesOf, type Syntax, type Tree } from './tree';

export const lineBreakOf = memoize(({ text }: Tree) => /\r?\n/.exec(text)?.[0] ?? '\n');

const indentStepOf = memoize(({ text }: Tree) => /\n([ \t]+)\S/.exec(text)?.[1] ?? '  ');

/** The white space between a bracket and its first entry. */
export function leadingSpace({ text }: Tree, container: Syntax): string {
  const gap = text.slice(container.start + 1, entriesOf(container)[0]?.start ?? container.start + 1);
  return /(?:\r?\n)?[ \t]*$/.exec(gap)?.[0] ?? '';
}

function isSafePlain(text: string, inFlow: boolean): boolean {
  if (inFlow && /[,[\]{}]/.test(text)) return false;
  return flowYaml(text) === text || /^(?:\/|\.\.?\/|\w[\w-]*\/|[A-Za-z][\w-]*\.)[\w./~#%{}$,-]*$/.test(text);
}

/** A string in the quotes of the text that it replaces. */
export function renderString(tree: Tree, value: string, replaced: string, container: Syntax): string {
  if (tree.isJson || replaced.startsWith('"')) return JSON.stringify(value);
  if (!replaced.startsWith("'") && isSafePlain(value, container.flow)) return value;
  return flowYaml(value) === value ? `'${value}'` : flowYaml(value);
}

/** A value for an entry of `container`: on one line in YAML, and in JSON laid out as the container is. */
export function renderValue(tree: Tree, value: unknown, container: Syntax): string {
  if (!tree.isJson) return flowYaml(value);
  const space = leadingSpace(tree, container);
  const scalars = isList(value) && value.every(item => typeof item !== 'object' || item === null);
  if (scalars) return `[${value.map(item => JSON.stringify(item)).join(', ')}]`;
  return space.includes('\n')
    ? JSON.stringify(value, null, indentStepOf(tree)).replaceAll('\n', space)
    : JSON.stringify(value);
}
