// The description as a whole: its version, its keys and its prose.
import { invalidComponentKeys } from '../../advice/component-key';
import { nodesWith } from '../../document/api';
import { isObject, keysOf, valueAt } from '../../document/json';
import type { ObjectKind } from '../../document/kinds';
import { at, child } from '../../document/node';
import { measured } from '../measured';
import { trait } from '../trait';

const DESCRIBED: readonly ObjectKind[] = ['Operation', 'Schema', 'Parameter', 'RequestBody'];

export const DOCUMENT_TRAITS = {
  'unsupported-version': trait({
    kind: 'unsupported',
    summary: 'A version of OpenAPI that the generator does not read.',
    cure: 'Convert the description to OpenAPI 3.0 or 3.1',
    loss: 'leaves out every schema',
    find: ({ version, root }) => [
      {
        at: at(root, version === '2.0' ? 'swagger' : 'openapi'),
        what: `This description is OpenAPI ${version}`,
        cure: version === '2.0' ? 'Convert it to OpenAPI 3' : 'Declare 3.1, without what 3.2 added',
      },
    ],
  }),

  'invalid-component-key': measured({
    summary: 'A component whose name has a character that OpenAPI forbids.',
    cure: 'Rename it with ASCII letters, digits, ".", "-" and "_" alone',
    table: 'malformed',
    cellsIn: api =>
      [...invalidComponentKeys(api)].map(fault => ({ ...fault, row: `under ${fault.at.node.parent?.key ?? ''}` })),
  }),

  'extension-among-paths': trait({
    kind: 'unsupported',
    summary: 'An "x-" key under "paths" whose value is no object, which is taken for a path.',
    cure: 'Move it to the top level',
    *find({ root }) {
      const paths = child(root, 'paths');
      if (!isObject(paths?.value)) return;
      for (const key of keysOf(paths.value)) {
        if (!key.startsWith('x-') || isObject(valueAt(paths.value, key))) continue;
        yield { at: at(paths, key), what: 'This extension stands among the paths, and is taken for one' };
      }
    },
  }),

  'comment-end-in-description': trait({
    kind: 'unsupported',
    summary: 'A "description" that holds "*/", which ends the comment that it is copied into.',
    cure: 'Write "*&#47;", which Markdown shows alike, or reword it',
    find: api =>
      DESCRIBED.flatMap(kind => nodesWith(api, kind, 'description'))
        .filter(
          ({ ref, fields: { description } }) => !ref && typeof description === 'string' && description.includes('*/'),
        )
        .map(node => ({
          at: at(node, 'description'),
          what: 'This description holds "*/", which ends the comment that it is copied into',
        })),
  }),
};
