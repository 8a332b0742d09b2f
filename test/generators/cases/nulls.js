// The spellings of null, and whether the generated type of the property `spare` admits it.
import { BULB, named, object, ref, saving, STRING, strings, V31 } from './parts.js';

const TYPESCRIPT = /spare'?: .*\bnull\b|type \w+Spare = .*\bnull\b/;

/** A union is a wrapper around raw JSON, which may be null. */
const POINTER = /Spare +(?:\*|\w+_Spare)/;

/** What shows, in each generator's output, that the required property `spare` may be null. */
export const NULL_KEPT = {
  'openapi-generator-java': [/setSpare\(@javax\.annotation\.Nullable/],
  'openapi-generator-go': [/Spare Nullable/],
  'openapi-generator-python': [/ spare: Optional/],
  'openapi-generator-typescript-fetch': [TYPESCRIPT],
  'openapi-generator-typescript-axios': [TYPESCRIPT],
  'openapi-generator-typescript-angular': [TYPESCRIPT],
  'openapi-generator-spring': [/JsonNullable<.*> spare/],
  'oapi-codegen': [POINTER],
  'oapi-codegen-server': [POINTER],
  'openapi-python-client': [/ {4}spare: .*\bNone\b/],
  orval: [TYPESCRIPT],
  'orval-axios': [TYPESCRIPT],
  'orval-zod': [/\.nullable\(\)|\.null\(\)|literal\(null\)/],
  'hey-api': [TYPESCRIPT],
  'hey-api-zod': [TYPESCRIPT],
  'openapi-typescript': [TYPESCRIPT],
};

const NULL_30 = type => ({ type, nullable: true, enum: [null] });

const spelled = (bad, cured, more) => ({
  make: good =>
    named(
      { Lamp: object({ spare: good ? cured : bad }, { required: ['spare'] }), Bulb: BULB, Size: strings('s', 'm') },
      more,
    ),
  keeps: NULL_KEPT,
});

export default {
  'nullable beside $ref in 3.0': spelled(
    { ...ref('Bulb'), nullable: true },
    { anyOf: [ref('Bulb'), NULL_30('object')] },
  ),
  'nullable beside a reference to an enum': spelled(
    { ...ref('Size'), nullable: true },
    { anyOf: [ref('Size'), NULL_30('string')] },
  ),
  'nullable beside an allOf': spelled(
    { allOf: [ref('Bulb')], nullable: true },
    { anyOf: [ref('Bulb'), NULL_30('object')] },
  ),
  'a nullable enum that does not list null': spelled(
    { ...strings('s', 'l'), nullable: true },
    { ...strings('s', 'l', null), nullable: true },
  ),
  'a nullable enum that does not list null, in 3.1': spelled(
    { type: ['string', 'null'], enum: ['s', 'l'] },
    { type: ['string', 'null'], enum: ['s', 'l', null] },
    V31,
  ),
  'nullable in 3.1': spelled({ ...STRING, nullable: true }, { type: ['string', 'null'] }, V31),
  'nullable beside a reference in 3.1': spelled(
    { ...ref('Bulb'), nullable: true },
    { anyOf: [ref('Bulb'), { type: 'null' }] },
    V31,
  ),
  'x-nullable in 3.0': spelled({ ...STRING, 'x-nullable': true }, { ...STRING, nullable: true }),
  'x-nullable in 3.1': spelled({ ...STRING, 'x-nullable': true }, { type: ['string', 'null'] }, V31),
  'nullable in 2.0': {
    make: good =>
      good
        ? spelled({}, { ...STRING, nullable: true }).make(true)
        : {
            swagger: '2.0',
            ...saving({ responses: { 200: { description: 'Done', schema: { $ref: '#/definitions/Lamp' } } } }),
            definitions: { Lamp: object({ spare: { ...STRING, nullable: true } }, { required: ['spare'] }) },
          },
    keeps: NULL_KEPT,
  },
};
