import { GAS, inlineEnum, namedEnum, OIL, varnames } from '../makers.js';
import { gives, INTEGER, lampWith, MULTIPART, named, object, ref, saving, STRING, strings, takes } from '../parts.js';

/** Python takes a class that declares an attribute twice, and keeps the last. */
const NO_ATTRIBUTE_TWICE = { 'openapi-generator-python': [/^(?![^]*\n {4}(\w+): .*\n {4}\1: )/] };

const twoProperties = (first, second) => ({
  make: good => lampWith({ [first]: STRING, [good ? 'other' : second]: INTEGER }),
  keeps: NO_ATTRIBUTE_TWICE,
});

/** Both values of a collision must reach the output. */
const keepsBoth = (make, ...words) => ({
  make,
  keeps: words.map(word => new RegExp(`(?<![\\w-])${word.replace(/[$+*.]/g, '\\$&')}(?![\\w-])`)),
});

export default {
  'property-collision': {
    cases: {
      'properties that differ in separators': twoProperties('user_id', 'userId'),
      'properties that differ in their first letter': twoProperties('name', 'Name'),
      'properties that differ in an acronym': twoProperties('userId', 'userID'),
      'properties that differ in a dash and an underscore': twoProperties('user-id', 'user_id'),
      'properties that differ in a leading underscore': twoProperties('id', '_id'),
      'properties that differ in a leading @': twoProperties('id', '@id'),
      'properties that differ in a leading $': twoProperties('id', '$id'),
      'properties that differ in a sign': twoProperties('+1', '-1'),
      'properties that differ before a digit': twoProperties('line1', 'line_1'),
      'properties that differ in brackets': twoProperties('tags', 'tags[]'),
      'a property that collides with an inherited one': {
        make: good =>
          named({
            Base: object({ user_id: STRING }),
            Lamp: { allOf: [ref('Base'), object({ [good ? 'other' : 'userId']: INTEGER })] },
          }),
        keeps: NO_ATTRIBUTE_TWICE,
      },
      'form fields that differ in separators': good =>
        saving(takes(object({ room_id: STRING, [good ? 'other' : 'room.id']: STRING }), MULTIPART)),
      'a property that takes the escaped name of a keyword': twoProperties('class', 'propertyClass'),
      'a property that takes the words for a symbol': twoProperties('>5', 'greaterThan5'),
      'two spellings in a named form': good => ({
        ...saving(takes(ref('Lamp'), MULTIPART), {
          Lamp: object({ lamp_id: STRING, [good ? 'other' : 'lampId']: STRING }),
        }),
        isUnused: true,
      }),
    },
    nearMisses: {
      'properties that differ in a step of case': lampWith({ username: STRING, userName: INTEGER }),
    },
  },

  'accessor-collision': {
    cases: {
      "a property named like another's Has method": twoProperties('shade', 'hasShade'),
      "a property named like another's Get method": twoProperties('shade', 'getShade'),
      "a property named like another's Set method": twoProperties('shade', 'setShade'),
      "a property named like another's Ok method": twoProperties('shade', 'shadeOk'),
    },
    nearMisses: {
      'a property named like the Has method that a required one lacks': named({
        Lamp: object({ shade: STRING, hasShade: INTEGER }, { required: ['shade'] }),
      }),
      "a form field named like another's Get method": saving(
        takes(object({ shade: STRING, getShade: STRING }), MULTIPART),
      ),
    },
  },

  'enum-value-taken': {
    cases: {
      'enum values that differ in case': namedEnum('MWH', 'MWh'),
      'inline enum values that differ in case': inlineEnum('MWH', 'MWh'),
      'enum values in lower and upper case': namedEnum('left', 'LEFT'),
      'inline enum values in lower and upper case': inlineEnum('left', 'LEFT'),
      'enum values that differ in separators': keepsBoth(namedEnum('a-b', 'a_b'), 'a-b', 'a_b'),
      'an enum value that is repeated': good => named({ Unit: strings('gas', good ? 'oil' : 'gas') }),
      'enum values of a response that differ in case': good =>
        saving(gives(object({ unit: varnames(strings('left', 'LEFT'), good) }))),
    },
    nearMisses: {
      'enum values that differ in a sign': named({ Unit: strings('asc', '-asc') }),
    },
  },

  'enum-value-collision': {
    cases: {
      'enum values that differ in separators, the second with a dash': keepsBoth(namedEnum('a_b', 'a-b'), 'a-b', 'a_b'),
      'enum values that differ in a space': keepsBoth(namedEnum('a_b', 'a b'), 'a_b', 'a b'),
    },
    nearMisses: {
      'enum values that differ in a separator and none': named({ Unit: strings('ab', 'a-b') }),
    },
  },

  'additional-properties-field': {
    cases: {
      'a property named like the additional ones': good =>
        named({ Lamp: object({ [good ? 'extras' : 'additionalProperties']: STRING }, { additionalProperties: true }) }),
    },
    nearMisses: {
      'a property of that name in a closed object': lampWith({ additionalProperties: STRING }),
    },
  },

  'union-method-collision': {
    cases: {
      'a property named like the method for a member': good => {
        const [gas, oil] = [GAS, OIL].map(each => ({
          ...each,
          properties: { ...each.properties, [good ? 'fuel' : 'asGas']: STRING },
        }));
        return named({
          Lamp: { oneOf: [ref('Gas'), ref('Oil')], properties: { [good ? 'fuel' : 'asGas']: STRING } },
          Gas: gas,
          Oil: oil,
        });
      },
    },
    nearMisses: {
      'a property of that name in a plain object': lampWith({ asGas: ref('Gas') }, { Gas: GAS }),
    },
  },

  'member-property-collision': {
    cases: {
      'two spellings of a property in an anyOf': good =>
        named({
          Lamp: { anyOf: [ref('Gas'), ref('Oil')] },
          Gas: object({ jet_size: STRING }),
          Oil: object({ [good ? 'wickSize' : 'jetSize']: STRING }),
        }),
    },
    nearMisses: {
      'two spellings of a property in a oneOf': named({
        Lamp: { oneOf: [ref('Gas'), ref('Oil')] },
        Gas: object({ jet_size: STRING }, { required: ['jet_size'] }),
        Oil: object({ jetSize: STRING }, { required: ['jetSize'] }),
      }),
    },
  },
};
