# Written by `npm run generate`.
description: The default rules, with those on names and structure replaced by what breaks orval.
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
  codegen-orval-collision:
    <<: &whole-document { given: $, resolved: false, message: '{{error}}' }
    description: Names that orval makes one identifier of, so that it fails.
    severity: error
    then: { function: generator, functionOptions: { id: orval, kind: collision } }
  codegen-orval-reserved:
    <<: *whole-document
    description: A name that the output of orval, or its language, uses itself.
    severity: error
    then: { function: generator, functionOptions: { id: orval, kind: reserved } }
  codegen-orval-identifier:
    <<: *whole-document
    description: A name that orval cannot make an identifier of.
    severity: error
    then: { function: generator, functionOptions: { id: orval, kind: identifier } }
  codegen-orval-unsupported:
    <<: *whole-document
    description: A construct that orval refuses, crashes on or writes broken code for.
    severity: error
    then: { function: generator, functionOptions: { id: orval, kind: unsupported } }
  codegen-orval-loss:
    <<: *whole-document
    description: Something that orval silently drops, or fails on under a common option.
    severity: warn
    then: { function: generator, functionOptions: { id: orval, kind: loss } }
  codegen-orval-options:
    <<: *whole-document
    description: State it again, with "x-options" and "x-lint-ignore", to say how orval is set up.
    then: []
