import path from 'node:path';
import { Document, Ruleset, Spectral } from '@stoplight/spectral-core';
import { Json, Yaml } from '@stoplight/spectral-parsers';
import { Resolver } from '@stoplight/spectral-ref-resolver';
import { DEFAULT_RULES, rulesetOf } from './ruleset';

/** One document, or files by name with the root first. Anything but a string is written as JSON. */
export type Input = string | Record<string, unknown>;

const FOLDER = '/api';

export const textOf = (content: unknown) => (typeof content === 'string' ? content : JSON.stringify(content, null, 2));

export const filesOf = (input: Input) => (typeof input === 'string' ? { 'openapi.yaml': input } : input);

/** Spectral's raw results for files that are held in memory. */
export function run(input: Input, ruleset, { dereference = true, parser = Yaml as typeof Yaml | typeof Json } = {}) {
  const files = new Map(Object.entries(filesOf(input)).map(([name, text]) => [`${FOLDER}/${name}`, textOf(text)]));
  const reader = {
    resolve: async ref => files.get(ref.href()) ?? Promise.reject(new Error(`There is no ${ref.href()}`)),
  };
  const spectral = new Spectral({
    resolver: new Resolver({ resolvers: { file: reader }, dereferenceInline: dereference }),
  });
  spectral.setRuleset(ruleset);
  const [[source, text]] = files;
  return spectral.run(new Document(text, parser as typeof Yaml, source));
}

const rulesets = new Map();

/** `entries` has, by target, the keys that a user adds to the rule for its options. */
function compiled(ids: string[], options: unknown, entries: Record<string, object>) {
  const key = JSON.stringify([ids, options, entries]);
  const stated = keysOf =>
    Object.entries(entries).map(([id, keys]) => [`codegen-${id}-options`, { given: '$', then: [], ...keysOf(keys) }]);
  if (!rulesets.has(key)) {
    const preset = rulesetOf(ids, options);
    Object.assign(preset.rules, Object.fromEntries(stated(() => ({}))));
    rulesets.set(key, new Ruleset({ extends: [preset], rules: Object.fromEntries(stated(keys => keys)) }));
  }
  return rulesets.get(key);
}

/** This package's findings. `at` is the whole pointer, after the file's name unless that is the root file. */
export async function lint(
  input: Input,
  { rules = Object.keys(DEFAULT_RULES), options = undefined as unknown, entries = {}, ...host } = {},
) {
  const [root] = Object.keys(filesOf(input));
  const results = await run(input, compiled(rules, options, entries), host);
  return results
    .filter(({ code }) => rules.includes(code as string))
    .map(({ code, source, path: keys, message, range }) => {
      const file = path.posix.relative(FOLDER, source!);
      const pointer = keys.map(key => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
      return { rule: code as string, at: `${file === root ? '' : file}#${pointer}`, message, range };
    });
}
