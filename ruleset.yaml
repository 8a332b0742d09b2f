# The one source of rule ids, severities and descriptions. `npm run build` derives the JavaScript entries from this
# file, and `npm run generate` the presets and the rule table. A generator's preset replaces the `generic` rules.
description: Catches what breaks code generation from an OpenAPI description.
formats: [oas2, oas3]
functionsDir: dist/functions
functions:
  - pathTemplateRfc6570
  - pathTemplatePortability
  - pathTemplateSyntax
  - pathCollision
  - urlSyntax
  - typeArrayVersion
  - typeArrayInvalid
  - unknownType
  - typeArrayMulti
  - nullableKeyword
  - nullableRef
  - nullableUntyped
  - nullableEnum
  - nullableOptional
  - versionKeyword
  - refPointer
  - selfReference
  - deepRef
  - discriminator
  - yamlScalar
  - unmatchedParameter
  - componentKey
  - duplicateSchema
  - lookalikeSchema
  - duplicateInlineSchema
  - duplicateUnionMember
  - propertyCollision
  - enumCollision
  - emptyIdentifier
  - parameterCollision
  - operationCollision
  - schemaNameCollision
  - inlineNameCollision
  - tagCollision

rules:
  codegen-path-template-rfc6570:
    # Each function walks the files as they are written, and words its own messages.
    <<: &whole-document { given: $, resolved: false, message: '{{error}}' }
    description: RFC 6570 syntax such as {+path} in a path or server URL, before OpenAPI 3.2.
    severity: error
    extensions: { fix: unsafe }
    then: { function: pathTemplateRfc6570 }

  codegen-path-template-portability:
    <<: *whole-document
    description: RFC 6570 syntax in OpenAPI 3.2, which reads it as part of the name.
    severity: info
    extensions: { fix: unsafe }
    then: { function: pathTemplatePortability }

  codegen-path-template-syntax:
    <<: *whole-document
    description: Broken braces, or a web framework's spelling such as /:id, in a path.
    severity: error
    extensions: { fix: unsafe }
    then: { function: pathTemplateSyntax }

  codegen-path-collision:
    <<: *whole-document
    description: Two paths that differ only in the names of their variables.
    severity: warn
    then: { function: pathCollision }

  codegen-url-syntax:
    <<: *whole-document
    description: A query string in a path, or broken braces in a server URL.
    severity: warn
    then: { function: urlSyntax }

  codegen-type-array-version:
    <<: *whole-document
    description: A type array or the null type in OpenAPI 2.0 or 3.0.
    severity: error
    extensions: { fix: safe }
    then: { function: typeArrayVersion }

  codegen-type-array-invalid:
    <<: *whole-document
    description: A type array that is empty, repeats or misspells a name, or has an unquoted null.
    severity: error
    extensions: { fix: safe }
    then: { function: typeArrayInvalid }

  codegen-unknown-type:
    <<: *whole-document
    description: A type that OpenAPI does not have, such as int or String.
    severity: warn
    then: { function: unknownType }

  codegen-type-array-multi:
    <<: *whole-document
    description: A type array with more than one type besides null.
    severity: info
    then: { function: typeArrayMulti }

  codegen-nullable-keyword:
    <<: *whole-document
    description: Another OpenAPI version's spelling of nullable.
    severity: warn
    extensions: { fix: safe }
    then: { function: nullableKeyword }

  codegen-nullable-ref:
    <<: *whole-document
    description: A nullable mark beside a $ref whose target rejects null.
    severity: warn
    extensions: { fix: unsafe }
    then: { function: nullableRef }

  codegen-nullable-untyped:
    <<: *whole-document
    description: In OpenAPI 3.0, nullable without a type while a composition rejects null.
    severity: warn
    recommended: false
    extensions: { fix: unsafe }
    then: { function: nullableUntyped }

  codegen-nullable-enum:
    <<: *whole-document
    description: A type and an enum or const that disagree on null.
    severity: warn
    extensions: { fix: unsafe }
    then: { function: nullableEnum }

  codegen-nullable-optional:
    <<: *whole-document
    description: A property that is both nullable and optional, outside PATCH bodies.
    severity: hint
    recommended: false
    then: { function: nullableOptional }

  codegen-version-keyword:
    <<: *whole-document
    description: A keyword or field from another OpenAPI version.
    severity: warn
    extensions: { fix: safe }
    then: { function: versionKeyword }

  codegen-ref-pointer:
    <<: *whole-document
    description: A $ref that fails only by an unescaped character or another version's prefix.
    severity: error
    extensions: { fix: safe }
    then: { function: refPointer }

  codegen-self-reference:
    <<: *whole-document
    description: A schema that is its own member through $ref, allOf, anyOf or oneOf alone.
    severity: warn
    extensions: { generic: true }
    then: { function: selfReference }

  codegen-deep-ref:
    <<: *whole-document
    description: A schema's $ref that points into a path or inside another schema.
    severity: warn
    extensions: { fix: unsafe, generic: true }
    then: { function: deepRef }

  codegen-discriminator:
    <<: *whole-document
    description: A mapping that names no schema, a variant that is inline or lacks the property, or a missing defaultMapping.
    severity: warn
    extensions: { generic: true }
    then: { function: discriminator }

  codegen-yaml-scalar:
    <<: *whole-document
    description: An unquoted yes, no, on, off or NULL in an enum of strings.
    severity: warn
    extensions: { fix: safe, generic: true }
    then: { function: yamlScalar }

  codegen-unmatched-parameter:
    <<: *whole-document
    description: A path variable without its parameter, or the reverse.
    severity: warn
    extensions: { generic: true }
    then: { function: unmatchedParameter }

  codegen-component-key:
    <<: *whole-document
    description: A schema name with characters that OpenAPI 3 forbids.
    severity: warn
    extensions: { fix: unsafe, generic: true }
    then: { function: componentKey }

  codegen-duplicate-schema:
    <<: *whole-document
    description: Named schemas with one structure that are likely one thing written twice.
    severity: warn
    extensions: { fix: unsafe }
    then: { function: duplicateSchema }

  # These two follow codegen-duplicate-schema, whose options and overrides they read.
  codegen-lookalike-schema:
    <<: *whole-document
    description: Named schemas with one structure that are likely different things.
    severity: hint
    then: { function: lookalikeSchema }

  codegen-duplicate-inline-schema:
    <<: *whole-document
    description: An inline object or enum that equals a named schema.
    severity: info
    extensions: { fix: unsafe }
    then: { function: duplicateInlineSchema }

  codegen-duplicate-union-member:
    <<: *whole-document
    description: Two equal members of a oneOf, which then rejects what they match.
    severity: warn
    then: { function: duplicateUnionMember }

  codegen-property-collision:
    <<: *whole-document
    description: Properties of one object that become one identifier.
    severity: warn
    extensions: { generic: true }
    then: { function: propertyCollision }

  codegen-enum-collision:
    <<: *whole-document
    description: Values of one enum that become one identifier.
    severity: warn
    extensions: { generic: true }
    then: { function: enumCollision }

  codegen-empty-identifier:
    <<: *whole-document
    description: An enum value or property name with no letter or digit.
    severity: info
    extensions: { generic: true }
    then: { function: emptyIdentifier }

  codegen-parameter-collision:
    <<: *whole-document
    description: Parameters of one operation that become one argument name.
    severity: warn
    extensions: { generic: true }
    then: { function: parameterCollision }

  codegen-operation-collision:
    <<: *whole-document
    description: Operations that become one method name.
    severity: error
    extensions: { generic: true }
    then: { function: operationCollision }

  codegen-schema-name-collision:
    <<: *whole-document
    description: Named schemas that become one type name or one file name.
    severity: warn
    extensions: { generic: true }
    then: { function: schemaNameCollision }

  codegen-inline-name-collision:
    <<: *whole-document
    description: An inline schema whose generated name is taken.
    severity: warn
    extensions: { generic: true }
    then: { function: inlineNameCollision }

  codegen-tag-collision:
    <<: *whole-document
    description: Tags that become one class name.
    severity: warn
    extensions: { generic: true }
    then: { function: tagCollision }
