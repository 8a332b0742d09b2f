// The cases of each family of traits, in a file named like that of its traits.
import bodies from './bodies.js';
import brokenReferences from './broken-references.js';
import characters from './characters.js';
import cycles from './cycles.js';
import deepReferences from './deep-references.js';
import defaults from './defaults.js';
import discriminators from './discriminators.js';
import document from './document.js';
import enums from './enums.js';
import extensions from './extensions.js';
import fields from './fields.js';
import forms from './forms.js';
import identifiers from './identifiers.js';
import inheritance from './inheritance.js';
import lists from './lists.js';
import memberNames from './member-names.js';
import merges from './merges.js';
import operationNames from './operation-names.js';
import operations from './operations.js';
import paging from './paging.js';
import paths from './paths.js';
import patterns from './patterns.js';
import reading from './reading.js';
import references from './references.js';
import reservedNames from './reserved-names.js';
import responses from './responses.js';
import typeNames from './type-names.js';
import unionShapes from './union-shapes.js';
import unions from './unions.js';
import values from './values.js';

export default {
  ...bodies,
  ...brokenReferences,
  ...characters,
  ...cycles,
  ...deepReferences,
  ...defaults,
  ...discriminators,
  ...document,
  ...enums,
  ...extensions,
  ...fields,
  ...forms,
  ...identifiers,
  ...inheritance,
  ...lists,
  ...memberNames,
  ...merges,
  ...operationNames,
  ...operations,
  ...paging,
  ...paths,
  ...patterns,
  ...reading,
  ...references,
  ...reservedNames,
  ...responses,
  ...typeNames,
  ...unionShapes,
  ...unions,
  ...values,
};
