// The documents in which a candidate is tried as a name, one kind for each place where a name can stand.
import { complete } from './index.js';
import { BULB, gives, INTEGER, list, object, parameter, query, ref, serving, STRING, strings, takes } from './parts.js';

const byWord = (words, make) => Object.fromEntries(words.map(make));

const usual = more => ({
  parameters: [parameter('path', 'lampKey'), query('lampRoom')],
  ...takes(ref('Bulb')),
  ...gives(ref('Bulb')),
  ...more,
});

const model = more =>
  object({ ...more, lampName: STRING, lampBulbs: list(ref('Bulb')), lampWatts: INTEGER }, { required: ['lampName'] });

/** The words are spread over several operations or schemas, as a method takes only so many arguments. */
const inParameters = location => words =>
  serving(
    byWord(words, (word, index) => [
      `post /lamps${index}/{lampKey}${location === 'path' ? `/{${word}}` : ''}`,
      { operationId: `saveLamp${index}`, ...usual(), parameters: [...usual().parameters, parameter(location, word)] },
    ]),
    { Bulb: BULB },
  );

const PLACES = {
  schema: words =>
    serving(
      { 'post /lamps/{lampKey}': { operationId: 'saveLamp', ...usual() } },
      {
        Bulb: BULB,
        Lamp: model(byWord(words, (word, index) => [`part${index}`, ref(word)])),
        ...byWord(words, word => [word, object({ lampName: STRING })]),
      },
    ),
  property: words =>
    serving({}, { Bulb: BULB, ...byWord(words, (word, index) => [`Lamp${index}`, model({ [word]: STRING })]) }),
  pathParameter: inParameters('path'),
  parameter: inParameters('query'),
  operation: words =>
    serving(
      byWord(words, (word, index) => [`post /lamps${index}/{lampKey}`, { operationId: word, ...usual() }]),
      { Bulb: BULB },
    ),
  enumValue: words =>
    serving(
      { 'post /lamps/{lampKey}': { operationId: 'saveLamp', ...usual() } },
      { Bulb: BULB, LampKind: strings(...words) },
    ),
};

// Some generators take a schema whose name is that of a type, to the letter, for that type.
PLACES.lowerSchema = PLACES.schema;

export const PLACE_NAMES = Object.keys(PLACES);

export const documentWith = (place, words) => complete(PLACES[place](words));

/** A description that uses much of what a generator can write, so that its output shows the names that it needs. */
export const RICH = complete({
  ...serving(
    { 'post /lamps/{lampKey}': { operationId: 'saveLamp', ...usual() } },
    {
      Bulb: BULB,
      Lamp: model({
        lampLit: { type: 'string', format: 'date-time' },
        lampKind: strings('lampGas'),
        lampPart: { oneOf: [ref('Bulb'), STRING] },
      }),
    },
  ),
});
