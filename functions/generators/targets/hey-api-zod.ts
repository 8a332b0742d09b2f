import { RESERVED } from '../tables/reserved';
import { heyApi } from './hey-api';
import { variantOf } from './variant';

export const heyApiZod = variantOf(heyApi, {
  id: 'hey-api-zod',
  naming: { ...heyApi.naming, reserved: RESERVED['hey-api-zod'] },
  traits: {
    'reserved-operation-name': { outcome: 'broken' },
    'paged-object-parameter': { outcome: 'broken', names: ['page', 'offset', 'cursor', 'start', 'after', 'before'] },
  },
});
