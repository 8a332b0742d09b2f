import { sized } from '../makers.js';
import { LAMP, named, object, saving, STRING, strings } from '../parts.js';

export default {
  'repeated-key': {
    cases: {
      'a schema that is written twice': {
        make: good =>
          `components:\n  schemas:\n    Lamp: {type: object}\n    ${good ? 'Bulb' : 'Lamp'}: {type: string}\n`,
      },
    },
    nearMisses: {
      'one key in two maps': named({ Lamp: LAMP, Bulb: object({ watts: STRING }) }),
    },
  },

  'unreadable-file': {
    cases: {
      'a control character in a summary': { make: good => saving({ summary: good ? 'Saves' : 'Saves: ␡' }) },
    },
    nearMisses: {
      'letters beyond ASCII in a summary': saving({ summary: 'Café 灯' }),
    },
  },

  'unquoted-key': {
    cases: {
      'a status without quotes': good =>
        `paths: {/lamps: {get: {responses: {${good ? "'204'" : 204}: {description: Done}}}}}`,
      'a property named on': good =>
        `components: {schemas: {Lamp: {type: object, properties: {${good ? "'on'" : 'on'}: {type: string}}}}}`,
    },
    nearMisses: {
      'a status that needs no quotes': 'paths: {/lamps: {get: {responses: {default: {description: Done}}}}}',
    },
  },

  'unquoted-value': {
    cases: {
      'a default of off without quotes': good =>
        `components: {schemas: {Lamp: {type: object, properties: {power: {type: string, enum: ['on', 'off'], default: ${good ? "'off'" : 'off'}}}}}}`,
    },
    nearMisses: {
      'a default that only starts like a boolean': sized({ ...strings('online', 'offline'), default: 'offline' }),
    },
  },
};
