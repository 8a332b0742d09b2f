// Documents on which an option bears. Each is run with and without it, by every target that has the option.
import { oneProperty, ROOM, twoParameters } from './makers.js';
import {
  BULB,
  gives,
  INTEGER,
  LAMP,
  lampWith,
  list,
  named,
  object,
  parameter,
  query,
  ref,
  saving,
  serving,
  STRING,
  strings,
  takes,
  unused,
  withParameters,
} from './parts.js';

const returning = (name, schema = LAMP) => saving({ ...ROOM, ...gives(ref(name)) }, { [name]: schema });

/** A schema that no operation takes or returns itself. */
const holding = name => ({
  ...saving({ ...ROOM, ...gives(ref('Lamp')) }, { Lamp: object({ part: ref(name) }), [name]: BULB }),
  isUnused: true,
});

const TWINS = lampWith({ bulb_size: STRING, bulbSize: STRING });

const BINARY = { type: 'string', format: 'binary' };

const titled = properties => object(properties, { title: 'Shade' });

const RESERVED_SCHEMAS = {
  'a schema named Configuration': returning('Configuration'),
  'a schema named Optional': returning('Optional'),
  'a schema named JsonElement': returning('JsonElement'),
  'a schema named Field': returning('Field'),
  'a schema named file': returning('file'),
  'a member named Error': named({ Error: LAMP, Bulb: BULB, Part: { oneOf: [ref('Error'), ref('Bulb')] } }),
  "a schema named like an operation's type": holding('SaveLampRequest'),
  'a schema named like a constructor': named({ Lamp: LAMP, NewLamp: BULB }),
};

/** By option and its value, as `--option` takes them. */
export default {
  'name-mappings=bulbSize=otherSize': {
    'twin properties': TWINS,
    'other twins': lampWith({ wick_size: STRING, wickSize: STRING }),
  },
  'name-mappings=*=Star': {
    'a property without letters': oneProperty('*')(false),
    'a parameter without letters': withParameters(query('*')),
  },
  'parameter-name-mappings=*=star': {
    'a parameter without letters': withParameters(query('*')),
    'a property without letters': oneProperty('*')(false),
    'another parameter without letters': twoParameters('room', '%')(false),
  },
  'parameter-name-mappings=localVarPath=where': {
    'a parameter named like a variable': withParameters(query('localVarPath')),
  },
  'modelNamePrefix=Shop': {
    ...RESERVED_SCHEMAS,
    'a list of strings alone': returning('Names', list(STRING)),
    'an inline model alone': saving(gives(LAMP)),
    'a schema that differs in case': named({ Lamp: LAMP, LAMP: BULB }),
  },
  'modelNameSuffix=Dto': RESERVED_SCHEMAS,
  'modelNameSuffix=Configuration': { 'a schema whose name becomes reserved': returning('Server') },
  'modelNameMappings=NewLamp=LampDraft,Configuration=Settings': RESERVED_SCHEMAS,
  'useSingleRequestParameter=true': {
    'a schema named like the type of some arguments': holding('DefaultApiSaveLampRequest'),
    'a returned schema named like the type of some arguments': returning('SaveLampRequestParams'),
    'an operation with two tags': saving({ ...ROOM, tags: ['lamps', 'bulbs'] }),
    'two operations of one name': serving({
      'get /lamps': { operationId: 'list_all', tags: ['lamps'], ...ROOM },
      'get /bulbs': { operationId: 'listAll', tags: ['bulbs'], ...ROOM },
    }),
  },
  'useSingleRequestParameter=false': {
    "a schema named like an operation's type": holding('SaveLampRequest'),
    'an operation with two tags': saving({ ...ROOM, tags: ['lamps', 'bulbs'] }),
    'an operation that starts with a digit': saving({ ...ROOM, operationId: '2fa' }),
  },
  'skipValidateSpec=true': {
    'a response without a description': saving({ responses: { 204: {} } }),
    'an unknown field': saving({ notes: 'Lit' }),
    'a reference that leads nowhere': lampWith({ bulb: ref('Gone') }),
    'a path variable without a parameter': saving({}, undefined, undefined, '/lamps/{id}'),
    'an operator in a path': saving({ parameters: [parameter('path', 'id')] }, undefined, undefined, '/lamps/{+id}'),
    'a parameter without a schema': withParameters({ name: 'room', in: 'query' }),
    'a repeated operationId': serving({ 'get /lamps': { operationId: 'list' }, 'get /bulbs': { operationId: 'list' } }),
    'a reference into a response': saving(
      gives({ $ref: '#/components/responses/Found/content/application~1json/schema' }),
      undefined,
      { responses: { Found: gives(LAMP).responses[200] } },
    ),
    'OpenAPI 3.2': { ...saving({}), openapi: '3.2.0' },
  },
  'response-type-suffix=Reply': {
    'a schema named like a response': returning('SaveLampResponse'),
    'a schema named like a response with the suffix': returning('SaveLampReply'),
    "a schema named like a response's parser": returning('ParseSaveLampReply'),
  },
  'client-type-name=Shop': {
    'a schema named Client': returning('Client'),
    'a schema named like the client': returning('Shop'),
    "a schema named like the client's option": returning('ClientOption'),
  },
  'skip-prune=true': {
    'twin properties that nothing uses': unused(TWINS),
    'twin schemas that nothing uses': unused(named({ lamp: LAMP, Lamp: BULB })),
    'an enum of words as integers that nothing uses': unused(named({ Size: { ...INTEGER, enum: ['s', 'm'] } })),
    'a plain schema that nothing uses': unused(named({ Lamp: LAMP })),
  },
  'use_path_prefixes_for_title_model_names=false': {
    'two inline objects with one title': named({
      Lamp: object({ top: titled({ watts: INTEGER }) }),
      Bulb: object({ top: titled({ lumens: INTEGER }) }),
    }),
    'an inline object with a title beside its prefixed name': lampWith(
      { top: titled({ watts: INTEGER }) },
      { LampShade: BULB },
    ),
    'two inline enums with one title': named({
      Lamp: object({ top: { ...strings('dim'), title: 'Shade' } }),
      Bulb: object({ top: { ...strings('bright'), title: 'Shade' } }),
    }),
  },
  'literal_enums=true': {
    'values that differ in case': named({ Unit: strings('mW', 'MW') }),
    'a list of enums': lampWith({ units: list(strings('watt', 'volt')) }),
  },
  'content_type_overrides=application/zip=application/octet-stream': {
    'a body of that type': saving(takes(BINARY, 'application/zip')),
    'a body of another type': saving(takes(BINARY, 'application/pdf')),
  },
  'enum=true': { 'a value without letters': named({ Unit: strings('', 'gas') }) },
};
