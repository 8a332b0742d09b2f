import { invalidComponentKeys } from '../advice/component-key';
import { findingOf } from '../report/finding';
import { defineRule } from '../spectral/rule';

export const componentKey = defineRule('componentKey', api =>
  [...invalidComponentKeys(api, ['schemas'])].map(fault =>
    findingOf(fault, 'which OpenAPI forbids and several generators refuse'),
  ),
);
