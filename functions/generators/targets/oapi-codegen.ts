import type { Api } from '../../document/api';
import { isList } from '../../document/json';
import { closest, type Node, pathOf } from '../../document/node';
import { splitRef } from '../../document/sources';
import { clip } from '../../report/text';
import { isUsed } from '../description/used';
import type { Naming } from '../names/naming';
import { NO_VALUES, type Option, type Value, type Values } from '../options/option';
import type { Differences, Target } from '../target';
import type { Sighting } from '../trait';
import { clientNaming } from './naming/oapi-codegen';

/** Only the components of another description become a package. */
function mappableFile({ at }: Sighting): string | undefined {
  const [address, fragment] = splitRef(at.node.ref ?? '');
  return fragment.startsWith('/components/') ? clip(address) : undefined;
}

function isImported(files: Value, { at }: Sighting): boolean {
  return isList(files) && files.includes(splitRef(at.node.ref ?? '')[0]);
}

function hasOwnType({ kind, keys }: Node): boolean {
  return kind === 'Schema' && keys.includes('x-go-type');
}

/** It has no models in 2.0. The name of a schema or a property with `x-go-type` is still declared. */
function getsNoCode(node: Node, api: Api): boolean {
  return (api.version === '2.0' && pathOf(node)[0] === 'definitions') || closest(node.parent, hasOwnType) !== undefined;
}

const checkedLate = ['invalid-value', 'malformed-extension', 'special-character'] as const;

const WITHOUT_CODE = 'a schema with "x-go-type", or a definition of 2.0';

/** The options that bear on the models, whatever is generated beside them. */
export const MODEL_OPTIONS: Readonly<Record<string, Option>> = {
  'import-mapping': {
    takes: 'names',
    does: 'Takes the components of these files from other packages',
    usage: 'generate a package from the other file with skip-prune, set "import-mapping: {%: <that package>}"',
    argumentFor: mappableFile,
    lifts: isImported,
  },
  'skip-prune': { takes: 'switch', does: 'Keeps the components that nothing uses' },
};

export function setUpWith(namingWith: (values: Values) => Naming): (values: Values) => Differences {
  return values => ({
    naming: namingWith(values),
    ...(values.isOn('skip-prune') && {
      tolerates: { text: WITHOUT_CODE, test: getsNoCode, checkedLate },
      measuredWith: 'skip-prune',
    }),
  });
}

export const oapiCodegen: Target = {
  id: 'oapi-codegen',
  version: '2.9.0',
  naming: clientNaming(NO_VALUES),
  // Once it has read the description, it removes the components that nothing uses.
  tolerates: {
    text: `a component that nothing uses, ${WITHOUT_CODE}`,
    test: (node, api) => !isUsed(node, api) || getsNoCode(node, api),
    checkedLate,
  },
  options: {
    'response-type-suffix': {
      takes: 'text',
      does: "Ends the type of each operation's responses with this, and not with `Response`",
      usage: 'set "response-type-suffix: %" under "output-options"',
      argumentFor: ({ helper }) => (helper?.endsWith('%Response') ? 'HTTPResponse' : undefined),
      curesAll: true,
    },
    'client-type-name': {
      takes: 'text',
      does: 'Gives the client this name, and not `Client`',
      usage: 'set "client-type-name: %" under "output-options"',
      argumentFor: ({ identifier }) => (identifier === 'Client' ? 'APIClient' : undefined),
    },
    ...MODEL_OPTIONS,
  },
  withOptions: setUpWith(clientNaming),
  traits: {
    'type-collision': { outcome: 'refused' },
    'helper-collision': { outcome: ['refused', 'broken'], unless: 'response-type-suffix' },
    'operation-collision': { outcome: 'broken' },
    'constant-collision': { outcome: 'broken' },
    'additional-properties-field': { outcome: 'refused' },
    'union-method-collision': { outcome: 'broken' },
    'property-collision': { outcome: 'refused' },
    'parameter-collision': { outcome: 'broken', locations: ['query', 'header', 'cookie'] },
    'path-parameter-collision': { outcome: 'broken' },
    'parameter-enum-collision': { outcome: 'broken' },
    'header-collision': { outcome: 'broken' },
    'twin-body-types': { outcome: 'broken', kinds: ['multipart forms'] },

    'reserved-type-name': { outcome: 'broken', unless: 'client-type-name' },
    'reserved-path-parameter-name': { outcome: 'broken' },
    'reserved-operation-name': { outcome: 'broken' },
    'reserved-constant-name': { outcome: 'broken' },

    'quote-in-property-name': { outcome: 'refused' },
    'property-without-identifier': { outcome: 'refused', severalOnly: true },
    'parameter-without-identifier': { outcome: ['refused', 'broken'] },

    'undeclared-path-variable': { outcome: 'refused' },
    'unused-path-parameter': { outcome: 'refused' },
    'operator-in-path': { outcome: 'refused', understands: ['.', ';', '?', '*'] },
    'parameter-without-schema': { outcome: 'refused' },
    'typed-parameter': { outcome: 'refused' },
    'reference-to-other-file': { outcome: 'refused', partsOnly: true, unless: 'import-mapping' },
    'reference-to-property': { outcome: 'refused' },
    'reference-into-schema': { outcome: 'refused' },
    'reference-into-component': { outcome: 'refused' },
    'reference-into-extension': { outcome: 'refused' },
    'reference-into-path': { outcome: 'refused' },
    'reference-to-local-definition': { outcome: 'refused', keywords: ['$defs', 'definitions'] },
    'merged-types': { outcome: 'refused' },
    'merged-keywords': { outcome: 'refused', keywords: ['format', 'additionalProperties'] },
    'inline-variants': { outcome: 'refused' },
    'merged-discriminators': { outcome: 'refused' },
    'inline-variant-beside-mapping': { outcome: 'refused' },
    'encoded-reference': { outcome: 'broken' },
    'twin-media-types': { outcome: 'broken', notations: ['XML', 'YAML'] },
    'inline-union-response': { outcome: 'broken', notations: ['XML', 'YAML', 'HAL'] },
    'inline-type-in-response': { outcome: 'broken', xmlOnly: true },
    'endless-object': { outcome: 'broken' },

    'unsupported-version': { outcome: 'loses', versions: ['2.0'] },
  },
};
