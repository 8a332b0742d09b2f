// The cures of each trait, from the one that keeps most of the type to the one that keeps least.
import type { TraitId } from '../generators/traits';
import { CONSTRAINTS } from '../generators/traits/values';
import { type Cure, drop, dropKeywords, ownFix } from './cure';
import { declare31 } from './downgrade';
import * as fields from './fields';
import * as leftovers from './leftovers';
import { repointMapping } from './mappings';
import * as merges from './merges';
import * as messages from './messages';
import * as names from './names';
import * as paths from './paths';
import * as references from './references';
import * as shapes from './shapes';
import { nameIt } from './shelf';
import * as unions from './unions';
import * as values from './values';

const FOR_TYPE = [ownFix, names.renameIt, names.renameOperation, names.renameTag, nameIt];
const FOR_VALUE = [ownFix, values.dropRepeatedValues, names.nameValuesByCode, names.dropCollidingEnum];
const FOR_PARAMETER = [ownFix, paths.renameVariable];
const FOR_OPERATION = [ownFix, names.renameOperation];
const FOR_DEFAULT = [values.convertDefault, drop];
const FOR_UNION = [unions.filesAsList, unions.spreadIntoOuter, unions.dropUnion, shapes.plainest];
const FOR_ENUM = [values.typeTheEnum, values.constAsEnum, values.dropEnum];
const FOR_PARAMETER_TYPE = [leftovers.keywordsIntoSchema, messages.addTextSchema];
const IN_POSITION = [shapes.flattenAround, ...shapes.WITH_NULL, shapes.copyTarget];

/** Only the generator's own extension or option can cure these, since the name is on the wire. */
const FOR_PROPERTY = [ownFix];

/** The copy is one file in UTF-8, written afresh, or is converted as a whole. */
const BY_THE_COPY: readonly Cure[] = [];

/** Every cure would change the wire. */
const NONE: readonly Cure[] = [];

export const CURES: Readonly<Record<TraitId, readonly Cure[]>> = {
  'type-collision': FOR_TYPE,
  'types-differ-in-case': FOR_TYPE,
  'file-collision': FOR_TYPE,
  'alias-hides-model': FOR_TYPE,
  'affixed-model': NONE,
  'helper-collision': FOR_TYPE,
  'inline-enum-collision': FOR_TYPE,
  'response-type-collision': FOR_TYPE,
  'constant-collision': FOR_VALUE,
  'merged-constant-collision': [...unions.AS_ENUM, unions.dropUnion],

  'property-collision': FOR_PROPERTY,
  'member-property-collision': [ownFix, unions.dropUnionThatMerges],
  'accessor-collision': FOR_PROPERTY,
  'additional-properties-field': [ownFix, shapes.dropFurtherOfOwner],
  'union-method-collision': FOR_PROPERTY,
  'enum-value-taken': FOR_VALUE,
  'enum-value-collision': FOR_VALUE,

  'operation-collision': FOR_OPERATION,
  'method-collision': FOR_OPERATION,
  'method-variant-collision': FOR_OPERATION,
  'several-tags': [names.keepFirstTag],
  'tag-collision': [names.renameTag],
  'tags-differ-beyond-ascii': [names.numberTag],
  'tags-differ-in-case': [names.renameTag],
  'parameter-collision': FOR_PARAMETER,
  'parameter-enum-collision': [messages.nameParameterEnum],
  'path-parameter-collision': FOR_PARAMETER,
  'parameter-named-like-body': FOR_PARAMETER,

  'reserved-type-name': FOR_TYPE,
  'schema-named-like-a-type': FOR_TYPE,
  'escaped-member': FOR_TYPE,
  'file-named-like-its-type': FOR_TYPE,
  'reserved-property-name': FOR_PROPERTY,
  'property-hides-its-type': [names.dropNotes],
  'property-shadows-code': FOR_PROPERTY,
  'reserved-path-parameter-name': FOR_PARAMETER,
  'reserved-parameter-name': FOR_PROPERTY,
  'reserved-operation-name': FOR_OPERATION,
  'reserved-constant-name': FOR_VALUE,
  'content-type-parameter': [paths.renameVariable],

  'property-without-identifier': FOR_PROPERTY,
  'quote-in-property-name': NONE,
  'parameter-without-identifier': FOR_PARAMETER,
  'path-parameter-starts-with-digit': FOR_PARAMETER,
  'odd-path-variable': [paths.renameVariable],
  'operation-without-identifier': FOR_OPERATION,
  'operation-starts-with-digit': FOR_OPERATION,
  'tag-starts-with-digit': [names.renameTag],
  'inline-type-starts-with-digit': FOR_TYPE,
  'enum-value-without-identifier': FOR_VALUE,
  'symbol-in-enum-value': FOR_VALUE,

  'unsupported-version': [declare31],
  'invalid-component-key': [ownFix, names.renameIt],
  'extension-among-paths': [drop],
  'comment-end-in-description': [fields.escapeProse],

  'repeated-key': BY_THE_COPY,
  'unreadable-file': BY_THE_COPY,
  'unquoted-key': BY_THE_COPY,
  'unquoted-value': BY_THE_COPY,
  'yaml-boolean-in-enum': BY_THE_COPY,
  'typed-parameter': BY_THE_COPY,

  'missing-field': [leftovers.keywordsIntoSchema, leftovers.translateScheme, fields.supply, fields.dropHolder],
  'unknown-field': [
    fields.translateKeyword,
    leftovers.keywordsIntoSchema,
    leftovers.translateStyle,
    leftovers.joinedAsText,
    leftovers.schemaIntoContent,
    leftovers.hostIntoServers,
    leftovers.translateScheme,
    fields.webhooksAsExtension,
    fields.dropField,
  ],
  'null-field': [fields.correctType, fields.stubEntry, fields.supply, fields.dropHolder, fields.dropField],
  'mistyped-field': [
    fields.translateKeyword,
    fields.correctType,
    fields.convertField,
    fields.stubEntry,
    fields.supply,
    fields.dropHolder,
    fields.dropField,
  ],
  'empty-field': [fields.supply, fields.dropHolder, fields.dropField],
  'invalid-value': [
    ownFix,
    fields.listScopes,
    fields.correctText,
    leftovers.translateStyle,
    leftovers.translateScheme,
    fields.correctType,
    fields.supply,
    fields.dropHolder,
    fields.dropField,
  ],
  'repeated-entry': [values.dropRepeatedValues, drop],
  'conflicting-field': [references.writeOutPath, drop],
  'malformed-extension': [drop],
  'special-character': [fields.escapeProse, paths.encodePath, names.dropCollidingEnum, paths.renameVariable],
  'quote-in-example': [drop],

  'path-without-slash': [paths.addSlash],
  'undeclared-path-variable': [paths.correctSlip, paths.declareVariables],
  'unused-path-parameter': [paths.writePlainly, paths.correctSlip],
  'operator-in-path': [paths.writePlainly, paths.operatorIntoParameter, paths.renameAfterExpression],
  'repeated-path-variable': [paths.numberRepeatedVariable],
  'dollar-before-path-variable': [paths.encodePath],
  'optional-path-parameter': [ownFix],
  'early-path-default': [paths.dropPathDefault],

  'repeated-operation-id': [names.renameOperation],
  'any-webhook': [names.markInternal],
  'webhook-with-model': [names.markInternal],
  'webhook-shares-tag': [names.tagAsWebhook],
  'unusual-operation': NONE,
  'repeated-parameter': [drop],
  'parameter-without-schema': FOR_PARAMETER_TYPE,
  'shared-parameter-without-schema': FOR_PARAMETER_TYPE,
  'paged-object-parameter': [messages.letPageBeNull],
  'paged-stream': NONE,
  'misfit-style': [messages.nameParameterSchema],
  'enum-on-joined-list': [values.enumOntoItems],

  'body-without-schema': [ownFix],
  'unsupported-body': [ownFix, messages.addJsonToRange],
  'required-body-choice': [messages.makeBodyOptional],
  'optional-plain-body': [shapes.takeAnyValue],
  'structured-text-body': [messages.takeText],
  'twin-body-types': [drop],
  'binary-or-structured-body': [drop],
  'renamed-form': [ownFix],
  'form-beside-json': [drop],

  'unknown-status': [messages.correctStatus],
  'unsupported-response': [messages.addJsonToRange],
  'twin-media-types': [drop],
  'inline-union-response': [ownFix],
  'inline-type-in-response': [ownFix],
  'header-collision': [names.dropTwinHeader],
  'structured-text-response': [messages.addJsonToRange, messages.takeText],

  'broken-reference': [references.repair, references.fitKind, references.stubTarget],
  'reference-to-other-file': [references.stubTarget],
  'boolean-schema': [ownFix, fields.admitAnything],
  'anchor-reference': [references.pointersForIdentifiers, ownFix],
  'misplaced-reference': [references.writeOut],
  'borrowed-object': [references.writeOut],
  'unencoded-reference': [ownFix],
  'aliased-component': [references.writeOut],
  'encoded-reference': [names.renameTarget],
  'internal-schema-in-use': [drop],
  'reference-to-property': [ownFix],
  'reference-into-schema': [ownFix],
  'repeated-deep-reference': [ownFix],
  'reference-to-write-only': [ownFix],
  'reference-into-component': [ownFix],
  'reference-into-path': [ownFix],
  'reference-into-extension': [references.nameTarget],
  'payloads-from-paths': [ownFix],
  'reference-to-local-definition': [references.nameTarget],

  'own-member': [merges.splitParent, merges.dropOwnMember, shapes.takeAnyValue],
  'parent-lists-heirs': [merges.splitParent],
  'list-of-itself': [shapes.takeAnyValue],
  'union-inside-itself': [unions.nameMemberAround, shapes.takeAnyValue],
  'endless-object': [merges.makeOptional],

  'one-or-many': [unions.filesAsList, unions.dropUnionAround],
  'annotated-member': [unions.bareMember],
  'properties-beside-union': [unions.mergeMembers],
  'enum-beside-union': [ownFix],

  'discriminator-without-mapping': [ownFix, merges.dropDiscriminator],
  'dangling-mapping': [repointMapping, drop, merges.dropDiscriminator],
  'mapping-by-name': [ownFix],
  'inline-variant-beside-mapping': [merges.dropDiscriminator],
  'inline-variants': [merges.dropDiscriminator],
  'base-without-discriminator-property': [merges.addDiscriminatorProperty],
  'variant-without-discriminator-property': [merges.dropDiscriminator],
  'covered-variant': [merges.uncover],
  'merged-discriminators': [merges.flatten, merges.dropDiscriminator],

  'restated-property': [merges.flattenBoth, merges.dropRestatement],
  'inherited-read-only': [merges.makeWritable],
  'subclass-in-its-base': [merges.referToBase],
  'heir-of-union': [merges.flatten],
  'required-beside-base': [merges.restateRequired],
  'discriminator-in-member': [merges.flatten],
  'subclass-outside-enum': [merges.openDiscriminatorEnum],

  'long-merge-of-others': [merges.putObjectFirst, merges.flatten],
  'merged-types': [merges.flatten],
  'merged-keywords': [merges.flatten],
  'merged-non-object': [merges.flatten],
  'narrowed-value': [merges.flatten],
  'merged-scalar': [merges.flatten],
  'wrapper-of-inline-objects': [merges.nameInnerObjects],
  'object-inside-named-union': [ownFix],
  'heir-inside-named-union': [ownFix, merges.flatten],
  'properties-beside-wrapper': [merges.propertiesIntoMember],

  'misplaced-value': [...IN_POSITION, unions.filesAsList, unions.spreadIntoOuter, shapes.plainest],
  'formatted-string': [...IN_POSITION, unions.filesAsList, dropKeywords('format'), shapes.plainest],
  'untyped-value': [shapes.flattenAround, shapes.plainest],
  'null-value': [shapes.flattenAround, shapes.nullOrText, shapes.plainest],
  'untyped-object': [ownFix],
  'unusual-format': [drop],
  'content-keyword': [dropKeywords('contentMediaType', 'contentEncoding')],
  'unusual-bound': [values.dropLargeBounds],
  'foreign-constraint': [dropKeywords(...CONSTRAINTS)],
  'unusual-pattern': [drop],
  'nonstandard-pattern': [drop],

  'list-of': [unions.filesAsList, shapes.copyTarget, shapes.loosenElements('items'), shapes.plainest],
  'map-of': [shapes.copyTarget, shapes.loosenElements('additionalProperties'), shapes.plainest],
  'open-object': [shapes.dropFurtherProperties],
  'object-with-list': [shapes.takeAnyObject],
  'patterned-object': [shapes.dropFurtherProperties],
  tuple: [shapes.tupleAsList],
  'list-without-items': [shapes.addItems],
  'items-without-type': [shapes.dropForeign('items'), shapes.plainest],
  'list-with-properties': [shapes.dropForeign('properties')],
  'string-with-properties': [shapes.dropForeign('properties')],
  'list-with-additional-properties': [shapes.dropForeign('additionalProperties')],
  'unique-items': [drop],

  'union-of': [...unions.AS_ENUM, unions.anyOfAsOneOf, ...FOR_UNION],
  'type-beside-union': [...unions.AS_ENUM, unions.dropTypeBeside, ...FOR_UNION],
  'object-with-union': [unions.dropUnion],
  'empty-union': [dropKeywords('oneOf', 'anyOf', 'discriminator')],
  'several-types': [unions.oneTypeAlone, shapes.addItems, drop],

  'constant-object': [ownFix, shapes.plainest],
  'enum-with-format': [dropKeywords('format')],
  'words-in-number-enum': [values.retypeTheEnum, values.dropEnum],
  'enum-on-list': [values.enumOntoItems],
  'enum-on-object': [values.retypeTheEnum, values.dropEnum],
  'mixed-enum': [values.quoteValues, values.dropEnum],
  'long-enum': [values.widenTo64Bits, values.dropEnum],
  'enum-of-null': [values.typeTheNull, values.dropEnum],
  'boolean-enum': [values.dropEnum],
  'number-enum': FOR_ENUM,
  'loose-enum': FOR_ENUM,

  'default-of-wrong-type': FOR_DEFAULT,
  'default-of-wrong-format': [drop],
  'default-outside-enum': FOR_DEFAULT,
  'default-on-union': [drop],
  'default-on-object': [drop],
  'default-on-list': [drop],
  'default-beside-reference': [drop],
  'default-without-type': [drop],
  'null-default': [drop],
  'plain-default': [drop],
  'misfit-in-default': [dropKeywords('default')],
};

/** Whether the copy is rid of the trait before any cure is tried. */
export function isCuredByCopy(trait: string): boolean {
  return CURES[trait as TraitId] === BY_THE_COPY;
}
