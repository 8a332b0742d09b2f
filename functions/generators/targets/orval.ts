import { unionMembers } from '../../schema/composition';
import { isList } from '../../document/json';
import { pathOf } from '../../document/node';
import { splitRef } from '../../document/sources';
import { isInCookie, isOutsideTypes } from '../description/unread';
import type { Value } from '../options/option';
import type { Target } from '../target';
import type { Sighting } from '../trait';
import { orvalNaming } from './naming/orval';
import { isSoundInForm } from './orval-forms';

function isAllowed(files: Value, { at }: Sighting): boolean {
  const plain = (file: string): string => file.replace(/^\.\//, '');
  const [address] = splitRef(at.node.ref ?? '');
  return isList(files) && files.some(file => file === '*' || plain(file) === plain(address));
}

export const orval: Target = {
  id: 'orval',
  version: '8.48.0',
  naming: orvalNaming,
  options: {
    'externalRefs.allow': {
      takes: 'names',
      does: 'Lets it read these files, or with `*` any',
      usage: 'set "input.parserOptions.externalRefs.allow" to [\'%\']',
      argumentFor: () => '*',
      lifts: isAllowed,
      curesAll: true,
    },
  },
  tolerates: {
    text: 'a schema of which it makes no type, as in a header, a cookie, a callback or a webhook, a form beside another type of body, and a field of a form that it skips or makes text of',
    test: (node, api, _outcome, { use }) =>
      (use !== undefined && isSoundInForm(use, api)) ||
      (node.kind === 'Schema' && (isOutsideTypes(node) || isInCookie(node) || pathOf(node)[0] === 'webhooks')),
    failures: ['broken'],
  },
  trustsExtensions: true,
  skipsSiblings: true,
  readsNull: ['nullable in 3.1', 'nullable beside $ref in 3.0'],
  // For a multipart form that is a union, orval tests each value with Node's `Buffer`, which nothing else declares.
  ownCure: (trait, { use }) =>
    trait === 'misplaced-value' && use?.position === 'multipart' && unionMembers(use.schema).length > 0
      ? 'Install @types/node and list "node" under "types" in tsconfig.json, since the code names "Buffer". Then silence this finding'
      : undefined,
  traits: {
    'helper-collision': { outcome: 'broken' },
    'parameter-enum-collision': { outcome: 'broken' },
    'parameter-named-like-body': { outcome: 'broken', locations: ['path'] },
    'path-parameter-collision': { outcome: 'refused' },

    'reserved-type-name': { outcome: 'broken' },
    'content-type-parameter': { outcome: 'broken' },
    'reserved-path-parameter-name': { outcome: 'broken' },
    'reserved-operation-name': { outcome: 'broken' },

    'operation-without-identifier': { outcome: 'broken' },
    'operation-starts-with-digit': { outcome: 'broken' },
    'path-parameter-starts-with-digit': { outcome: 'broken' },

    'undeclared-path-variable': { outcome: 'refused' },
    'unused-path-parameter': { outcome: 'refused' },
    'operator-in-path': { outcome: 'refused', understands: ['+ at the end'] },
    'extension-among-paths': { outcome: 'refused' },
    'parameter-without-schema': { outcome: 'refused' },
    'reference-to-other-file': { outcome: 'refused', unless: 'externalRefs.allow' },
    'unencoded-reference': { outcome: 'refused' },
    'structured-text-response': { outcome: 'broken' },
    'structured-text-body': { outcome: 'broken' },
    'binary-or-structured-body': { outcome: 'broken' },
    'repeated-path-variable': { outcome: 'broken' },
    'renamed-form': { outcome: 'broken' },
    'payloads-from-paths': { outcome: 'broken' },
    'own-member': { outcome: 'broken' },
  },
};
