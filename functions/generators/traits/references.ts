// References that lead nowhere, or to something that a generator does not have.
import { type Api, referrers, schemasWith } from '../../document/api';
import { valueAtPath } from '../../document/json';
import { at, closest, type Node } from '../../document/node';
import { isRemote, splitRef } from '../../document/sources';
import { describe, quote } from '../../report/text';
import { isNamed } from '../description/sites';
import { trait } from '../trait';

/** The references within a file that have no target of their own kind, each with whatever stands there. */
function unresolved(api: Api): { node: Node; found: Node | undefined }[] {
  return api.references
    .filter(({ target, ref = '' }) => target === undefined && ref.startsWith('#/'))
    .map(node => ({ node, found: api.locator.locate(node.file, node.ref ?? '') }));
}

/** Whether a `$ref` has the prefix of 2.0 before the name of a schema that exists. */
function hasOldPrefix({ ref = '', file }: Node, api: Api): boolean {
  return api.locator.locate(file, ref.replace(/^#\/definitions\//, '#/components/schemas/')) !== undefined;
}

/** Whether the top-level key with which a `$ref` starts exists. */
function hasSection({ ref = '', file }: Node): boolean {
  return valueAtPath(file.data, ref.split('/').slice(1, 2)) !== undefined;
}

function leavesItsFile({ ref = '', kind, file, target }: Node): boolean {
  return splitRef(ref)[0] !== '' && kind !== 'Example' && (isRemote(ref) || target?.file !== file);
}

function isInternal({ fields }: Node): boolean {
  return fields['x-internal'] === true;
}

export const REFERENCE_TRAITS = {
  'broken-reference': trait<{ readsOldPrefix?: true; missingSectionOnly?: true }>({
    kind: 'unsupported',
    summary: 'A "$ref" within a file that leads nowhere.',
    cure: 'Point it at something that exists',
    arguments: {
      readsOldPrefix: 'but for "#/definitions/" before the name of a schema',
      missingSectionOnly: 'only if even the top-level key with which it starts is missing',
    },
    *find(api, row) {
      for (const { node, found } of unresolved(api)) {
        if (found !== undefined) continue;
        if ((row.readsOldPrefix && hasOldPrefix(node, api)) || (row.missingSectionOnly && hasSection(node))) continue;
        yield { at: at(node, '$ref'), what: `${quote(node.ref ?? '', 200)} leads nowhere` };
      }
    },
  }),

  'response-refers-to-schema': trait({
    kind: 'unsupported',
    summary: 'A response that is a "$ref" to a schema.',
    cure: 'Write a response with a "description", and the $ref under its "content"',
    *find(api) {
      for (const { node, found } of unresolved(api)) {
        if (node.kind !== 'Response' || found?.kind !== 'Schema') continue;
        yield { at: at(node, '$ref'), what: `This response refers to ${describe(found, node)}, which is a schema` };
      }
    },
  }),

  'reference-to-other-file': trait({
    kind: 'unsupported',
    summary: 'A "$ref" to another file. Only the first is reported, since one cure serves for all.',
    cure: 'Bundle the description into one file',
    isReportedOnce: true,
    find: ({ references }) =>
      references.filter(leavesItsFile).map(node => ({ at: at(node, '$ref'), what: 'This $ref leads to another file' })),
  }),

  'encoded-reference': trait({
    kind: 'unsupported',
    summary: 'A "$ref" in which the name of a component is percent-encoded.',
    cure: 'Give its target a name of letters and digits',
    find: ({ references }) =>
      references
        .filter(({ ref = '', target }) => target !== undefined && /^#\/components\/\w+\/[^/]*%[^/]*$/.test(ref))
        .map(node => ({ at: at(node, '$ref'), what: 'This $ref is percent-encoded, and is taken as it stands' })),
  }),

  'internal-schema-in-use': trait({
    kind: 'unsupported',
    summary: 'A schema with "x-internal: true", which is left out though something that stays refers to it.',
    cure: 'Remove "x-internal" from the schema',
    *find(api) {
      for (const schema of schemasWith(api, 'x-internal')) {
        const stays = (referrer: Node): boolean => closest(referrer, isInternal) === undefined;
        if (!isInternal(schema) || !isNamed(schema, api) || !referrers(api).get(schema)?.some(stays)) continue;
        yield {
          at: at(schema, 'x-internal'),
          what: '"x-internal" leaves this schema out, yet something that stays refers to it',
        };
      }
    },
  }),
};
