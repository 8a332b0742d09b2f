// Bodies that are forms, whose properties become fields.
import { type Api, nodesOf } from '../../document/api';
import { asText, canonicalJson } from '../../document/json';
import { at, type Node } from '../../document/node';
import { toFlatCase } from '../../naming/case';
import type { Fix } from '../../report/finding';
import { quote } from '../../report/text';
import { BODY_NAME } from '../../schema/extensions';
import { mergedProperties } from '../../schema/merging';
import { requestBodies } from '../description/endpoints';
import { isForm, isFormOnly, mediaOf, schemaOf } from '../description/media';
import { isInUnusedArgument } from '../description/unread';
import type { Declaration } from '../names/declaration';
import type { Naming } from '../names/naming';
import { sightingOf } from '../names/sightings';
import { type Sighting, trait } from '../trait';

/** Whether a form's schema gets a model all the same, since something that is no form has it too. */
function isShared(api: Api, schema: Node, first: Node): boolean {
  if (schema.target !== undefined) return !isFormOnly(schema.target, api);
  return canonicalJson(schema.value) === canonicalJson(schemaOf(first)?.value);
}

function renamedForm(api: Api, naming: Naming, body: Node): Sighting | [] {
  const [form, other] = mediaOf(body);
  const schema = other === undefined && isForm(form) ? schemaOf(form) : undefined;
  if (schema === undefined || mergedProperties(schema).length === 0 || isInUnusedArgument(schema, api)) return [];
  const { target: node } = schema;
  const name = node?.key ?? '';
  if (body.keys.includes(BODY_NAME) && toFlatCase(name) !== toFlatCase(asText(body.fields[BODY_NAME]))) {
    const place = at(body, BODY_NAME);
    const fix: Fix = { edits: [{ op: 'remove', at: place }], unsafe: true };
    return { at: place, what: "This extension names a form's argument", cure: 'Remove it', fix };
  }
  if (node === undefined || !naming.spell.pathParameter(name).startsWith('_') || name.startsWith('_')) return [];
  const declared: Declaration = { id: naming.spell.type(name), subject: { kind: 'schema', node, name } };
  return sightingOf(api, naming, declared, 'is that of a form, whose argument is then named after a keyword');
}

export const FORM_TRAITS = {
  'renamed-form': trait({
    kind: 'unsupported',
    summary: `A form whose argument is renamed, by "${BODY_NAME}" or since its schema is named like a keyword. Its fields are still read under the usual name.`,
    cure: 'Remove the extension, or rename the schema',
    find: (api, _row, naming) => nodesOf(api, 'RequestBody').flatMap(body => renamedForm(api, naming, body)),
  }),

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
