# Written by `npm run generate`.
description: The default rules, with those on names and structure replaced by what breaks openapi-generator-typescript-angular.
extends: [../ruleset.yaml]
formats: [oas2, oas3]
functionsDir: ../dist/functions
functions: [generator]
rules:
  codegen-self-reference: 'off'
  codegen-deep-ref: 'off'
  codegen-discriminator: 'off'
  codegen-yaml-scalar: 'off'
  codegen-unmatched-parameter: 'off'
  codegen-component-key: 'off'
  codegen-property-collision: 'off'
  codegen-enum-collision: 'off'
  codegen-empty-identifier: 'off'
  codegen-parameter-collision: 'off'
  codegen-operation-collision: 'off'
  codegen-schema-name-collision: 'off'
  codegen-inline-name-collision: 'off'
  codegen-tag-collision: 'off'
  codegen-openapi-generator-typescript-angular-collision:
    <<: &whole-document { given: $, resolved: false, message: '{{error}}' }
    description: Names that openapi-generator-typescript-angular makes one identifier of, so that it fails.
    severity: error
    then: { function: generator, functionOptions: { id: openapi-generator-typescript-angular, kind: collision } }
  codegen-openapi-generator-typescript-angular-reserved:
    <<: *whole-document
    description: A name that the output of openapi-generator-typescript-angular, or its language, uses itself.
    severity: error
    then: { function: generator, functionOptions: { id: openapi-generator-typescript-angular, kind: reserved } }
  codegen-openapi-generator-typescript-angular-identifier:
    <<: *whole-document
    description: A name that openapi-generator-typescript-angular cannot make an identifier of.
    severity: error
    then: { function: generator, functionOptions: { id: openapi-generator-typescript-angular, kind: identifier } }
  codegen-openapi-generator-typescript-angular-unsupported:
    <<: *whole-document
    description: A construct that openapi-generator-typescript-angular refuses, crashes on or writes broken code for.
    severity: error
    then: { function: generator, functionOptions: { id: openapi-generator-typescript-angular, kind: unsupported } }
  codegen-openapi-generator-typescript-angular-loss:
    <<: *whole-document
    description: Something that openapi-generator-typescript-angular silently drops, or fails on under a common option.
    severity: warn
    then: { function: generator, functionOptions: { id: openapi-generator-typescript-angular, kind: loss } }
  codegen-openapi-generator-typescript-angular-options:
    <<: *whole-document
    description: State it again, with "x-options" and "x-lint-ignore", to say how openapi-generator-typescript-angular is set up.
    then: []
