import { JSON_TYPE, mayTake } from '../makers.js';
import { BULB, content, FORM, LAMP, MULTIPART, ref, saving } from '../parts.js';

export default {
  'form-beside-json': {
    cases: {
      'a JSON body that may be a multipart form of another schema': good =>
        saving(
          {
            requestBody: {
              content: { ...content(ref('Lamp')).content, ...content(good ? ref('Lamp') : BULB, MULTIPART).content },
            },
          },
          { Lamp: LAMP },
        ),
      'a JSON body that may be a form of another schema': good =>
        saving(
          {
            requestBody: {
              content: { ...content(ref('Lamp')).content, ...content(good ? ref('Lamp') : BULB, FORM).content },
            },
          },
          { Lamp: LAMP },
        ),
    },
    nearMisses: {
      'a JSON body that may be a form of the same schema': saving(mayTake(ref('Lamp'), JSON_TYPE, FORM), {
        Lamp: LAMP,
      }),
    },
  },
};
