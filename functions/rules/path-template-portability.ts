import { rfc6570Findings } from '../advice/path';
import { defineRule } from '../spectral/rule';

export const pathTemplatePortability = defineRule('pathTemplatePortability', api => {
  if (api.version !== '3.2') return [];
  return rfc6570Findings(api, 'but OpenAPI 3.2 reads all between the braces as one name, and nothing has that name');
});
