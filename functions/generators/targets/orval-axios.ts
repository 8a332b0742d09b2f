import { orvalAxiosNaming } from './naming/orval';
import { orval } from './orval';
import { variantOf } from './variant';

export const orvalAxios = variantOf(orval, {
  id: 'orval-axios',
  naming: orvalAxiosNaming,
  copesWith: [
    'structured-text-body',
    'binary-or-structured-body',
    'content-type-parameter',
    'structured-text-response',
  ],
  traits: { 'tags-differ-beyond-ascii': { outcome: 'broken' } },
});
