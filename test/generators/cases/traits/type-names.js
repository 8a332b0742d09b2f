import { property, ROOM, varnames } from '../makers.js';
import {
  BULB,
  content,
  gives,
  INTEGER,
  LAMP,
  lampWith,
  list,
  MULTIPART,
  named,
  object,
  parameter,
  query,
  ref,
  response,
  saving,
  STRING,
  strings,
  takes,
  unused,
  V31,
} from '../parts.js';

const twoSchemas = (first, second) => good => named({ [first]: LAMP, [good ? 'Bulb' : second]: BULB });

const likeOperation = suffix => ({
  make: good =>
    saving(
      { ...ROOM, ...takes(object({ cloth: STRING })), ...gives(LAMP) },
      { [good ? 'Bulb' : `SaveLamp${suffix}`]: BULB },
    ),
  keeps: [/cloth/, /watts/, /lumens/],
});

export default {
  'type-collision': {
    cases: {
      'schemas that differ in separators': { make: twoSchemas('pet_tag', 'PetTag'), keeps: [/watts/, /lumens/] },
      'schemas that differ in their first letter': { make: twoSchemas('lamp', 'Lamp'), keeps: [/watts/, /lumens/] },
      'schemas that differ in a dot': { make: twoSchemas('pet.tag', 'PetTag'), keeps: [/watts/, /lumens/] },
      'a schema named like an inline object': {
        make: good =>
          named({ Lamp: object({ shade: BULB }), [good ? 'Cover' : 'LampShade']: object({ cloth: STRING }) }),
        keeps: [/lumens/, /cloth/],
      },
      'a schema named like an inline enum': good =>
        named({ Lamp: object({ kind: strings('desk', 'floor') }), [good ? 'Cover' : 'LampKind']: BULB }),
      'an enum named like an inline enum': good =>
        named({
          Lamp: object({ kind: strings('desk', 'floor') }),
          [good ? 'Cover' : 'LampKind']: strings('gas', 'oil'),
        }),
      'a schema named like the items of a property': good =>
        named({ Lamp: object({ parts: list(BULB) }), [good ? 'Cover' : 'LampPartsItem']: object({ cloth: STRING }) }),
      'a schema named like an allOf wrapper': {
        make: good =>
          named({
            Bulb: BULB,
            Lamp: object({ shade: { allOf: [ref('Bulb'), LAMP] } }),
            [good ? 'Cover' : 'LampShade']: object({ cloth: STRING }),
          }),
        keeps: [/watts/, /cloth/],
      },
      'inline objects that get one name': good =>
        named({
          Lamp: object({ shadeTrim: BULB }),
          [good ? 'Cover' : 'LampShade']: object({ trim: object({ cloth: STRING }) }),
        }),
      'two schemas with one title': good =>
        named({ Lamp: { ...LAMP, title: 'Light' }, Bulb: { ...BULB, title: good ? 'Bulb' : 'Light' } }),
      "a title that is another schema's name": good =>
        named({ Lamp: LAMP, Bulb: { ...BULB, title: good ? 'Bulb' : 'Lamp' } }),
      'two inline objects with one title': {
        make: good => lampWith({ base: { ...LAMP, title: 'Part' }, top: { ...BULB, title: good ? 'Top' : 'Part' } }),
        keeps: [/watts/, /lumens/],
      },
      'a schema and a shared parameter with one name': good =>
        saving(
          { parameters: [{ $ref: `#/components/parameters/${good ? 'pageNumber' : 'page'}` }] },
          { Page: LAMP },
          { parameters: { [good ? 'pageNumber' : 'page']: parameter('query', 'page', INTEGER) } },
        ),
      'a schema and a shared response with one name': good =>
        saving(
          { responses: { 200: { $ref: `#/components/responses/${good ? 'Found' : 'Lamp'}` } } },
          { Lamp: LAMP },
          { responses: { [good ? 'Found' : 'Lamp']: response(list(ref('Lamp'))) } },
        ),
      'a schema and a shared body with one name': good =>
        saving(
          { requestBody: { $ref: `#/components/requestBodies/${good ? 'Draft' : 'Lamp'}` } },
          { Lamp: LAMP },
          { requestBodies: { [good ? 'Draft' : 'Lamp']: { required: true, ...content(list(ref('Lamp'))) } } },
        ),
      'a schema named like an inline enum of a shared response': {
        stillFails: ['oapi-codegen-server'],
        make: good =>
          saving(
            { responses: { 200: { $ref: '#/components/responses/Fault' } } },
            { [good ? 'Bulb' : 'FaultKind']: BULB },
            { responses: { Fault: response(object({ kind: strings('dim', 'dead') })) } },
          ),
      },
      "a schema named like an operation's Request": likeOperation('Request'),
      "a schema named like an operation's Body": likeOperation('Body'),
      "a schema named like an operation's 200Response": likeOperation('200Response'),
      'a schema whose name and title are the title of an earlier one': good =>
        named({ Bulb: { ...BULB, title: good ? 'Bulb' : 'Lamp' }, Lamp: { ...LAMP, title: 'Lamp' } }),
      'an alias of a schema with a title': good =>
        named({ Lamp: { ...LAMP, ...(!good && { title: 'Lamp' }) }, Light: ref('Lamp') }),
      "an allOf that restates a property's object": good =>
        named({ Lamp: { allOf: [object({ top: LAMP }), object({ [good ? 'base' : 'top']: BULB })] } }),
      'union members with one title': property(
        {
          anyOf: [
            { ...LAMP, title: 'Part' },
            { ...BULB, title: 'Part' },
          ],
        },
        {
          anyOf: [
            { ...LAMP, title: 'Top' },
            { ...BULB, title: 'Base' },
          ],
        },
      ),
      'two schemas that nothing uses': {
        make: good => unused(twoSchemas('pet_tag', 'PetTag')(good)),
        keeps: Object.fromEntries(
          ['java', 'spring', 'go', 'python', 'typescript-fetch', 'typescript-axios', 'typescript-angular'].map(
            language => [`openapi-generator-${language}`, [/watts/, /lumens/]],
          ),
        ),
      },
      'a title with a slash': {
        make: good =>
          named({ Lamp: LAMP, Order: { ...BULB, title: good ? 'Lamp order' : 'What to send to /shop/lamp' } }),
      },
    },
    nearMisses: {
      "an inline title that is a schema's name": lampWith({ top: { ...LAMP, title: 'Bulb' } }, { Bulb: BULB }),
      'a shared response that only gives its namesake': saving(
        { responses: { 200: { $ref: '#/components/responses/Lamp' } } },
        { Lamp: LAMP },
        { responses: { Lamp: response(ref('Lamp')) } },
      ),
    },
  },

  'types-differ-in-case': {
    cases: {
      'schemas that differ in case': { make: twoSchemas('Username', 'UserName'), keeps: [/watts/, /lumens/] },
      'inline titles that differ in case': good =>
        lampWith({ base: { ...LAMP, title: 'Timeseries' }, top: { ...BULB, title: good ? 'Top' : 'TimeSeries' } }),
      'schemas whose types differ in case, though their names differ in more': twoSchemas('user_name', 'Username'),
      'two schemas with an acronym in two cases': good => named({ LampID: LAMP, [good ? 'BulbId' : 'LampId']: BULB }),
    },
    nearMisses: {
      'schemas that differ in a letter': named({ Username: LAMP, UserNames: BULB }),
    },
  },

  'alias-hides-model': {
    cases: {
      'an alias that collides with its target': good =>
        named({
          dateRange: LAMP,
          [good ? 'period' : 'date_range']: ref('dateRange'),
          Shift: object({ when: ref('dateRange') }),
        }),
    },
    nearMisses: {
      'an alias with a name of its own': named({ dateRange: LAMP, date_span: ref('dateRange') }),
      'an alias that hides a model which nothing uses': unused(
        named({ LampIds: LAMP, lamp_ids: ref('Bulb'), Bulb: BULB }),
      ),
      'an alias that is the only use of the model that it hides': unused(
        named({ dateRange: LAMP, date_range: ref('dateRange') }),
      ),
    },
  },

  'helper-collision': {
    cases: {
      "a schema named like another's constructor": twoSchemas('Lamp', 'NewLamp'),
      "a schema named like another's nullable wrapper": twoSchemas('Lamp', 'NullableLamp'),
      "a schema named like another's converter": twoSchemas('Lamp', 'LampFromJSON'),
      'a schema named like an inline enum, with a suffix': good =>
        named({ Lamp: object({ kind: strings('desk', 'floor') }), [good ? 'Cover' : 'LampKindEnum']: BULB }),
      'a schema named like a shared response, with a suffix': good =>
        saving(
          { responses: { 200: { $ref: '#/components/responses/Found' } } },
          { [good ? 'Bulb' : 'FoundResponse']: BULB },
          { responses: { Found: response(LAMP) } },
        ),
      "a schema named like an operation's Response": likeOperation('Response'),
      "a schema named like an operation's Params": likeOperation('Params'),
      "a schema named like an operation's JSONBody": likeOperation('JSONBody'),
      "a schema named like an operation's 200": likeOperation('200'),
      'a schema named like the Request of an operation that does not use it': good =>
        saving(takes(ref('Lamp')), { Lamp: LAMP, [good ? 'Bulb' : 'SaveLampRequest']: BULB }),
      'a schema named like the class of a tag': good =>
        saving({ tags: ['lamps'] }, { [good ? 'Bulb' : 'LampsApi']: BULB }),
      "a schema named like an operation's Result": good =>
        saving(gives(ref(good ? 'Lamp' : 'SaveLampResult')), { [good ? 'Lamp' : 'SaveLampResult']: LAMP }),
      "a schema named like an operation's RequestObject": likeOperation('RequestObject'),
      "a schema named like a parameter's enum": good =>
        saving({ parameters: [query('kind', strings('desk', 'floor'))] }, { [good ? 'Cover' : 'SaveLampKind']: BULB }),
      "a schema named like an operation's error": good =>
        saving(
          { responses: { 204: { description: 'Done' }, 400: response(LAMP) } },
          { [good ? 'Cover' : 'SaveLamp400']: BULB },
        ),
      'a schema named like a shared body, with a suffix': good =>
        saving(
          { requestBody: { $ref: '#/components/requestBodies/Draft' } },
          { [good ? 'Cover' : 'DraftBody']: BULB },
          { requestBodies: { Draft: content(LAMP) } },
        ),
      'a schema named like a shared parameter, with a suffix': good =>
        saving(
          { parameters: [{ $ref: '#/components/parameters/Room' }] },
          { [good ? 'Cover' : 'RoomParameter']: BULB },
          { parameters: { Room: query('room') } },
        ),
      'an inline object named like a shared response': good =>
        saving(
          { responses: { 200: { $ref: '#/components/responses/Found' } } },
          { [good ? 'Cover' : 'Found']: object({ response: BULB }) },
          { responses: { Found: response(STRING) } },
        ),
    },
    nearMisses: {
      "a schema named like an operation's Data": saving(
        { ...ROOM, ...takes(object({ cloth: STRING })), ...gives(LAMP) },
        { SaveLampData: BULB },
      ),
      "a body that is named like its operation's Request": saving(takes(ref('SaveLampRequest')), {
        SaveLampRequest: BULB,
      }),
      "an inline body whose title is its operation's Request": saving(takes({ ...BULB, title: 'Save lamp request' })),
      'an inline body after an inline form': saving({
        requestBody: { content: { ...content(LAMP, MULTIPART).content, ...content(BULB).content } },
      }),
      'a body that wraps a schema named like its arguments': {
        ...saving(takes({ oneOf: [ref('SaveLampRequest')] }), { SaveLampRequest: LAMP }),
        isUnused: true,
      },
    },
  },

  'inline-enum-collision': {
    cases: {
      'inline enums that get one name': good =>
        named({
          Lamp: object({ shadeTrim: strings('gas', 'oil') }),
          LampShade: object({ trim: good ? ref('Trim') : strings('lace', 'silk') }),
          ...(good && { Trim: strings('lace', 'silk') }),
        }),
    },
    nearMisses: {
      'inline enums of one name in two schemas': named({
        Lamp: object({ trim: strings('gas', 'oil') }),
        Shade: object({ trim: strings('lace', 'silk') }),
      }),
    },
  },

  'response-type-collision': {
    cases: {
      "a schema named like an operation's Response200": {
        make: good => saving(gives({ ...LAMP, ...(good && { title: 'Saved' }) }), { SaveLampResponse200: BULB }),
        keeps: [/watts/, /lumens/],
      },
    },
    nearMisses: {
      'a schema named like a response that refers to it': saving(gives(ref('SaveLampResponse200')), {
        SaveLampResponse200: BULB,
      }),
    },
  },

  'constant-collision': {
    cases: {
      'two enums that share a value': good =>
        named({
          Fuel: strings('none', 'oil'),
          Shade: { ...strings('none', 'silk'), ...(good && { 'x-enum-varnames': ['ShadeNone', 'ShadeSilk'] }) },
        }),
      'two integer enums that share a value': good =>
        named({ Floor: { type: 'integer', enum: [1, 2] }, Room: varnames({ type: 'integer', enum: [2, 3] }, good) }),
      'an enum value named like a schema': good => named({ LED: LAMP, Kind: varnames(strings('led', 'oil'), good) }),
      'a value that is named like another enum': good =>
        named({ Glaze: strings('matte', 'gloss'), Finish: varnames(strings('Glaze', 'Wax'), good) }),
    },
    nearMisses: {
      'integers that differ in their sign': named({ Unit: { type: 'integer', enum: [-5, 5] } }),
      'inline enums that share a value': lampWith({ fuel: strings('none', 'oil'), shade: strings('none', 'silk') }),
      'a value that is named like an object': named({ Gas: LAMP, Fuel: strings('gas', 'oil') }),
    },
  },

  'file-collision': {
    cases: {
      'two schemas with one file': good => named({ HTTPError: LAMP, [good ? 'Fault' : 'Http_Error']: BULB }),
    },
    nearMisses: {
      'two schemas with an acronym': named({ HTTPError: LAMP, HTTPSError: BULB }),
    },
  },

  'merged-constant-collision': {
    cases: {
      'a union of enums with a value of another enum': good =>
        named({
          Fuel: strings('gas', 'oil'),
          Power: good ? varnames(strings('gas', 'mains'), good) : { oneOf: [strings('gas'), strings('mains')] },
        }),
      'a union of named enums in 3.1': good =>
        named(
          {
            Fuel: strings('gas', 'oil'),
            Grid: strings('mains'),
            Power: good
              ? varnames(strings('gas', 'oil', 'mains'), good)
              : { ...STRING, anyOf: [ref('Fuel'), ref('Grid')] },
          },
          V31,
        ),
    },
    nearMisses: {
      'a union of enums with values of its own': named({
        Fuel: strings('gas', 'oil'),
        Power: { oneOf: [strings('battery'), strings('mains')] },
      }),
    },
  },
};
