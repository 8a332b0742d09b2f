import { chooser, DATE, GAS, heir, OIL, property, sized } from '../makers.js';
import {
  BULB,
  gives,
  INTEGER,
  list,
  named,
  object,
  query,
  ref,
  saving,
  STRING,
  strings,
  withParameters,
} from '../parts.js';

const unionWithListOf = format =>
  property({ oneOf: [list({ ...STRING, format }), STRING] }, { oneOf: [list(STRING), STRING] });

export default {
  'format-in-union': {
    cases: {
      'a union with a list of UUIDs': property(
        { oneOf: [list({ ...STRING, format: 'uuid' }), STRING] },
        { oneOf: [list(STRING), STRING] },
      ),
      'a union with a date': property({ oneOf: [DATE, INTEGER] }, { oneOf: [STRING, INTEGER] }),
      'a union with a file': property(
        { oneOf: [{ type: 'string', format: 'binary' }, INTEGER] },
        { oneOf: [STRING, INTEGER] },
      ),
      'a union with a URI': property(
        { anyOf: [{ type: 'string', format: 'uri' }, INTEGER] },
        { anyOf: [STRING, INTEGER] },
      ),
      'a union with a time': property(
        { oneOf: [{ type: 'string', format: 'date-time' }, INTEGER] },
        { oneOf: [STRING, INTEGER] },
      ),
      'a union with a list of dates': unionWithListOf('date'),
      'a union with a list of times': unionWithListOf('date-time'),
      'a union with a list of files': unionWithListOf('binary'),
      'a union with a list of URIs': unionWithListOf('uri'),
    },
    nearMisses: {
      'a union of scalars': sized({ oneOf: [STRING, INTEGER] }),
      'a union with a UUID': sized({ oneOf: [{ type: 'string', format: 'uuid' }, INTEGER] }),
      'a union with a constrained UUID': sized({
        oneOf: [{ type: 'string', format: 'uuid', maxLength: 36 }, list(STRING)],
      }),
      'a union with a free object': sized({ oneOf: [{ type: 'object' }, STRING] }),
      'a union with a map': sized({ oneOf: [{ type: 'object', additionalProperties: STRING }, STRING] }),
      'a union of two strings': sized({
        oneOf: [
          { ...STRING, maxLength: 1 },
          { ...STRING, minLength: 5 },
        ],
      }),
      'a union in the query': withParameters(query('filter', { oneOf: [STRING, INTEGER] })),
    },
  },

  'nested-list-in-union': {
    cases: {
      'a union with a list of lists': property({ oneOf: [list(list(INTEGER)), STRING] }, { oneOf: [list({}), STRING] }),
      'a response that is a union with a list of lists': good =>
        saving(gives({ oneOf: [list(good ? {} : list(INTEGER)), STRING] })),
    },
    nearMisses: {
      'a union with a list': sized({ oneOf: [list(STRING), STRING] }),
      'a union of two lists': sized({ oneOf: [list(STRING), list(INTEGER)] }),
      'a union with a list whose items refer into a path': saving(
        gives({
          oneOf: [
            list({ $ref: '#/paths/~1lamps/post/responses/200/content/application~1json/schema/oneOf/1' }),
            list(INTEGER),
          ],
        }),
      ),
    },
  },

  'one-or-many': {
    cases: {
      'a union with a list of objects': property({ oneOf: [list(ref('Bulb')), ref('Bulb')] }, list(ref('Bulb')), {
        Bulb: BULB,
      }),
    },
    nearMisses: {
      'a union of an object and a list of another': sized(
        { oneOf: [list(ref('Oil')), ref('Gas')] },
        { Gas: GAS, Oil: OIL },
      ),
      'an anyOf of an object and an enum': sized({ anyOf: [ref('Bulb'), strings('none')] }, { Bulb: BULB }),
      'a union with anything': sized({ anyOf: [{}, ref('Bulb')] }, { Bulb: BULB }),
    },
  },

  'empty-union': {
    cases: {
      'an empty union': good => named({ Lamp: { oneOf: good ? [ref('Gas'), ref('Oil')] : [] }, Gas: GAS, Oil: OIL }),
      'an empty union with a discriminator': good =>
        named({ Lamp: good ? chooser() : chooser({ mapping: undefined }, []), Gas: GAS, Oil: OIL }),
    },
    nearMisses: {
      'a union of one member': sized({ oneOf: [ref('Bulb')] }, { Bulb: BULB }),
    },
  },

  'properties-beside-union': {
    cases: {
      'properties beside a union': {
        make: good => {
          const union = { oneOf: [ref('Gas'), ref('Oil')] };
          const shared = object({ voltage: INTEGER });
          const [jets, wicks] = [{ jets: INTEGER }, { wicks: INTEGER }];
          return named(
            good
              ? { Lamp: union, Base: shared, Gas: heir('Base', jets), Oil: heir('Base', wicks) }
              : { Lamp: { ...shared, ...union }, Gas: object(jets), Oil: object(wicks) },
          );
        },
        keeps: [/voltage/],
      },
      'a union of requirements': good =>
        named({
          Lamp: object(
            { gas: STRING, oil: STRING },
            !good && { oneOf: [{ required: ['gas'] }, { required: ['oil'] }] },
          ),
        }),
    },
    nearMisses: {
      'a property beside a union that its members state too': named({
        Lamp: object({ kind: STRING }, { oneOf: [ref('Gas'), ref('Oil')] }),
        Gas: GAS,
        Oil: OIL,
      }),
    },
  },

  'enum-beside-union': {
    cases: {
      // The union goes as well, since another generator drops whatever stands beside it.
      'an inline enum beside a union': good =>
        named(
          good
            ? { Lamp: object({ gas: STRING, oil: ref('Size') }), Size: strings('s', 'm') }
            : {
                Lamp: object(
                  { gas: STRING, oil: strings('s', 'm') },
                  { oneOf: [{ required: ['gas'] }, { required: ['oil'] }] },
                ),
              },
        ),
    },
    nearMisses: {
      'an inline enum beside a union of objects': named({
        Lamp: object({ kind: strings('s', 'm') }, { oneOf: [ref('Gas'), ref('Oil')] }),
        Gas: GAS,
        Oil: OIL,
      }),
      'a union of two enums': sized({ oneOf: [strings('s'), strings('m', 'l')] }),
    },
  },
};
