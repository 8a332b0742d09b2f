// Bodies that are forms, whose properties become fields.
import { setKey } from '../../advice/set-key';
import type { Api } from '../../document/api';
import { canonicalJson } from '../../document/json';
import { at, child, type Node, resolve } from '../../document/node';
import { describe, quote } from '../../report/text';
import { COMPOSITIONS } from '../../schema/composition';
import { mergedProperties } from '../../schema/merging';
import { getPrimaryType } from '../../schema/types';
import { requestBodies } from '../description/endpoints';
import { isForm, isFormOnly, mediaOf, schemaOf, soleBodyMedia } from '../description/media';
import { isStructured } from '../description/shapes';
import { trait } from '../trait';

/** The schemas of the bodies that are only a form. */
function formSchemas(api: Api): Node[] {
  return soleBodyMedia(api)
    .filter(isForm)
    .flatMap(media => resolve(schemaOf(media)) ?? []);
}

function isComposed({ keys }: Node): boolean {
  return COMPOSITIONS.some(keyword => keys.includes(keyword));
}

/** A read-only field is not sent, so its type does not matter. */
function isUntypedField(field: Node | undefined): boolean {
  if (field === undefined || field.fields.readOnly === true || isComposed(field)) return false;
  return !['type', 'enum', 'const'].some(key => key in field.fields);
}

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

  'untyped-form': trait({
    kind: 'unsupported',
    summary: 'A form whose schema has no "type".',
    cure: 'Add "type: object" to the schema',
    find: api =>
      formSchemas(api)
        .filter(schema => getPrimaryType(schema.fields) === undefined && !isComposed(schema))
        .map(schema => ({
          at: at(schema),
          what: 'This schema of a form has no type',
          fix: schema.keys.includes('properties')
            ? setKey(schema, 'type', 'object', `gave ${describe(schema)} "type: object"`)
            : undefined,
        })),
  }),

  'form-of-objects': trait({
    kind: 'unsupported',
    summary: 'A form whose schema is a list of anything but strings.',
    cure: 'Describe the form as an object, with a property for each field',
    find: api =>
      formSchemas(api)
        .filter(schema => getPrimaryType(schema.fields) === 'array' && isStructured(child(schema, 'items')))
        .map(schema => ({ at: at(schema), what: 'This schema of a form is a list of objects' })),
  }),

  'untyped-form-field': trait({
    kind: 'unsupported',
    summary: 'A field of a form that has no "type".',
    cure: 'Give the field one, or "type: string" with "format: binary" for a file',
    find: api =>
      formSchemas(api)
        .filter(schema => getPrimaryType(schema.fields) === 'object')
        .flatMap(mergedProperties)
        .filter(field => isUntypedField(resolve(field)))
        .map(field => ({ at: at(field), what: `The form field ${quote(field.key)} has no type` })),
  }),
};
