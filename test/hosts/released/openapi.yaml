# baseline.json is what an earlier release wrote for this description, with the default rules and all nine presets.
openapi: 3.0.3
info: { title: Lamps, version: '1' }
paths:
  /lamps/{type}/{+rest}:
    post:
      operationId: 1st
      tags: [lamps, Lamps]
      parameters:
        - { name: type, in: path, required: true, schema: { type: string } }
        - { name: room_id, in: query, schema: { type: string, x-nullable: true } }
        - { name: roomId, in: query, schema: { type: string, enum: [a], default: b } }
      responses:
        '200':
          description: Done
          content:
            text/plain: { schema: { $ref: '#/components/schemas/Client' } }
components:
  schemas:
    Client:
      type: object
      properties:
        bulb_id: { type: string, enum: [warm, Warm, '*'] }
        bulbId: { $ref: '#/components/schemas/Shade/properties/size' }
        shade: { $ref: '#/components/schemas/ShadeCopy', nullable: true }
    Shade: { type: object, properties: { size: { type: integer }, tint: { type: string } } }
    ShadeCopy: { type: object, properties: { size: { type: integer }, tint: { type: string } } }
