# Four faults that break generated code.
openapi: 3.1.0
info: { title: File store, version: 1.0.0 }
paths:
  /files/{+path}:
    get:
      operationId: getFile
      parameters:
        - { name: path, in: path, required: true, schema: { type: string } }
      responses:
        '200':
          description: The file.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/File' }
components:
  schemas:
    File:
      type: object
      properties:
        label: { type: string, nullable: true }
        owner_id: { type: string }
        ownerId: { type: string }
        access: { $ref: '#/components/schemas/Visibility' }
    Access:
      type: string
      enum: [private, public]
    Visibility:
      type: string
      enum: [public, private]
