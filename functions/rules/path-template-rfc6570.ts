import { rfc6570Findings } from '../advice/path';
import { defineRule } from '../spectral/rule';

export const pathTemplateRfc6570 = defineRule('pathTemplateRfc6570', api => {
  return api.version === '3.2' ? [] : rfc6570Findings(api, `which OpenAPI ${api.version} does not support`);
});
