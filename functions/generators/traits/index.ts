import { BODY_TRAITS } from './bodies';
import { BOOLEAN_SCHEMA_TRAITS } from './boolean-schemas';
import { BROKEN_REFERENCE_TRAITS } from './broken-references';
import { CHARACTER_TRAITS } from './characters';
import { CONFLICT_TRAITS } from './conflicts';
import { CYCLE_TRAITS } from './cycles';
import { DEEP_REFERENCE_TRAITS } from './deep-references';
import { DEFAULT_PART_TRAITS } from './default-parts';
import { DEFAULT_TRAITS } from './defaults';
import { DISCRIMINATOR_TRAITS } from './discriminators';
import { DOCUMENT_TRAITS } from './document';
import { ENUM_TRAITS } from './enums';
import { EXTENSION_TRAITS } from './extensions';
import { FIELD_TRAITS } from './fields';
import { FORM_TRAITS } from './forms';
import { IDENTIFIER_TRAITS } from './identifiers';
import { INHERITANCE_TRAITS } from './inheritance';
import { LIST_TRAITS } from './lists';
import { MEMBER_NAME_TRAITS } from './member-names';
import { MERGE_TRAITS } from './merges';
import { OPERATION_NAME_TRAITS } from './operation-names';
import { OPERATION_TRAITS } from './operations';
import { PAGING_TRAITS } from './paging';
import { PATH_TRAITS } from './paths';
import { PATTERN_TRAITS } from './patterns';
import { READING_TRAITS } from './reading';
import { REFERENCE_TRAITS } from './references';
import { RESERVED_NAME_TRAITS } from './reserved-names';
import { RESPONSE_TRAITS } from './responses';
import { TYPE_NAME_TRAITS } from './type-names';
import { UNION_SHAPE_TRAITS } from './union-shapes';
import { UNION_TRAITS } from './unions';
import { VALUE_TRAITS } from './values';

/** Every trait by its id, which is public: messages end in it, and `x-lint-ignore` takes it. */
export const TRAITS = {
  ...TYPE_NAME_TRAITS,
  ...MEMBER_NAME_TRAITS,
  ...OPERATION_NAME_TRAITS,
  ...RESERVED_NAME_TRAITS,
  ...IDENTIFIER_TRAITS,
  ...DOCUMENT_TRAITS,
  ...READING_TRAITS,
  ...FIELD_TRAITS,
  ...CONFLICT_TRAITS,
  ...BOOLEAN_SCHEMA_TRAITS,
  ...EXTENSION_TRAITS,
  ...CHARACTER_TRAITS,
  ...PATH_TRAITS,
  ...OPERATION_TRAITS,
  ...PAGING_TRAITS,
  ...BODY_TRAITS,
  ...FORM_TRAITS,
  ...RESPONSE_TRAITS,
  ...BROKEN_REFERENCE_TRAITS,
  ...REFERENCE_TRAITS,
  ...DEEP_REFERENCE_TRAITS,
  ...CYCLE_TRAITS,
  ...UNION_TRAITS,
  ...DISCRIMINATOR_TRAITS,
  ...INHERITANCE_TRAITS,
  ...MERGE_TRAITS,
  ...VALUE_TRAITS,
  ...PATTERN_TRAITS,
  ...LIST_TRAITS,
  ...UNION_SHAPE_TRAITS,
  ...ENUM_TRAITS,
  ...DEFAULT_TRAITS,
  ...DEFAULT_PART_TRAITS,
};

export type TraitId = keyof typeof TRAITS;
