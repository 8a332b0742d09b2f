description: The default rules, and those for teams that turn their schemas into proto3.
extends: [../ruleset.yaml]
formats: [oas2, oas3]
functionsDir: ../dist/functions
functions:
  - protobufName
  - protobufUnsupported
  - protobufUnion

rules:
  codegen-protobuf-name:
    # Each function walks the files as they are written, and words its own messages.
    <<: &whole-document { given: $, resolved: false, message: '{{error}}' }
    description: A property or enum value whose name the protobuf compiler refuses.
    severity: error
    then: { function: protobufName }

  codegen-protobuf-unsupported:
    <<: *whole-document
    description: A shape that proto3 cannot express.
    severity: warn
    then: { function: protobufUnsupported }

  codegen-protobuf-union:
    <<: *whole-document
    description: A named schema that a oneOf keeps from being a plain message.
    severity: info
    then: { function: protobufUnion }
