// Keywords of a schema whose value OpenAPI forbids.
import { type Api, schemasWith } from '../../document/api';
import { isList } from '../../document/json';
import { at } from '../../document/node';
import { TYPE_NAMES } from '../../schema/types';
import { schemasStating } from '../description/shapes';
import { type Sighting, trait } from '../trait';

function invalid(api: Api, keyword: string, isWrong: (value: unknown) => boolean): Sighting[] {
  return schemasStating(api, keyword)
    .filter(({ fields }) => isWrong(fields[keyword]))
    .map(schema => ({ at: at(schema, keyword), what: `This "${keyword}" is not valid` }));
}

/** In a list, that includes an unquoted null. */
function namesUnknownType(type: unknown): boolean {
  if (typeof type === 'string') return !TYPE_NAMES.includes(type);
  return isList(type) && type.some(name => typeof name !== 'string' || !TYPE_NAMES.includes(name));
}

const BOUNDS = { exclusiveMinimum: 'minimum', exclusiveMaximum: 'maximum' };

export const KEYWORD_TRAITS = {
  'unknown-type': trait({
    kind: 'unsupported',
    summary: 'A "type" that JSON Schema does not have.',
    cure: "Write string, number, integer, boolean, array or object, or in 3.1 'null' in quotes",
    // 2.0 has `type: file`.
    find: api => (api.version === '2.0' ? [] : invalid(api, 'type', namesUnknownType)),
  }),

  'type-array': trait({
    kind: 'unsupported',
    summary: 'A list of types in OpenAPI 3.0.',
    cure: 'Write one type, with "nullable: true" beside it if it may be null',
    find: api =>
      schemasWith(api, 'type')
        .filter(({ fields }) => api.version === '3.0' && isList(fields.type))
        .map(schema => ({ at: at(schema, 'type'), what: 'OpenAPI 3.0 has no list of types' })),
  }),

  'required-not-a-list': trait({
    kind: 'unsupported',
    summary: 'A schema\'s "required" that is no list, such as "required: true" on a property.',
    cure: 'Write a list of names, on the object that has the properties',
    find: api => invalid(api, 'required', value => !isList(value)),
  }),

  'pattern-not-a-string': trait({
    kind: 'unsupported',
    summary: 'A "pattern" that is no string, such as an unquoted number.',
    cure: 'Write it as a string',
    find: api => invalid(api, 'pattern', value => typeof value !== 'string'),
  }),

  'empty-enum': trait({
    kind: 'unsupported',
    summary: 'An "enum" without values.',
    cure: 'List at least one value, or remove it',
    find: api => invalid(api, 'enum', value => isList(value) && value.length === 0),
  }),

  'numeric-exclusive-bound': trait({
    kind: 'unsupported',
    summary: 'A number as "exclusiveMinimum" or "exclusiveMaximum" in OpenAPI 3.0, where these are flags.',
    cure: 'Write "true" there, with the number under "minimum" or "maximum"',
    find: api =>
      Object.entries(api.version === '3.0' ? BOUNDS : {}).flatMap(([keyword, bound]) =>
        invalid(api, keyword, value => typeof value === 'number').map(sighting => ({
          ...sighting,
          cure: `Write "${keyword}: true", with the number under "${bound}"`,
        })),
      ),
  }),
};
