# Written by `npm run generate`.
description: The default rules, with those on names and structure replaced by what breaks openapi-generator-python.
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
  codegen-openapi-generator-python-collision:
    <<: &whole-document { given: $, resolved: false, message: '{{error}}' }
    description: Names that openapi-generator-python makes one identifier of, so that it fails.
    severity: error
    then: { function: generator, functionOptions: { id: openapi-generator-python, kind: collision } }
  codegen-openapi-generator-python-reserved:
    <<: *whole-document
    description: A name that the output of openapi-generator-python, or its language, uses itself.
    severity: error
    then: { function: generator, functionOptions: { id: openapi-generator-python, kind: reserved } }
  codegen-openapi-generator-python-identifier:
    <<: *whole-document
    description: A name that openapi-generator-python cannot make an identifier of.
    severity: error
    then: { function: generator, functionOptions: { id: openapi-generator-python, kind: identifier } }
  codegen-openapi-generator-python-unsupported:
    <<: *whole-document
    description: A construct that openapi-generator-python refuses, crashes on or writes broken code for.
    severity: error
    then: { function: generator, functionOptions: { id: openapi-generator-python, kind: unsupported } }
  codegen-openapi-generator-python-loss:
    <<: *whole-document
    description: Something that openapi-generator-python silently drops, or fails on under a common option.
    severity: warn
    then: { function: generator, functionOptions: { id: openapi-generator-python, kind: loss } }
  codegen-openapi-generator-python-options:
    <<: *whole-document
    description: State it again, with "x-options" and "x-lint-ignore", to say how openapi-generator-python is set up.
    then: []
