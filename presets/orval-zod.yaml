# Written by `npm run generate`.
description: The default rules, with those on names and structure replaced by what breaks orval-zod.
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
  codegen-orval-zod-collision:
    <<: &whole-document { given: $, resolved: false, message: '{{error}}' }
    description: Names that orval-zod makes one identifier of, so that it fails.
    severity: error
    then: { function: generator, functionOptions: { id: orval-zod, kind: collision } }
  codegen-orval-zod-reserved:
    <<: *whole-document
    description: A name that the output of orval-zod, or its language, uses itself.
    severity: error
    then: { function: generator, functionOptions: { id: orval-zod, kind: reserved } }
  codegen-orval-zod-identifier:
    <<: *whole-document
    description: A name that orval-zod cannot make an identifier of.
    severity: error
    then: { function: generator, functionOptions: { id: orval-zod, kind: identifier } }
  codegen-orval-zod-unsupported:
    <<: *whole-document
    description: A construct that orval-zod refuses, crashes on or writes broken code for.
    severity: error
    then: { function: generator, functionOptions: { id: orval-zod, kind: unsupported } }
  codegen-orval-zod-loss:
    <<: *whole-document
    description: Something that orval-zod silently drops, or fails on under a common option.
    severity: warn
    then: { function: generator, functionOptions: { id: orval-zod, kind: loss } }
  codegen-orval-zod-options:
    <<: *whole-document
    description: State it again, with "x-options" and "x-lint-ignore", to say how orval-zod is set up.
    then: []
