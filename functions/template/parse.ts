export type TemplateOperator = '' | '+' | '#' | '.' | '/' | ';' | '?' | '&';

/** A stretch of the template: `text` is `template.slice(start, end)`. */
export interface TemplateSpan {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export interface TemplateVariable {
  readonly name: string;
  /** `{name*}` */
  readonly explode: boolean;
  /** `{name:3}` */
  readonly prefix?: number;
}

export interface TemplateLiteral extends TemplateSpan {
  readonly type: 'literal';
}

export interface TemplateExpression extends TemplateSpan {
  readonly type: 'expression';
  readonly operator: TemplateOperator;
  readonly variables: readonly TemplateVariable[];
}

export type TemplatePart = TemplateLiteral | TemplateExpression;

export interface TemplateProblem extends TemplateSpan {
  /** `name` marks a name that RFC 6570 refuses. OpenAPI allows many of those, such as `pet-id`. */
  readonly code: 'unclosed' | 'unopened' | 'nested' | 'empty' | 'name' | 'modifier';
  readonly message: string;
}

export interface PathTemplate {
  /** In order, covering the whole text. */
  readonly parts: readonly TemplatePart[];
  /** Empty when every expression is valid by RFC 6570. */
  readonly problems: readonly TemplateProblem[];
}

const PROBLEMS: Record<TemplateProblem['code'], string> = {
  unclosed: 'The "{" is never closed.',
  unopened: 'The "}" closes nothing.',
  nested: 'Braces cannot be nested.',
  empty: 'The braces are empty.',
  name: 'An RFC 6570 name holds letters, digits, "_", percent-escapes and single inner dots.',
  modifier: 'A modifier is either "*" or ":" and a length from 1 to 9999.',
};

type Report = (code: TemplateProblem['code']) => void;

function isVariableName(name: string): boolean {
  return name.split('.').every(piece => /^\w+$/.test(piece.replace(/%[0-9A-Fa-f]{2}/g, '_')));
}

function parseVariable(text: string, report: Report): TemplateVariable {
  const explode = text.endsWith('*');
  const [name = '', ...modifiers] = (explode ? text.slice(0, -1) : text).split(':');
  const length = modifiers.join(':');
  if (!isVariableName(name)) report('name');
  if (modifiers.length > 0 && (explode || !/^[1-9]\d{0,3}$/.test(length))) report('modifier');
  return /^\d+$/.test(length) ? { name, explode, prefix: Number(length) } : { name, explode };
}

function parseExpression(span: TemplateSpan, report: Report): TemplateExpression {
  const inner = span.text.slice(1, -1);
  const operator = (/^[+#./;?&]/.exec(inner)?.[0] ?? '') as TemplateOperator;
  const fault = inner.includes('{') ? 'nested' : inner.trim() === '' && 'empty';
  if (fault) report(fault);
  const specs = fault ? [] : inner.slice(operator.length).split(',');
  return { type: 'expression', ...span, operator, variables: specs.map(spec => parseVariable(spec, report)) };
}

/** The offset of each `{`, mapped to that of its `}` if it has one. */
function pairBraces(text: string): Map<number, number> {
  const pairs = new Map<number, number>();
  const open: number[] = [];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '{') open.push(at);
    const start = text[at] === '}' ? open.pop() : undefined;
    if (start !== undefined) pairs.set(start, at);
  }
  return pairs;
}

/** Parses a path or URL as an RFC 6570 template. It never throws: a brace without a partner stays in a literal. */
export function parsePathTemplate(text: string): PathTemplate {
  const parts: TemplatePart[] = [];
  const problems: TemplateProblem[] = [];
  const span = (start: number, end: number): TemplateSpan => ({ text: text.slice(start, end), start, end });
  const reporter = (where: TemplateSpan): Report => {
    return code => void problems.push({ code, message: PROBLEMS[code], ...where });
  };
  const pairs = pairBraces(text);
  let literalStart = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] !== '{' && text[at] !== '}') continue;
    const close = pairs.get(at);
    if (close === undefined) {
      reporter(span(at, at + 1))(text[at] === '{' ? 'unclosed' : 'unopened');
      continue;
    }
    if (at > literalStart) parts.push({ type: 'literal', ...span(literalStart, at) });
    const whole = span(at, close + 1);
    parts.push(parseExpression(whole, reporter(whole)));
    at = close;
    literalStart = close + 1;
  }
  if (literalStart < text.length) parts.push({ type: 'literal', ...span(literalStart, text.length) });
  return { parts, problems };
}
