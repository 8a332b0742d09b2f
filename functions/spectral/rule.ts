import * as core from '@stoplight/spectral-core';
import type { IFunctionResult, RulesetFunction, RulesetFunctionContext } from '@stoplight/spectral-core';
import { pathOfPlace, type Place } from '../document/node';
import type { OptionsSchema } from '../report/options';
import { type Check, type Definition, runRule, type Setup } from '../report/run';
import { escapeUnprintable } from '../report/text';
import { type DocumentFile, indexOf } from './inventory';
import { place } from './placement';

// Node shows an ES module the exports of an older core only under `default`, which Spectral's bundler does not have.
const { createRulesetFunction } = (Reflect.get(core, 'default') as typeof core | undefined) ?? core;

/**
 * Spectral reads a message as a template, and has no escape for `{{name}}`. It does expand an unknown name to
 * nothing, and never scans its own output, so one between the closing braces keeps the text as it is.
 */
function asLiteral(message: string): string {
  return escapeUnprintable(message).replace(/\}(?=\})/g, '}{{_}}');
}

type Rules = Readonly<Record<string, object | undefined>>;

/** What the rule in a function's context has on every core, though its type leaves it out. */
interface RunningRule {
  readonly name: string;
  /** The ruleset that first defined it. Its rules are the very objects that the user's ruleset changes. */
  readonly owner: { readonly rules: Rules };
  getSeverityForSource(source: string, path: string[]): number;
}

const SETUPS = Symbol.for('spectral-codegen-ruleset.setups');

/** They are kept on the run's inventory, since a rule that a user states again runs another copy of this module. */
function setupsOf(inventory: object): Map<string, Setup> {
  return ((inventory as { [SETUPS]?: Map<string, Setup> })[SETUPS] ??= new Map<string, Setup>());
}

function run<Options extends object>(
  definition: Definition<Options>,
  options: Options,
  context: RulesetFunctionContext,
): IFunctionResult[] {
  const api = indexOf(context.documentInventory);
  if (api === undefined) return [];
  const rule = context.rule as unknown as RunningRule;
  const isOverridden = (at: Place): boolean => {
    const { source } = (at.node.file as DocumentFile).document;
    return source !== null && rule.getSeverityForSource(source, pathOfPlace(at)) < 0;
  };
  return runRule(api, definition, { id: rule.name, options, isOverridden }, setupsOf(context.documentInventory)).map(
    located => ({
      message: asLiteral(located.finding.message),
      path: place(context.documentInventory, api, located),
    }),
  );
}

/** Makes the Spectral function for a rule. Every option must be optional, and `complete` adds those that other rules hold. */
export function defineRule<Options extends object = object>(
  name: string,
  check: Check<Options>,
  schema?: OptionsSchema,
  complete: (options: Options, rules: Rules) => Options = options => options,
): RulesetFunction<unknown, Options | null> {
  const definition = { name, check };
  const lint: RulesetFunction<unknown, Options | null> = (_input, options, context) => {
    const { owner } = context.rule as unknown as RunningRule;
    return run(definition, complete(options ?? ({} as Options), owner.rules), context);
  };
  // Spectral names the function in its errors, and `spectral-codegen` knows it by the mark.
  Object.defineProperty(lint, 'name', { value: name });
  const options = (schema ?? null) as Parameters<typeof createRulesetFunction>[0]['options'];
  return Object.assign(createRulesetFunction({ input: null, options }, lint), { codegenRule: name, definition });
}
