# Written by `npm run generate`.
description: The default rules, with those on names and structure replaced by what breaks openapi-python-client.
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
  codegen-openapi-python-client-collision:
    <<: &whole-document { given: $, resolved: false, message: '{{error}}' }
    description: Names that openapi-python-client makes one identifier of, so that it fails.
    severity: error
    then: { function: generator, functionOptions: { id: openapi-python-client, kind: collision } }
  codegen-openapi-python-client-reserved:
    <<: *whole-document
    description: A name that the output of openapi-python-client, or its language, uses itself.
    severity: error
    then: { function: generator, functionOptions: { id: openapi-python-client, kind: reserved } }
  codegen-openapi-python-client-identifier:
    <<: *whole-document
    description: A name that openapi-python-client cannot make an identifier of.
    severity: error
    then: { function: generator, functionOptions: { id: openapi-python-client, kind: identifier } }
  codegen-openapi-python-client-unsupported:
    <<: *whole-document
    description: A construct that openapi-python-client refuses, crashes on or writes broken code for.
    severity: error
    then: { function: generator, functionOptions: { id: openapi-python-client, kind: unsupported } }
  codegen-openapi-python-client-loss:
    <<: *whole-document
    description: Something that openapi-python-client silently drops, or fails on under a common option.
    severity: warn
    then: { function: generator, functionOptions: { id: openapi-python-client, kind: loss } }
  codegen-openapi-python-client-options:
    <<: *whole-document
    description: State it again, with "x-options" and "x-lint-ignore", to say how openapi-python-client is set up.
    then: []
