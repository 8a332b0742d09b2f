// References to something that a generator does not have.
import { referrers, schemasWith } from '../../document/api';
import { at, closest, entries, type Node } from '../../document/node';
import { isRemote, splitRef } from '../../document/sources';
import { quote } from '../../report/text';
import { composedInto, hasDiscriminator } from '../../schema/composition';
import { mergedParts } from '../../schema/merging';
import { isNamed } from '../description/sites';
import { type Sighting, trait } from '../trait';

function leavesItsFile({ ref = '', kind, file, target }: Node): boolean {
  return splitRef(ref)[0] !== '' && kind !== 'Example' && (isRemote(ref) || target?.file !== file);
}

function isInternal({ fields }: Node): boolean {
  return fields['x-internal'] === true;
}

/** The properties of a base without a discriminator are copied into its heirs, which then do without it. */
function isCopiedIn(referrer: Node, base: Node): boolean {
  const heir = composedInto(referrer, ['allOf']);
  return entries(heir, 'allOf').length > 1 && !mergedParts(base).some(hasDiscriminator);
}

/** A component's name with such a character is another trait. */
function isUnencoded({ ref = '', target }: Node): boolean {
  return /#.*[{} ]/.test(ref) && target !== undefined && !/#\/(?:components\/\w+|definitions)\/[^/]*$/.test(ref);
}

function encoding(node: Node): Sighting {
  const [address, pointer] = splitRef(node.ref ?? '');
  const [place, value] = [at(node, '$ref'), `${address}#${pointer.replace(/[{} ]/g, encodeURIComponent)}`];
  return {
    at: place,
    what: 'This $ref is no valid URI',
    cure: `Write ${quote(value, 300)}`,
    fix: { edits: [{ op: 'set', at: place, value }] },
  };
}

export const REFERENCE_TRAITS = {
  'reference-to-other-file': trait<{ partsOnly?: true }>({
    kind: 'unsupported',
    summary: 'A "$ref" to another file. Only the first is reported, since one cure serves for all.',
    cure: 'Bundle the description into one file',
    isReportedOnce: true,
    arguments: { partsOnly: 'only to a part of it, since it takes a whole file as if it stood there' },
    find: ({ references }, { partsOnly }) =>
      references
        .filter(node => leavesItsFile(node) && (!partsOnly || splitRef(node.ref ?? '')[1] !== ''))
        .map(node => ({ at: at(node, '$ref'), what: 'This $ref leads to another file' })),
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

  'unencoded-reference': trait({
    kind: 'unsupported',
    summary: 'A "$ref" whose pointer has braces or a space as they are, which no URI can hold.',
    cure: 'Write them as %7B, %7D and %20',
    find: ({ references }) => references.filter(isUnencoded).map(encoding),
  }),

  'internal-schema-in-use': trait({
    kind: 'unsupported',
    summary: 'A schema with "x-internal: true", which is left out though something that stays refers to it.',
    cure: 'Remove "x-internal" from the schema',
    *find(api) {
      for (const schema of schemasWith(api, 'x-internal')) {
        const stays = (referrer: Node): boolean =>
          closest(referrer, isInternal) === undefined && !isCopiedIn(referrer, schema);
        if (!isInternal(schema) || !isNamed(schema, api) || !referrers(api).get(schema)?.some(stays)) continue;
        yield {
          at: at(schema, 'x-internal'),
          what: '"x-internal" leaves this schema out, yet something that stays refers to it',
        };
      }
    },
  }),
};
