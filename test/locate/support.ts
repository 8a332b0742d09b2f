// Runs the search in memory, with a function in the place of a generator.
import path from 'node:path';
import { parse } from 'yaml';
import { indexOf } from '../../functions/files/api';
import { pathOf } from '../../functions/document/node';
import { Workspace } from '../../functions/files/workspace';
import { Description } from '../../functions/locate/description';
import { locate } from '../../functions/locate/search';
import { formatPointer } from '../../functions/pointer/pointer';
import { folderWith } from '../support/folder';
import { filesOf, type Input } from '../support/lint';

export const dataOf = text => parse(text, { merge: true, maxAliasCount: -1 });

/** Every object in a value. */
export function objectsIn(value) {
  if (value === null || typeof value !== 'object') return [];
  return [...(Array.isArray(value) ? [] : [value]), ...Object.values(value).flatMap(objectsIn)];
}

/** Whether some object in some file has this key, or this value under it. */
export const has = (files, key, value?) =>
  objectsIn(Object.values(files).map(dataOf)).some(each => key in each && (value ?? each[key]) === each[key]);

/**
 * `generator` gets a copy's texts by name, and the number of the run. It gives what it prints if it fails.
 * The result has each place as a file and a pointer, and the texts of every copy and of the smallest.
 */
export async function search(input: Input, generator, options = {}) {
  const folder = folderWith(filesOf(input));
  const [root] = Object.keys(filesOf(input));
  const workspace = new Workspace([folder.path(root)]);
  const nameOf = ({ source }) => path.relative(folder.root, source).replaceAll(path.sep, '/');
  const textsOf = copy => Object.fromEntries(copy(same => same).map(({ original, text }) => [nameOf(original), text]));
  const copies = [];
  const result = await locate(
    new Description(indexOf(workspace, workspace.roots[0]), workspace),
    async (copy, { number }) => {
      copies.push(textsOf(copy));
      const output = generator(copies.at(-1), number);
      return { failed: output !== undefined && output !== false, ending: '1', output: output || '' };
    },
    { maxRuns: 200, ...options },
  );
  const named = node => `${nameOf(node.file) === root ? '' : nameOf(node.file)}${formatPointer(pathOf(node))}`;
  return {
    ...result,
    places: result.places?.map(named).sort(),
    candidates: result.candidates?.map(named),
    copies,
    smallest: result.copy && textsOf(result.copy),
  };
}

const numbered = (count, make) => Object.fromEntries(Array.from({ length: count }, (_unused, index) => make(index)));

/** A valid description with this many schemas in a chain, each with an operation. */
export function kiln(version = '3.0', count = 12) {
  const is2 = version === '2.0';
  const to = index => ({ $ref: `#/${is2 ? 'definitions' : 'components/schemas'}/Pot${index % count}` });
  const typed = schema => (is2 ? schema : { schema });
  const body = schema => (is2 ? { schema } : { content: { 'application/json': { schema } } });
  const schemas = numbered(count, index => [
    `Pot${index}`,
    {
      type: 'object',
      description: 'A pot',
      required: ['size'],
      properties: { size: { type: 'integer', minimum: 1 }, glaze: { type: 'string' }, next: to(index + 1) },
    },
  ]);
  const parameters = { Page: { name: 'page', in: 'query', ...typed({ type: 'integer' }) } };
  return {
    ...(is2 ? { swagger: '2.0', host: 'kiln.test' } : { openapi: `${version}.0`, servers: [{ url: '/v1' }] }),
    info: { title: 'Kiln', version: '2', description: 'Fires pots' },
    paths: numbered(count, index => [
      `/shelves${index}/{id}`,
      {
        parameters: [{ name: 'id', in: 'path', required: true, ...typed({ type: 'string' }) }],
        get: {
          operationId: `getPot${index}`,
          parameters: [{ $ref: `#/${is2 ? '' : 'components/'}parameters/Page` }],
          responses: { 200: { description: 'Found', ...body(to(index)) }, 404: { description: 'Gone' } },
        },
      },
    ]),
    ...(is2 ? { definitions: schemas, parameters } : { components: { schemas, parameters } }),
  };
}
