// The documents that the generators are given.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { HOME } from './toolchains.js';

const REFERENCE = /["']?\$(ref|id)["']?\s*:\s*["']?([^\s"'#,{}]+)/g;

/** The texts of a document and of the files that it refers to, or `undefined` if one of them points at the network. */
export function localTexts(file) {
  const files = new Set([path.resolve(file)]);
  const texts = [];
  for (const each of files) {
    texts.push(fs.readFileSync(each, 'utf8'));
    for (const [, keyword, address] of texts.at(-1).matchAll(REFERENCE)) {
      if (/^(?:\w+:)?(?:\\?\/){2}/.test(address)) return undefined;
      const other = path.resolve(path.dirname(each), address);
      if (keyword === 'ref' && fs.statSync(other, { throwIfNoEntry: false })?.isFile()) files.add(other);
    }
  }
  return texts;
}

export const digest = text => createHash('sha256').update(text).digest('hex').slice(0, 16);

/** A file with this text in the cache, with the others that it refers to beside it. */
export function fileWith(text, others = {}, name = 'openapi.yaml') {
  const folder = path.join(HOME, 'documents', digest(JSON.stringify([text, others])));
  fs.mkdirSync(folder, { recursive: true });
  for (const [each, content] of Object.entries({ ...others, [name]: text })) {
    if (!fs.existsSync(path.join(folder, each))) fs.writeFileSync(path.join(folder, each), content);
  }
  return path.join(folder, name);
}
