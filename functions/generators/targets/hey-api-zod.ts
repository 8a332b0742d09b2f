import { closest, entries, type Node } from '../../document/node';
import { isInCookie } from '../description/unread';
import { RESERVED } from '../tables/reserved';
import { heyApi } from './hey-api';
import { isUnread } from './hey-api-unread';
import { variantOf } from './variant';

/** A `default` response stands for the result only if there is no success. */
function isErrorResponse({ parent, key }: Node): boolean {
  if (parent?.kind !== 'Responses') return false;
  return /^[345]/.test(key) || (key === 'default' && parent.children.some(other => other.key.startsWith('2')));
}

function isBesideProperties({ key, parent }: Node): boolean {
  return key === 'additionalProperties' && entries(parent, 'properties').length > 0;
}

/** It writes validators for the named schemas, and for the arguments and successes of each operation. */
function hasNoValidator(node: Node): boolean {
  return isInCookie(node) || closest(node, step => isErrorResponse(step) || isBesideProperties(step)) !== undefined;
}

const PAGE_KEYS = ['page', 'offset', 'cursor', 'start', 'after', 'before'];

export const heyApiZod = variantOf(heyApi, {
  id: 'hey-api-zod',
  naming: { ...heyApi.naming, reserved: RESERVED['hey-api-zod'] },
  tolerates: {
    text: 'a schema of which it makes no type, or no validator, as in an error response or a cookie',
    test: (node, api, outcome, { at }) => isUnread(at, api) || (outcome === 'broken' && hasNoValidator(node)),
    checkedLate: ['mistyped-field'],
  },
  traits: {
    'reserved-operation-name': { outcome: 'broken' },
    'long-merge-of-others': { outcome: 'broken' },
    'covered-variant': { outcome: 'broken' },
    'paged-object-parameter': { outcome: ['broken', 'refused'], names: PAGE_KEYS },
    'paged-stream': { outcome: 'broken', names: PAGE_KEYS },
  },
});
