import { parseDotted } from './dotted';
import { METHODS } from './methods';
import { parsePointer, type Segments } from './pointer';

const SECTIONS_2_0 = new Set(['definitions', 'parameters', 'responses', 'securityDefinitions']);

/** Takes the method off the front of `rest`, if it starts with one. */
function takeMethod(rest: string[]): string | undefined {
  if (METHODS.includes(rest[0] ?? '')) return rest.shift()?.toUpperCase();
  return rest[0] === 'additionalOperations' && rest.length > 1 ? rest.splice(0, 2)[1] : undefined;
}

/** Takes the steps from a path item downwards off the front of `rest`, and names each. */
function takePathItem(label: string, rest: string[]): string[] {
  const steps: string[] = [];
  for (let item = label; ;) {
    const method = takeMethod(rest);
    steps.push(method === undefined ? item : `${method} ${item}`);
    const [field, key] = rest;
    if (field === 'requestBody' && method !== undefined) return [...steps, ...rest.splice(0, 1)];
    if (key === undefined) return steps;
    if (field === 'parameters') steps.push(`parameter #${key}`);
    else if (field === 'responses' && method !== undefined) steps.push(`response ${key}`);
    else if (field === 'callbacks' && method !== undefined) steps.push(`callback ${key}`);
    else return steps;
    rest.splice(0, 2);
    const expression = field === 'callbacks' ? rest.shift() : undefined;
    if (expression === undefined) return steps;
    item = expression;
  }
}

function takeSteps(rest: string[]): string[] {
  const [section = '', name, entry, expression] = rest;
  if (name === undefined) return [];
  if (section === 'webhooks' || (section === 'paths' && !name.startsWith('x-'))) {
    rest.splice(0, 2);
    return takePathItem(section === 'paths' ? name : `webhook ${name}`, rest);
  }
  if (SECTIONS_2_0.has(section)) return [rest.splice(0, 2).join('.')];
  if (section !== 'components' || entry === undefined) return [];
  const component = rest.splice(0, 3).slice(1).join('.');
  if (name === 'pathItems') return takePathItem(component, rest);
  if (name !== 'callbacks' || expression === undefined) return [component];
  rest.shift();
  return [component, ...takePathItem(expression, rest)];
}

/**
 * A location in words, such as `GET /pets, parameter #0`. Takes a pointer, its segments or the dotted form.
 * @throws SyntaxError if given a malformed pointer.
 */
export function pointerToHuman(pointer: string | Segments): string {
  let rest: string[];
  if (Array.isArray(pointer)) rest = pointer.map(String);
  else if (typeof pointer === 'string' && /^[^#/]/.test(pointer)) rest = parseDotted(pointer);
  else rest = parsePointer(pointer as string);
  if (rest.length === 0) return 'root';
  const steps = takeSteps(rest).join(', ');
  if (steps === '') return rest.join('.');
  return rest.length === 0 ? steps : `${steps} (${rest.join('.')})`;
}
