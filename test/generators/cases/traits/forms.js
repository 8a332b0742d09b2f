import { JSON_TYPE, mayTake } from '../makers.js';
import { BULB, content, FORM, INTEGER, LAMP, list, MULTIPART, object, ref, saving, STRING, takes } from '../parts.js';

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

  'untyped-form': {
    cases: {
      'a form that is not typed as an object': good =>
        saving(takes({ ...(good && { type: 'object' }), properties: { watts: INTEGER } }, FORM)),
      'a multipart form that is not typed as an object': good =>
        saving(takes(ref('Lamp'), MULTIPART), {
          Lamp: { ...(good && { type: 'object' }), properties: { watts: INTEGER } },
        }),
    },
    nearMisses: {
      'a form that is a string': saving(takes(STRING, FORM)),
    },
  },

  'form-of-objects': {
    cases: {
      'a form that is a list': good => saving(takes(good ? LAMP : list(ref('Bulb')), MULTIPART), { Bulb: BULB }),
    },
    nearMisses: {
      'a form with a nested object': saving(takes(object({ bulb: BULB }), MULTIPART)),
    },
  },

  'untyped-form-field': {
    cases: {
      'an untyped field in a form that is not multipart': good =>
        saving(takes(object({ bulb: good ? STRING : {} }), FORM)),
      'a form with an untyped field': good => saving(takes(object({ bulb: good ? STRING : {} }), MULTIPART)),
    },
    nearMisses: {
      'a form with a file in its URL encoding': saving(
        takes(object({ photo: { type: 'string', format: 'binary' } }), FORM),
      ),
    },
  },
};
