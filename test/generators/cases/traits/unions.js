import { chooser, GAS, heir, OIL, property, sized } from '../makers.js';
import { BULB, INTEGER, lampWith, list, named, object, ref, STRING, strings, V31 } from '../parts.js';

export default {
  'one-or-many': {
    cases: {
      'a union with a list of objects': property({ oneOf: [list(ref('Bulb')), ref('Bulb')] }, list(ref('Bulb')), {
        Bulb: BULB,
      }),
      'a union of a named enum and a list of it': property(
        { oneOf: [ref('Size'), list(ref('Size'))] },
        list(ref('Size')),
        { Size: strings('s', 'm') },
      ),
    },
    nearMisses: {
      'a union of an object and a list of another': sized(
        { oneOf: [list(ref('Oil')), ref('Gas')] },
        { Gas: GAS, Oil: OIL },
      ),
      'an anyOf of an object and an enum': sized({ anyOf: [ref('Bulb'), strings('none')] }, { Bulb: BULB }),
      'a union with anything': sized({ anyOf: [{}, ref('Bulb')] }, { Bulb: BULB }),
    },
  },

  'properties-beside-union': {
    cases: {
      'properties beside a union': {
        make: good => {
          const union = { oneOf: [ref('Gas'), ref('Oil')] };
          const shared = object({ voltage: INTEGER });
          const [jets, wicks] = [{ jets: INTEGER }, { wicks: INTEGER }];
          return named(
            good
              ? { Lamp: union, Base: shared, Gas: heir('Base', jets), Oil: heir('Base', wicks) }
              : { Lamp: { ...shared, ...union }, Gas: object(jets), Oil: object(wicks) },
          );
        },
        keeps: [/voltage/],
      },
      'a union of requirements': good =>
        named({
          Lamp: object(
            { gas: STRING, oil: STRING },
            !good && { oneOf: [{ required: ['gas'] }, { required: ['oil'] }] },
          ),
        }),
    },
    nearMisses: {
      'a property beside a union that its members state too': named({
        Lamp: object({ kind: STRING }, { oneOf: [ref('Gas'), ref('Oil')] }),
        Gas: GAS,
        Oil: OIL,
      }),
    },
  },

  'enum-beside-union': {
    cases: {
      // The union goes as well, since another generator drops whatever stands beside it.
      'an inline enum beside a union': good =>
        named(
          good
            ? { Lamp: object({ gas: STRING, oil: ref('Size') }), Size: strings('s', 'm') }
            : {
                Lamp: object(
                  { gas: STRING, oil: strings('s', 'm') },
                  { oneOf: [{ required: ['gas'] }, { required: ['oil'] }] },
                ),
              },
        ),
      'an inline enum beside an anyOf of requirements': good =>
        named({
          Lamp: object(
            { gas: STRING, oil: strings('s', 'm') },
            !good && { anyOf: [{ required: ['gas'] }, { required: ['oil'] }] },
          ),
        }),
    },
    nearMisses: {
      'an inline enum beside a union of objects': named({
        Lamp: object({ kind: strings('s', 'm') }, { oneOf: [ref('Gas'), ref('Oil')] }),
        Gas: GAS,
        Oil: OIL,
      }),
      'a union of two enums': sized({ oneOf: [strings('s'), strings('m', 'l')] }),
      'an enum beside requirements, in a member of an allOf in 3.1': named(
        {
          Lamp: {
            allOf: [
              object(
                { fuel: strings('gas', 'oil'), size: STRING },
                { anyOf: [{ required: ['fuel'] }, { required: ['size'] }] },
              ),
              BULB,
            ],
          },
        },
        V31,
      ),
    },
  },

  'annotated-member': {
    cases: {
      'a member with a note beside its reference': good =>
        named({ Lamp: { oneOf: [STRING, { ...ref('Gas'), ...(!good && { description: 'Burnt' }) }] }, Gas: GAS }, V31),
      'a member that wraps its reference': good =>
        named({ Lamp: { oneOf: [STRING, good ? ref('Gas') : { allOf: [ref('Gas')] }] }, Gas: GAS }),
      'a member with a note among objects': good =>
        named(
          {
            Lamp: { oneOf: [ref('Oil'), { ...ref('Gas'), ...(!good && { description: 'Burnt' }) }] },
            Gas: GAS,
            Oil: OIL,
          },
          V31,
        ),
      'members that all have a note, under a discriminator': good =>
        named(
          {
            Lamp: chooser(
              {},
              ['Gas', 'Oil'].map(name => ({ ...ref(name), ...(!good && { title: name }) })),
            ),
            Gas: GAS,
            Oil: OIL,
          },
          V31,
        ),
    },
    nearMisses: {
      'a member with a note in an anyOf': named(
        { Lamp: { anyOf: [ref('Oil'), { ...ref('Gas'), description: 'Burnt' }] }, Gas: GAS, Oil: OIL },
        V31,
      ),
      'a member with a type beside its $ref': lampWith(
        { size: { oneOf: [{ ...ref('Bulb'), type: 'object' }, STRING] } },
        { Bulb: BULB },
        V31,
      ),
    },
  },
};
