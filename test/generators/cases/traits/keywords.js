import { inResponse, inUnused, property } from '../makers.js';
import { INTEGER, LAMP, lampWith, named, object, STRING, strings, V31 } from '../parts.js';

export default {
  'unknown-type': {
    cases: {
      'an unknown type': property({ type: 'int' }, INTEGER),
      'an unknown type in 3.1': property({ type: 'int' }, INTEGER, {}, V31),
      'an unknown type in a response': inResponse({ type: 'int' }, INTEGER),
      'an unknown type that nothing uses': inUnused({ type: 'int' }, INTEGER),
    },
    nearMisses: {
      'an unknown format': lampWith({ size: { ...INTEGER, format: 'int' } }),
    },
  },

  'type-array': {
    cases: {
      'a type array in 3.0': property({ type: ['string', 'null'] }, { ...STRING, nullable: true }),
    },
    nearMisses: {
      'several types in 3.1': lampWith({ size: { type: ['string', 'integer'] } }, {}, V31),
    },
  },

  'required-not-a-list': {
    cases: {
      'a flag as required': good =>
        named({
          Lamp: good
            ? object({ size: STRING }, { required: ['size'] })
            : object({ size: { ...STRING, required: true } }),
        }),
      'a flag as required in 3.1': property({ ...STRING, required: true }, STRING, {}, V31),
      'a flag as required in a response': inResponse({ ...STRING, required: true }, STRING),
      'a flag as required that nothing uses': inUnused({ ...STRING, required: true }, STRING),
    },
    nearMisses: {
      'a required name without a property': named({ Lamp: { ...LAMP, required: ['volts'] } }),
    },
  },

  'pattern-not-a-string': {
    cases: {
      'a pattern that is a number': property({ ...STRING, pattern: 0 }, { ...STRING, pattern: '0' }),
      'a pattern that is a number in 3.1': property({ ...STRING, pattern: 0 }, STRING, {}, V31),
      'a pattern that is a number in a response': inResponse({ ...STRING, pattern: 0 }, STRING),
      'a pattern that is a number and that nothing uses': inUnused({ ...STRING, pattern: 0 }, STRING),
    },
    nearMisses: {
      'a pattern that Python cannot read': lampWith({ size: { ...STRING, pattern: '^\\p{L}+$' } }),
      'a pattern with a quote': lampWith({ size: { ...STRING, pattern: '^[^"]+$' } }),
    },
  },

  'empty-enum': {
    cases: {
      'an enum without values': property(strings(), STRING),
      'an enum without values in 3.1': property(strings(), STRING, {}, V31),
      'an enum without values in a response': inResponse(strings(), STRING),
    },
    nearMisses: {
      'an enum of one value': lampWith({ size: strings('s') }),
    },
  },

  'numeric-exclusive-bound': {
    cases: {
      'a numeric bound in 3.0': property(
        { ...INTEGER, exclusiveMinimum: 5 },
        { ...INTEGER, minimum: 5, exclusiveMinimum: true },
      ),
    },
    nearMisses: {
      'a flag as a bound in 3.1': lampWith({ size: { ...INTEGER, minimum: 5, exclusiveMinimum: true } }, {}, V31),
      'a numeric bound in 3.1': lampWith({ size: { ...INTEGER, exclusiveMinimum: 5 } }, {}, V31),
    },
  },
};
