import { base, chooser, DATE, GAS, heir, KIND, MAPPING, OIL, sized, TIME } from '../makers.js';
import { BULB, INTEGER, named, object, ref, STRING, strings, V31 } from '../parts.js';

const inHeyApi = pattern => ({ 'hey-api': [pattern], 'hey-api-zod': [pattern] });

export default {
  'restated-property': {
    cases: {
      'an heir that restates an enum': good =>
        named({
          Lamp: base(STRING, { properties: { kind: STRING, fuel: strings('butane', 'oil') } }),
          Gas: heir('Lamp', good ? { jets: INTEGER } : { fuel: strings('butane') }),
        }),
      'an heir that narrows a property to an enum': good =>
        named({
          Lamp: base(STRING, { properties: { kind: STRING, fuel: STRING } }),
          Gas: heir('Lamp', { fuel: good ? STRING : strings('butane') }),
        }),
      "an heir that changes a property's type": good =>
        named({
          Lamp: base(STRING, { properties: { kind: STRING, size: STRING } }),
          Gas: heir('Lamp', { size: good ? STRING : INTEGER }),
        }),
      "an allOf that changes a property's type": good =>
        named({ Lamp: object({ size: STRING }), Gas: heir('Lamp', { size: good ? STRING : INTEGER }) }),
      "an allOf that changes a property's values": good =>
        named({ Lamp: object({ size: strings('s', 'm') }), Gas: heir('Lamp', { size: strings(good ? 's' : 'l') }) }),
      'an heir that adds a value to an enum': good =>
        named({
          Lamp: base(STRING, { properties: { kind: STRING, fuel: strings('oil') } }),
          Gas: heir('Lamp', good ? { jets: INTEGER } : { fuel: strings('butane', 'oil') }),
        }),
      'a subclass that restates a property as a constant': good =>
        named(
          {
            Lamp: base(STRING),
            Gas: {
              allOf: [
                ref('Lamp'),
                object({ jets: INTEGER, ...(!good && { kind: { ...STRING, const: 'Gas' } }) }, good ? {} : KIND),
              ],
            },
          },
          V31,
        ),
      'a subclass that restates a required property as optional': good =>
        named({ Lamp: base(STRING), Gas: heir('Lamp', { jets: INTEGER, ...(!good && { kind: STRING }) }) }),
      'a date that is restated as a time': good =>
        named({ Bulb: object({ made: DATE }), Lamp: heir('Bulb', good ? { lit: TIME } : { made: TIME }) }),
      'a property of a base that a subclass lets be null': good =>
        named(
          {
            Lamp: { ...base(STRING), properties: { kind: STRING, label: STRING } },
            Gas: heir('Lamp', { [good ? 'name' : 'label']: { type: ['string', 'null'] } }),
          },
          V31,
        ),
      'a nullable property that is stated again without null': good =>
        named({
          Part: object({ label: { ...STRING, nullable: true } }),
          Lamp: heir('Part', { [good ? 'name' : 'label']: STRING }),
        }),
      'an heir that restates what it merges beside its base': good =>
        named({
          Lamp: base(STRING),
          Sized: object({ size: INTEGER }),
          Gas: { allOf: [ref('Lamp'), ref('Sized'), object(good ? { jets: INTEGER } : { size: STRING })] },
        }),
      'an heir that takes the null out of a union': good =>
        named(
          {
            Lamp: base(STRING, { properties: { kind: STRING, fuel: { anyOf: [STRING, { type: 'null' }] } } }),
            Gas: heir('Lamp', good ? { jets: INTEGER } : { fuel: STRING }),
          },
          V31,
        ),
    },
    nearMisses: {
      'an heir that restates a property as it is': named({
        Lamp: base(STRING, { properties: { kind: STRING, size: STRING } }),
        Gas: heir('Lamp', { size: STRING }),
      }),
    },
  },

  'inherited-read-only': {
    cases: {
      'an heir of a discriminator that inherits a read-only property': good =>
        named({
          Lamp: base(STRING, { properties: { kind: STRING, id: { ...STRING, readOnly: !good } } }),
          Gas: heir('Lamp', { jets: INTEGER }),
        }),
      'a grandchild of a discriminator that inherits a read-only property': good =>
        named({
          Lamp: base(STRING),
          Gas: heir('Lamp', { jets: { ...INTEGER, readOnly: !good } }),
          Camp: heir('Gas', { pegs: INTEGER }),
        }),
    },
    nearMisses: {
      'a read-only property that is inherited without a discriminator': named({
        Lamp: object({ id: { ...STRING, readOnly: true } }),
        Gas: heir('Lamp', { jets: INTEGER }),
      }),
      'an inherited reference to a read-only object': named({
        Lamp: object({ kind: STRING, maker: ref('Maker') }, { ...KIND, discriminator: { propertyName: 'kind' } }),
        Gas: heir('Lamp', { jets: INTEGER }),
        Maker: object({ name: STRING }, { readOnly: true }),
      }),
    },
  },

  'subclass-in-its-base': {
    cases: {
      'a base with a property of its heir': good =>
        named({
          Base: base(STRING, { properties: { kind: STRING, spare: ref(good ? 'Base' : 'Lamp') } }),
          Lamp: heir('Base', { watts: INTEGER }),
        }),
      'an heir with a property of its own heir': good =>
        named({
          Lamp: base(STRING),
          Gas: heir('Lamp', { spare: ref(good ? 'Lamp' : 'Camp') }),
          Camp: heir('Gas', { pegs: INTEGER }),
        }),
    },
    nearMisses: {
      'a grandchild of a discriminator': named({
        Lamp: base(STRING),
        Gas: heir('Lamp', { jets: INTEGER }),
        Camp: heir('Gas', { pegs: INTEGER }),
      }),
    },
  },

  'subclass-outside-enum': {
    cases: {
      "a discriminator's enum that lacks an heir": good =>
        named({
          Lamp: base(ref('Kind')),
          Kind: strings('Gas', good ? 'Oil' : 'Wax'),
          Gas: heir('Lamp', { jets: INTEGER }),
          Oil: heir('Lamp', { wicks: INTEGER }),
        }),
    },
    nearMisses: {
      "a discriminator's enum with a value to spare": named({
        Lamp: base(ref('Kind')),
        Kind: strings('Gas', 'Wax'),
        Gas: heir('Lamp', { jets: INTEGER }),
      }),
    },
  },

  'heir-of-union': {
    cases: {
      'an heir of a union whose members have enums': {
        make: good =>
          named({
            Fuel: good ? object({ kind: STRING }, KIND) : chooser({ mapping: MAPPING }),
            Lamp: heir('Fuel', { watts: INTEGER }),
            Gas: object({ kind: ref('Kind'), jets: INTEGER }, KIND),
            Oil: object({ kind: ref('Kind'), wicks: INTEGER }, KIND),
            Kind: strings('gas', 'oil'),
          }),
        keeps: { 'openapi-typescript': [/^(?![^]*kind: "Lamp")/] },
      },
      'an heir of a union with a discriminator': {
        make: good =>
          named({
            Fuel: good ? object({ kind: STRING }, KIND) : chooser(),
            Lamp: heir('Fuel', { watts: INTEGER }),
            Gas: GAS,
            Oil: OIL,
          }),
        keeps: { 'openapi-typescript': [/^(?![^]*kind: "Lamp")/] },
      },
    },
    nearMisses: {
      'a wrapper of a union with a discriminator': sized(
        { allOf: [ref('Fuel')], description: 'Burnt' },
        { Fuel: chooser(), Gas: GAS, Oil: OIL },
      ),
    },
  },

  'required-beside-base': {
    cases: {
      'a requirement beside an allOf': {
        make: good =>
          named({
            Bulb: BULB,
            Lamp: good
              ? { allOf: [ref('Bulb'), object({ watts: INTEGER, lumens: INTEGER }, { required: ['lumens'] })] }
              : heir('Bulb', { watts: INTEGER }, { required: ['lumens'] }),
          }),
        keeps: inHeyApi(/lumens: number/),
      },
    },
    nearMisses: {
      'a requirement beside an allOf that the base has too': named({
        Gas: GAS,
        Lamp: heir('Gas', { watts: INTEGER }, KIND),
      }),
    },
  },

  'discriminator-in-member': {
    cases: {
      'a discriminator in a member of an allOf': {
        make: good => {
          const discriminator = { propertyName: 'kind', mapping: MAPPING };
          const shared = object({ kind: STRING, watts: INTEGER }, KIND);
          return named({
            ...(good
              ? { Lamp: { ...shared, discriminator } }
              : { Part: shared, Lamp: { allOf: [ref('Part'), { type: 'object', discriminator }] } }),
            Gas: heir('Lamp', { jets: INTEGER }),
            Oil: heir('Lamp', { wicks: INTEGER }),
          });
        },
        keeps: inHeyApi(/^(?![^]*type Lamp = Part & \{\s+\[key)/),
      },
    },
    nearMisses: {
      'a discriminator in the member that has its property': named({
        Bulb: BULB,
        Lamp: {
          allOf: [
            ref('Bulb'),
            base(STRING, { discriminator: { propertyName: 'kind', mapping: { gas: MAPPING.gas } } }),
          ],
        },
        Gas: heir('Lamp', { jets: INTEGER }),
      }),
    },
  },
};
