import { JSON_TYPE, mayTake } from '../makers.js';
import { BULB, content, FORM, LAMP, MULTIPART, ref, saving } from '../parts.js';

export default {
  'renamed-form': {
    cases: {
      'a form whose schema is named Import': good => {
        const name = good ? 'LampImport' : 'Import';
        return saving({ requestBody: content(ref(name), MULTIPART) }, { [name]: LAMP });
      },
      'a form whose argument is renamed': good =>
        saving(
          {
            requestBody: {
              ...content(ref('Lamp'), MULTIPART),
              ...(!good && { 'x-codegen-request-body-name': 'upload' }),
            },
          },
          { Lamp: LAMP },
        ),
    },
    nearMisses: {
      'a form whose argument is given its usual name': saving(
        { requestBody: { ...content(ref('Lamp'), MULTIPART), 'x-codegen-request-body-name': 'lamp' } },
        { Lamp: LAMP },
      ),
    },
  },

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
