import { closest, type Node } from '../../document/node';
import { RESERVED } from '../tables/reserved';
import { heyApi } from './hey-api';
import { variantOf } from './variant';

/** It writes validators for the named schemas, and for the successes of each operation. */
function isInErrorResponse(node: Node): boolean {
  return closest(node, ({ parent, key }) => parent?.kind === 'Responses' && /^[345]/.test(key)) !== undefined;
}

export const heyApiZod = variantOf(heyApi, {
  id: 'hey-api-zod',
  naming: { ...heyApi.naming, reserved: RESERVED['hey-api-zod'] },
  tolerates: { text: 'a schema that is written in an error response', test: isInErrorResponse, failures: ['broken'] },
  traits: {
    'reserved-operation-name': { outcome: 'broken' },
    'paged-object-parameter': { outcome: 'broken', names: ['page', 'offset', 'cursor', 'start', 'after', 'before'] },
  },
});
