// The description as a whole: its version, its keys and its prose. Each generator checks another part of the standard.
import { invalidComponentKeys } from '../../advice/component-key';
import { type Api, nodesWith } from '../../document/api';
import { asText, isObject, keysOf, valueAt } from '../../document/json';
import { fieldOf, isAvailable, type ObjectKind } from '../../document/kinds';
import { at, child } from '../../document/node';
import { quote } from '../../report/text';
import { type Sighting, trait } from '../trait';

/** The fields that every version has, which the table of kinds does not list. */
const COMMON_FIELDS = new Map<ObjectKind, string>([
  ['Operation', 'tags summary description externalDocs operationId deprecated security'],
  ['Parameter', 'name description required allowEmptyValue'],
  ['RequestBody', 'description required'],
  ['Response', 'description'],
  ['MediaType', 'example'],
  [
    'Schema',
    `title description format default enum required nullable readOnly example externalDocs multipleOf pattern
     uniqueItems minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength minItems maxItems
     minProperties maxProperties`,
  ],
]);

/** Keywords of older JSON Schema, which the walk enters though OpenAPI 2.0 and 3.0 lack them. */
const NOT_IN_3_0 = ['definitions', 'dependencies', 'additionalItems'];

function* unknownFieldsOf(api: Api, kind: ObjectKind, common: string): Iterable<Sighting> {
  const known = new Set(['$ref', ...common.split(/\s+/)]);
  if (api.version === '2.0') known.delete('nullable');
  for (const [key, { holders }] of api.byKind.get(kind)?.slots ?? []) {
    const field = fieldOf(kind, key);
    const isDefined = field !== undefined && isAvailable(field, api.version) && !NOT_IN_3_0.includes(key);
    if (isDefined || known.has(key) || key.startsWith('x-')) continue;
    const cure = field ? 'Remove it, or write it as that version does' : `Remove it, or write ${quote(`x-${key}`)}`;
    for (const node of holders.filter(({ ref }) => ref === undefined)) {
      yield { at: at(node, key), what: `OpenAPI ${api.version} has no ${quote(key)} here`, cure };
    }
  }
}

/** A space, a character beyond ASCII, or another that no URI reference can hold. */
const NOT_IN_A_URI = /[^!#-;=?-[\]_a-z~]/;

const LINKS = [
  ['Info', 'termsOfService'],
  ['License', 'url'],
] as const;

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

  'invalid-component-key': trait<{ sections: readonly string[] }>({
    kind: 'unsupported',
    summary: 'A component whose name has a character that OpenAPI forbids.',
    cure: 'Rename it with ASCII letters, digits, ".", "-" and "_" alone',
    arguments: { sections: 'under' },
    find: (api, { sections }) => invalidComponentKeys(api, sections),
  }),

  'unknown-field': trait({
    kind: 'unsupported',
    summary: 'A field or keyword that this version of OpenAPI does not have.',
    cure: 'Remove it, write it as that version does, or start its name with "x-"',
    *find(api) {
      for (const [kind, common] of COMMON_FIELDS) {
        // From 3.1 a schema may have any keyword. Of 2.0, only the schemas are looked at.
        const isChecked = kind === 'Schema' ? ['2.0', '3.0'].includes(api.version) : api.version !== '2.0';
        if (isChecked) yield* unknownFieldsOf(api, kind, common);
      }
    },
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

  'malformed-link': trait({
    kind: 'unsupported',
    summary: 'A "termsOfService", or a licence\'s "url", that is no URL.',
    cure: 'Write a URL, or move the text to a "description"',
    find: api =>
      LINKS.flatMap(([kind, key]) =>
        nodesWith(api, kind, key)
          .filter(({ fields }) => NOT_IN_A_URI.test(asText(fields[key])))
          .map(node => ({ at: at(node, key), what: `This "${key}" is no URL` })),
      ),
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
