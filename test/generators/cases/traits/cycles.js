import { base, chooser, GAS, heir, KIND, MAPPING, OIL } from '../makers.js';
import { BULB, INTEGER, LAMP, list, named, object, ref, STRING } from '../parts.js';

export default {
  'own-member': {
    cases: {
      'a schema that is its own allOf member': good =>
        named({ Lamp: { allOf: [ref(good ? 'Bulb' : 'Lamp'), LAMP] }, Bulb: BULB }),
      'a schema that is its own oneOf member': good =>
        named({ Lamp: { oneOf: [ref(good ? 'Bulb' : 'Lamp'), STRING] }, Bulb: BULB }),
      'a union that its own member extends': good =>
        named({
          Lamp: { oneOf: [ref('Gas'), ref('Oil')] },
          Gas: good ? GAS : heir('Lamp', { jets: INTEGER }),
          Oil: OIL,
        }),
      'a union with properties that its own members extend': good =>
        named({
          Base: LAMP,
          Lamp: { ...LAMP, oneOf: [ref('Gas'), ref('Oil')] },
          Gas: heir(good ? 'Base' : 'Lamp', { jets: INTEGER }),
          Oil: heir(good ? 'Base' : 'Lamp', { wicks: INTEGER }),
        }),
    },
    nearMisses: {
      'a schema that is its own property': named({ Lamp: object({ spare: ref('Lamp') }) }),
    },
  },

  'parent-lists-heirs': {
    cases: {
      'a parent that lists its heirs beside an allOf': good =>
        named({
          Light: object({ kind: STRING }, KIND),
          Lamp: {
            ...(!good && { ...object({ kind: STRING }), allOf: [object({ watts: INTEGER })] }),
            oneOf: [ref('Gas'), ref('Oil')],
            discriminator: { propertyName: 'kind', mapping: MAPPING },
          },
          Gas: heir(good ? 'Light' : 'Lamp', { jets: INTEGER }),
          Oil: heir(good ? 'Light' : 'Lamp', { wicks: INTEGER }),
        }),
      'a parent that lists its own heirs': good => {
        const parent = good ? 'Base' : 'Lamp';
        return named({
          Base: object({ kind: STRING }, KIND),
          Lamp: { ...object({ kind: STRING }, KIND), ...chooser() },
          Gas: heir(parent, { jets: INTEGER }),
          Oil: heir(parent, { wicks: INTEGER }),
        });
      },
      'a union with a discriminator that its own members extend': good =>
        named({
          Lamp: chooser(),
          Gas: good ? GAS : { allOf: [ref('Lamp'), GAS] },
          Oil: good ? OIL : { allOf: [ref('Lamp'), OIL] },
        }),
      'a union with a discriminator that its own members wrap': good =>
        named({
          Lamp: chooser(),
          Gas: good ? GAS : { ...GAS, allOf: [ref('Lamp')] },
          Oil: good ? OIL : { ...OIL, allOf: [ref('Lamp')] },
        }),
      'a parent that lists its own heirs in an anyOf': good => {
        const { oneOf: anyOf, discriminator } = chooser();
        const parent = good ? 'Base' : 'Lamp';
        return named({
          Base: object({ kind: STRING }, KIND),
          Lamp: { ...object({ kind: STRING }, KIND), ...(good ? chooser() : { anyOf, discriminator }) },
          Gas: heir(parent, { jets: INTEGER }),
          Oil: heir(parent, { wicks: INTEGER }),
        });
      },
      'a parent that lists its only heir': good =>
        named({
          Base: object({ kind: STRING }, KIND),
          Lamp: { ...object({ kind: STRING }, KIND), ...chooser({ mapping: { gas: MAPPING.gas } }, [ref('Gas')]) },
          Gas: heir(good ? 'Base' : 'Lamp', { jets: INTEGER }),
        }),
      'a parent that lists its heirs beside a named base': good =>
        named({
          Light: object({ kind: STRING }, KIND),
          Lamp: { ...(!good && { ...object({ size: STRING }), allOf: [ref('Light')] }), ...chooser() },
          Gas: heir(good ? 'Light' : 'Lamp', { jets: INTEGER }),
          Oil: heir(good ? 'Light' : 'Lamp', { wicks: INTEGER }),
        }),
    },
    nearMisses: {
      'a base whose mapping lists its heirs': named({
        Lamp: base(STRING, { discriminator: { propertyName: 'kind', mapping: MAPPING } }),
        Gas: heir('Lamp', { jets: INTEGER }),
        Oil: heir('Lamp', { wicks: INTEGER }),
      }),
    },
  },

  'list-of-itself': {
    cases: {
      'a list that holds itself': good =>
        named({ Lamp: good ? object({ more: list(ref('Lamp')) }) : list(ref('Lamp')) }),
      'a union with a list of itself': good => named({ Lamp: { anyOf: [STRING, list(good ? {} : ref('Lamp'))] } }),
    },
    nearMisses: {
      'an object with a list of itself': named({ Lamp: object({ more: list(ref('Lamp')) }) }),
    },
  },

  'union-inside-itself': {
    cases: {
      'a union that holds itself in a property': good =>
        named({
          Step: { oneOf: [good ? ref('Loop') : object({ steps: list(ref('Step')) }), ref('Bulb')] },
          Bulb: BULB,
          ...(good && { Loop: object({ steps: list(ref('Step')) }) }),
        }),
    },
    nearMisses: {
      'a union that a named member refers back to': named({
        Step: { oneOf: [ref('Loop'), ref('Bulb')] },
        Bulb: BULB,
        Loop: object({ steps: list(ref('Step')) }),
      }),
    },
  },

  'endless-object': {
    cases: {
      'a schema that requires itself': good =>
        named({ Lamp: object({ spare: ref('Lamp') }, good ? {} : { required: ['spare'] }) }),
    },
    nearMisses: {
      'a schema that requires a list of itself': named({
        Lamp: object({ spares: list(ref('Lamp')) }, { required: ['spares'] }),
      }),
    },
  },
};
