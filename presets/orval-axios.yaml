# Written by `npm run generate`.
description: The default rules, with those on names and structure replaced by what breaks orval-axios.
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
  codegen-orval-axios-collision:
    <<: &whole-document { given: $, resolved: false, message: '{{error}}' }
    description: Names that orval-axios makes one identifier of, so that it fails.
    severity: error
    then: { function: generator, functionOptions: { id: orval-axios, kind: collision } }
  codegen-orval-axios-reserved:
    <<: *whole-document
    description: A name that the output of orval-axios, or its language, uses itself.
    severity: error
    then: { function: generator, functionOptions: { id: orval-axios, kind: reserved } }
  codegen-orval-axios-identifier:
    <<: *whole-document
    description: A name that orval-axios cannot make an identifier of.
    severity: error
    then: { function: generator, functionOptions: { id: orval-axios, kind: identifier } }
  codegen-orval-axios-unsupported:
    <<: *whole-document
    description: A construct that orval-axios refuses, crashes on or writes broken code for.
    severity: error
    then: { function: generator, functionOptions: { id: orval-axios, kind: unsupported } }
  codegen-orval-axios-loss:
    <<: *whole-document
    description: Something that orval-axios silently drops, or fails on under a common option.
    severity: warn
    then: { function: generator, functionOptions: { id: orval-axios, kind: loss } }
  codegen-orval-axios-options:
    <<: *whole-document
    description: State it again, with "x-options" and "x-lint-ignore", to say how orval-axios is set up.
    then: []
