/** Takes the common indentation off a text that is written inside a test. */
export function dedent(text: string) {
  const lines = text.replace(/^\n/, '').trimEnd().split('\n');
  const margin = Math.min(...lines.filter(line => line.trim() !== '').map(line => line.search(/\S/)));
  return `${lines.map(line => line.slice(margin)).join('\n')}\n`;
}

const indent = (text: string, width: number) => dedent(text).replace(/^(?=.)/gm, ' '.repeat(width));

export const VERSIONS = ['2.0', '3.0', '3.1', '3.2'];

/** A YAML document of the version, with `body` at its top level. */
export function api(version: string, body: string) {
  return `${version === '2.0' ? "swagger: '2.0'" : `openapi: ${version}.0`}\n${dedent(body)}`;
}

/** A document with these named schemas. */
export function schemas(version: string, entries: string, more = '') {
  const section =
    version === '2.0' ? `definitions:\n${indent(entries, 2)}` : `components:\n  schemas:\n${indent(entries, 4)}`;
  return api(version, section) + (more === '' ? '' : dedent(more));
}

/** A document with one schema, named `A`. */
export const schema = (version: string, text: string) => schemas(version, `A: ${text}`);

/** A document with these path items. */
export const paths = (version: string, items: string) => api(version, `paths:\n${indent(items, 2)}`);

/** The pointers of the named schemas in 3.x and in 2.0. */
export const S = '#/components/schemas';
export const D = '#/definitions';

export const ref = (name: string) => `{$ref: '${S}/${name}'}`;
