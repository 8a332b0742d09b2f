import { base, heir } from '../makers.js';
import { INTEGER, named, object, ref, STRING, strings } from '../parts.js';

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
};
