import { misreadScalars } from '../advice/yaml-scalar';
import { findingOf } from '../report/finding';
import { defineRule } from '../spectral/rule';

export const yamlScalar = defineRule('yamlScalar', api => [...misreadScalars(api)].map(fault => findingOf(fault)));
