import * as core from '@stoplight/spectral-core';
import type { IFunctionResult, RulesetFunction, RulesetFunctionContext } from '@stoplight/spectral-core';
import type { Api } from '../document/api';
import type { Finding } from '../report/finding';
import { isIgnored } from '../report/ignore';
import type { OptionsSchema } from '../report/options';
import { escapeUnprintable } from '../report/text';
import { type Located, locate, onceEach } from './aliases';
import { indexOf } from './inventory';
import { place } from './placement';

// Node shows an ES module the exports of an older core only under `default`, which Spectral's bundler does not have.
const { createRulesetFunction } = (Reflect.get(core, 'default') as typeof core | undefined) ?? core;

export type Check<Options> = (api: Api, options: Options) => Iterable<Finding>;

/** A result that also carries its finding, for callers that go on to fix it. Spectral drops the extra field. */
export interface Result extends IFunctionResult {
  readonly located: Located;
  readonly api: Api;
}

/**
 * Spectral reads a message as a template, and has no escape for `{{name}}`. It does expand an unknown name to
 * nothing, and never scans its own output, so one between the closing braces keeps the text as it is.
 */
function asLiteral(message: string): string {
  return escapeUnprintable(message).replace(/\}(?=\})/g, '}{{_}}');
}

function run<Options>(check: Check<Options>, options: Options, context: RulesetFunctionContext): Result[] {
  const api = indexOf(context.documentInventory);
  if (api === undefined) return [];
  // The rule's id is there on every core, though its type leaves it out.
  const { name: id } = context.rule as typeof context.rule & { name: string };
  const findings = [...check(api, options)].filter(({ at }) => !isIgnored(api, at, id));
  return onceEach(findings.map(locate)).map(located => ({
    message: asLiteral(located.finding.message),
    path: place(context.documentInventory, api, located),
    located,
    api,
  }));
}

/** Makes the Spectral function for a rule. Every option must be optional. */
export function defineRule<Options extends object = object>(
  name: string,
  check: Check<Options>,
  schema?: OptionsSchema,
): RulesetFunction<unknown, Options | null> {
  const lint: RulesetFunction<unknown, Options | null> = (_input, options, context) => {
    return run(check, options ?? ({} as Options), context);
  };
  // Spectral names the function in its errors, and `spectral-codegen` knows it by the mark.
  Object.defineProperty(lint, 'name', { value: name });
  const options = (schema ?? null) as Parameters<typeof createRulesetFunction>[0]['options'];
  return Object.assign(createRulesetFunction({ input: null, options }, lint), { codegenRule: name });
}
