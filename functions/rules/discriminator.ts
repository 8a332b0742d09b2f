import { discriminatorFaults, missingDefaultMappings } from '../advice/discriminator';
import { findingOf } from '../report/finding';
import { defineRule } from '../spectral/rule';

export const discriminator = defineRule('discriminator', api =>
  [...discriminatorFaults(api), ...missingDefaultMappings(api)].map(fault => findingOf(fault)),
);
