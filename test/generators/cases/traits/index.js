// The cases of each family of traits, in a file named like that of its traits.
import bodies from './bodies.js';
import cycles from './cycles.js';
import deepReferences from './deep-references.js';
import defaults from './defaults.js';
import discriminators from './discriminators.js';
import document from './document.js';
import enums from './enums.js';
import forms from './forms.js';
import identifiers from './identifiers.js';
import inheritance from './inheritance.js';
import keywords from './keywords.js';
import lists from './lists.js';
import memberNames from './member-names.js';
import merges from './merges.js';
import operationNames from './operation-names.js';
import operations from './operations.js';
import paths from './paths.js';
import references from './references.js';
import reservedNames from './reserved-names.js';
import responses from './responses.js';
import typeNames from './type-names.js';
import unions from './unions.js';

export default {
  ...typeNames,
  ...memberNames,
  ...operationNames,
  ...reservedNames,
  ...identifiers,
  ...document,
  ...keywords,
  ...paths,
  ...operations,
  ...bodies,
  ...forms,
  ...responses,
  ...references,
  ...deepReferences,
  ...cycles,
  ...unions,
  ...discriminators,
  ...inheritance,
  ...merges,
  ...enums,
  ...defaults,
  ...lists,
};
