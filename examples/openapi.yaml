# Valid OpenAPI, from which oapi-codegen makes Go that does not compile.
openapi: 3.0.3
info: { title: Bookings, version: 1.0.0 }
paths:
  /clients/{id}:
    get:
      operationId: getClient
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
      responses:
        '200':
          description: The client.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Client' }
components:
  schemas:
    Client:
      type: object
      properties:
        name: { type: string }
        phone: { type: string }
