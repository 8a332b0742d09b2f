import { oneProperty, sized } from '../makers.js';
import { STRING } from '../parts.js';

export default {
  'special-character': {
    cases: {
      'a backtick in a property name': oneProperty('lamp`size'),
    },
    nearMisses: {
      'a backtick in a description': sized({ ...STRING, description: 'In `cm`' }),
    },
  },
};
