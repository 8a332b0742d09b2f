import { RESERVED } from '../tables/reserved';
import { orval } from './orval';
import { variantOf } from './variant';

export const orvalAxios = variantOf(orval, {
  id: 'orval-axios',
  naming: { ...orval.naming, reserved: RESERVED['orval-axios'] },
  copesWith: ['structured-text-body', 'binary-or-structured-body', 'content-type-parameter', 'structured-text-response'],
});
