# Written by `npm run generate` from ruleset.yaml.
description: Every default rule turned on, with warnings raised to errors and infos to warnings.
extends: [../ruleset.yaml]
rules:
  codegen-path-template-portability: warn
  codegen-path-collision: error
  codegen-url-syntax: error
  codegen-unknown-type: error
  codegen-type-array-multi: warn
  codegen-nullable-keyword: error
  codegen-nullable-ref: error
  codegen-nullable-untyped: warn
  codegen-nullable-enum: error
  codegen-nullable-optional: hint
  codegen-version-keyword: error
  codegen-self-reference: error
  codegen-deep-ref: error
  codegen-discriminator: error
  codegen-yaml-scalar: error
  codegen-unmatched-parameter: error
  codegen-component-key: error
  codegen-duplicate-schema: error
  codegen-duplicate-inline-schema: warn
  codegen-duplicate-union-member: error
  codegen-property-collision: error
  codegen-enum-collision: error
  codegen-empty-identifier: warn
  codegen-parameter-collision: error
  codegen-schema-name-collision: error
  codegen-inline-name-collision: error
  codegen-tag-collision: error
