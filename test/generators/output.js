// Reads what a generator wrote.
import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';

const SOURCE = /\.(?:java|py|ts)$|(?<!_test)\.go$/;

/** The code that was generated, without its comments, and without the example that Spring's methods answer with. */
export function codeIn(folder) {
  const names = fs.readdirSync(folder, { recursive: true }).filter(name => SOURCE.test(name));
  const texts = names.sort().map(name => fs.readFileSync(path.join(folder, name), 'utf8'));
  return texts.join('\n').replace(/"""[^]*?"""|^\s*\/\*[^]*?\*\/|^\s*(?:\/\/|#|String exampleString).*/gm, '');
}

const METHODS = /^(?:get|put|post|delete|patch|head|options|trace)$/;

const longestWord = text => (text.match(/\w+/g) ?? ['']).reduce((a, b) => (b.length > a.length ? b : a));

/** A document as plain data without cycles, or nothing if it cannot be read so. */
export function dataOf(text) {
  try {
    return (text.startsWith('{') ? JSON.parse(text) : JSON.parse(JSON.stringify(parse(text, { merge: true })))) ?? {};
  } catch {
    // A generator may read what these parsers do not. Its client is then taken as it is.
    return {};
  }
}

/** Words of which a client must have at least one for its operations, and one for its models. */
export function tracesOf(text) {
  const { paths, components, definitions } = dataOf(text);
  const routes = Object.entries(paths ?? {}).filter(([, item]) =>
    Object.keys(item ?? {}).some(key => METHODS.test(key)),
  );
  // Some generators leave out a schema that nothing refers to, so only those that the paths refer to count.
  const used = new Set(
    JSON.stringify(paths ?? {}).match(/(?<="#\/(?:components\/schemas|definitions)\/)[\w.-]+(?=")/g),
  );
  const schemas = Object.entries(components?.schemas ?? definitions ?? {}).filter(([name]) => used.has(name));
  // `x-go-type` puts a type of the user's own in the place of the model.
  const objects = schemas
    .map(([, schema]) => schema)
    .filter(schema => schema?.type === 'object' && !('x-go-type' in schema));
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
