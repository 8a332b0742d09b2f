import { JSON_TYPE, oneProperty, sized } from '../makers.js';
import { object, saving, STRING } from '../parts.js';

const answering = (fields, type = JSON_TYPE) =>
  saving({
    responses: { 200: { description: 'Done', content: { [type]: { schema: object({ note: STRING }), ...fields } } } },
  });

const QUOTED = { note: 'a "dim" one' };

export default {
  'special-character': {
    cases: {
      'a backtick in a property name': oneProperty('lamp`size'),
    },
    nearMisses: {
      'a backtick in a description': sized({ ...STRING, description: 'In `cm`' }),
    },
  },

  'quote-in-example': {
    cases: {
      'a quote in an example': good => answering(good ? { example: QUOTED } : { examples: { dim: { value: QUOTED } } }),
    },
    nearMisses: {
      'a backslash in an example': answering({ examples: { dim: { value: { note: 'dim\\' } } } }),
      'a quote in an example of another media type': answering(
        { examples: { dim: { value: QUOTED } } },
        'application/problem+json',
      ),
    },
  },
};
