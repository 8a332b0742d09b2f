// What a run comes to: the generator's status, or `loses` where its output compiles but lacks what a case looks for.
import fs from 'node:fs';
import path from 'node:path';

const SOURCE = /\.(?:java|py|ts)$|(?<!_test)\.go$/;

/** The code that was generated, without its comments. */
export function codeIn(folder) {
  const names = fs.readdirSync(folder, { recursive: true }).filter(name => SOURCE.test(name));
  const texts = names.map(name => fs.readFileSync(path.join(folder, name), 'utf8'));
  return texts.join('\n').replace(/"""[^]*?"""|^\s*\/\*[^]*?\*\/|^\s*(?:\/\/|#).*/gm, '');
}

export function outcomeOf({ id, status, errors, output }, keeps = []) {
  if (status !== 'passes')
    return `${status}: ${errors[0]
      .replace(/ at 0x\w+/g, '')
      .slice(0, 160)
      .trim()}`;
  const patterns = Array.isArray(keeps) ? keeps : (keeps[id] ?? []);
  const code = patterns.length > 0 ? codeIn(output) : '';
  const missing = patterns.find(pattern => !pattern.test(code));
  return missing === undefined ? 'passes' : `loses: nothing matches ${missing}`;
}
