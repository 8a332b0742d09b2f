import { property, sized } from '../makers.js';
import { named, STRING, strings } from '../parts.js';

export default {
  'malformed-extension': {
    cases: {
      'a Go name that is no identifier': property(
        { ...STRING, 'x-go-name': 'lamp-size' },
        { ...STRING, 'x-go-name': 'LampSize' },
      ),
      'one name for two values': {
        make: good =>
          named({ Size: { ...strings('s', 'm'), 'x-enum-varnames': ['Small', good ? 'Medium' : 'Small'] } }),
        keeps: { 'openapi-python-client': [/"s"/, /"m"/] },
      },
    },
    nearMisses: {
      'a flag in an extension': sized({ ...STRING, 'x-omitempty': true }),
    },
  },
};
