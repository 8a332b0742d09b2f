import { selfReference as faultOf } from '../advice/self-reference';
import { findingOf } from '../report/finding';
import { loops } from '../schema/loops';
import { defineRule } from '../spectral/rule';

export const selfReference = defineRule('selfReference', api =>
  loops(api).flatMap(loop =>
    loop.closers.map(closer =>
      findingOf(faultOf(api, closer, loop), 'which several generators cannot turn into a type'),
    ),
  ),
);
