// Reads what a generator wrote.
import fs from 'node:fs';
import path from 'node:path';
import { parseDocument } from 'yaml';

const SOURCE = /\.(?:java|py|ts)$|(?<!_test)\.go$/;

/** The code that was generated, without its comments. */
export function codeIn(folder) {
  const names = fs.readdirSync(folder, { recursive: true }).filter(name => SOURCE.test(name));
  const texts = names.sort().map(name => fs.readFileSync(path.join(folder, name), 'utf8'));
  return texts.join('\n').replace(/"""[^]*?"""|^\s*\/\*[^]*?\*\/|^\s*(?:\/\/|#).*/gm, '');
}

const METHODS = /^(?:get|put|post|delete|patch|head|options|trace)$/;

const longestWord = text => (text.match(/\w+/g) ?? ['']).reduce((a, b) => (b.length > a.length ? b : a));

/** Words of which a client must have at least one for its operations, and one for its models. */
export function tracesOf(text) {
  const document = parseDocument(text, { uniqueKeys: false });
  const { paths, components, definitions } =
    (document.errors.length === 0 && document.toJS({ maxAliasCount: -1 })) || {};
  const routes = Object.entries(paths ?? {}).filter(([, item]) =>
    Object.keys(item ?? {}).some(key => METHODS.test(key)),
  );
  // Some generators leave out a schema that nothing refers to, so only those that the paths refer to count.
  const [pathText] = /^\s*"?paths"?:[^]*?(?=^\s*"?(?:components|definitions)"?:|$(?![^]))/m.exec(text) ?? [''];
  const used = new Set(pathText.match(/(?<=#\/(?:components\/schemas|definitions)\/)[\w.-]+/g));
  const schemas = Object.entries(components?.schemas ?? definitions ?? {}).filter(([name]) => used.has(name));
  const objects = schemas.map(([, schema]) => schema).filter(schema => schema?.type === 'object');
  return {
    operation: routes.map(([route]) => longestWord(route.replace(/\{.*?\}/g, ''))),
    model: objects.flatMap(({ properties }) => Object.keys(properties ?? {})).filter(name => /^\w+$/.test(name)),
  };
}

/** What a client lacks altogether, if anything. Nothing is easier to compile than that. */
export function lackIn(code, traces) {
  const lacking = Object.entries(traces).find(
    ([, words]) => words.length > 0 && !words.some(word => code.includes(word)),
  );
  return lacking && `the client has no ${lacking[0]}`;
}
