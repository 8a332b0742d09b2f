import { JSON_TYPE, mayTake, ROOM } from '../makers.js';
import { content, FORM, LAMP, MULTIPART, object, ref, saving, STRING, strings, takes } from '../parts.js';

export default {
  'body-without-schema': {
    cases: {
      'a body without a schema': good =>
        saving({ requestBody: { content: { [JSON_TYPE]: good ? { schema: LAMP } : {} } } }),
      'a text body without a schema': good =>
        saving({ requestBody: { content: good ? content(STRING).content : { 'text/plain': {} } } }),
    },
    nearMisses: {
      'a body of any value': saving(takes({})),
    },
  },

  'unsupported-body': {
    cases: {
      'a text body': good => saving(takes(STRING, 'text/plain', ...(good ? [JSON_TYPE] : []))),
      'an object as an XML body': good => saving(takes(LAMP, good ? JSON_TYPE : 'application/xml')),
      'an object as a body of any type': good => saving(takes(LAMP, good ? JSON_TYPE : '*/*')),
      'an image as a body': good =>
        saving(takes({ type: 'string', format: 'binary' }, good ? 'application/octet-stream' : 'image/png')),
    },
    nearMisses: {
      'an object as a binary body': saving(takes(ref('Lamp'), 'application/octet-stream'), { Lamp: LAMP }),
      'a body as JSON or XML': saving(takes(ref('Lamp'), JSON_TYPE, 'application/xml'), { Lamp: LAMP }),
      'a body of a type that ends in +json': saving(takes(LAMP, 'application/merge-patch+json')),
    },
  },

  'required-body-choice': {
    cases: {
      'a required body of two media types': good =>
        saving((good ? mayTake : takes)(ref('Lamp'), JSON_TYPE, FORM), { Lamp: LAMP }),
      'a required body of two JSON types': good =>
        saving(takes(ref('Lamp'), JSON_TYPE, ...(good ? [] : ['application/merge-patch+json'])), { Lamp: LAMP }),
      'a required body that is JSON or multipart': good =>
        saving((good ? mayTake : takes)(ref('Lamp'), JSON_TYPE, MULTIPART), { Lamp: LAMP }),
      'a required body that is JSON or binary': good =>
        saving(takes(STRING, JSON_TYPE, ...(good ? [] : ['application/octet-stream']))),
    },
    nearMisses: {
      'a body of two JSON types beside an optional parameter': saving(
        { ...ROOM, ...takes(ref('Lamp'), JSON_TYPE, 'application/merge-patch+json') },
        { Lamp: LAMP },
      ),
    },
  },

  'structured-text-body': {
    cases: {
      'an object as a text body': good => saving(takes(LAMP, good ? JSON_TYPE : 'text/plain')),
      'an object as a body that is JSON or text': good =>
        saving(takes(ref('Lamp'), JSON_TYPE, ...(good ? [] : ['text/plain'])), { Lamp: LAMP }),
      'a binary string as a text body': {
        make: good => saving(takes(good ? STRING : { ...STRING, format: 'binary' }, 'text/plain')),
        stillFails: ['openapi-python-client'],
      },
    },
    nearMisses: {
      'an enum as a text body': saving(takes(strings('lit', 'dim'), 'text/plain')),
    },
  },

  'binary-or-structured-body': {
    cases: {
      'a JSON body that may be binary': good =>
        saving(mayTake(ref('Lamp'), JSON_TYPE, ...(good ? [] : ['application/octet-stream'])), { Lamp: LAMP }),
    },
    nearMisses: {
      'a body of two kinds of JSON': saving(mayTake(ref('Lamp'), JSON_TYPE, 'application/merge-patch+json'), {
        Lamp: LAMP,
      }),
    },
  },

  'optional-plain-body': {
    cases: {
      'an optional body that is a string or null': good =>
        saving((good ? takes : mayTake)({ ...STRING, nullable: true })),
      'an optional body with a choice of requirements': good =>
        saving(
          mayTake(
            object({ gas: STRING, oil: STRING }, !good && { anyOf: [{ required: ['gas'] }, { required: ['oil'] }] }),
          ),
        ),
    },
    nearMisses: {
      'an optional body that is an object or null': saving(mayTake({ ...LAMP, nullable: true })),
    },
  },

  'twin-body-types': {
    cases: {
      'a body that is binary or an image': good =>
        saving(mayTake({ ...STRING, format: 'binary' }, 'application/octet-stream', ...(good ? [] : ['image/png']))),
      'a body with two kinds of multipart': good =>
        saving(mayTake(LAMP, MULTIPART, ...(good ? [] : ['multipart/mixed']))),
    },
    nearMisses: {
      'a body with two kinds of JSON': saving(mayTake(LAMP, JSON_TYPE, 'text/json')),
    },
  },
};
