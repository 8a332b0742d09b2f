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

export const oapiCodegen: Target = {
  id: 'oapi-codegen',
  version: '2.9.0',
  naming: oapiCodegenNaming,
  // Once it has read the description, it removes the components that nothing uses.
  tolerates: { text: 'a component that nothing uses', test: (node, api) => !isUsed(node, api) },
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
    'property-collision': { outcome: 'refused' },
    'parameter-collision': { outcome: 'broken', locations: ['query', 'header', 'cookie'] },
    'path-parameter-collision': { outcome: 'broken' },

    'reserved-type-name': { outcome: 'broken' },
    'reserved-path-parameter-name': { outcome: 'broken' },
    'reserved-operation-name': { outcome: 'broken' },
    'reserved-constant-name': { outcome: 'broken' },

    'quote-in-property-name': { outcome: 'refused' },

    'undeclared-path-variable': { outcome: 'refused' },
    'unused-path-parameter': { outcome: 'refused' },
    'operator-in-path': { outcome: 'refused', understands: ['.', ';', '?', '*'] },
    'parameter-without-schema': { outcome: 'refused' },
    'typed-parameter': { outcome: 'refused' },
    'repeated-parameter': { outcome: 'refused' },
    'unknown-status': { outcome: 'refused' },
    'pattern-not-a-string': { outcome: 'refused', anywhere: true },
    'required-not-a-list': { outcome: 'refused', anywhere: true },
    'unknown-type': { outcome: 'refused' },
    'type-array': { outcome: 'refused' },
    'broken-reference': { outcome: 'refused', anywhere: true },
    'response-refers-to-schema': { outcome: 'refused', anywhere: true },
    'reference-to-other-file': { outcome: 'refused', unless: 'import-mapping' },
    'reference-to-property': { outcome: 'refused' },
    'reference-into-schema': { outcome: 'refused' },
    'reference-into-component': { outcome: 'refused' },
    'reference-into-path': { outcome: 'refused' },
    'reference-to-local-definition': { outcome: 'refused', keywords: ['$defs', 'definitions'] },
    'merged-types': { outcome: 'refused' },
    'merged-discriminators': { outcome: 'refused' },
    'inline-variant-beside-mapping': { outcome: 'refused' },
    'words-in-number-enum': { outcome: 'refused' },
    'enum-with-format': { outcome: 'refused', formats: ['date', 'date-time', 'uuid'] },
    'encoded-reference': { outcome: 'broken' },
    'twin-media-types': { outcome: 'broken', notations: ['XML', 'YAML'] },
    'inline-union-response': { outcome: 'broken', notations: ['XML', 'YAML'] },
    'endless-object': { outcome: 'broken' },
    'empty-union': { outcome: 'broken' },

    'unsupported-version': { outcome: 'loses', versions: ['2.0'] },
  },
};
