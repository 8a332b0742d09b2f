import type { Syntax, Tree } from '../document/syntax';
import { memoize } from '../support/memoize';
import { lineStart, valuesIn } from './site';

/** How a YAML file is mostly written. */
export interface Style {
  readonly quote: '"' | "'";
  /** Whether strings are quoted even where they need not be. */
  readonly quotesAll: boolean;
  /** The same for references. */
  readonly quotesRefs: boolean;
  /** Whether a list of scalars goes in brackets. */
  readonly flowLists: boolean;
  /** Whether a map in a block list goes in braces. */
  readonly flowItems: boolean;
  /** The space inside braces, and that inside brackets. */
  readonly padding: Readonly<Record<'map' | 'list', string>>;
  /** How far a block is indented from its key. */
  readonly indent: Readonly<Record<'map' | 'list', number>>;
}

export function columnOf({ text }: Tree, offset: number): number {
  return offset - lineStart(text, offset);
}

/** Counts votes, and gives each question's commonest answer. */
class Poll {
  private readonly votes = new Map<string, Map<unknown, number>>();

  vote(question: string, answer: unknown): void {
    const counts = this.votes.get(question) ?? new Map<unknown, number>();
    this.votes.set(question, counts.set(answer, (counts.get(answer) ?? 0) + 1));
  }

  result<T>(question: string, otherwise: T): T {
    const counts = this.votes.get(question) ?? new Map<unknown, number>();
    const [winner] = [...counts].reduce(
      (best, each) => (each[1] > best[1] ? each : best),
      [otherwise, counts.get(otherwise) ?? 0],
    );
    return winner as T;
  }
}

function survey(tree: Tree, container: Syntax, poll: Poll): void {
  const { text } = tree;
  const [first] = container.entries;
  if (first !== undefined && container.flow)
    poll.vote(`${container.type} padding`, text[container.start + 1] === ' ' ? ' ' : '');
  for (const { key, start, value } of container.entries) {
    const mark = text[value.start] ?? '';
    if (value.type === 'scalar' && typeof value.data === 'string') {
      const quoted = mark === '"' || mark === "'";
      if (quoted && !/['"\n]/.test(value.data)) poll.vote('quote', mark);
      if (key === '$ref' && !value.data.startsWith('#')) poll.vote('quotesRefs', quoted);
      if (/^(?:string|object|array|integer|number|boolean)$/.test(value.data)) poll.vote('quotesAll', quoted);
    }
    if (container.flow || value.entries.length === 0) continue;
    poll.vote('flow', value.flow);
    if (value.flow) poll.vote('anyFlow', true);
    if (container.type === 'list' && value.type === 'map') poll.vote('flowItems', value.flow);
    if (value.type === 'list' && value.entries[0]?.value.type === 'scalar') poll.vote('flowLists', value.flow);
    if (container.type === 'map' && !value.flow)
      poll.vote(`${value.type} indent`, columnOf(tree, value.start) - columnOf(tree, start));
  }
}

export const styleOf = memoize((tree: Tree): Style => {
  const poll = new Poll();
  for (const value of valuesIn(tree.root)) survey(tree, value, poll);
  const indent = poll.result('map indent', 2);
  return {
    quote: poll.result('quote', "'"),
    quotesAll: poll.result('quotesAll', false),
    quotesRefs: poll.result('quotesRefs', true),
    flowLists: poll.result('flowLists', poll.result('anyFlow', false)),
    flowItems: poll.result('flowItems', poll.result('flow', false)),
    padding: { map: poll.result('map padding', ''), list: poll.result('list padding', '') },
    indent: { map: indent, list: poll.result('list indent', indent) },
  };
});
