// Bodies that are forms, whose properties become fields.
import type { Api } from '../../document/api';
import { canonicalJson } from '../../document/json';
import { at, type Node } from '../../document/node';
import { quote } from '../../report/text';
import { mergedProperties } from '../../schema/merging';
import { requestBodies } from '../description/endpoints';
import { isForm, isFormOnly, mediaOf, schemaOf } from '../description/media';
import { trait } from '../trait';

/** Whether a form's schema gets a model all the same, since something that is no form has it too. */
function isShared(api: Api, schema: Node, first: Node): boolean {
  if (schema.target !== undefined) return !isFormOnly(schema.target, api);
  return canonicalJson(schema.value) === canonicalJson(schemaOf(first)?.value);
}

export const FORM_TRAITS = {
  'form-beside-json': trait({
    kind: 'unsupported',
    summary: 'A body that is JSON first, and may be a form with a schema that only forms use.',
    cure: 'Give both media types one schema',
    *find(api) {
      for (const [first, ...others] of requestBodies(api).map(mediaOf)) {
        if (first === undefined || isForm(first)) continue;
        for (const form of others.filter(isForm)) {
          const schema = schemaOf(form);
          if (schema === undefined || mergedProperties(schema).length === 0 || isShared(api, schema, first)) continue;
          yield {
            at: at(form),
            what: `This form has another schema than ${quote(first.key)}, and no model is made for it`,
          };
        }
      }
    },
  }),
};
