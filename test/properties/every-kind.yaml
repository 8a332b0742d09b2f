# One of everything that the rules read, for tests that damage it.
openapi: 3.2.0
info: { license: { identifier: MIT } }
servers: [{ url: '/{+v}', variables: { v: { default: a } } }]
tags: [{ name: a-b }, { name: a_b }]
paths:
  /a/{+p}:
    parameters: [{ name: p, in: path, type: string, enum: [a, A], items: { type: array } }]
    patch:
      operationId: edit
      tags: [AB]
      x-codegen-request-body-name: p
      parameters: [{ $ref: '#/components/parameters/P' }, { name: b, in: body, schema: { properties: { a: {} } } }]
      requestBody: { content: { a: { schema: { properties: { a: { enum: [a] } } } } } }
      responses: { '200': { content: { a: { schema: { $ref: '#/definitions/Cat' } } }, headers: { H: { type: [] } } } }
      callbacks: { c: { url: { post: { operationId: Edit } } } }
    additionalOperations: { COPY: {} }
  /b/:id: { $ref: '#/paths/~1a~1{+p}' }
webhooks: { w: { post: { operationId: EDIT } } }
components:
  parameters: { P: { name: P, in: query, x-go-name: Q } }
  schemas:
    Pet:
      oneOf: [{ $ref: '#/components/schemas/Cat' }, { type: 'null' }, { type: 'null' }]
      discriminator: { propertyName: kind, mapping: { cat: Cat }, defaultMapping: Cat }
    Cat:
      allOf: [{ $ref: '#/components/schemas/Pet' }]
      nullable: true
      required: [a_b]
      xml: { name: cat }
      x-lint-ignore: [other]
      properties:
        a_b: { type: [string, 'null'], const: a, if: {}, then: false }
        aB: { $ref: '#/components/schemas/EditRequest', nullable: true, x-nullable: true }
        n: { minimum: 1, exclusiveMinimum: true, exclusiveMaximum: 2, $schema: a, $id: b }
    EditRequest: { type: string, enum: [a, A, '*'], x-ms-enum: { name: E, values: [{ value: a, name: X }] } }
    edit_request: { enum: [a, A], x-enum-varnames: [X, Y], x-fern-enum: { a: { name: X } } }
