import { base, chooser, GAS, heir, KIND, MAPPING, OIL, sized } from '../makers.js';
import { BULB, INTEGER, LAMP, named, object, ref, STRING, strings } from '../parts.js';

const fuelled = (gas, others) => good => named({ ...others, Gas: good ? GAS : gas, Oil: OIL, Lamp: chooser() });

export default {
  'discriminator-without-mapping': {
    cases: {
      'a discriminator without a mapping': good =>
        named({ Lamp: chooser(good ? {} : { mapping: undefined }), Gas: GAS, Oil: OIL }),
    },
    nearMisses: {
      'a base with a discriminator and no mapping': named({ Lamp: base(STRING), Gas: heir('Lamp', { jets: INTEGER }) }),
      'a discriminator on a union of one': sized({
        oneOf: [{ type: 'object' }],
        discriminator: { propertyName: 'kind' },
      }),
    },
  },

  'dangling-mapping': {
    cases: {
      'a mapping that names no schema': good =>
        named({
          Lamp: chooser({
            mapping: { gas: '#/components/schemas/Gas', oil: `#/components/schemas/${good ? 'Oil' : 'Gone'}` },
          }),
          Gas: GAS,
          Oil: OIL,
        }),
      'a mapping with the prefix of another version': good =>
        named({
          Lamp: chooser({ mapping: { ...MAPPING, ...(!good && { oil: '#/definitions/Oil' }) } }),
          Gas: GAS,
          Oil: OIL,
        }),
      'a mapping beside an anyOf that names no schema': good =>
        named({
          Lamp: {
            [good ? 'oneOf' : 'anyOf']: [ref('Gas'), ref('Oil')],
            discriminator: { propertyName: 'kind', mapping: { ...MAPPING, ...(!good && { wax: ref('Gone').$ref }) } },
          },
          Gas: GAS,
          Oil: OIL,
        }),
      "a base's mapping that names no schema": good =>
        named({
          Lamp: base(STRING, {
            discriminator: {
              propertyName: 'kind',
              mapping: { gas: MAPPING.gas, ...(!good && { wax: ref('Gone').$ref }) },
            },
          }),
          Gas: heir('Lamp', { jets: INTEGER }),
        }),
    },
    nearMisses: {
      'a mapping that names every variant': named({ Lamp: chooser(), Gas: GAS, Oil: OIL }),
    },
  },

  'mapping-by-name': {
    cases: {
      'a mapping by names': good =>
        named({ Lamp: chooser(good ? {} : { mapping: { gas: 'Gas', oil: 'Oil' } }), Gas: GAS, Oil: OIL }),
    },
    nearMisses: {
      'a discriminator whose property is not required': named({
        Lamp: chooser(),
        Gas: GAS,
        Oil: { ...OIL, required: ['wicks'] },
      }),
    },
  },

  'inline-variant-beside-mapping': {
    cases: {
      'an inline variant': good =>
        named({
          Lamp: good ? chooser() : chooser({ mapping: { gas: MAPPING.gas } }, [ref('Gas'), OIL]),
          Gas: GAS,
          ...(good && { Oil: OIL }),
        }),
    },
    nearMisses: {
      'an inline member of a union without a discriminator': named({ Lamp: { oneOf: [ref('Gas'), OIL] }, Gas: GAS }),
    },
  },

  'base-without-discriminator-property': {
    cases: {
      'a base without the property of its discriminator': good =>
        named({ Lamp: good ? base(STRING) : { ...LAMP, discriminator: { propertyName: 'kind' } } }),
      'a base with heirs, without the property of its discriminator': good =>
        named({
          Lamp: good ? base(STRING) : { ...LAMP, discriminator: { propertyName: 'kind' } },
          Gas: heir('Lamp', { jets: INTEGER }),
        }),
    },
    nearMisses: {
      "a discriminator's inline enum": named({
        Lamp: base(strings('Gas', 'Oil')),
        Gas: heir('Lamp', { jets: INTEGER }),
        Oil: heir('Lamp', { wicks: INTEGER }),
      }),
    },
  },

  'covered-variant': {
    cases: {
      'a variant with a default': fuelled({ ...GAS, default: { kind: 'gas' } }),
      'a read-only variant': fuelled({ ...GAS, readOnly: true }),
      'a variant that wraps an allOf': fuelled(
        { allOf: [ref('Burner')] },
        { Burner: heir('Base', { jets: INTEGER }), Base: object({ kind: STRING }, KIND) },
      ),
    },
    nearMisses: {
      'a read-only variant beside an heir': named({
        Gas: { ...GAS, readOnly: true },
        Base: object({ kind: STRING }, KIND),
        Oil: heir('Base', { wicks: INTEGER }),
        Lamp: chooser(),
      }),
    },
  },

  'merged-discriminators': {
    cases: {
      'an allOf of two bases with discriminators': good =>
        named({
          Lamp: base(STRING),
          Stove: good ? OIL : base(STRING, { properties: { kind: STRING, rings: INTEGER } }),
          Gas: { allOf: [ref('Lamp'), ref('Stove')] },
        }),
      'an heir with a discriminator and properties of its own': {
        make: good =>
          named({
            Lamp: base(STRING),
            Gas: {
              ...heir('Lamp', { jets: INTEGER }),
              ...(!good && {
                allOf: [ref('Lamp')],
                ...object({ jets: INTEGER }),
                discriminator: { propertyName: 'kind' },
              }),
            },
          }),
        keeps: { 'openapi-python-client': [/jets/] },
      },
    },
    nearMisses: {
      'an heir with a discriminator of its own': named({
        Lamp: base(STRING),
        Gas: heir('Lamp', { jets: INTEGER }, { discriminator: { propertyName: 'kind' } }),
        Camp: heir('Gas', { pegs: INTEGER }),
      }),
    },
  },

  'inline-variants': {
    cases: {
      'a discriminator among inline members': good =>
        named({
          Lamp: good ? chooser() : chooser({ mapping: undefined }, [GAS, OIL]),
          ...(good && { Gas: GAS, Oil: OIL }),
        }),
    },
    nearMisses: {
      'inline members without a discriminator': sized({ oneOf: [GAS, OIL] }),
    },
  },

  'variant-without-discriminator-property': {
    cases: {
      "a variant without the discriminator's property": good =>
        named({ Lamp: chooser(), Gas: GAS, Oil: good ? OIL : BULB }),
      'a variant in which that property may be null': good =>
        named({
          Lamp: chooser(),
          Gas: GAS,
          Oil: object({ kind: { ...STRING, nullable: !good }, wicks: INTEGER }, KIND),
        }),
    },
    nearMisses: {
      'a union that has the property itself': named({
        Lamp: { ...chooser(), properties: { kind: STRING } },
        Gas: LAMP,
        Oil: BULB,
      }),
    },
  },
};
