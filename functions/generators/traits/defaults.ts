// Defaults that do not fit their schema, or that the generated code cannot write down.
import type { Api } from '../../document/api';
import { asText, isList } from '../../document/json';
import { at, type Node } from '../../document/node';
import { clip, flowYaml } from '../../report/text';
import { COMPOSITIONS } from '../../schema/composition';
import { unwrap } from '../../schema/merging';
import { getPrimaryType } from '../../schema/types';
import { choicesOf, isClass, isNumeric, isObjectType, schemasStating } from '../description/shapes';
import { type Sighting, trait } from '../trait';

const CORRECT = 'Correct it, or remove it';

/** Gets a default, what its schema stands for, and the schema as it is written. */
type DefaultTest = (value: unknown, schema: Node, written: Node) => boolean;

function defaultsWhere(api: Api, problem: string, test: DefaultTest): Sighting[] {
  return schemasStating(api, 'default').flatMap(written => {
    const value = written.fields.default;
    if (value === null || !test(value, unwrap(written), written)) return [];
    return { at: at(written, 'default'), what: `The default ${clip(flowYaml(value, 2), 60)} ${problem}` };
  });
}

/** Generators convert what they can, so `'1'` is an integer. */
const FITS = {
  integer: value => isNumeric(value) && Number.isInteger(Number(value)),
  number: isNumeric,
  boolean: value => /^(?:true|false)$/i.test(asText(value)),
  array: isList,
} satisfies Record<string, (value: unknown) => boolean>;

const FORMATS = {
  date: /^\d{4}-\d\d?-\d\d?$/,
  'date-time': /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[-+]\d\d:?\d\d)?)?$/,
  uuid: /^\{?(?:[\da-f]-?){32}\}?$/i,
};

export const DEFAULT_TRAITS = {
  'default-of-wrong-type': trait<{ types: readonly (keyof typeof FITS)[] }>({
    kind: 'unsupported',
    summary: 'A default that is not of its schema\'s "type", and cannot be converted to it.',
    cure: CORRECT,
    arguments: { types: 'for the type' },
    find: (api, { types }) =>
      defaultsWhere(api, 'does not have the type of its schema', (value, { fields }) =>
        types.some(type => type === getPrimaryType(fields) && !FITS[type](value)),
      ),
  }),

  'default-of-wrong-format': trait<{ formats: readonly (keyof typeof FORMATS)[] }>({
    kind: 'unsupported',
    summary: 'A default that does not have its schema\'s "format".',
    cure: CORRECT,
    arguments: { formats: 'for' },
    find: (api, { formats }) =>
      defaultsWhere(api, 'does not have the format of its schema', (value, { fields }) =>
        formats.some(
          format => fields.type === 'string' && fields.format === format && !FORMATS[format].test(asText(value)),
        ),
      ),
  }),

  'word-as-time-default': trait({
    kind: 'unsupported',
    summary: 'A default such as "now" for a "date-time", which is copied into the code as text.',
    cure: CORRECT,
    find: api =>
      defaultsWhere(
        api,
        'is no time',
        (value, { fields }) => fields.format === 'date-time' && typeof value === 'string' && !/\d/.test(value),
      ),
  }),

  'default-outside-enum': trait<{ comparesTypes?: true }>({
    kind: 'unsupported',
    summary: 'A default that is not among the values of its enum.',
    cure: CORRECT,
    arguments: { comparesTypes: 'even if only its type differs, as 1 does from "1"' },
    find: (api, row) =>
      defaultsWhere(api, 'is not among the values of its enum', (value, { fields }) => {
        if (!isList(fields.enum) || fields.type === 'boolean' || fields.type === 'array') return false;
        return !fields.enum.some(each => (row.comparesTypes ? each === value : asText(each) === asText(value)));
      }),
  }),

  'default-on-union': trait({
    kind: 'unsupported',
    summary: 'A default on a union.',
    cure: 'Remove it',
    find: api => defaultsWhere(api, 'stands on a union', (_value, schema) => choicesOf(schema).length > 0),
  }),

  'default-on-object': trait({
    kind: 'unsupported',
    summary: 'A default on an object that has properties.',
    cure: 'Remove it',
    find: api =>
      defaultsWhere(api, 'stands on an object', (_value, schema) => isClass(schema) && choicesOf(schema).length === 0),
  }),

  'default-beside-reference': trait({
    kind: 'unsupported',
    summary: 'A default beside an "allOf", "anyOf" or "oneOf" that only wraps an object.',
    cure: 'Remove it',
    find: api =>
      defaultsWhere(
        api,
        'stands beside a reference to an object',
        (_value, schema, written) => schema !== written && isObjectType(schema),
      ),
  }),

  'default-without-type': trait({
    kind: 'unsupported',
    summary: 'A string as the default of a schema that has no "type".',
    cure: 'Add "type: string" beside it',
    find: api =>
      defaultsWhere(
        api,
        'stands on a schema without a type',
        (value, { keys }) =>
          typeof value === 'string' && !['type', 'enum', ...COMPOSITIONS].some(key => keys.includes(key)),
      ),
  }),
};
