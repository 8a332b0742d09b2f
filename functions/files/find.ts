import fs from 'node:fs';
import path from 'node:path';
import { systemCode, UserError } from './errors';
import { readContent } from './read';

function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder).sort();
  } catch (error) {
    if (['EACCES', 'EPERM'].includes(systemCode(error))) return [];
    throw error;
  }
}

/** The nearest file with such a name, in a folder or above it. The search ends at a repository's root. */
export function findAbove(matches: (name: string) => boolean, start = '.'): string | undefined {
  for (let folder = path.resolve(start); ; folder = path.dirname(folder)) {
    const names = namesIn(folder);
    const name = names.find(matches);
    if (name !== undefined) return path.join(folder, name);
    if (names.includes('.git') || path.dirname(folder) === folder) return undefined;
  }
}

/** The version field at the top level of YAML, or anywhere in JSON. */
const VERSION_FIELD = /(?:^\ufeff?|[{,]\s*)["']?(?:openapi|swagger)["']?\s*:\s*["']?[23]/m;

/** The files that the arguments name. A glob gives the descriptions among its matches, and not their parts. */
export async function expandGlobs(patterns: readonly string[]): Promise<string[]> {
  const names: string[] = [];
  for (const pattern of patterns) {
    if (!/[*?[{(]/.test(pattern) || fs.existsSync(pattern)) {
      names.push(pattern);
      continue;
    }
    const { glob } = await import('tinyglobby');
    const ignore = pattern.includes('node_modules') ? [] : ['**/node_modules/**', '**/.git/**'];
    const matches = await glob(pattern.replaceAll('\\', '/'), {
      absolute: true,
      dot: true,
      expandDirectories: false,
      ignore,
    });
    const descriptions = matches.filter(
      name => /\.(?:json|ya?ml)$/i.test(name) && VERSION_FIELD.test(readContent(name).text),
    );
    if (descriptions.length === 0)
      throw new UserError(`${pattern}: matches no ${matches.length === 0 ? 'file' : 'OpenAPI description'}`);
    names.push(...descriptions.sort());
  }
  return names;
}
