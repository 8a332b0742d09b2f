// The documents in which a candidate is tried as a name, one kind for each role that a name can have.
import { complete } from './complete.js';
import { BULB, gives, INTEGER, list, object, parameter, query, ref, serving, STRING, strings, takes } from './parts.js';

const byWord = (words, make) => Object.fromEntries(words.map(make));

/** For each role, the circumstances on which it can depend whether a word does harm. */
export const CIRCUMSTANCES = {
  schema: ['body', 'payload', 'part'],
  lowerSchema: ['body', 'payload', 'part'],
  property: [],
  pathParameter: ['body', 'query', 'response'],
  parameter: ['body', 'response'],
  operation: [],
  bareOperation: [],
  enumValue: [],
};

const usual = ({ body = true, query: hasQuery = true, response = true } = {}) => ({
  parameters: [parameter('path', 'lampKey'), ...(hasQuery ? [query('lampRoom')] : [])],
  ...(body && takes(ref('Bulb'))),
  ...(response && gives(ref('Bulb'))),
});

const model = more =>
  object({ ...more, lampName: STRING, lampBulbs: list(ref('Bulb')), lampWatts: INTEGER }, { required: ['lampName'] });

/** The words are spread over several operations or schemas, as a method takes only so many arguments. */
const inParameters = location => (words, present) =>
  serving(
    byWord(words, (word, index) => [
      `post /lamps${index}/{lampKey}${location === 'path' ? `/{${word}}` : ''}`,
      {
        operationId: `saveLamp${index}`,
        ...usual(present),
        parameters: [...usual(present).parameters, parameter(location, word)],
      },
    ]),
    { Bulb: BULB },
  );

function asSchemas(words, present) {
  const schemas = {
    Bulb: BULB,
    Lamp: model(byWord(present.part ? words : [], (word, index) => [`part${index}`, ref(word)])),
    ...byWord(words, word => [word, object({ lampName: STRING })]),
  };
  const saving = { 'post /lamps/{lampKey}': { operationId: 'saveLamp', ...usual(present) } };
  if (present.payload) return serving(saving, schemas);
  // No operation takes or returns them.
  return { ...serving({ ...saving, 'get /lamps': gives(ref('Lamp')) }, schemas), isUnused: true };
}

const ROLES = {
  schema: asSchemas,
  // Some generators take a schema whose name is that of a type, to the letter, for that type.
  lowerSchema: asSchemas,
  property: words =>
    serving(
      {},
      {
        Bulb: BULB,
        ...byWord(words, (word, index) => [`Lamp${index}`, model({ [word]: STRING, lampRooms: list(STRING) })]),
      },
    ),
  pathParameter: inParameters('path'),
  parameter: inParameters('query'),
  operation: words =>
    serving(
      byWord(words, (word, index) => [`post /lamps${index}/{lampKey}`, { operationId: word, ...usual() }]),
      { Bulb: BULB },
    ),
  bareOperation: words => serving(byWord(words, (word, index) => [`post /lamps${index}`, { operationId: word }])),
  enumValue: words =>
    serving(
      { 'post /lamps/{lampKey}': { operationId: 'saveLamp', ...usual() } },
      { Bulb: BULB, LampKind: strings(...words) },
    ),
};

/** A document with the words in one role, and with these of the role's circumstances. */
export function documentWith(role, words, circumstances = CIRCUMSTANCES[role]) {
  const present = Object.fromEntries(CIRCUMSTANCES[role].map(each => [each, circumstances.includes(each)]));
  return complete(ROLES[role](words, present));
}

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
