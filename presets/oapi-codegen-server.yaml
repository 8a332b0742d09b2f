# Written by `npm run generate`.
description: The default rules, with those on names and structure replaced by what breaks oapi-codegen-server.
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
  codegen-oapi-codegen-server-collision:
    <<: &whole-document { given: $, resolved: false, message: '{{error}}' }
    description: Names that oapi-codegen-server makes one identifier of, so that it fails.
    severity: error
    then: { function: generator, functionOptions: { id: oapi-codegen-server, kind: collision } }
  codegen-oapi-codegen-server-reserved:
    <<: *whole-document
    description: A name that the output of oapi-codegen-server, or its language, uses itself.
    severity: error
    then: { function: generator, functionOptions: { id: oapi-codegen-server, kind: reserved } }
  codegen-oapi-codegen-server-identifier:
    <<: *whole-document
    description: A name that oapi-codegen-server cannot make an identifier of.
    severity: error
    then: { function: generator, functionOptions: { id: oapi-codegen-server, kind: identifier } }
  codegen-oapi-codegen-server-unsupported:
    <<: *whole-document
    description: A construct that oapi-codegen-server refuses, crashes on or writes broken code for.
    severity: error
    then: { function: generator, functionOptions: { id: oapi-codegen-server, kind: unsupported } }
  codegen-oapi-codegen-server-loss:
    <<: *whole-document
    description: Something that oapi-codegen-server silently drops, or fails on under a common option.
    severity: warn
    then: { function: generator, functionOptions: { id: oapi-codegen-server, kind: loss } }
  codegen-oapi-codegen-server-options:
    <<: *whole-document
    description: State it again, with "x-options" and "x-lint-ignore", to say how oapi-codegen-server is set up.
    then: []
