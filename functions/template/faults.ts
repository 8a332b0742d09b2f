import { parsePathTemplate, type TemplateExpression, type TemplateLiteral, type TemplateOperator } from './parse';

export type FaultKind = 'unbalanced' | 'nested' | 'doubled' | 'empty' | 'repeated' | 'framework' | 'rfc6570';

/** A part of a path that is not OpenAPI's plain `{name}`. */
export interface Fault {
  readonly kind: FaultKind;
  readonly text: string;
  readonly start: number;
  /** What to write in its place. */
  readonly plain: string;
  /** The parameters that it means. */
  readonly names: readonly string[];
  /** The parameter that OpenAPI reads in it. */
  readonly literalName: string;
  /** Whether it is meant to match several segments. */
  readonly greedy?: boolean;
  readonly operator?: TemplateOperator;
}

/** What is wrong with each kind of broken braces, as the rest of a sentence that starts with their text. */
export const BRACE_PROBLEMS: Readonly<Partial<Record<FaultKind, string>>> = {
  unbalanced: 'has a brace without a partner',
  nested: 'nests braces',
  doubled: 'doubles its braces',
  empty: 'names no parameter',
  repeated: 'occurs twice, which OpenAPI 3.2 forbids',
};

type Reading = Pick<Fault, 'kind' | 'plain' | 'names' | 'greedy' | 'operator'>;

/** What a rewrite calls a parameter that the author left unnamed. */
export const PLACEHOLDER = 'name';

const NAME = /[\p{L}\p{N}_$@][\p{L}\p{M}\p{N}_$@-]*(?:\.[\p{L}\p{M}\p{N}_$@-]+)*/u;

/** How each operator starts its expansion and joins its values. Query and fragment leave the path. */
const EXPANSIONS: Partial<Record<TemplateOperator, readonly [string, string]>> = {
  '': ['', ','],
  '+': ['', ','],
  '.': ['.', '.'],
  '/': ['/', '/'],
  ';': ['', ''],
};

function oneParameter(kind: FaultKind, source: string, greedy = false): Reading {
  const name = NAME.exec(source)?.[0];
  return { kind, plain: `{${name ?? PLACEHOLDER}}`, names: name === undefined ? [] : [name], greedy };
}

/** `{**p}`, `{*p}`, `{p...}`, `{proxy+}`, `{id?}`, `{id:int}`, `{id:.+}` and `{n=projects/*}`. */
function readFramework(inner: string): Reading | undefined {
  const constrained = inner.split(',').some(spec => /:(?!\d+\*?$)/.test(spec)) || inner.includes('=');
  if (!constrained && !/^\*|.[+?]$|.\.\.\.$/s.test(inner)) return undefined;
  const greedy = /^\*|^[^:=]*\+$|\.\.\.$|:\s*(?:\.[+*]|\*|path)$|=.*(?:\/|\*\*)/s.test(inner.slice(0, 1000));
  return oneParameter('framework', inner.split(/[:=]/, 1)[0] ?? '', greedy);
}

function readRfc6570({ operator, variables }: TemplateExpression): Reading | undefined {
  const modified = variables.some(variable => variable.explode || variable.prefix !== undefined);
  if (operator === '' && variables.length === 1 && !modified) return undefined;
  const names = variables.map(variable => NAME.exec(variable.name)?.[0]).filter(name => name !== undefined);
  const [lead, joint] = EXPANSIONS[operator] ?? [];
  const slots = (names.length > 0 ? names : [PLACEHOLDER]).map(name => `{${name}}`);
  const greedy = operator === '+' || (operator === '/' && variables.some(variable => variable.explode));
  return { kind: 'rfc6570', plain: lead === undefined ? '' : lead + slots.join(joint), names, operator, greedy };
}

function readExpression(expression: TemplateExpression): Reading | undefined {
  const inner = expression.text.slice(1, -1);
  if (inner.trim() === '') return oneParameter('empty', '');
  if (/^\{[^{}]*\}$/.test(inner)) return oneParameter('doubled', inner);
  // A regular expression may hold braces of its own: {id:[0-9]{4}}.
  if (inner.includes('{')) return /^[^{]+:/.test(inner) ? readFramework(inner) : oneParameter('nested', inner);
  return readFramework(inner) ?? readRfc6570(expression);
}

/**
 * Outside braces: `<id>` and its variants; `:id` at the start of a segment, with the `-:more` or `.:more` that may
 * follow it; and a stray brace, with the word that it half encloses.
 */
const IN_LITERAL =
  /<[^<>]+>|(?<=\/):[\p{L}_][\p{L}\p{N}_]*(?:-[\p{L}\p{N}_]+)*(?:\([^/()]*\))?[?*+]?|(?<=\/:\w{1,64}[-.]):[\p{L}_]\w*|\{[^/{}]*|(?<![^/{}])[^/{}]*\}|\}/gu;

function readLiteral(text: string): Reading {
  if (text.startsWith(':')) return oneParameter('framework', text, /[*+]$/.test(text));
  if (!text.endsWith('>') || !text.startsWith('<')) return oneParameter('unbalanced', text);
  // Flask and Django put the converter first (<int:id>), and Yii puts a pattern last (<id:\d+>).
  const [first = '', second = ''] = text.slice(1, -1).split(':');
  const greedy = /^<(?:[+*]|path:)/.test(text);
  return oneParameter('framework', /^[\p{L}_][\p{L}\p{N}_-]*$/u.test(second) ? second : first, greedy);
}

function literalFaults(literal: TemplateLiteral): Fault[] {
  return Array.from(literal.text.matchAll(IN_LITERAL), ({ 0: text, index }) => {
    const reading = readLiteral(text);
    const strayBrace = reading.kind === 'unbalanced' && reading.names.length === 0;
    return { ...reading, ...(strayBrace && { plain: '' }), text, start: literal.start + index, literalName: text };
  });
}

/** Every fault of a template, in order. `uniqueNames` also makes a repeated variable one. */
export function findFaults(template: string, uniqueNames = false): Fault[] {
  if (!uniqueNames && !/[{}<:]/.test(template.replace(/\{[\w-]+\}/g, ''))) return [];
  const seen = new Map<string, number>();
  return parsePathTemplate(template).parts.flatMap((part): Fault[] => {
    if (part.type === 'literal') return literalFaults(part);
    const { text, start } = part;
    const literalName = text.slice(1, -1);
    const count = (seen.get(literalName) ?? 0) + 1;
    seen.set(literalName, count);
    const reading = readExpression(part);
    if (uniqueNames && count > 1 && (reading === undefined || reading.kind === 'rfc6570')) {
      const name = `${reading?.names[0] ?? literalName}${count}`;
      return [{ kind: 'repeated', plain: `{${name}}`, names: [name], text, start, literalName }];
    }
    return reading === undefined ? [] : [{ ...reading, text, start, literalName }];
  });
}

/** The template with the given faults, which must be in order, written plainly. */
export function rewrite(template: string, faults: readonly Fault[]): string {
  let result = '';
  let from = 0;
  for (const { start, text, plain } of faults) {
    result += template.slice(from, start) + plain;
    from = start + text.length;
  }
  return result + template.slice(from);
}
