import { deepRefFault, deepRefs } from '../advice/deep-ref';
import { findingOf } from '../report/finding';
import { defineRule } from '../spectral/rule';

export const deepRef = defineRule('deepRef', api =>
  deepRefs(api)
    .filter(({ into }) => into !== 'component')
    .map(found => findingOf(deepRefFault(api, found), 'which several generators cannot follow')),
);
