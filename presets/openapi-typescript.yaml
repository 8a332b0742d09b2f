# Written by `npm run generate`.
description: The default rules, with those on names and structure replaced by what breaks openapi-typescript.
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
  codegen-openapi-typescript-collision:
    <<: &whole-document { given: $, resolved: false, message: '{{error}}' }
    description: Names that openapi-typescript makes one identifier of, so that it fails.
    severity: error
    then: { function: generator, functionOptions: { id: openapi-typescript, kind: collision } }
  codegen-openapi-typescript-reserved:
    <<: *whole-document
    description: A name that the output of openapi-typescript, or its language, uses itself.
    severity: error
    then: { function: generator, functionOptions: { id: openapi-typescript, kind: reserved } }
  codegen-openapi-typescript-identifier:
    <<: *whole-document
    description: A name that openapi-typescript cannot make an identifier of.
    severity: error
    then: { function: generator, functionOptions: { id: openapi-typescript, kind: identifier } }
  codegen-openapi-typescript-unsupported:
    <<: *whole-document
    description: A construct that openapi-typescript refuses, crashes on or writes broken code for.
    severity: error
    then: { function: generator, functionOptions: { id: openapi-typescript, kind: unsupported } }
  codegen-openapi-typescript-loss:
    <<: *whole-document
    description: Something that openapi-typescript silently drops, or fails on under a common option.
    severity: warn
    then: { function: generator, functionOptions: { id: openapi-typescript, kind: loss } }
  codegen-openapi-typescript-options:
    <<: *whole-document
    description: State it again, with "x-options" and "x-lint-ignore", to say how openapi-typescript is set up.
    then: []
