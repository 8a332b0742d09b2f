import type { Api } from '../../document/api';
import { closest, type Node, pathOf } from '../../document/node';
import { splitRef } from '../../document/sources';
import { clip } from '../../report/text';
import { isUsed } from '../description/used';
import type { Target } from '../target';
import type { Sighting } from '../trait';
import { oapiCodegenNaming } from './naming/oapi-codegen';

/** Only the components of another description become a package. */
function mappableFile({ at }: Sighting): string | undefined {
  const [address, fragment] = splitRef(at.node.ref ?? '');
  return fragment.startsWith('/components/') ? clip(address) : undefined;
}

function hasOwnType({ kind, keys }: Node): boolean {
  return kind === 'Schema' && keys.includes('x-go-type');
}

/** Once it has read the description, it removes the components that nothing uses. It has no models in 2.0. */
function isPassedOver(node: Node, api: Api): boolean {
  if (api.version === '2.0' && pathOf(node)[0] === 'definitions') return true;
  // The name of such a schema, or of such a property, is still declared.
  return !isUsed(node, api) || closest(node.parent, hasOwnType) !== undefined;
}

export const oapiCodegen: Target = {
  id: 'oapi-codegen',
  version: '2.9.0',
  naming: oapiCodegenNaming,
  tolerates: {
    text: 'a component that nothing uses, a schema with "x-go-type", or a definition of 2.0',
    test: isPassedOver,
    checkedLate: ['invalid-value', 'malformed-extension', 'special-character'],
  },
  options: {
    'import-mapping': {
      usage: 'generate a package from the other file with skip-prune, set "import-mapping: {%: <that package>}"',
      argumentFor: mappableFile,
    },
  },
  traits: {
    'type-collision': { outcome: 'refused' },
    'helper-collision': { outcome: ['refused', 'broken'] },
    'operation-collision': { outcome: 'broken' },
    'constant-collision': { outcome: 'broken' },
    'additional-properties-field': { outcome: 'refused' },
    'union-method-collision': { outcome: 'broken' },
    'property-collision': { outcome: 'refused' },
    'parameter-collision': { outcome: 'broken', locations: ['query', 'header', 'cookie'] },
    'path-parameter-collision': { outcome: 'broken' },
    'parameter-enum-collision': { outcome: 'broken' },

    'reserved-type-name': { outcome: 'broken' },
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
    'endless-object': { outcome: 'broken' },

    'unsupported-version': { outcome: 'loses', versions: ['2.0'] },
  },
};
