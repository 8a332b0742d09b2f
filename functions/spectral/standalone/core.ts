/** Stands in for `@stoplight/spectral-core` in the import-free build, where Ajv would be many times the ruleset. */
import { isList, isObject } from '../../document/json';
import type { OptionsSchema } from '../../report/options';

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  if (isList(value)) return 'array';
  return Number.isInteger(value) ? 'integer' : typeof value;
}

/** What is wrong with an option, as the end of a sentence. */
function findProblem(schema: OptionsSchema, value: unknown, name: string): string | undefined {
  const { type, minimum = -Infinity, minItems = 0, items = {}, properties = {} } = schema;
  if (type && ![type].flat().includes(typeOf(value)))
    return `needs "${name}" to be of type ${[type].flat().join(' or ')}`;
  if (schema.enum && !schema.enum.includes(value as string))
    return `needs "${name}" to be one of ${schema.enum.join(', ')}`;
  if (typeof value === 'number' && value < minimum) return `needs "${name}" to be at least ${minimum}`;
  if (isList(value)) {
    if (value.length < minItems) return `needs at least ${minItems} item in "${name}"`;
    return value.map(item => findProblem(items, item, name)).find(Boolean);
  }
  return Object.entries(isObject(value) ? value : {})
    .map(([key, option]) => {
      const known = Object.hasOwn(properties, key) ? properties[key] : undefined;
      return known ? findProblem(known, option, key) : `does not support "${key}" option`;
    })
    .find(Boolean);
}

export function createRulesetFunction<Context, Result>(
  { options: schema }: { options: OptionsSchema | null },
  lint: (input: unknown, options: unknown, context: Context) => Result,
): typeof lint {
  const checked: typeof lint = (input, options, context) => {
    const problem = schema
      ? findProblem(schema, options, 'functionOptions')
      : options !== null && 'does not accept any options';
    if (problem) throw new Error(`"${lint.name}" function ${problem}`);
    return lint(input, options, context);
  };
  return Object.defineProperty(checked, 'name', { value: lint.name });
}
