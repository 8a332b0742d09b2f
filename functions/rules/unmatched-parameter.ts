import { pathParameterFaults } from '../advice/path-parameters';
import { findingOf } from '../report/finding';
import { defineRule } from '../spectral/rule';

export const unmatchedParameter = defineRule('unmatchedParameter', api =>
  pathParameterFaults(api).map(fault => findingOf(fault, 'which several generators refuse')),
);
