import { sized } from '../makers.js';
import {
  BULB,
  gives,
  INTEGER,
  LAMP,
  lampWith,
  list,
  named,
  object,
  query,
  ref,
  saving,
  serving,
  STRING,
  strings,
  V31,
} from '../parts.js';

const pointingAt =
  (target, pointer = 'Bulb/properties/glass') =>
  good =>
    good
      ? lampWith({ part: ref('Glass') }, { Bulb: object({ glass: ref('Glass') }), Glass: target })
      : lampWith({ part: ref(pointer) }, { Bulb: object({ glass: target }) });

const intoPath = (rest, path = 'lamps') => ({
  $ref: `#/paths/~1${path}/post/responses/200/content/application~1json/schema${rest}`,
});

const intoResponse = (schema, rest) => good =>
  saving(gives(schema), { Lamp: object({ part: good ? STRING : intoPath(rest) }) });

const ANSWER = '#/paths/~1lamps/get/responses/200/content/application~1json/schema';

const answeringTwice = schema =>
  serving({
    'get /lamps': { operationId: 'readLamp', ...gives(LAMP) },
    'put /lamps': { operationId: 'saveLamp', ...gives(schema) },
    'post /lamps': { operationId: 'addLamp', ...gives(schema) },
  });

const intoItems = (key, more) =>
  lampWith(
    { size: { $ref: `#/components/schemas/Rooms/items/properties/${key}` } },
    { Rooms: list(object({ [key]: STRING })), Bulb: BULB },
    more,
  );

const underExtension = (bulb, more) => good =>
  good
    ? sized(ref('Bulb'), { Bulb: BULB })
    : lampWith({ size: { $ref: '#/x-models/Bulb' } }, {}, { 'x-models': { Bulb: bulb }, ...more });

export default {
  'reference-to-property': {
    cases: {
      'a reference to an object property': pointingAt(object({ tint: STRING })),
      'a reference to a string property': pointingAt(STRING),
      'a reference to an enum property': pointingAt(strings('clear', 'milky')),
      'a reference to a list property': pointingAt(list(STRING)),
    },
    nearMisses: {
      'a reference to a schema named properties': lampWith({ part: ref('properties') }, { properties: BULB }),
    },
  },

  'reference-into-schema': {
    cases: {
      'a reference to a property of a property': pointingAt(
        object({ tint: object({ hex: STRING }) }),
        'Bulb/properties/glass/properties/tint',
      ),
      'a reference to a string in a property': pointingAt(
        object({ tint: STRING }),
        'Bulb/properties/glass/properties/tint',
      ),
      'a reference to the items of a property': pointingAt(list(LAMP), 'Bulb/properties/glass/items'),
      'a reference to a member of an allOf': good =>
        lampWith({ part: ref(good ? 'Base' : 'Bulb/allOf/1') }, { Base: LAMP, Bulb: { allOf: [ref('Base'), BULB] } }),
      'two references into the items of a list': good => {
        const part = good ? ref('Name') : { $ref: '#/components/schemas/Bulbs/items/properties/name' };
        return lampWith(
          { first: part, last: part },
          { Bulbs: list(object({ name: good ? ref('Name') : STRING })), ...(good && { Name: STRING }) },
        );
      },
      'a $ref into the items of a list in 3.1': good => (good ? sized(STRING) : intoItems('floor', V31)),
      'a $ref into the items of a list, to a namesake of a model': good => (good ? sized(STRING) : intoItems('bulb')),
    },
    nearMisses: {
      'a reference to a named list': lampWith({ parts: ref('Bulbs') }, { Bulbs: list(BULB) }),
    },
  },

  'repeated-deep-reference': {
    cases: {
      'two references to one property': good => {
        const part = good ? ref('Name') : { $ref: '#/components/schemas/Bulb/properties/name' };
        return lampWith(
          { first: part, last: part },
          { Bulb: object({ name: good ? ref('Name') : STRING }), ...(good && { Name: STRING }) },
        );
      },
      'a reference to a property that an earlier property has led to': good => {
        const part = good ? ref('Name') : ref('Bulb/properties/name');
        return lampWith(
          { wick: ref('Wick'), name: part },
          { Wick: object({ name: part }), Bulb: object({ name: good ? part : STRING }), ...(good && { Name: STRING }) },
        );
      },
    },
    nearMisses: {
      'two references to one named schema': lampWith({ first: ref('Bulb'), last: ref('Bulb') }, { Bulb: BULB }),
    },
  },

  'reference-to-write-only': {
    cases: {
      'a reference to a write-only property': good =>
        good
          ? lampWith(
              { part: ref('Pin') },
              { Bulb: object({ lumens: INTEGER, pin: ref('Pin') }), Pin: { ...STRING, writeOnly: true } },
            )
          : lampWith(
              { part: ref('Bulb/properties/pin') },
              { Bulb: object({ lumens: INTEGER, pin: { ...STRING, writeOnly: true } }) },
            ),
      'a reference to a free object beside a read-only property': good =>
        lampWith(
          { part: ref(good ? 'Extras' : 'Bulb/properties/extras') },
          {
            Bulb: object({
              id: { ...STRING, readOnly: true },
              lumens: INTEGER,
              extras: good ? ref('Extras') : { type: 'object' },
            }),
            ...(good && { Extras: { type: 'object' } }),
          },
        ),
    },
    nearMisses: {
      'a write-only property that refers to a named schema': lampWith(
        { watts: INTEGER, pin: { allOf: [ref('Pin')], writeOnly: true } },
        { Pin: STRING },
      ),
    },
  },

  'reference-into-component': {
    cases: {
      'a reference into a shared parameter': good =>
        saving(
          { parameters: [{ $ref: '#/components/parameters/Room' }] },
          {
            Lamp: object({ room: good ? ref('RoomName') : { $ref: '#/components/parameters/Room/schema' } }),
            ...(good && { RoomName: STRING }),
          },
          { parameters: { Room: query('room', good ? ref('RoomName') : STRING) } },
        ),
    },
    nearMisses: {
      'a reference to a shared parameter': saving(
        { parameters: [{ $ref: '#/components/parameters/Room' }] },
        undefined,
        { parameters: { Room: query('room') } },
      ),
    },
  },

  'reference-into-path': {
    cases: {
      'a reference into a path': good =>
        saving(gives(good ? ref('Bulb') : BULB), {
          Lamp: object({
            part: good ? ref('Bulb') : { $ref: '#/paths/~1lamps/post/responses/200/content/application~1json/schema' },
          }),
          ...(good && { Bulb: BULB }),
        }),
      'a reference to the items of a response': intoResponse(list(BULB), '/items'),
      'a reference to a string of a response': intoResponse(object({ tint: STRING }), '/properties/tint'),
      'a reference to an object of a response': intoResponse(object({ bulb: BULB }), '/properties/bulb'),
      'two references to one object of a response': good =>
        saving(gives(object({ bulb: BULB })), {
          Lamp: object({
            part: good ? STRING : intoPath('/properties/bulb'),
            spare: good ? STRING : intoPath('/properties/bulb'),
          }),
        }),
      'a reference to its own sibling in a response': good =>
        saving(gives(object({ spare: good ? STRING : intoPath('/properties/bulb'), bulb: BULB }))),
      'two references to a sibling in a response': good =>
        saving(
          gives(
            object({
              spare: good ? STRING : intoPath('/properties/bulb'),
              part: good ? STRING : intoPath('/properties/bulb'),
              bulb: BULB,
            }),
          ),
        ),
      'references to two responses': good =>
        serving({
          'post /lamps': { operationId: 'saveLamp', ...gives(object({ bulb: BULB })) },
          'post /bulbs': { operationId: 'saveBulb', ...gives(object({ lamp: LAMP })) },
          'get /all': {
            operationId: 'readAll',
            ...gives(object({ one: good ? STRING : intoPath(''), two: good ? STRING : intoPath('', 'bulbs') })),
          },
        }),
      'a union that refers into a response': good =>
        saving(gives(BULB), { Lamp: { oneOf: [good ? STRING : intoPath(''), ref('Base')] }, Base: LAMP }),
      'a response that refers into another': good =>
        serving(
          {
            'get /lamps': { operationId: 'readLamp', ...gives(good ? ref('Bulb') : BULB) },
            'get /spare': {
              operationId: 'readSpare',
              ...gives(
                good ? ref('Bulb') : { $ref: '#/paths/~1lamps/get/responses/200/content/application~1json/schema' },
              ),
            },
          },
          good ? { Bulb: BULB } : undefined,
        ),
      'a union that refers into a response in 3.1': good => ({
        ...serving(
          { 'get /lamps': { operationId: 'readLamp', ...gives(LAMP) } },
          { Light: { oneOf: [good ? LAMP : { $ref: ANSWER }, STRING] } },
        ),
        ...V31,
      }),
    },
    nearMisses: {
      'a reference to a schema named paths': lampWith({ part: ref('paths') }, { paths: BULB }),
    },
  },

  'reference-to-local-definition': {
    cases: {
      'a reference to an entry of $defs': good =>
        lampWith(
          { part: ref(good ? 'Glass' : 'Bulb/$defs/Glass') },
          good ? { Glass: BULB } : { Bulb: { ...LAMP, $defs: { Glass: BULB } } },
          V31,
        ),
      'a reference to an entry of definitions': good =>
        lampWith(
          { part: ref(good ? 'Glass' : 'Bulb/definitions/Glass') },
          good ? { Glass: BULB } : { Bulb: { ...LAMP, definitions: { Glass: BULB } } },
        ),
    },
    nearMisses: {
      'an entry of $defs that nothing refers to': named({ Lamp: { ...LAMP, $defs: { Glass: BULB } } }, V31),
    },
  },

  'payloads-from-paths': {
    cases: {
      "two responses that refer to a third one's schema": good => answeringTwice(good ? LAMP : { $ref: ANSWER }),
    },
    nearMisses: {
      "two responses that refer to a third one's plain property": answeringTwice({
        $ref: `${ANSWER}/properties/watts`,
      }),
    },
  },

  'reference-into-extension': {
    cases: {
      'a $ref into an extension': underExtension(BULB),
      'a $ref into an extension in 3.1': underExtension(BULB, V31),
      'a $ref into an extension, to a list of types in 3.0': underExtension(
        object({ lumens: { type: ['integer', 'null'] } }),
      ),
    },
    nearMisses: {
      'a schema under an extension to which nothing refers': lampWith(
        { size: STRING },
        {},
        { 'x-models': { Bulb: BULB } },
      ),
    },
  },
};
