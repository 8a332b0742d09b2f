# Written by `npm run generate`.
description: The default rules, with those on names and structure replaced by what breaks hey-api-zod.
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
  codegen-hey-api-zod-collision:
    <<: &whole-document { given: $, resolved: false, message: '{{error}}' }
    description: Names that hey-api-zod makes one identifier of, so that it fails.
    severity: error
    then: { function: generator, functionOptions: { id: hey-api-zod, kind: collision } }
  codegen-hey-api-zod-reserved:
    <<: *whole-document
    description: A name that the output of hey-api-zod, or its language, uses itself.
    severity: error
    then: { function: generator, functionOptions: { id: hey-api-zod, kind: reserved } }
  codegen-hey-api-zod-identifier:
    <<: *whole-document
    description: A name that hey-api-zod cannot make an identifier of.
    severity: error
    then: { function: generator, functionOptions: { id: hey-api-zod, kind: identifier } }
  codegen-hey-api-zod-unsupported:
    <<: *whole-document
    description: A construct that hey-api-zod refuses, crashes on or writes broken code for.
    severity: error
    then: { function: generator, functionOptions: { id: hey-api-zod, kind: unsupported } }
  codegen-hey-api-zod-loss:
    <<: *whole-document
    description: Something that hey-api-zod silently drops, or fails on under a common option.
    severity: warn
    then: { function: generator, functionOptions: { id: hey-api-zod, kind: loss } }
  codegen-hey-api-zod-options:
    <<: *whole-document
    description: State it again, with "x-options" and "x-lint-ignore", to say how hey-api-zod is set up.
    then: []
