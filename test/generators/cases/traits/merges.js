import { GAS, heir, OIL, property, sized } from '../makers.js';
import { BULB, gives, INTEGER, LAMP, lampWith, list, named, object, ref, saving, STRING, strings } from '../parts.js';

export default {
  'merged-types': {
    cases: {
      'an allOf of two types': {
        make: property({ allOf: [STRING, INTEGER] }, { oneOf: [STRING, INTEGER] }),
        keeps: { 'openapi-python-client': [/size: (?:str|int)/] },
      },
      'an allOf of a number and an integer': property({ allOf: [{ type: 'number' }, INTEGER] }, INTEGER),
      'a named allOf of two types': {
        make: good => ({
          ...saving(gives(ref('Lamp')), {
            Lamp: object({ size: ref('Size') }),
            Size: { [good ? 'oneOf' : 'allOf']: [STRING, INTEGER] },
          }),
          isUnused: true,
        }),
        keeps: { 'openapi-python-client': [/size: (?:str|int)/] },
      },
      'an allOf of an object and a list': property({ allOf: [ref('Bulb'), list(STRING)] }, ref('Bulb'), { Bulb: BULB }),
      'an allOf of an enum and an object': property({ allOf: [ref('Size'), { type: 'object' }] }, ref('Size'), {
        Size: strings('s', 'm'),
      }),
    },
    nearMisses: {
      'an allOf of two objects': named({ Lamp: { allOf: [LAMP, BULB] } }),
    },
  },

  'merged-non-object': {
    cases: {
      'an allOf of a string and a note': property(
        { allOf: [ref('Size'), { description: 'How large' }] },
        { allOf: [ref('Size')], description: 'How large' },
        { Size: STRING },
      ),
      'an allOf of an enum and a note': property(
        { allOf: [ref('Size'), { description: 'How large' }] },
        { allOf: [ref('Size')], description: 'How large' },
        { Size: strings('s', 'm') },
      ),
      'an allOf of a list and a note': property(
        { allOf: [ref('Size'), { description: 'How large' }] },
        { allOf: [ref('Size')], description: 'How large' },
        { Size: list(STRING) },
      ),
      'an allOf that extends a union': good =>
        named({
          Fuel: good ? GAS : { oneOf: [ref('Gas'), ref('Oil')] },
          Lamp: heir('Fuel', { watts: INTEGER }),
          Gas: GAS,
          Oil: OIL,
        }),
      'an allOf that extends a nullable object': good =>
        named({ Base: { ...BULB, nullable: !good }, Lamp: heir('Base', { watts: INTEGER }) }),
    },
    nearMisses: {
      'a nullable allOf of a string': sized({ allOf: [ref('Size')], nullable: true }, { Size: STRING }),
    },
  },

  'merged-scalar': {
    cases: {
      'a named allOf of a string and a bound': good =>
        named({ Code: good ? { ...STRING, maxLength: 3 } : { allOf: [STRING, { maxLength: 3 }] } }),
    },
    nearMisses: {
      'an allOf of a string and a bound, as a property': sized({ allOf: [STRING, { maxLength: 3 }] }),
    },
  },

  'wrapper-of-inline-objects': {
    cases: {
      'a wrapper around a schema with an inline object': good =>
        named({ Lamp: object({ bulb: good ? ref('Bulb') : BULB }), Bulb: BULB, Spare: { allOf: [ref('Lamp')] } }),
      'a oneOf of one around a schema with an inline object': good =>
        named({ Lamp: object({ bulb: good ? ref('Bulb') : BULB }), Bulb: BULB, Spare: { oneOf: [ref('Lamp')] } }),
    },
    nearMisses: {
      'a wrapper around a schema of scalars': named({ Lamp: LAMP, Spare: { allOf: [ref('Lamp')] } }),
    },
  },

  'properties-beside-wrapper': {
    cases: {
      'properties beside a wrapper': {
        make: good =>
          named({
            Bulb: BULB,
            Lamp: good
              ? heir('Bulb', { voltage: INTEGER })
              : { allOf: [ref('Bulb')], properties: { voltage: INTEGER } },
          }),
        keeps: [/voltage/],
      },
    },
    nearMisses: {
      'a description beside a wrapper': named({ Bulb: BULB, Lamp: { allOf: [ref('Bulb')], description: 'Lit' } }),
    },
  },

  'merged-keywords': {
    cases: {
      'an allOf of two formats': good =>
        lampWith(
          { size: good ? ref('Size') : { allOf: [ref('Size'), { ...INTEGER, format: 'int64' }] } },
          { Size: { ...INTEGER, format: 'int32' } },
        ),
      'an allOf of two kinds of additional properties': good =>
        named({
          Lamp: {
            allOf: [
              { ...LAMP, additionalProperties: INTEGER },
              { ...BULB, ...(!good && { additionalProperties: { type: 'number' } }) },
            ],
          },
        }),
    },
    nearMisses: {
      'an allOf with one kind of additional properties twice': named({
        Lamp: { allOf: [LAMP, BULB].map(each => ({ ...each, additionalProperties: INTEGER })) },
      }),
    },
  },

  'object-inside-named-union': {
    cases: {
      'an inline object in a member of a named union': good =>
        named({
          Lamp: { oneOf: [object({ bulb: good ? ref('Bulb') : BULB }, { required: ['bulb'] }), GAS] },
          ...(good && { Bulb: BULB }),
        }),
      'an inline object in a nullable named object': good =>
        named({ Lamp: object({ bulb: good ? ref('Bulb') : BULB }, { nullable: true }), ...(good && { Bulb: BULB }) }),
    },
    nearMisses: {
      'an inline object in a member of an inline union': sized({
        oneOf: [object({ bulb: BULB }, { required: ['bulb'] }), GAS],
      }),
    },
  },

  'heir-inside-named-union': {
    cases: {
      'an allOf as a member of a named union': good => {
        const lit = heir('Gas', { watts: INTEGER });
        return named({
          Lamp: { oneOf: [good ? ref('LitGas') : lit, ref('Oil')] },
          Gas: GAS,
          Oil: OIL,
          ...(good && { LitGas: lit }),
        });
      },
    },
    nearMisses: {
      'an allOf as a member of an inline union': sized(
        { oneOf: [heir('Gas', { watts: INTEGER }), ref('Oil')] },
        { Gas: GAS, Oil: OIL },
      ),
    },
  },

  'long-merge-of-others': {
    cases: {
      'a note before two merged objects': good => {
        const members = [{ description: 'Lit' }, ref('Gas'), ref('Bulb')];
        return named({ Lamp: { allOf: good ? members.reverse() : members }, Gas: GAS, Bulb: BULB });
      },
    },
    nearMisses: {
      'a note before one merged object': named({ Lamp: { allOf: [{ description: 'Lit' }, ref('Bulb')] }, Bulb: BULB }),
    },
  },

  'narrowed-value': {
    cases: {
      'a named enum that an allOf narrows': property({ allOf: [ref('Size'), strings('small')] }, STRING, {
        Size: strings('small', 'large'),
      }),
    },
    nearMisses: {
      'a named enum that an allOf wraps': sized(
        { allOf: [ref('Size')], description: 'How large' },
        { Size: strings('small', 'large') },
      ),
    },
  },
};
